import type { Settings } from "../settings.ts";
import type { Styles } from "../style/styles.ts";
import { Character, codePointAt } from "../text/characters.ts";
import type { Graphemes } from "../text/graphemes.ts";
import { lineProperties } from "../text/line-classes.ts";
import { type ScannedText, Trait } from "../text/traits.ts";
import { markHyphens } from "./hyphenation.ts";
import { markDictionaryBreaks, markRuleBreaks } from "./opportunities.ts";
import { breaksAll, browserBreak, browserClasses, isKeptTogether, limitHanging } from "./tailoring.ts";

/** Where the lines of one text may end. Wrapping asks only near the ends of lines, so the rest is never worked out. */
export class Breaks {
  private readonly traits: number[];
  private needsDictionary: boolean;

  constructor(
    private readonly text: string,
    scanned: ScannedText,
    private readonly graphemes: Graphemes,
    private readonly styles: Styles,
    private readonly settings: Settings,
  ) {
    this.traits = scanned.traits;
    if (settings.lineBreak === "browser") limitHanging(text, this.traits);
    this.needsDictionary = (scanned.summary & Trait.ComplexContext) !== 0;
  }

  /** Whether a line may end at an index inside the text, with a hyphen or without. */
  allows(index: number): boolean {
    if (this.traits[index] & Trait.InsideGrapheme) return false;
    if (this.traits[index] & Trait.Hangs) return this.isBeforeMarkedSpace(index);
    return this.isOpportunity(index) || this.isHyphenation(index);
  }

  /** Whether a word that is longer than the line may be split here. */
  allowsSplit(index: number): boolean {
    return !(this.traits[index] & (Trait.InsideGrapheme | Trait.Hangs | Trait.Invisible)) || this.allows(index);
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
    const { traits } = this;
    if (traits[index] & Trait.WordLetter) {
      // Most places are one of these two: inside a word (LB28), or after a word and a space (LB18).
      if (traits[index - 1] & Trait.WordLetter) return false;
      if (index > 1 && traits[index - 2] & Trait.WordLetter && this.startsWord(index)) return true;
    }
    if (!(traits[index] & Trait.BreakIsKnown)) this.applyRules(index);
    return (traits[index] & Trait.Break) !== 0;
  }

  /** No rule looks across a space and a letter, so the rules can start and stop at one. */
  private startsWord(index: number): boolean {
    return (this.traits[index] & Trait.WordLetter) !== 0 && this.text.charCodeAt(index - 1) === Character.Space;
  }

  private applyRules(index: number): void {
    const { text, traits, settings } = this;
    if (this.needsDictionary) markDictionaryBreaks(text, traits, settings.segmenter);
    this.needsDictionary = false;
    let start = index - 1;
    let end = index;
    while (start > 0 && !this.startsWord(start)) start--;
    while (end < text.length && !this.startsWord(end)) end++;
    const classes = settings.lineBreak === "browser" ? browserClasses : lineProperties;
    markRuleBreaks(text, traits, start, end < text.length ? this.graphemes.next(end) : end, classes);
    for (let place = start + 1; place <= end; place++) traits[place] |= Trait.BreakIsKnown;
  }
}
