import type { Font } from "@x/core";
import type { Code } from "../embedding/codes.ts";
import { type Cluster, type ClusterRun, clusterRunOf, isSpace } from "./clusters.ts";
import type { TextRun } from "./runs.ts";
import { isPlain, type PlacedCode, spell } from "./spelling.ts";

/** Lengths are in font units from its left edge. */
export interface Word {
  readonly codes: readonly PlacedCode[];
  readonly advance: number;
  /** Set if glyphs were reordered, split, shared or moved. */
  readonly actualText?: string;
}

/** Some readers select ActualText only whole, and some scripts have no spaces. */
const CLUSTERS_IN_A_WORD = 24;

function spellWord(font: Font, clusters: readonly Cluster[], isRightToLeft: boolean): Word {
  const codes: PlacedCode[] = [];
  let advance = 0;
  for (const cluster of clusters) {
    for (const code of spell(font, cluster, isRightToLeft)) codes.push({ ...code, x: advance + code.x });
    advance += cluster.advance;
  }
  // The standard has ActualText in logical order, and poppler reverses it as if it were in visual order.
  if (isRightToLeft || isSpace(clusters[0]) || clusters.every(isPlain)) return { codes, advance };
  // PDFium takes the ink of a last code that has no width for its width, and then misses the space after it.
  const last = codes[codes.length - 1];
  codes[codes.length - 1] = { ...last, width: last.width || Math.ceil(font.unitsPerEm / 1000) };
  return { codes, advance, actualText: clusters.map(({ text }) => text).join("") };
}

/** A run as words and single spaces, from left to right. */
export function wordsOf({ font, level, clusters }: ClusterRun): Word[] {
  const words: Word[] = [];
  for (let start = 0, end = 1; start < clusters.length; start = end++) {
    const limit = isSpace(clusters[start]) ? end : Math.min(clusters.length, start + CLUSTERS_IN_A_WORD);
    while (end < limit && !isSpace(clusters[end])) end++;
    words.push(spellWord(font, clusters.slice(start, end), level % 2 === 1));
  }
  return words;
}

/** A code, and how far the pen moves on after it, in font units. That may differ a little from its width. */
export interface AdvancingCode extends Code {
  readonly advance: number;
}

/** A run from left to right, for a host that keeps only a glyph's number and advance. The codes hold all offsets. */
export function codesOfRun(run: TextRun): AdvancingCode[] {
  const codes: AdvancingCode[] = [];
  for (const cluster of clusterRunOf(run).clusters) {
    const placed = spell(run.font, cluster, run.level % 2 === 1, true);
    placed.forEach(({ glyphs, width, text, x }, index) => {
      codes.push({ glyphs, width, text, advance: (placed[index + 1]?.x ?? cluster.advance) - x });
    });
  }
  return codes;
}
