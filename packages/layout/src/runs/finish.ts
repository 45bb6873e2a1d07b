// Makes the line that the caller sees from a plain one: painted, without its boxes, and turned if it is vertical.
import { middleOf } from "../fonts/reach.ts";
import type { Frame, Piece } from "../lines/types.ts";
import type { WritingMode } from "../options.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import type { Writable } from "../style/types.ts";
import type { LayoutLine, LayoutRun, PlacedBox, Rectangle } from "../types.ts";
import { paintRun } from "./painting.ts";

/** A rectangle of the plain lines, on the page. `depth` is how far all the lines reach together. */
export function onPage(rectangle: Rectangle, writingMode: WritingMode, depth: number): Rectangle {
  if (writingMode === "horizontal-tb") return rectangle;
  const { x, y, width, height } = rectangle;
  return { x: writingMode === "vertical-rl" ? depth - y - height : y, y: x, width: height, height: width };
}

/** In both vertical modes, what is above the baseline of a plain line is to its right. */
function turnLine(plain: LayoutLine, writingMode: WritingMode, depth: number): LayoutLine {
  const { x, y, width, height } = onPage(
    { x: plain.x, y: plain.top, width: plain.width, height: plain.height },
    writingMode,
    depth,
  );
  return { ...plain, x, top: y, width, height, baseline: x + width - (plain.baseline - plain.top) };
}

function turnRun(run: Writable<LayoutRun>, middle: number): void {
  run.penY = run.x;
  run.x = middle + run.shift - (run.orientation === "sideways" ? middleOf(run.font, run.size) : 0);
}

/** The pieces are in the order of the plain line's runs. */
export function finishLine(
  shaped: ShapedText,
  plain: LayoutLine,
  pieces: readonly Piece[],
  { depth }: Frame,
  flagMask: number,
): LayoutLine {
  const { writingMode, clusterLevel, boxes } = shaped.settings;
  const isVertical = writingMode !== "horizontal-tb";
  if (!isVertical && clusterLevel === 0 && !boxes && shaped.styles.segments.length === 0) return plain;
  const line = isVertical ? turnLine(plain, writingMode, depth) : plain;
  const runs: LayoutRun[] = [];
  for (const [number, piece] of pieces.entries()) {
    if (piece.item.box) continue;
    for (const run of paintRun(shaped, piece, plain.runs[number], flagMask)) {
      if (isVertical) turnRun(run, line.baseline);
      runs.push(run);
    }
  }
  return { ...line, runs };
}

/** In the order of the text. */
export function placeBoxes(
  { settings }: ShapedText,
  plain: LayoutLine,
  { baseline }: LayoutLine,
  pieces: readonly Piece[],
  line: number,
): PlacedBox[] {
  const boxes = pieces.flatMap(({ item: { box, reach } }, number) => {
    if (!box) return [];
    const { index, width, height, source } = box;
    const along = plain.runs[number].x;
    const [x, y] =
      settings.writingMode === "horizontal-tb" ? [along, baseline - reach.above] : [baseline - reach.below, along];
    return { index, line, x, y, width, height, box: source };
  });
  return boxes.sort((a, b) => a.index - b.index);
}
