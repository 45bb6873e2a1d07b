// The work of ours that is timed. It imports nothing at run time, so that it runs in a browser too.
import type { GlyphRun } from "@x/all";

/** The built packages. */
export interface Packages {
  all: typeof import("@x/all");
  layout: typeof import("@x/layout");
}

export interface Workload {
  name: string;
  bytes: Uint8Array;
  lines: string[];
  variations?: Record<string, number>;
}

/**
 * - `warm`: shapes the lines over and over.
 * - `once`: shapes them a single time in a newly opened font, so that nothing learnt from them is reused.
 * - `layout`: lays each out as a paragraph, and reads its runs.
 * - `new width`: wraps each prepared paragraph at another width.
 */
export type Task = "warm" | "once" | "layout" | "new width";

/** Gives the milliseconds for one pass over a workload's lines, averaged over passes that fill `budget`. */
export type Timer = (budget: number) => number | Promise<number>;

export function timePasses<Item>(work: (item: Item) => unknown, items: Item[], budget: number): number {
  const start = performance.now();
  let passes = 0;
  do {
    for (const item of items) work(item);
    passes++;
  } while (performance.now() - start < budget);
  return (performance.now() - start) / passes;
}

export function readRun(run: GlyphRun): number {
  let sum = 0;
  for (let index = 0; index < run.length; index++) sum += run.glyph(index) + run.xAdvance(index);
  return sum;
}

/** Opens the font, and gives a function that shapes a line with `reuse` and reads the result. */
export function lineShaper({ loadFont, shape }: Packages["all"], { bytes, variations }: Workload) {
  const font = loadFont(bytes).with({ variations });
  let run: GlyphRun | undefined;
  return (line: string): number => {
    run = shape(font, line, undefined, run);
    return readRun(run);
  };
}

/** Times one pass of a new `open()` for each round. Opening the font is not counted, and reading its rules is. */
function onceTimer(open: () => (line: string) => unknown, lines: string[]): Timer {
  return (budget) => {
    const start = performance.now();
    const times: number[] = [];
    do times.push(timePasses(open(), lines, 0));
    while (performance.now() - start < budget);
    return times.reduce((sum, time) => sum + time) / times.length;
  };
}

export function ourTimer({ all, layout }: Packages, workload: Workload, task: Task): Timer {
  const { lines, bytes, variations } = workload;
  if (task === "once") return onceTimer(() => lineShaper(all, workload), lines);
  if (task === "warm") return repeating(lineShaper(all, workload), lines);
  const fonts = [all.loadFont(bytes).with({ variations })];
  if (task === "layout") {
    const layOut = (text: string) => layout.layoutText(all.shaper, fonts, text, { size: 16, width: 400 });
    return repeating((text) => layOut(text).lines.map(({ runs }) => runs.map(({ glyphs }) => glyphs.length)), lines);
  }
  const prepared = lines.map((text) => layout.prepareText(all.shaper, fonts, text, { size: 16 }));
  let count = 0;
  return repeating((paragraph) => paragraph.layout({ width: 300 + (count++ % 199) }).height, prepared);
}

export function repeating<Item>(work: (item: Item) => unknown, items: Item[]): Timer {
  return (budget) => timePasses(work, items, budget);
}
