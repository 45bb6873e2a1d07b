// The `hb-shape` program: an older HarfBuzz, but a full one.
import { execFileSync } from "node:child_process";
import type { ReferenceGlyph } from "@x/testing/harfbuzz";
import { type Case, codeUnitOffset, featureList } from "./case.ts";
import type { TestFont } from "./fonts.ts";

type FontPlace = Pick<TestFont, "path" | "index">;
type PrintedGlyph = Record<"g" | "cl" | "dx" | "dy" | "ax" | "ay", number>;

function hexList(characters: readonly string[]): string {
  return characters.map((character) => character.codePointAt(0)?.toString(16)).join(",");
}

function commandLine(
  { path, index }: FontPlace,
  { before, text, after, features, options, fontOptions }: Case,
): string[] {
  const values = {
    "font-file": path,
    "face-index": index,
    "font-size": fontOptions.scale,
    variations: Object.entries(fontOptions.variations ?? {})
      .map((axis) => axis.join("="))
      .join(","),
    unicodes: hexList(text),
    "unicodes-before": hexList(before),
    "unicodes-after": hexList(after),
    features: featureList(features, (offset) => offset),
    direction: options.direction,
    script: options.script,
    language: options.language,
    "cluster-level": options.clusterLevel,
    bot: options.beginningOfText,
    [`${options.defaultIgnorables}-default-ignorables`]: options.defaultIgnorables !== undefined,
    "single-par": true,
    shapers: "ot",
    "output-format": "json",
    "no-glyph-names": true,
  };
  return Object.entries(values).flatMap(([name, value]) =>
    value ? `--${name}${value === true ? "" : `=${value}`}` : [],
  );
}

function run(commandArguments: string[]): string {
  // Its default language comes from the locale.
  return execFileSync("hb-shape", commandArguments, {
    encoding: "utf8",
    stdio: "pipe",
    env: { ...process.env, LC_ALL: "C" },
  });
}

export function requireHbShape(): void {
  try {
    run(["--version"]);
  } catch (cause) {
    throw new Error("hb-shape is missing: install the Debian package libharfbuzz-bin", { cause });
  }
}

/** If the case has options that hb-shape 6 lacks, the nearest cases without them. */
export function standInsFor(testCase: Case): Case[] {
  const { dottedCircle, ...options } = testCase.options;
  if (options.clusterLevel !== 3) return dottedCircle === false ? [{ ...testCase, options }] : [];
  // Level 3 starts as level 0 does, and goes on as level 2 does.
  return ([0, 2] as const).map((clusterLevel) => ({ ...testCase, options: { ...options, clusterLevel } }));
}

export function hbShape(font: FontPlace, testCase: Case): ReferenceGlyph[] {
  const glyphs: PrintedGlyph[] = JSON.parse(run(commandLine(font, testCase)).trim() || "[]");
  return glyphs.map(({ g, cl, dx, dy, ax, ay }) => {
    const cluster = codeUnitOffset(testCase, cl);
    return { glyph: g, cluster, xAdvance: ax, yAdvance: ay, xOffset: dx, yOffset: dy, flags: 0 };
  });
}
