import type { Font } from "@x/core";
import { glyphPath } from "@x/font";
import { FontPool, refusal } from "../fonts/font-pool.ts";
import type { Code } from "./codes.ts";
import { hex } from "./to-unicode.ts";

/** A font program holds 65,535 glyphs, and the codes' components need room too. */
const CODES_IN_A_SUBSET = 12_000;
const COLOUR_TABLES = ["COLR", "CBDT", "sbix", "SVG "];

/** One font object of the PDF. A font has several if it has many codes, or some in colour. */
export interface Subset {
  readonly font: Font;
  /** The first is `.notdef`, which is never shown. */
  readonly codes: Code[];
}

export interface Encoded {
  readonly subset: Subset;
  readonly number: number;
  /** The number as it is written in a hexadecimal string. A colour font's codes have one byte, and others two. */
  readonly digits: string;
}

/** Numbers the codes that a document uses of one font. */
export class Encoder {
  private readonly numbered = new Map<string, Encoded>();
  private readonly inked = new Map<number, boolean>();
  private subset: Subset | undefined = undefined;

  constructor(readonly font: Font) {}

  encode(code: Code): Encoded {
    const key = `${code.glyphs.map(({ glyph, x, y }) => `${glyph},${x},${y}`).join()} ${code.width} ${code.text}`;
    let encoded = this.numbered.get(key);
    if (!encoded) {
      this.checkInk(code);
      if (!this.subset || this.subset.codes.length === CODES_IN_A_SUBSET) {
        this.subset = { font: this.font, codes: [{ glyphs: [], width: 0, text: "" }] };
      }
      const number = this.subset.codes.push(code) - 1;
      encoded = { subset: this.subset, number, digits: hex(number) };
      this.numbered.set(key, encoded);
    }
    return encoded;
  }

  hasInk(glyph: number): boolean {
    if (!this.inked.has(glyph)) this.inked.set(glyph, glyphPath(this.font, glyph).length > 0);
    return this.inked.get(glyph) === true;
  }

  /** Reading each outline now also lets a hostile one fail in the call that draws it, and not at the document's end. */
  private checkInk({ glyphs, width, text }: Code): void {
    const blanks = glyphs.filter(({ glyph }) => !this.hasInk(glyph) && glyph > 0);
    const isLost = width > 0 && blanks.length > 0 && blanks.length === glyphs.length && /[^\s\p{DI}]/u.test(text);
    if (isLost && COLOUR_TABLES.some((tag) => this.font.face.table(tag))) {
      throw refusal(this.font, `it has "${text}" only in colour, and a PDF font holds outlines`);
    }
  }
}

/** The fonts of one document. */
export class DocumentFonts {
  private readonly pool = new FontPool();
  private readonly encoders = new Map<Font, Encoder>();

  /** The one object that stands for this face, variation and style in the document. Its lengths are in font units. */
  adopt(font: Font): Font {
    return this.encoderOf(font).font;
  }

  encoderOf(font: Font): Encoder {
    const adopted = this.pool.adopt(font);
    const encoder = this.encoders.get(adopted) ?? new Encoder(adopted);
    this.encoders.set(adopted, encoder);
    return encoder;
  }
}
