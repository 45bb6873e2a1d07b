import type { TextDirection } from "@x/layout";
import type { Inline, StyleStack } from "./internals.ts";

/** What pdfmake draws an inline with, and what its language comes from. */
const STYLE_PROPERTIES = [
  ...["font", "fontSize", "fontFeatures", "characterSpacing", "color", "opacity", "background", "sup", "sub", "height"],
  ...["decoration", "decorationColor", "decorationStyle", "decorationThickness"],
  ...["link", "linkToPage", "linkToDestination", "language", "style", "_pageRef", "_tocItemRef"],
] as (keyof Inline)[];

export function haveSameStyle(one: Inline, other: Inline): boolean {
  for (const name of STYLE_PROPERTIES) if (one[name] !== other[name]) return false;
  return true;
}

/** A property of the inline, of its named styles, or of what it is in. */
export function styleOf(inline: Inline, styles: StyleStack, name: string): unknown {
  return styles.auto(inline, () => styles.getProperty(name)) ?? undefined;
}

export function directionIn(value: unknown): TextDirection | "auto" {
  const direction = value ?? "auto";
  if (direction === "auto" || direction === "ltr" || direction === "rtl") return direction;
  throw new RangeError(`direction must be "ltr", "rtl" or "auto", not ${JSON.stringify(value)}`);
}
