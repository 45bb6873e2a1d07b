import type { Color } from "../color.ts";
import type { GlyphStyle } from "../paint.ts";
import { paletteColor } from "../palettes.ts";
import { namedColor, parseColor } from "../parse-color.ts";
import { parseFraction, parseLength } from "./values.ts";

/** `currentColor` is inherited as the word, and is the `color` of the element that is painted with it. */
export type SvgColor = Color | "currentcolor";

/** Of a colour's text, which bounds how deep `var()` is nested. */
const LONGEST = 400;

function rgbColor(values: string[]): Color | undefined {
  const channels = values.slice(0, 3).map((value) => parseLength(value, 255) ?? Number.NaN);
  const [red, green, blue] = channels.map((channel) => Math.max(0, Math.min(255, channel)));
  const alpha = parseFraction(values[3] ?? "1");
  return red + green + blue >= 0 && alpha !== undefined ? [red, green, blue, 255 * alpha] : undefined;
}

/** `var(--color3, red)` is entry 3 of the palette, or red if there is none. */
function variableColor(content: string, glyph: GlyphStyle): SvgColor | undefined {
  const [name, ...fallback] = content.split(",");
  const entry = /^--color(0|[1-9]\d*)$/.exec(name.trim())?.[1];
  return (entry && paletteColor(glyph, Number(entry))) || parseSvgColor(fallback.join(), glyph);
}

/** `undefined` for a value that is in error. */
export function parseSvgColor(value: string | undefined, glyph: GlyphStyle): SvgColor | undefined {
  if (!value || value.length > LONGEST) return undefined;
  // An ICC colour, which OpenType forbids, follows the sRGB one that stands in for it.
  const text = value.toLowerCase().split("icc-color")[0].trim();
  if (text === "currentcolor") return text;
  // Earlier versions of OpenType name the text's colour so.
  if (text === "context-fill") return glyph.color;
  if (text === "context-stroke") return [0, 0, 0, 0];
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) return parseColor("A colour", text);
  const [, name, content] = /^(var|rgba?)\((.*)\)$/s.exec(text) ?? [];
  if (name === "var") return variableColor(content, glyph);
  return name ? rgbColor(content.trim().split(/[\s,/]+/)) : namedColor(text);
}
