import type { Settings } from "../settings.ts";
import type { Styles } from "../style/styles.ts";
import { Character, codePointAt } from "../text/characters.ts";
import type { Graphemes } from "../text/graphemes.ts";
import { LineClass, lineClassOf, lineProperties } from "../text/line-classes.ts";
import { hangsAt, type ScannedText, Trait } from "../text/traits.ts";
import { markHyphens } from "./hyphenation.ts";
import { markAllWords, markRuleBreaks, markWordsAround, needsDictionary } from "./opportunities.ts";
import { breaksAll, browserBreak, browserClasses, isKeptTogether, tailorSpaces } from "./tailoring.ts";

const ANCHOR_KINDS = Trait.WordLetter | Trait.Ideograph | Trait.ComplexContext;

/** Where the lines of one text may end. Wrapping asks only near the ends of lines, so the rest is never worked out. */
export class Breaks {
  private readonly traits: number[];

  constructor(
    private readonly text: string,
    scanned: ScannedText,
    private readonly graphemes: Graphemes,
    private readonly styles: Styles,
    private readonly settings: Settings,
  ) {
    this.traits = scanned.traits;
    if (settings.lineBreak === "browser") tailorSpaces(text, this.traits);
  }

  /** Whether a line may end at an index inside the text, with a hyphen or without. */
  allows(index: number): boolean {
    if (this.traits[index] & Trait.InsideGrapheme) return false;
    if (this.traits[index] & Trait.Hangs) return this.isBeforeMarkedSpace(index);
    return this.isOpportunity(index) || this.isHyphenation(index);
  }

  /** Whether a word that is longer than the line may be split here. */
  allowsSplit(index: number): boolean {
    const { traits } = this;
    const staysBehind = (traits[index] & (Trait.InsideGrapheme | Trait.Invisible)) !== 0 || hangsAt(traits, index);
    return !staysBehind || this.allows(index);
  }

  /** Whether a line that ends here gets a hyphen that is not in the text. */
  needsHyphen(index: number): boolean {
    return this.isHyphenation(index) && !this.isOpportunity(index);
  }

  /** Chromium breaks after a space that carries a mark. We keep the two together, and break before them. */
  private isBeforeMarkedSpace(index: number): boolean {
    return (this.traits[index + 1] & Trait.Mark) !== 0 && this.settings.lineBreak === "browser";
  }

  private browserBreak(index: number): boolean | undefined {
    const { boxes } = this.settings;
    return boxes?.has(index) || boxes?.has(index - 1) || browserBreak(this.text, index);
  }

  private isHyphenation(index: number): boolean {
    const { text, traits, styles } = this;
    const { hyphenate } = this.settings;
    if (!hyphenate) return false;
    if (!(traits[index] & Trait.HyphenIsKnown)) {
      markHyphens(text, traits, index, hyphenate, (start) => styles.settingAt(start).language);
    }
    return (traits[index] & Trait.Hyphen) !== 0;
  }

  private isOpportunity(index: number): boolean {
    const { lineBreak, wordBreak, host } = this.settings;
    let isBreak = (lineBreak === "browser" ? this.browserBreak(index) : undefined) ?? this.followsRules(index);
    if (wordBreak !== "normal") isBreak = this.withWordBreak(index, isBreak);
    return host.canBreak ? host.canBreak(index, isBreak) : isBreak;
  }

  private withWordBreak(index: number, isBreak: boolean): boolean {
    const { text, traits, settings } = this;
    const before = codePointAt(text, this.graphemes.startOf(index - 1));
    const after = codePointAt(text, index);
    if (settings.wordBreak === "keep-all") return isBreak && !(isKeptTogether(before) && isKeptTogether(after));
    if (isBreak || traits[index] & (Trait.Mark | Trait.Invisible)) return isBreak;
    const isBrowser = settings.lineBreak === "browser";
    // Chromium does not look past a mark for its letter, and so keeps `साहि` whole.
    if (isBrowser && traits[index - 1] & (Trait.Mark | Trait.Invisible) && !(traits[index - 1] & Trait.ComplexContext))
      return false;
    return breaksAll(before, after, isBrowser);
  }

  private followsRules(index: number): boolean {
    const { text, traits } = this;
    const shared = traits[index - 1] & traits[index];
    // Most places are inside a word (LB28), before its comma or full stop (LB15d), after those and a space (LB18), or
    // between ideographs (LB31).
    if (traits[index - 1] & Trait.WordLetter && this.canEndWord(index)) return false;
    if (index > 1 && traits[index] & Trait.WordLetter && text.charCodeAt(index - 1) === Character.Space) {
      if (this.canEndWord(index - 2)) return true;
    }
    if (shared & Trait.Ideograph) return true;
    if (shared & Trait.ComplexContext) this.findWords(index);
    else if (!(traits[index] & Trait.BreakIsKnown)) this.applyRules(index);
    return (traits[index] & Trait.Break) !== 0;
  }

  private canEndWord(index: number): boolean {
    return (this.traits[index] & Trait.WordLetter) !== 0 || lineClassOf(this.text.charCodeAt(index)) === LineClass.IS;
  }

  /** The host's segmenter is slow, so it gets only the stretch in question. The caller's gets them all, in order. */
  private findWords(index: number): void {
    const { text, traits } = this;
    const { segmenter } = this.settings;
    if (!needsDictionary(traits, index)) return;
    if (segmenter) markAllWords(text, traits, segmenter);
    else markWordsAround(text, traits, index);
  }

  /** No rule looks across a letter or an ideograph, so the rules can start and stop at one. */
  private isAnchor(index: number): boolean {
    const found = this.traits[index];
    return (found & ANCHOR_KINDS) !== 0 && !(found & (Trait.Mark | Trait.InsideGrapheme));
  }

  private applyRules(index: number): void {
    const { text, traits, settings } = this;
    let start = index - 1;
    let end = index;
    while (start > 0 && !this.isAnchor(start)) start--;
    while (end < text.length && !this.isAnchor(end)) end++;
    const classes = settings.lineBreak === "browser" ? browserClasses : lineProperties;
    markRuleBreaks(text, traits, start, end < text.length ? this.graphemes.next(end) : end, classes);
    for (let place = start + 1; place <= end; place++) traits[place] |= Trait.BreakIsKnown;
  }
}
