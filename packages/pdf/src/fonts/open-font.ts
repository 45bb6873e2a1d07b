// From what users name a font by to a font.
import { type Font, loadFont } from "@x/core";
import { type FontSettings, faceCount, fontName, namedInstances } from "@x/font";
import { isFont } from "../checks.ts";

/** The bytes of a TrueType or OpenType file or collection, or a font from `loadFont`. */
export type FontInput = Font | ArrayBufferLike | ArrayBufferView;

/** A PostScript name in a collection, or the name or axis values of a variable font's instance. */
export type Variant = string | FontSettings["variations"];

function membersOf(input: FontInput): Font[] {
  if (isFont(input)) return [input];
  return Array.from({ length: faceCount(input) }, (_, index) => loadFont(input, { index }));
}

function findByName(members: readonly Font[], wanted: string): Font {
  const names: string[] = [];
  for (const font of members) {
    const own = fontName(font, "postScriptName");
    if (own === wanted) return font;
    if (own) names.push(own);
    for (const { name, postScriptName, variations } of namedInstances(font)) {
      if (name === wanted || postScriptName === wanted) return font.with({ variations });
      if (name) names.push(name);
    }
  }
  throw new RangeError(`The font has no member or instance named "${wanted}", only ${names.join(", ") || "itself"}`);
}

/** Without a name, a collection gives its first font. */
export function openFont(input: FontInput, variant?: Variant | null): Font {
  if (typeof variant === "string" && variant) return findByName(membersOf(input), variant);
  const font = isFont(input) ? input : loadFont(input);
  return variant && typeof variant === "object" ? font.with({ variations: variant }) : font;
}
