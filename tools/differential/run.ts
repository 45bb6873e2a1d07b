import { basename } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Shaper } from "@x/core";
import { Random } from "@x/testing/random";
import { caseLine } from "./case.ts";
import { compare, type Verdict } from "./compare.ts";
import { openFaces, repertoireOf, type TestFont } from "./fonts.ts";
import { generateCases } from "./generate-cases.ts";
import { requireHbShape } from "./hb-shape.ts";
import { shrink } from "./shrink.ts";

export interface RunSettings {
  shaper: Shaper;
  seed: string;
  casesPerFont: number;
  /** The verdict whose cases are shrunk and reported, and how many of them for each font. */
  shown: Verdict;
  shownPerFont: number;
  report(line: string): void;
}

export type Counts = Record<Verdict | "fonts" | "cases", number>;

function runFont(font: TestFont, settings: RunSettings, counts: Counts): void {
  const { shaper, shown } = settings;
  // A font's cases depend on its name alone, so one font of a long run can be run again by itself.
  const random = new Random(`${settings.seed} ${basename(font.path)} ${font.index}`);
  const lines = new Set<string>();
  let shrunk = 0;
  for (const testCase of generateCases(repertoireOf(font), random, settings.casesPerFont)) {
    const { verdict } = compare(shaper, font, testCase);
    counts[verdict]++;
    counts.cases++;
    if (verdict !== shown || shrunk++ >= settings.shownPerFont) continue;
    const smallest = shrink(testCase, (candidate) => compare(shaper, font, candidate).verdict === shown);
    lines.add(caseLine(font, smallest, compare(shaper, font, smallest).answers));
  }
  counts.fonts++;
  for (const line of lines) settings.report(line);
}

export async function runDifferential(files: readonly string[], settings: RunSettings): Promise<Counts> {
  requireHbShape();
  const counts: Counts = { fonts: 0, cases: 0, harfbuzzjs: 0, "hb-shape": 0, neither: 0 };
  for (const file of files) {
    for (const font of openFaces(file)) runFont(font, settings, counts);
    // harfbuzzjs frees its fonts in finalizers, which run only between tasks.
    await setImmediate();
  }
  return counts;
}
