// Shapes with a script module and with an independent engine, for tests that compare the two.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { ShapingModule } from "@x/buffer";
import { createShaper, loadFont } from "@x/core";
import { openReferenceFont, type ReferenceGlyph, type ReferenceOptions, referenceShape } from "./harfbuzz.ts";
import { serialize } from "./index.ts";

type Engine = (text: string, options?: ReferenceOptions) => ReferenceGlyph[];

export interface Engines {
  ours: Engine;
  harfbuzzjs: Engine;
}

export function sideBySide(module: ShapingModule, bytes: Uint8Array): Engines {
  const shaper = createShaper([module], { onMissingModule() {} });
  const font = loadFont(bytes);
  const reference = openReferenceFont(bytes);
  return {
    ours: (text, options) => [...shaper.shape(font, text, options)],
    harfbuzzjs: (text, options) => referenceShape(reference, text, options),
  };
}

/** For a font built from the string `characters`: the characters that its glyphs stand for. */
export function spell(glyphs: ReferenceGlyph[], characters: string): string {
  const byGlyph = ["?", ...characters];
  return glyphs.map(({ glyph }) => byGlyph[glyph] ?? `<${glyph}>`).join("");
}

/** Debian's `hb-shape` on each text, in the form of `serialize`. It has the fallbacks that harfbuzzjs leaves out. */
export function hbShapeLines(bytes: Uint8Array, texts: string[], flags: string[] = []): string[] {
  const folder = mkdtempSync(join(tmpdir(), "hb-shape-"));
  try {
    writeFileSync(join(folder, "font.ttf"), bytes);
    const input = `${texts.join("\n")}\n`;
    const output = execFileSync("hb-shape", ["--no-glyph-names", ...flags, join(folder, "font.ttf")], { input });
    return output.toString().trimEnd().split("\n");
  } catch (cause) {
    throw new Error("hb-shape did not run. It is in Debian's package libharfbuzz-bin", { cause });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The indices inside the text where the flags allow a line break. */
export function allowedCuts(glyphs: ReferenceGlyph[]): number[] {
  const unsafe = new Set(glyphs.filter(({ flags }) => flags & 1).map(({ cluster }) => cluster));
  const clusters = new Set(glyphs.map(({ cluster }) => cluster));
  return [...clusters].filter((cluster) => cluster > 0 && !unsafe.has(cluster)).sort((a, b) => a - b);
}

/** Cuts the text wherever its flags allow, and shapes the pieces. `options` must name the script and direction. */
export function shapeInPieces(engine: Engine, text: string, options: ReferenceOptions): string {
  const cuts = [0, ...allowedCuts(engine(text, options)), text.length];
  const pieces = cuts.slice(1).map((end, index) => engine(text, { ...options, start: cuts[index], end }));
  return serialize((options.direction === "rtl" ? pieces.reverse() : pieces).flat());
}
