// Glyphs in the text and JSON forms of hb-shape.
import type { Font, ShapedGlyph } from "@x/all";
import { type GlyphExtents, glyphName } from "@x/font";
import { printable } from "../errors.ts";

export interface Syntax {
  readonly format: "text" | "json";
  readonly names: boolean;
  readonly clusters: boolean;
  readonly positions: boolean;
  /** Without advances, each offset is from the start of the line. */
  readonly advances: boolean;
  readonly extents: boolean;
  readonly flags: boolean;
}

/** A glyph of a run, or of a step that has no positions yet. */
export type PrintedGlyph = Pick<ShapedGlyph, "glyph" | "cluster"> & Partial<ShapedGlyph>;

/** A glyph's fields under their names in the JSON form, and in its order. One that is not shown is `undefined`. */
type Fields = { g: string | number } & Partial<
  Record<"cl" | "dx" | "dy" | "ax" | "ay" | "fl" | "xb" | "yb" | "w" | "h", number>
>;

/** No glyphs give no brackets. */
export function serializeGlyphs(
  font: Font,
  glyphs: Iterable<PrintedGlyph>,
  positionOf: (cluster: number) => number,
  syntax: Syntax,
): string {
  const items: string[] = [];
  let [penX, penY] = [0, 0];
  for (const { glyph, cluster, xAdvance = 0, yAdvance = 0, xOffset = 0, yOffset = 0, flags } of glyphs) {
    const fields: Fields = { g: syntax.names ? glyphName(font, glyph) : glyph };
    if (syntax.clusters) fields.cl = positionOf(cluster);
    if (syntax.positions) [fields.dx, fields.dy] = [penX + xOffset, penY + yOffset];
    if (syntax.positions && syntax.advances) [fields.ax, fields.ay] = [xAdvance, yAdvance];
    else [penX, penY] = [penX + xAdvance, penY + yAdvance];
    if (syntax.flags && flags) fields.fl = flags;
    if (syntax.extents) Object.assign(fields, extentFields(font, glyph));
    items.push(syntax.format === "json" ? JSON.stringify(fields) : textForm(fields));
  }
  return items.length === 0 ? "" : `[${items.join(syntax.format === "json" ? "," : "|")}]`;
}

function extentFields(font: Font, glyph: number): Partial<Fields> {
  const extents: GlyphExtents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };
  if (!font.glyphExtents(glyph, extents)) return {};
  return { xb: extents.xBearing, yb: extents.yBearing, w: extents.width, h: extents.height };
}

function textForm({ g, cl, dx, dy, ax, ay, fl, xb, yb, w, h }: Fields): string {
  let text = typeof g === "string" ? printable(g) : `${g}`;
  if (cl !== undefined) text += `=${cl}`;
  if (dx || dy) text += `@${dx},${dy}`;
  if (ax !== undefined) text += ay ? `+${ax},${ay}` : `+${ax}`;
  if (fl) text += `#${fl}`;
  if (xb !== undefined) text += `<${xb},${yb},${w},${h}>`;
  return text;
}

export function serializeCharacters(characters: readonly { codePoint: number; position: number }[]): string {
  const items = characters.map(
    ({ codePoint, position }) => `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}=${position}`,
  );
  return items.length === 0 ? "" : `<${items.join("|")}>`;
}
