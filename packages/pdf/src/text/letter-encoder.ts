// Most words from left to right are one glyph for each character, in its usual place. Those take one pass.
import type { Encoder, Subset } from "../embedding/subsets.ts";
import { Showing } from "./cluster-encoder.ts";
import { CLUSTERS_IN_A_WORD, isSpaceUnit } from "./clusters.ts";
import type { TextRun } from "./runs.ts";
import { isPlain, spell } from "./spelling.ts";

/** A glyph with a certain advance, for one code unit. */
interface Letter {
  readonly glyph: number;
  readonly advance: number;
  readonly unit: number;
  /** `undefined` if it is not plain, and so is left to `ClusterEncoder`. */
  readonly subset: Subset | undefined;
  readonly digits: string;
  /** In font units. */
  readonly width: number;
  /** What takes the pen on from its code's width to its advance, between two strings of an array. */
  readonly move: string;
}

/** A power of two. Each letter has one place, which it takes from any other. */
const PLACES = 4096;

/** For one font in one document. */
export class LetterEncoder {
  /** Of the words that were last encoded: the glyph after them, and their width in font units. */
  end = 0;
  advance = 0;
  private readonly letters = new Array<Letter | undefined>(PLACES).fill(undefined);

  constructor(private readonly encoder: Encoder) {}

  /** As many whole words as are plain, from the glyph `from` of a left-to-right run; `undefined` if none is. */
  encodeWords({ glyphs, text, start, end }: TextRun, from: number, limit: number): Showing | undefined {
    let cluster = glyphs.cluster(from);
    if (from === 0 && cluster !== start) return undefined;
    let [items, advance] = ["", 0];
    let [wholeItems, wholeEnd] = ["", 0];
    let last: Letter | undefined;
    this.end = from;
    for (let index = from; index < limit; index++, cluster++) {
      const next = index + 1 < glyphs.length ? glyphs.cluster(index + 1) : end;
      if (next !== cluster + 1 || glyphs.xOffset(index) !== 0 || glyphs.yOffset(index) !== 0) break;
      const letter = this.letterOf(glyphs.glyph(index), glyphs.xAdvance(index), text.charCodeAt(cluster));
      if (letter.subset === undefined || (last !== undefined && letter.subset !== last.subset)) break;
      items += last === undefined ? letter.digits : last.move + letter.digits;
      advance += letter.advance;
      last = letter;
      if (index + 1 < limit && !isSpaceUnit(letter.unit) && index + 1 - this.end < CLUSTERS_IN_A_WORD) continue;
      wholeItems = items;
      wholeEnd = advance - letter.advance + letter.width;
      this.end = index + 1;
      this.advance = advance;
    }
    if (wholeItems === "" || last?.subset === undefined) return undefined;
    const showing = new Showing(last.subset, wholeItems);
    showing.x = showing.y = 0;
    showing.end = wholeEnd / this.encoder.font.unitsPerEm;
    return showing;
  }

  private letterOf(glyph: number, advance: number, unit: number): Letter {
    const place = (Math.imul(glyph, 61) + advance) & (PLACES - 1);
    const known = this.letters[place];
    if (known !== undefined && known.glyph === glyph && known.advance === advance && known.unit === unit) return known;
    const letter = this.learn(glyph, advance, unit);
    this.letters[place] = letter;
    return letter;
  }

  private learn(glyph: number, advance: number, unit: number): Letter {
    const { font } = this.encoder;
    const cluster = { text: String.fromCharCode(unit), glyphs: [{ glyph, x: 0, y: 0 }], advance };
    if (!isPlain(cluster)) return { glyph, advance, unit, subset: undefined, digits: "", width: 0, move: "" };
    const [code] = spell(font, cluster, false);
    const { subset, digits } = this.encoder.encode(code);
    const back = Math.round(((code.width - advance) * 1e6) / font.unitsPerEm) / 1000;
    return { glyph, advance, unit, subset, digits, width: code.width, move: back === 0 ? "" : `>${back}<` };
  }
}
