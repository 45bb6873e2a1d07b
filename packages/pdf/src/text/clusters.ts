import type { GlyphRun } from "@x/core";
import type { PlacedGlyph } from "../embedding/codes.ts";
import type { Range, TextRun } from "./runs.ts";

/** Characters and the glyphs that they became. Lengths are in font units. */
export interface Cluster {
  readonly text: string;
  /** From left to right, and relative to the cluster's left edge. */
  readonly glyphs: readonly PlacedGlyph[];
  readonly advance: number;
}

/** Stands for the cluster beside the first or the last of a run. */
export const NO_CLUSTER = -1;

export function isSpace({ text }: Cluster): boolean {
  return text.trim() === "";
}

/** The first glyph to the right of a glyph's cluster. */
export function clusterEnd(glyphs: GlyphRun, glyph: number): number {
  const cluster = glyphs.cluster(glyph);
  let end = glyph + 1;
  while (end < glyphs.length && glyphs.cluster(end) === cluster) end++;
  return end;
}

/** Where a cluster's text starts, given those at its two sides. Each character of a run is in one cluster. */
export function textStart({ level, start }: TextRun, left: number, own: number, right: number): number {
  return (level & 1 ? right : left) === NO_CLUSTER ? start : own;
}

export function textEnd({ level, end }: TextRun, left: number, right: number): number {
  const next = level & 1 ? left : right;
  return next === NO_CLUSTER ? end : next;
}

/** The range of the text of the cluster whose glyphs are those from `from` up to `to`. */
export function clusterRange(run: TextRun, from: number, to: number): Range {
  const { glyphs } = run;
  const left = from > 0 ? glyphs.cluster(from - 1) : NO_CLUSTER;
  const right = to < glyphs.length ? glyphs.cluster(to) : NO_CLUSTER;
  return { start: textStart(run, left, glyphs.cluster(from), right), end: textEnd(run, left, right) };
}

/** From left to right. */
export function clustersOf(run: TextRun, from = 0, to = run.glyphs.length): Cluster[] {
  // A font without a space gives no glyph for an invisible character.
  if (run.glyphs.length === 0 && run.start < run.end)
    return [{ text: run.text.slice(run.start, run.end), glyphs: [], advance: 0 }];
  const clusters: Cluster[] = [];
  for (let first = from, end = from; first < to; first = end) {
    end = clusterEnd(run.glyphs, first);
    const glyphs: PlacedGlyph[] = [];
    let advance = 0;
    for (let index = first; index < end; index++) {
      glyphs.push({
        glyph: run.glyphs.glyph(index),
        x: advance + run.glyphs.xOffset(index),
        y: run.glyphs.yOffset(index),
      });
      advance += run.glyphs.xAdvance(index);
    }
    const range = clusterRange(run, first, end);
    clusters.push({ text: run.text.slice(range.start, range.end), glyphs, advance });
  }
  return clusters;
}
