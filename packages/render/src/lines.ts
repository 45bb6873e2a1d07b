import { isHorizontal } from "@x/buffer";
import { type FontMetrics, fontMetrics, verticalMetrics } from "@x/font";
import { checkObject } from "@x/font/internal";
import { checkLength } from "./checks.ts";
import { type Box, boxAround, type Matrix } from "./geometry.ts";
import { checkRuns, type PlacedRun } from "./options.ts";

/** From the run's own units, with y upwards, to the picture's. */
export function runMatrix({ font, size, x = 0, y = 0, sideways }: PlacedRun): Matrix {
  const scale = size / font.yScale;
  return sideways ? [0, scale, scale, 0, x, y] : [scale, 0, 0, -scale, x, y];
}

/** For a vertical run, the ascender is the reach to the right of the centre line. */
function lineMetrics({ font, glyphs }: PlacedRun): FontMetrics {
  return isHorizontal(glyphs.direction) ? fontMetrics(font) : verticalMetrics(font);
}

/** The run's line, from its start to `advance` and from ascender to descender, in the picture's space. */
export function lineBox(run: PlacedRun, advance: number): Box {
  const { ascender, descender } = lineMetrics(run);
  const ends = isHorizontal(run.glyphs.direction)
    ? [0, descender, advance, ascender]
    : [descender, 0, ascender, advance];
  return boxAround(ends, runMatrix(run));
}

export interface StackOptions {
  /** More room between lines, in pixels. */
  lineSpace?: number;
}

/** The scripts whose columns follow one another from left to right. */
const RIGHTWARD_SCRIPTS = ["Mong", "Phag"];

/**
 * Places each run on a line of its own, under the one before; a run's own `x` is its indent. If the first is vertical,
 * they are columns from right to left, and `y` is the indent. Sideways Mongolian runs from left to right.
 */
export function stackLines(lines: readonly PlacedRun[], options: StackOptions = {}): PlacedRun[] {
  checkObject("options", options);
  const { lineSpace = 0 } = options;
  checkLength("lineSpace", lineSpace);
  const runs = checkRuns(lines);
  const areColumns = runs.length > 0 && isHorizontal(runs[0].glyphs.direction) === Boolean(runs[0].sideways);
  const isRightward = runs.some(({ sideways, glyphs }) => sideways && RIGHTWARD_SCRIPTS.includes(glyphs.script));
  let edge = 0;
  return runs.map((run) => {
    const { xMin, yMin, xMax, yMax } = lineBox({ ...run, x: 0, y: 0 }, 0);
    const [before, after] = !areColumns ? [-yMin, yMax] : isRightward ? [-xMin, xMax] : [xMax, -xMin];
    const position = edge + before;
    edge = position + after + (lineMetrics(run).lineGap * run.size) / run.font.yScale + lineSpace;
    // A baseline between two pixels would blur the level strokes of the whole line.
    const baseline = Math.round(position);
    return areColumns ? { ...run, x: isRightward ? baseline : -baseline } : { ...run, y: baseline };
  });
}
