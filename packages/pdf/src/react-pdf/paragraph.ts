// react-pdf shows a font one run at a time, with no word of what is around it. But it goes through each paragraph three
// times, in order: it asks for a font for each character, for the parts of each word, and for the glyphs of each run.
// So the first pass tells the others what comes before and after.
import type { Font } from "@x/core";
import { mirrorOf } from "@x/unicode";

/** Text beside a run or a word, with the fonts of its nearest character; `undefined` for a standard font. */
export interface Neighbour {
  readonly text: string;
  readonly fonts: readonly Font[] | undefined;
}

export interface Surroundings {
  /** The text as it was typed, before react-pdf mirrored its brackets; `undefined` if it was not found. */
  readonly typed: string | undefined;
  /** Those of its first character. */
  readonly fonts: readonly Font[] | undefined;
  readonly before: Neighbour;
  readonly after: Neighbour;
}

/** More than any syllable, and than the words that a dictionary needs to see. */
const NEIGHBOUR_LENGTH = 48;
const NOTHING: Neighbour = { text: "", fonts: undefined };

/** react-pdf asks about these out of turn, or not at all. */
export function isPassedOver(codePoint: number): boolean {
  if (codePoint < 0x180b) return codePoint === 0xad;
  return /[\u2028\u2029\u2060\p{Variation_Selector}]/u.test(String.fromCodePoint(codePoint));
}

/** The characters of the first pass, and a place in them for each of the others. */
export class Paragraph {
  /** Whether the first pass is over. */
  isRead = false;
  hasShapedText = false;
  /** Where spaces were added for lines to break at, counted in the text that the second pass leaves. */
  readonly addedSpaces = new Set<number>();
  /** How much of that text has been made, and how much has been shaped. */
  madeLength = 0;
  shapedLength = 0;
  /** The end of a word that goes on in the next run. */
  heldPart = "";
  private text = "";
  private unsettled: number | undefined = undefined;
  private readonly fonts: (readonly Font[] | undefined)[] = [];
  private readonly places = { word: 0, run: 0 };

  /** A character that is not `isSettled` may yet be taken by a font that is asked later. */
  add(codePoint: number, fonts: readonly Font[] | undefined, isSettled: boolean): void {
    const character = String.fromCodePoint(codePoint);
    if (isSettled && this.unsettled === codePoint) this.fonts.length -= character.length;
    else this.text += character;
    this.unsettled = isSettled ? undefined : codePoint;
    while (this.fonts.length < this.text.length) this.fonts.push(fonts);
    this.hasShapedText ||= fonts !== undefined;
  }

  /** Steps over the next word or run. If a hyphenation callback has changed the text, nothing more is found. */
  take(kind: "word" | "run", given: string): Surroundings {
    this.isRead = true;
    const { text } = this;
    const start = this.places[kind];
    let [end, typed] = [start, given];
    for (let index = 0; index < given.length; index++) {
      const codePoint = given.codePointAt(index) as number;
      const isPair = codePoint > 0xffff;
      if (!isPassedOver(codePoint)) {
        const known = text.codePointAt(end);
        if (known !== codePoint && known !== mirrorOf(codePoint)) return this.lose(kind);
        if (known !== codePoint) typed = typed.slice(0, index) + text[end] + typed.slice(index + 1);
        end += isPair ? 2 : 1;
      }
      if (isPair) index++;
    }
    this.places[kind] = end;
    return { typed, fonts: this.fonts[start], before: this.before(start), after: this.after(end) };
  }

  private lose(kind: "word" | "run"): Surroundings {
    this.places[kind] = Infinity;
    return { typed: undefined, fonts: undefined, before: NOTHING, after: NOTHING };
  }

  private before(end: number): Neighbour {
    let start = end;
    while (start > 0 && end - start < NEIGHBOUR_LENGTH && this.isInWord(start - 1, end - 1)) start--;
    return start === end ? NOTHING : { text: this.text.slice(start, end), fonts: this.fonts[end - 1] };
  }

  private after(start: number): Neighbour {
    let end = start;
    while (end < this.text.length && end - start < NEIGHBOUR_LENGTH && this.isInWord(end, start)) end++;
    return start === end ? NOTHING : { text: this.text.slice(start, end), fonts: this.fonts[start] };
  }

  /** Whether the character is no space or picture, and has the same first font as that at `nearest`. */
  private isInWord(index: number, nearest: number): boolean {
    return !" \n\ufffc".includes(this.text[index]) && this.fonts[index]?.[0] === this.fonts[nearest]?.[0];
  }
}
