// What tests in every package need. Imported as `@x/testing`.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);

/** The path of a font in an installed npm package, such as `@expo-google-fonts/amiri/400Regular/Amiri_400Regular.ttf`. */
export function npmFontPath(specifier: string): string {
  return require.resolve(specifier);
}

export function npmFont(specifier: string): Uint8Array {
  return readFileSync(npmFontPath(specifier));
}

/** The regular font of an installed `@expo-google-fonts` package, such as `noto-sans-thai`. */
export function googleFont(family: string): Uint8Array {
  const folder = join(dirname(npmFontPath(`@expo-google-fonts/${family}/package.json`)), "400Regular");
  return readFileSync(join(folder, readdirSync(folder).find((file) => file.endsWith(".ttf")) ?? ""));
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
