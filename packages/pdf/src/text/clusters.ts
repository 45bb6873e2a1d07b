import type { Font, GlyphRun } from "@x/core";
import type { PlacedGlyph } from "../embedding/codes.ts";
import type { TextRun } from "./runs.ts";

/** Characters and the glyphs that they became. Lengths are in font units. */
export interface Cluster {
  readonly text: string;
  /** From left to right, and relative to the cluster's left edge. */
  readonly glyphs: readonly PlacedGlyph[];
  advance: number;
}

/** Text of one font and direction. */
export interface ClusterRun {
  readonly font: Font;
  /** The bidi level, which is odd from right to left. */
  readonly level: number;
  /** From left to right. */
  readonly clusters: readonly Cluster[];
}

export function isSpace({ text }: Cluster): boolean {
  return text.trim() === "";
}

/** In ems. */
export function runWidth({ font, clusters }: ClusterRun): number {
  return clusters.reduce((sum, { advance }) => sum + advance, 0) / font.unitsPerEm;
}

/** Groups the glyphs of `text` from `start` to `end`. Every character of that range is in one cluster. */
export function clustersOf(run: GlyphRun, text: string, start: number, end: number): Cluster[] {
  const groups: { start: number; glyphs: PlacedGlyph[]; advance: number }[] = [];
  for (const { glyph, cluster, xAdvance, xOffset, yOffset } of run) {
    if (groups.at(-1)?.start !== cluster) groups.push({ start: cluster, glyphs: [], advance: 0 });
    const group = groups[groups.length - 1];
    group.glyphs.push({ glyph, x: group.advance + xOffset, y: yOffset });
    group.advance += xAdvance;
  }
  if (groups.length === 0 && start < end) groups.push({ start, glyphs: [], advance: 0 });
  const step = run.direction === "rtl" ? -1 : 1;
  return groups.map((group, index) => ({
    text: text.slice(groups[index - step] ? group.start : start, groups[index + step]?.start ?? end),
    glyphs: group.glyphs,
    advance: group.advance,
  }));
}

export function clusterRunOf({ font, level, glyphs, text, start, end }: TextRun): ClusterRun {
  return { font, level, clusters: clustersOf(glyphs, text, start, end) };
}
