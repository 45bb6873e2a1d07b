import type { Font } from "@x/font";
import { checkLength } from "./checks.ts";
import { type DecoratedText, decoratedRun } from "./decorations.ts";
import { type Box, box, NOWHERE } from "./geometry.ts";
import type { Grid } from "./grid.ts";
import { checkRuns, type PlacedRun } from "./options.ts";

interface LaidOutStyle {
  readonly fonts?: readonly Font[];
  readonly language?: string | undefined;
  readonly color?: string | undefined;
  readonly underline?: boolean;
  readonly strikeThrough?: boolean;
}

interface LaidOutRun extends Pick<PlacedRun, "font" | "glyphs" | "x" | "color"> {
  readonly size?: number;
  readonly width?: number;
  readonly penY?: number;
  readonly shift?: number;
  readonly orientation?: "horizontal" | "upright" | "sideways";
  readonly style?: LaidOutStyle;
}

/** As much of a `Layout` of `@x/layout` as it takes to draw it. */
export interface LaidOutText {
  readonly size: number;
  readonly width: number;
  readonly height: number;
  readonly lines: readonly { readonly baseline: number; readonly runs: readonly LaidOutRun[] }[];
}

/** What a picture can be made of. */
export type Drawable = PlacedRun | readonly PlacedRun[] | LaidOutText;

export interface Content {
  sources: readonly PlacedRun[];
  decorated: DecoratedText[];
  /** What the picture covers even where it is blank. */
  area: Box;
}

function isLayout(drawable: Drawable): drawable is LaidOutText {
  return typeof drawable === "object" && drawable !== null && "lines" in drawable;
}

const isDecorated = ({ underline, strikeThrough }: PlacedRun): boolean => Boolean(underline || strikeThrough);

const isInColumn = ({ orientation = "horizontal" }: LaidOutRun): boolean => orientation !== "horizontal";

function placeRun(run: LaidOutRun, baseline: number, layoutSize: number, grid: Grid): PlacedRun {
  const { font, glyphs, x = 0, size = layoutSize, style = {}, color = style.color } = run;
  const { underline, strikeThrough } = style;
  const pen = isInColumn(run)
    ? { x: grid.snapX(x), y: run.penY, sideways: run.orientation === "sideways" }
    : { x, y: grid.snapY(baseline - (run.shift ?? 0)) };
  return { ...run, font, glyphs, size, color, underline, strikeThrough, ...pen };
}

/** The style's first font places the line, so that it does not jump where a fallback font sets a word. */
function decoratedInLayout(run: LaidOutRun, placed: PlacedRun, baseline: number, grid: Grid): DecoratedText {
  const alone = decoratedRun(placed);
  const { fonts: [font = placed.font] = [], language } = run.style ?? {};
  const end = run.width === undefined ? alone.end : alone.start + run.width;
  const text = { ...alone, font, language, end };
  return isInColumn(run) ? { ...text, flow: "column", baseline: grid.snapX(baseline + (run.shift ?? 0)) } : text;
}

function readLayout({ size, width, height, lines }: LaidOutText, grid: Grid): Content {
  if (!Array.isArray(lines as unknown) || !lines.every((line) => Array.isArray(line?.runs))) {
    throw new TypeError("lines must be the lines of a layout from layoutText");
  }
  const sources: PlacedRun[] = [];
  const decorated: DecoratedText[] = [];
  for (const line of lines) {
    const baseline = checkLength("baseline", line.baseline);
    for (const run of line.runs) {
      const [placed] = checkRuns(placeRun(run ?? {}, baseline, size, grid));
      sources.push(placed);
      if (isDecorated(placed)) decorated.push(decoratedInLayout(run, placed, baseline, grid));
    }
  }
  return { sources, decorated, area: box(0, 0, checkLength("width", width, 0), checkLength("height", height, 0)) };
}

export function readDrawable(drawable: Drawable, grid: Grid): Content {
  if (isLayout(drawable)) return readLayout(drawable, grid);
  const sources = checkRuns(drawable);
  return { sources, decorated: sources.filter(isDecorated).map(decoratedRun), area: NOWHERE };
}
