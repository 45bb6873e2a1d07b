// The work that is timed, for each engine. Ours is the built package, as users get it.
import { createRequire } from "node:module";
import { openReferenceFont } from "@x/testing/harfbuzz";
import * as hb from "harfbuzzjs";
import { lineShaper, type Packages, type Workload } from "./tasks.ts";

const importBuilt = (name: string) => import(new URL(`../../packages/${name}/dist/index.js`, import.meta.url).href);

export const built: Packages["all"] = await importBuilt("all");
export const builtPackages: Packages = { all: built, layout: await importBuilt("layout") };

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

export function ours(workload: Workload): LineShaper {
  return lineShaper(built, workload);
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
