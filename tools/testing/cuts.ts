// Checks the promise of the unsafe-to-break flag, for any engine.
import { GlyphFlag } from "@x/buffer/bits";
import type { ReferenceGlyph } from "./harfbuzz.ts";

/** The places inside a text where a run's flags allow a cut, in ascending order. */
export function allowedCuts(glyphs: readonly ReferenceGlyph[]): number[] {
  const cuts = new Set(glyphs.map(({ cluster }) => cluster));
  for (const { cluster, flags } of glyphs) if (flags & GlyphFlag.UnsafeToBreak) cuts.delete(cluster);
  cuts.delete(0);
  return [...cuts].sort((a, b) => a - b);
}

/** Shapes the pieces between the cuts, and puts their glyphs together in visual order. */
export function shapeInPieces(
  length: number,
  cuts: readonly number[],
  direction: string,
  shapeSlice: (start: number, end: number) => Iterable<ReferenceGlyph>,
): ReferenceGlyph[] {
  const pieces = [0, ...cuts].map((start, index) => [...shapeSlice(start, cuts[index] ?? length)]);
  return (direction === "rtl" || direction === "btt" ? pieces.reverse() : pieces).flat();
}
