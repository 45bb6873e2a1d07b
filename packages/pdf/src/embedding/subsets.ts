import type { Font } from "@x/core";
import { glyphPath } from "@x/font";
import { Drawings, hasColor } from "../color/drawings.ts";
import { type AdapterOptions, paintOf } from "../color/paints.ts";
import { FontPool } from "../fonts/font-pool.ts";
import { type Code, codeKey } from "./codes.ts";
import { hex } from "./to-unicode.ts";
import { trueTypeGlyph } from "./truetype-glyphs.ts";

/** A font program holds 65,535 glyphs, and the codes' components need room too. */
export const CODES_IN_A_SUBSET = 12_000;
const CODES_IN_A_COLOR_SUBSET = 256;
const OUTLINE_TABLES = ["glyf", "CFF ", "CFF2"];
const NOT_DEFINED: Code = { glyphs: [], width: 0, text: "" };

/** One font object of the PDF. A font has several if it has many codes, or some in colour. */
export interface Subset {
  readonly font: Font;
  /** The first is `.notdef`, which is never shown. */
  readonly codes: Code[];
  /** Set if it is a Type 3 font, of glyphs in colour. */
  readonly drawings?: Drawings;
}

export interface Encoded {
  readonly subset: Subset;
  readonly number: number;
  /** The number as it is written in a hexadecimal string. A colour font's codes have one byte, and others two. */
  readonly digits: string;
}

/** Throws for a glyph that has none and is not meant to be blank, as it is drawn in a way that we cannot read. */
function hasOutline(font: Font, glyph: number, options: AdapterOptions): boolean {
  const size = font.face.table("glyf") ? trueTypeGlyph(font, glyph).pointCount : glyphPath(font, glyph).length;
  if (size === 0) paintOf(font, glyph, options);
  return size > 0;
}

/** Numbers the codes that a document uses of one font. */
export class Encoder {
  private readonly numbered = new Map<string, Encoded>();
  private readonly inked = new Map<number, boolean>();
  /** Only for a font that has glyphs in colour. */
  private readonly drawings: Drawings | undefined;
  private readonly hasOutlines: boolean;
  private outlined: Subset | undefined = undefined;
  private colored: Subset | undefined = undefined;

  constructor(
    readonly font: Font,
    private readonly options: AdapterOptions,
  ) {
    this.drawings = hasColor(font) ? new Drawings(font, options) : undefined;
    this.hasOutlines = OUTLINE_TABLES.some((tag) => font.face.table(tag)?.length);
  }

  encode(code: Code): Encoded {
    const key = codeKey(code);
    let encoded = this.numbered.get(key);
    if (!encoded) {
      // Reading each glyph now lets a damaged one fail in the call that draws it, and not at the document's end.
      for (const { glyph } of code.glyphs) this.hasInk(glyph);
      const subset = this.subsetFor(code);
      const number = subset.codes.push({ glyphs: code.glyphs, width: code.width, text: code.text }) - 1;
      encoded = { subset, number, digits: hex(number).slice(subset.drawings ? 2 : 0) };
      this.numbered.set(key, encoded);
    }
    return encoded;
  }

  /** A subset that is not empty, for a host that must name a font before it knows what it will show. */
  get firstSubset(): Subset {
    return this.encode({ glyphs: [], width: 0, text: " " }).subset;
  }

  hasInk(glyph: number): boolean {
    const { font, drawings, inked } = this;
    if (!inked.has(glyph)) {
      inked.set(glyph, drawings?.isInColor(glyph) ? !!drawings.get(glyph) : hasOutline(font, glyph, this.options));
    }
    return inked.get(glyph) === true;
  }

  private subsetFor({ glyphs }: Code): Subset {
    const { font, drawings } = this;
    const isFull = (subset: Subset | undefined, most: number): boolean => (subset?.codes.length ?? most) === most;
    if (drawings && (!this.hasOutlines || glyphs.some(({ glyph }) => drawings.isInColor(glyph)))) {
      if (isFull(this.colored, CODES_IN_A_COLOR_SUBSET)) this.colored = { font, codes: [NOT_DEFINED], drawings };
      return this.colored as Subset;
    }
    if (isFull(this.outlined, CODES_IN_A_SUBSET)) this.outlined = { font, codes: [NOT_DEFINED] };
    return this.outlined as Subset;
  }
}

/** The fonts of one document. */
export class DocumentFonts {
  private readonly pool = new FontPool();
  private readonly encoders = new Map<Font, Encoder>();

  constructor(private readonly options: AdapterOptions = {}) {}

  /** The one object that stands for this face, variation and style in the document. Its lengths are in font units. */
  adopt(font: Font): Font {
    return this.encoderOf(font).font;
  }

  encoderOf(font: Font): Encoder {
    const known = this.encoders.get(font);
    if (known) return known;
    const adopted = this.pool.adopt(font);
    const encoder = this.encoders.get(adopted) ?? new Encoder(adopted, this.options);
    this.encoders.set(adopted, encoder);
    return encoder;
  }
}
