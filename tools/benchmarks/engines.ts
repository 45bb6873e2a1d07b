// The work that is timed, for each engine. Ours is the built package, as users get it.
import { createRequire } from "node:module";
import { openReferenceFont } from "@x/testing/harfbuzz";
import * as hb from "harfbuzzjs";
import type { Workload } from "./workloads.ts";

export const built: typeof import("@x/all") = await import(
  new URL("../../packages/all/dist/index.js", import.meta.url).href
);

/** Shapes a line, and gives a number so that the work cannot be optimized away. */
export type LineShaper = (line: string) => number;

interface FontkitFont {
  getVariation(variations: Record<string, number>): FontkitFont;
  layout(text: string): { glyphs: unknown[] };
}

const fontkit: { create(bytes: Uint8Array): FontkitFont } = createRequire(import.meta.url)("fontkit");

export function openOurs({ bytes, variations }: Workload): import("@x/all").Font {
  return built.loadFont(bytes).with({ variations });
}

export function readRun(run: import("@x/all").GlyphRun): number {
  let sum = 0;
  for (let index = 0; index < run.length; index++) sum += run.glyph(index) + run.xAdvance(index);
  return sum;
}

export function ours(workload: Workload): LineShaper {
  const font = openOurs(workload);
  const run = built.shape(font, "");
  return (line) => readRun(built.shape(font, line, undefined, run));
}

/** Its best case: one reused buffer, and the result is never copied out of WebAssembly. */
export function harfbuzzjs({ bytes, variations }: Workload, language?: string, features?: string): LineShaper {
  const font = openReferenceFont(bytes, { variations });
  const buffer = new hb.Buffer();
  const parsed = features?.split(",").flatMap((feature) => hb.Feature.fromString(feature) ?? []);
  return (line) => {
    buffer.clearContents();
    buffer.addText(line);
    if (language) buffer.setLanguage(language);
    buffer.guessSegmentProperties();
    hb.shape(font, buffer, parsed);
    return buffer.getLength();
  };
}

export function withFontkit({ bytes, variations }: Workload): LineShaper {
  const file = fontkit.create(Buffer.from(bytes));
  const font = variations ? file.getVariation(variations) : file;
  return (line) => font.layout(line).glyphs.length;
}
