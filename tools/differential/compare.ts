import type { Shaper } from "@x/core";
import { serialize } from "@x/testing";
import { type ReferenceGlyph, referenceFontOf, referenceShape } from "@x/testing/harfbuzz";
import { type Case, shapeArguments } from "./case.ts";
import type { TestFont } from "./fonts.ts";
import { hbShape, standInsFor } from "./hb-shape.ts";

/** The first engine that gives our answer. */
export type Verdict = "harfbuzzjs" | "hb-shape" | "neither";

export interface Comparison {
  verdict: Verdict;
  answers: { ours: string; harfbuzzjs: string; hbShape?: string };
}

/** harfbuzzjs has no vertical metrics and hb-shape's are out of date, so vertical positions are not compared. */
function describe(glyphs: Iterable<ReferenceGlyph>, { options }: Case): string {
  const isVertical = options.direction === "ttb" || options.direction === "btt";
  return isVertical ? serialize(glyphs).replace(/[@+][^|\]]*/g, "") : serialize(glyphs);
}

/**
 * HarfBuzz has since changed how it rounds scaled extents. That moves the marks that are placed by them, and the error
 * grows with each mark of a stack.
 */
function isWithinRounding(ours: string, theirs: string): boolean {
  const glyphEnds = /(?:@(-?\d+),(-?\d+))?\+/g;
  const offsetsOf = (run: string): number[] =>
    [...run.matchAll(glyphEnds)].flatMap(([, x = "0", y = "0"]) => [Number(x), Number(y)]);
  const [mine, other] = [offsetsOf(ours), offsetsOf(theirs)];
  const isClose = (offset: number, index: number): boolean => Math.abs(offset - other[index]) <= 2 * (index >> 1) + 2;
  return ours.replace(glyphEnds, "+") === theirs.replace(glyphEnds, "+") && mine.every(isClose);
}

function ourAnswer(shaper: Shaper, font: TestFont, testCase: Case): string {
  try {
    return describe(shaper.shape(font.ours.with(testCase.fontOptions), ...shapeArguments(testCase)), testCase);
  } catch (error) {
    return `threw ${error}`;
  }
}

export function compare(shaper: Shaper, font: TestFont, testCase: Case): Comparison {
  const ours = ourAnswer(shaper, font, testCase);
  const referenceFont = referenceFontOf(font.reference, testCase.fontOptions);
  const harfbuzzjs = describe(referenceShape(referenceFont, ...shapeArguments(testCase)), testCase);
  if (ours === harfbuzzjs) return { verdict: "harfbuzzjs", answers: { ours, harfbuzzjs } };
  const standIns = standInsFor(testCase);
  if (standIns.length > 0) {
    // If the difference goes away with those options, then they are its cause, and hb-shape cannot excuse it.
    const isExcused = standIns.some((standIn) => compare(shaper, font, standIn).verdict === "hb-shape");
    return { verdict: isExcused ? "hb-shape" : "neither", answers: { ours, harfbuzzjs } };
  }
  const second = describe(hbShape(font, testCase), testCase);
  const isSame = testCase.fontOptions.scale ? isWithinRounding(ours, second) : ours === second;
  return { verdict: isSame ? "hb-shape" : "neither", answers: { ours, harfbuzzjs, hbShape: second } };
}
