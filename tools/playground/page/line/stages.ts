// What the page shows at each step of shaping, and at the end.
import { isBackward, isHorizontal } from "@x/buffer";
import type { Direction, Font, GlyphRun, ShapedGlyph, ShapingStep } from "@x/core";
import { scriptDirection } from "@x/unicode";
import type { ShapedRun, Shaping } from "./shaping.ts";

type StepGlyph = ShapingStep["glyphs"][number];

export interface ShownGlyph extends ShapedGlyph {
  /** By the step that is shown. */
  isChanged: boolean;
}

export interface Cluster {
  start: number;
  text: string;
  glyphs: ShownGlyph[];
}

export interface Stage {
  name: string;
  /** `unplaced` glyphs have no positions yet, and are drawn with the font's advances. */
  progress: "unplaced" | "placing" | "done";
  direction: Direction;
  /** In visual order. Working them out waits until the stage is shown. */
  clusters(): Cluster[];
}

/** Neighbouring glyphs with one cluster value. A cluster's text reaches to the start of the next. */
function groupClusters(glyphs: readonly ShownGlyph[], text: string, { options }: ShapedRun): Cluster[] {
  const starts = [...new Set(glyphs.map(({ cluster }) => cluster))].sort((a, b) => a - b);
  const ends = new Map(starts.map((start, index) => [start, starts[index + 1] ?? options.end]));
  const clusters: Cluster[] = [];
  for (const glyph of glyphs) {
    const start = glyph.cluster;
    if (clusters.at(-1)?.start !== start)
      clusters.push({ start, text: text.slice(start, ends.get(start)), glyphs: [] });
    clusters.at(-1)?.glyphs.push(glyph);
  }
  return clusters;
}

/** Steps list glyphs in the order that the script is written in, even where another direction was asked for. */
function needsReversing({ direction, script }: GlyphRun, [{ glyphs }]: ShapingStep[]): boolean {
  const rise = (glyphs.at(-1)?.cluster ?? 0) - (glyphs[0]?.cluster ?? 0);
  if (rise !== 0) return isBackward(direction) === rise > 0;
  return isHorizontal(direction) && (scriptDirection(script) ?? direction) === "rtl";
}

function withPosition(font: Font, direction: Direction, { glyph, ...rest }: StepGlyph): ShapedGlyph {
  const natural = isHorizontal(direction)
    ? { xAdvance: font.horizontalAdvance(glyph), yAdvance: 0, xOffset: 0, yOffset: 0 }
    : {
        xAdvance: 0,
        yAdvance: font.verticalAdvance(glyph),
        xOffset: -font.verticalOriginX(glyph),
        yOffset: -font.verticalOriginY(glyph),
      };
  return { glyph, flags: 0, ...natural, ...rest };
}

/** The glyphs after a step, in visual order. One is changed unless its cluster had the same at that place before. */
function glyphsAfter(font: Font, run: ShapedRun, stepIndex: number): ShownGlyph[] {
  const describe = ({ glyphs }: ShapingStep): [key: string, glyph: ShapedGlyph][] => {
    let first = 0;
    return glyphs.map((stepGlyph, index) => {
      if (stepGlyph.cluster !== glyphs[first].cluster) first = index;
      const glyph = withPosition(font, run.glyphs.direction, stepGlyph);
      return [JSON.stringify([index - first, glyph]), glyph];
    });
  };
  const before = new Map(describe(run.steps[Math.max(0, stepIndex - 1)]));
  const glyphs = describe(run.steps[stepIndex]).map(([key, glyph]) => ({ ...glyph, isChanged: !before.has(key) }));
  return needsReversing(run.glyphs, run.steps) ? glyphs.reverse() : glyphs;
}

/** The steps of each run, in the order of the text, and last the result. */
export function stagesOf({ font, text, runs }: Shaping): Stage[] {
  const inTextOrder = [...runs].sort((a, b) => (a.options.start ?? 0) - (b.options.start ?? 0));
  const steps = inTextOrder.flatMap((run, runIndex) =>
    run.steps.map(
      ({ name, glyphs }, index): Stage => ({
        name: runs.length > 1 ? `Run ${runIndex + 1} (${run.glyphs.script}): ${name}` : name,
        progress: glyphs[0]?.xAdvance === undefined ? "unplaced" : "placing",
        direction: run.glyphs.direction,
        clusters: () => groupClusters(glyphsAfter(font, run, index), text, run),
      }),
    ),
  );
  const finalClusters = (run: ShapedRun): Cluster[] => {
    const glyphs = [...run.glyphs].map((glyph) => ({ ...glyph, isChanged: false }));
    return groupClusters(glyphs, text, run);
  };
  const { direction } = runs[0].glyphs;
  return [...steps, { name: "Result", progress: "done", direction, clusters: () => runs.flatMap(finalClusters) }];
}
