// Turns the words of a run into the operands that show them. Texts repeat their words, so these are remembered.
import type { GlyphRun } from "@x/core";
import { BoundedCache } from "../bounded-cache.ts";
import { decimal, rounded } from "../embedding/objects.ts";
import type { Encoder, Subset } from "../embedding/subsets.ts";
import { hexText } from "../embedding/to-unicode.ts";
import { clustersOf, clusterText } from "./clusters.ts";
import type { TextRun } from "./runs.ts";
import { spellWord, type Word } from "./words.ts";

/** Codes that one array can show. Lengths are in ems from the word's left edge. */
export interface Showing {
  readonly subset: Subset;
  readonly x: number;
  readonly y: number;
  /** The array's items, without the first "<" and the last ">". */
  items: string;
  /** Where they leave the pen; NaN if readers disagree about that. */
  end: number;
}

export interface EncodedWord {
  /** The operator that opens its ActualText, if it has one. */
  readonly marking: string | undefined;
  readonly showings: readonly Showing[];
}

interface KnownWord extends EncodedWord {
  /** What its glyphs were, since the same letters may be shaped in another way elsewhere. */
  readonly signature: readonly number[];
}

const WORDS_IN_A_GENERATION = 8192;

/** A field of a glyph's entry in a signature. */
enum Entry {
  Glyph,
  Cluster,
  XAdvance,
  XOffset,
  YOffset,
  Size,
}

function matches(signature: readonly number[], glyphs: GlyphRun, from: number, to: number): boolean {
  if (signature.length !== (to - from) * Entry.Size) return false;
  const origin = glyphs.cluster(from);
  for (let index = from, at = 0; index < to; index++, at += Entry.Size) {
    const isSame =
      signature[at + Entry.Glyph] === glyphs.glyph(index) &&
      signature[at + Entry.Cluster] === glyphs.cluster(index) - origin &&
      signature[at + Entry.XAdvance] === glyphs.xAdvance(index) &&
      signature[at + Entry.XOffset] === glyphs.xOffset(index) &&
      signature[at + Entry.YOffset] === glyphs.yOffset(index);
    if (!isSame) return false;
  }
  return true;
}

function signatureOf(glyphs: GlyphRun, from: number, to: number): number[] {
  const signature: number[] = [];
  for (let index = from; index < to; index++) {
    const cluster = glyphs.cluster(index) - glyphs.cluster(from);
    signature.push(glyphs.glyph(index), cluster, glyphs.xAdvance(index), glyphs.xOffset(index), glyphs.yOffset(index));
  }
  return signature;
}

/** The words of one font in one document. */
export class WordEncoder {
  /** From left to right, and from right to left. */
  private readonly known = [0, 1].map(() => new BoundedCache<KnownWord>(WORDS_IN_A_GENERATION));

  constructor(private readonly encoder: Encoder) {}

  /** The word that the glyphs from `from` up to `to` are. */
  wordAt(run: TextRun, from: number, to: number): EncodedWord {
    const { glyphs, level } = run;
    const text = clusterText(run, from, to);
    const known = this.known[level & 1].get(text);
    if (known && matches(known.signature, glyphs, from, to)) return known;
    const { marking, showings } = this.encode(spellWord(this.encoder.font, clustersOf(run, from, to), level % 2 === 1));
    return this.known[level & 1].set(text, { marking, showings, signature: signatureOf(glyphs, from, to) });
  }

  encode({ codes, actualText }: Word): EncodedWord {
    const { unitsPerEm } = this.encoder.font;
    const showings: Showing[] = [];
    for (const code of codes) {
      const { subset, digits } = this.encoder.encode(code);
      const [x, y] = [code.x / unitsPerEm, code.y / unitsPerEm];
      let last = showings.at(-1);
      if (last?.subset === subset && last.y === y && !Number.isNaN(last.end)) {
        const back = rounded((last.end - x) * 1000, 2);
        last.items += back ? `>${decimal(back, 2)}<${digits}` : digits;
        last.end -= back / 1000;
      } else {
        last = { subset, x, y, items: digits, end: x };
        showings.push(last);
      }
      // pdf.js passes over a format character, and over a move that follows it in the same array.
      last.end += /\p{Cf}$/u.test(code.text) ? Number.NaN : code.width / unitsPerEm;
    }
    const marking = actualText === undefined ? undefined : `/Span << /ActualText <feff${hexText(actualText)}> >> BDC`;
    return { marking, showings };
  }
}
