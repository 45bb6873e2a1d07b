// A TrueType font with the tables that PDF asks for (ISO 32000, 9.9).
import { uint16 } from "@x/buffer";
import { type Font, LimitError } from "@x/core";
import { type Table, Writer, writeSfnt } from "@x/woff/internal";
import { type Box, boxAround, type Code, type FontProgram, moveBox } from "./codes.ts";
import type { Subset } from "./subsets.ts";
import {
  boxOf,
  compositeEntry,
  isVaried,
  renumberComponents,
  type TrueTypeGlyph,
  trueTypeGlyph,
  words,
} from "./truetype-glyphs.ts";

const HINTING_TABLES = ["cvt ", "fpgm", "prep"];
const MOST_GLYPHS = 0xffff;

/** The glyph that a code draws, if it is just one and sits at the code's origin. */
function soleGlyph({ glyphs }: Code): number | undefined {
  return glyphs.length === 1 && glyphs[0].x === 0 && glyphs[0].y === 0 ? glyphs[0].glyph : undefined;
}

function total(glyphs: readonly TrueTypeGlyph[], count: "pointCount" | "contourCount"): number {
  return glyphs.reduce((sum, glyph) => sum + glyph[count], 0);
}

function composeCode(font: Font, code: Code, numberOf: (glyph: number) => number): TrueTypeGlyph {
  const parts = code.glyphs.flatMap(({ glyph, x, y }) => {
    const source = trueTypeGlyph(font, glyph);
    // On its own a glyph is moved to its side bearing, but as a component it is not.
    const shift = source.leftSideBearing - boxOf(source.entry)[0];
    return source.entry.length > 0 ? [{ ...source, glyph: numberOf(glyph), x: x + shift, y }] : [];
  });
  const box = boxAround(parts.map(({ entry, x, y }) => moveBox(boxOf(entry), x, y)));
  return {
    entry: parts.length > 0 ? compositeEntry(parts, box) : new Uint8Array(0),
    leftSideBearing: box[0],
    pointCount: total(parts, "pointCount"),
    contourCount: total(parts, "contourCount"),
  };
}

/** Each outline is stored once: under the first code that draws it alone, or else after the codes. */
function subsetGlyphs({ font, codes }: Subset): TrueTypeGlyph[] {
  const numbers = new Map<number, number>();
  codes.forEach((code, number) => {
    const glyph = soleGlyph(code);
    if (glyph !== undefined && !numbers.has(glyph)) numbers.set(glyph, number);
  });
  let count = codes.length;
  const numberOf = (glyph: number): number => {
    if (!numbers.has(glyph)) numbers.set(glyph, count++);
    if (count > MOST_GLYPHS) throw new LimitError(`The font's subset passes the limit of ${MOST_GLYPHS} glyphs`);
    return numbers.get(glyph) as number;
  };

  const glyphs: TrueTypeGlyph[] = [];
  codes.forEach((code, number) => {
    if (numbers.get(soleGlyph(code) ?? -1) !== number) glyphs[number] = composeCode(font, code, numberOf);
  });
  // The loop also reaches the components that it adds.
  for (const [glyph, number] of numbers) {
    const source = trueTypeGlyph(font, glyph);
    glyphs[number] = { ...source, entry: renumberComponents(source.entry, numberOf) };
  }
  return glyphs;
}

function outlineTables(glyphs: readonly TrueTypeGlyph[]): Table[] {
  const [glyf, loca] = [new Writer(), new Writer()];
  loca.uint32(0);
  for (const { entry } of glyphs) {
    glyf.append(entry);
    glyf.align();
    loca.uint32(glyf.length);
  }
  // Some readers take an empty table for a missing one.
  if (glyf.length === 0) glyf.uint32(0);
  return [
    { tag: "glyf", bytes: glyf.bytes },
    { tag: "loca", bytes: loca.bytes },
  ];
}

/** One of the font's own tables, at its full size, with 16-bit fields replaced from the given offsets on. */
function patchedTable(font: Font, tag: string, size: number, fields: Record<number, readonly number[]>): Table {
  const bytes = new Uint8Array(size);
  bytes.set(font.face.table(tag)?.subarray(0, size) ?? []);
  for (const [offset, values] of Object.entries(fields)) bytes.set(words(values), Number(offset));
  return { tag, bytes };
}

function headerTables({ font, codes }: Subset, glyphs: readonly TrueTypeGlyph[], box: Box): Table[] {
  const most = (values: number[]): number =>
    Math.min(
      0xffff,
      values.reduce((a, b) => Math.max(a, b)),
    );
  const maxima = [most(glyphs.map(({ pointCount }) => pointCount)), most(glyphs.map((glyph) => glyph.contourCount))];
  const maxp = font.face.table("maxp") ?? new Uint8Array(0);
  const componentCount = most([uint16(maxp, 28), ...codes.map((code) => code.glyphs.length)]);
  const metrics = glyphs.flatMap(({ leftSideBearing }, number) => [codes[number]?.width ?? 0, leftSideBearing]);
  return [
    patchedTable(font, "head", 54, { 18: [font.unitsPerEm], 36: box, 50: [1] }),
    patchedTable(font, "hhea", 36, { 10: [most(codes.map(({ width }) => width))], 34: [glyphs.length] }),
    patchedTable(font, "maxp", 32, {
      0: [1, 0, glyphs.length, ...maxima, ...maxima],
      28: [componentCount, uint16(maxp, 30) + 1],
    }),
    { tag: "hmtx", bytes: words(metrics) },
  ];
}

export function trueTypeProgram(subset: Subset): FontProgram {
  const { font } = subset;
  const glyphs = subsetGlyphs(subset);
  const box = boxAround(glyphs.map(({ entry }) => boxOf(entry)));
  const hinting = HINTING_TABLES.flatMap((tag) => {
    const bytes = font.face.table(tag);
    return bytes && !isVaried(font) ? [{ tag, bytes }] : [];
  });
  const tables = [...headerTables(subset, glyphs, box), ...hinting, ...outlineTables(glyphs)];
  return { bytes: writeSfnt([{ flavor: "\0\x01\0\0", tables }], tables, false), box, glyphCount: glyphs.length };
}
