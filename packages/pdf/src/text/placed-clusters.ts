// Shows clusters that a host has chosen, ordered and spaced.
import type { ShapedGlyph } from "@x/core";
import { GlyphList, LineGlyphs } from "@x/layout/internal";
import type { TextOperators } from "./operators.ts";
import type { TextRun } from "./runs.ts";
import type { TextCluster } from "./styled-text.ts";
import { spellAlone } from "./words.ts";

/** A cluster, and the left end of its baseline in ems. */
export interface PlacedCluster {
  readonly cluster: TextCluster;
  readonly x: number;
  readonly y: number;
}

function continuesRun({ cluster, y }: PlacedCluster, next: PlacedCluster): boolean {
  const { font, level, glyphs } = next.cluster;
  return cluster.font === font && cluster.level === level && y === next.y && glyphs.length > 0;
}

/** The last cluster keeps its own advance, and each of the others reaches to the next. */
function runOf(placed: readonly PlacedCluster[]): TextRun {
  const [{ cluster: first, x }] = placed;
  const { font, level, script } = first;
  const isRightToLeft = level % 2 === 1;
  const texts = placed.map(({ cluster }) => cluster.text);
  const text = (isRightToLeft ? texts.reverse() : texts).join("");
  const list: ShapedGlyph[] = [];
  let pen = 0;
  let textBefore = 0;
  for (let place = 0; place < placed.length; place++) {
    const { glyphs, advance, text: own } = placed[place].cluster;
    const room = place + 1 < placed.length ? Math.round((placed[place + 1].x - x) * font.unitsPerEm) - pen : advance;
    const cluster = isRightToLeft ? text.length - textBefore - own.length : textBefore;
    for (const { glyph, x: xOffset, y: yOffset } of glyphs) {
      list.push({ glyph, cluster, xAdvance: 0, yAdvance: 0, xOffset, yOffset, flags: 0 });
    }
    list[list.length - 1].xAdvance = room;
    pen += room;
    textBefore += own.length;
  }
  const glyphs = new LineGlyphs(isRightToLeft ? "rtl" : "ltr", script, list.length, new GlyphList(list), 0, 0);
  return { font, level, text, start: 0, end: text.length, glyphs };
}

/** The clusters are from left to right. */
export function showClusters(operators: TextOperators, placed: readonly PlacedCluster[]): void {
  for (let start = 0, end = 1; start < placed.length; start = end++) {
    const { cluster, x, y } = placed[start];
    if (cluster.glyphs.length === 0) {
      // A ligature of another colour took its glyph, and it must still copy.
      operators.addWord(cluster.font, spellAlone(cluster.font, cluster, cluster.level % 2 === 1), x, y);
      continue;
    }
    while (end < placed.length && continuesRun(placed[start], placed[end])) end++;
    operators.addRun(runOf(placed.slice(start, end)), x, y);
  }
}
