// Shows clusters that a host has chosen, ordered and spaced.
import type { TextOperators } from "./operators.ts";
import type { TextCluster } from "./styled-text.ts";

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
function showRun(operators: TextOperators, placed: readonly PlacedCluster[]): void {
  const { cluster: first, x, y } = placed[0];
  const { font, level } = first;
  const encoder = operators.encoderOf(font);
  let pen = 0;
  const spaced = placed.map(({ cluster }, place) => {
    const isLast = place === placed.length - 1;
    const advance = isLast ? cluster.advance : Math.round((placed[place + 1].x - x) * font.unitsPerEm) - pen;
    pen += advance;
    return encoder.spaced(cluster, advance, level);
  });
  operators.addClusters(font, level, spaced, x, y);
}

/** The clusters are from left to right. One has no glyph if a ligature of another colour took it. */
export function showClusters(operators: TextOperators, placed: readonly PlacedCluster[]): void {
  for (let start = 0, end = 1; start < placed.length; start = end++) {
    const { cluster, x, y } = placed[start];
    if (cluster.glyphs.length === 0) {
      operators.addUnseen(cluster.font, cluster.level, cluster, x, y);
      continue;
    }
    while (end < placed.length && continuesRun(placed[start], placed[end])) end++;
    showRun(operators, placed.slice(start, end));
  }
}
