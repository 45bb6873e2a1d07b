// Makes text in one script: real, mistyped and random.
import { generalCategory } from "@x/unicode";
import type { Random } from "./random.ts";
import { paragraphsOf, translationsIn } from "./real-text.ts";

/** Joiners, selectors, spaces, stand-ins for a base, and other characters that the models treat specially. */
const SPECIAL = [
  ..."\u200c\u200d\u200c\u200d\u034f\ufe00\ufe0f\u200b\u2060\u00ad  \u00a0\u202f\u2009\u25cc\u25cc-\u2011\u00d7\u00b2",
  ..."()[]1/\u20442.,\u0301\u0323\u0640\u0951\u0964",
];

function isMark(character: string): boolean {
  const category = generalCategory(character.codePointAt(0) ?? 0);
  return category.startsWith("M");
}

/** Every text is a list of characters. */
export class TextSampler {
  private readonly letters: string[];
  private readonly marks: string[];
  private readonly paragraphs = new Map<string, string[]>();

  /** `own` are the characters of the script, and `shared` those that may stand in any script's text. */
  constructor(
    private readonly random: Random,
    readonly script: string,
    private readonly own: readonly string[],
    private readonly shared: readonly string[] = [],
  ) {
    const marks = own.filter(isMark);
    this.letters = own.filter((character) => !isMark(character));
    this.marks = marks.length > 0 ? marks : shared.filter(isMark);
  }

  /** A piece of a translation, or of letters with marks on them if the script has no translation. */
  real(): string[] {
    const { random } = this;
    const codes = translationsIn(this.script);
    if (codes.length === 0) return this.words();
    const code = random.pick(codes);
    const paragraphs = this.paragraphs.get(code) ?? paragraphsOf(code);
    this.paragraphs.set(code, paragraphs);
    const paragraph = [...random.pick(paragraphs)];
    const start = random.below(paragraph.length);
    return paragraph.slice(start, start + random.between(4, 40));
  }

  words(): string[] {
    const { random, letters, marks } = this;
    const syllable = (): string[] => [
      random.oneIn(8) || letters.length === 0 ? " " : random.pick(letters),
      ...random.several(0, Math.min(2, marks.length), () => random.pick(marks)),
    ];
    return random.several(1, 8, syllable).flat();
  }

  /** Real text with characters added, dropped, doubled and exchanged. */
  mistyped(): string[] {
    const { random } = this;
    const text = this.real();
    for (let count = random.between(1, 4); count > 0; count--) {
      const index = random.below(text.length);
      const [first, second = this.anyCharacter()] = text.slice(index, index + 2);
      const slips = [[first, this.anyCharacter(), second], [second], [first, first, second], [second, first]];
      text.splice(index, 2, ...random.pick(slips));
    }
    return text;
  }

  /** Draws on a few characters only, so that rules which need several of them get to match. */
  scrambled(): string[] {
    const { random } = this;
    const alphabet = random.several(2, 8, () => this.anyCharacter());
    return random.several(1, 12, () => random.pick(alphabet));
  }

  any(): string[] {
    return this[this.random.pick(["real", "words", "mistyped", "scrambled"] as const)]();
  }

  private anyCharacter(): string {
    const { random, marks, shared } = this;
    if (random.oneIn(6)) return random.pick(SPECIAL);
    if (random.oneIn(10) && shared.length > 0) return random.pick(shared);
    return random.pick(random.oneIn(3) && marks.length > 0 ? marks : this.own);
  }
}
