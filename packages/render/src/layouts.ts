import { type Box, box, NOWHERE } from "./geometry.ts";
import { checkLength, checkRuns, type PlacedRun } from "./options.ts";

/** As much of a `Layout` of `@x/layout` as it takes to draw it. */
export interface LaidOutText {
  readonly size: number;
  readonly width: number;
  readonly height: number;
  readonly lines: readonly {
    readonly baseline: number;
    readonly runs: readonly Pick<PlacedRun, "font" | "glyphs" | "x" | "color">[];
  }[];
}

/** What a picture can be made of. */
export type Drawable = PlacedRun | readonly PlacedRun[] | LaidOutText;

function isLayout(drawable: Drawable): drawable is LaidOutText {
  return typeof drawable === "object" && drawable !== null && "lines" in drawable;
}

/** The runs to draw, and the area that the picture covers even where it is blank. */
export function readDrawable(drawable: Drawable, inPixels: boolean): { sources: readonly PlacedRun[]; area: Box } {
  if (!isLayout(drawable)) return { sources: checkRuns(drawable), area: NOWHERE };
  const { size, width, height, lines } = drawable;
  if (!Array.isArray(lines) || !lines.every((line) => Array.isArray(line?.runs))) {
    throw new TypeError("lines must be the lines of a layout from layoutText");
  }
  const runs = drawable.lines.flatMap((line) => {
    const baseline = checkLength("baseline", line.baseline);
    // A baseline between two pixels would blur the level strokes of the whole line.
    return line.runs.map((run) => ({ ...run, size, y: inPixels ? Math.round(baseline) : baseline }));
  });
  return {
    sources: checkRuns(runs),
    area: box(0, 0, checkLength("width", width, 0), checkLength("height", height, 0)),
  };
}
