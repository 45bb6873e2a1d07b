import type { GlyphRun } from "@x/core";
import type { PlacedGlyph } from "../embedding/codes.ts";
import type { TextRun } from "./runs.ts";

/** Characters and the glyphs that they became. Lengths are in font units. */
export interface Cluster {
  readonly text: string;
  /** From left to right, and relative to the cluster's left edge. */
  readonly glyphs: readonly PlacedGlyph[];
  readonly advance: number;
}

/** Some readers select ActualText only whole, and some scripts have no spaces. */
export const CLUSTERS_IN_A_WORD = 24;

export function isSpace({ text }: Cluster): boolean {
  return text.trim() === "";
}

export function isSpaceUnit(unit: number): boolean {
  return unit === 0x20 || unit === 0xa0 || unit === 0x3000 || unit < 0x20 || (unit >= 0x2000 && unit <= 0x200a);
}

/** The first glyph to the right of a glyph's cluster. */
export function clusterEnd(glyphs: GlyphRun, glyph: number): number {
  const cluster = glyphs.cluster(glyph);
  let end = glyph + 1;
  while (end < glyphs.length && glyphs.cluster(end) === cluster) end++;
  return end;
}

/** The glyph after the word or the single space that starts at the glyph `from`, but no later than `limit`. */
export function wordEnd({ glyphs, text }: TextRun, from: number, limit: number): number {
  let last = glyphs.cluster(from);
  let clustersLeft = isSpaceUnit(text.charCodeAt(last)) ? 1 : CLUSTERS_IN_A_WORD;
  for (let index = from + 1; index < limit; index++) {
    const cluster = glyphs.cluster(index);
    if (cluster === last) continue;
    clustersLeft--;
    if (clustersLeft === 0 || isSpaceUnit(text.charCodeAt(cluster))) return index;
    last = cluster;
  }
  return limit;
}

/** Where the text of the whole clusters from the glyph `from` up to `to` starts. Each character is in one cluster. */
function textStart({ glyphs, level, start }: TextRun, from: number, to: number): number {
  if (level & 1) return to === glyphs.length ? start : glyphs.cluster(to - 1);
  return from === 0 ? start : glyphs.cluster(from);
}

function textEnd({ glyphs, level, end }: TextRun, from: number, to: number): number {
  if (level & 1) return from === 0 ? end : glyphs.cluster(from - 1);
  return to === glyphs.length ? end : glyphs.cluster(to);
}

export function clusterText(run: TextRun, from: number, to: number): string {
  return run.text.slice(textStart(run, from, to), textEnd(run, from, to));
}

/** Whether `clusterText` would give `text`. */
export function hasText(run: TextRun, from: number, to: number, text: string): boolean {
  const start = textStart(run, from, to);
  if (textEnd(run, from, to) - start !== text.length) return false;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) !== run.text.charCodeAt(start + at)) return false;
  return true;
}

/** From left to right. */
export function clustersOf(run: TextRun, from = 0, to = run.glyphs.length): Cluster[] {
  // A font without a space gives no glyph for an invisible character.
  if (run.glyphs.length === 0 && run.start < run.end) return [{ text: clusterText(run, 0, 0), glyphs: [], advance: 0 }];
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
    clusters.push({ text: clusterText(run, first, end), glyphs, advance });
  }
  return clusters;
}
