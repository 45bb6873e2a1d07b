// What tests in every package need. Imported as `@x/testing`.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** The path of a font in an installed npm package, such as `@expo-google-fonts/amiri/400Regular/Amiri_400Regular.ttf`. */
export function npmFontPath(specifier: string): string {
  return require.resolve(specifier);
}

export function npmFont(specifier: string): Uint8Array {
  return readFileSync(npmFontPath(specifier));
}

export const AMIRI = "@expo-google-fonts/amiri/400Regular/Amiri_400Regular.ttf";

interface PositionedGlyph {
  glyph: number;
  cluster: number;
  xAdvance: number;
  yAdvance: number;
  xOffset: number;
  yOffset: number;
  flags: number;
}

/** A run as `hb-shape --no-glyph-names` prints it. */
export function serialize(run: Iterable<PositionedGlyph>, withFlags = false): string {
  const glyphs = [...run].map(({ glyph, cluster, xAdvance, yAdvance, xOffset, yOffset, flags }) => {
    const offset = xOffset || yOffset ? `@${xOffset},${yOffset}` : "";
    return `${glyph}=${cluster}${offset}+${xAdvance}${yAdvance ? `,${yAdvance}` : ""}${withFlags && flags ? `#${flags}` : ""}`;
  });
  return `[${glyphs.join("|")}]`;
}
