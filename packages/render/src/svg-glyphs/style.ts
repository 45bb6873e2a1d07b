// The properties that an element inherits.
import type { Color } from "../color.ts";
import type { Outline } from "../outline.ts";
import type { GlyphStyle } from "../paint.ts";
import { parseSvgColor, type SvgColor } from "./colors.ts";
import type { LineStyle } from "./stroke.ts";
import { parseFraction, parseLength, parseUrl, type Viewport, wholeFor } from "./values.ts";

/** An element's attributes and properties, by name. */
export type Attributes = Record<string, string | undefined>;

/** A fill or a stroke: the gradient of that id if there is one, or else the colour, or else nothing. */
export interface Ink {
  id?: string;
  color?: SvgColor;
}

export interface Style extends LineStyle {
  color: Color;
  fill: Ink;
  fillOpacity: number;
  fillRule: Outline["fillRule"];
  clipRule: Outline["fillRule"];
  stroke: Ink;
  strokeOpacity: number;
  dashes: readonly number[];
  dashOffset: number;
  visibility: "visible" | "hidden" | "collapse";
  interpolation: "srgb" | "linearrgb" | "auto";
}

export function initialStyle({ color }: GlyphStyle): Style {
  return {
    color,
    fill: { color: [0, 0, 0, 255] },
    fillOpacity: 1,
    fillRule: "nonzero",
    clipRule: "nonzero",
    stroke: {},
    strokeOpacity: 1,
    strokeWidth: 1,
    lineCap: "butt",
    lineJoin: "miter",
    miterLimit: 4,
    dashes: [],
    dashOffset: 0,
    visibility: "visible",
    interpolation: "srgb",
  };
}

export function keyword<Word extends string>(value: string | undefined, ...words: Word[]): Word | undefined {
  return value === undefined ? undefined : words.find((word) => word === value.trim().toLowerCase());
}

function parseInk(value: string | undefined, glyph: GlyphStyle): Ink | undefined {
  if (value === undefined) return undefined;
  if (keyword(value, "none")) return {};
  const [id, rest] = parseUrl(value) ?? [undefined, value];
  const color = parseSvgColor(rest, glyph);
  return id !== undefined || color ? { id, color } : undefined;
}

function parseDashes(value: string | undefined, whole: number): number[] | undefined {
  if (value === undefined) return undefined;
  if (keyword(value, "none")) return [];
  const dashes = value
    .trim()
    .split(/[\s,]+/)
    .map((dash) => parseLength(dash, whole) ?? -1);
  if (dashes.some((dash) => dash < 0)) return undefined;
  return dashes.length % 2 ? dashes.concat(dashes) : dashes;
}

function atLeast(least: number, value: number | undefined): number | undefined {
  return value !== undefined && value >= least ? value : undefined;
}

/** A value that is in error is passed over, as is "inherit". */
export function inherit(parent: Style, own: Attributes, viewport: Viewport, glyph: GlyphStyle): Style {
  const whole = wholeFor("stroke-width", viewport);
  const color = parseSvgColor(own.color, glyph);
  return {
    color: color && color !== "currentcolor" ? color : parent.color,
    fill: parseInk(own.fill, glyph) ?? parent.fill,
    fillOpacity: parseFraction(own["fill-opacity"]) ?? parent.fillOpacity,
    fillRule: keyword(own["fill-rule"], "nonzero", "evenodd") ?? parent.fillRule,
    clipRule: keyword(own["clip-rule"], "nonzero", "evenodd") ?? parent.clipRule,
    stroke: parseInk(own.stroke, glyph) ?? parent.stroke,
    strokeOpacity: parseFraction(own["stroke-opacity"]) ?? parent.strokeOpacity,
    strokeWidth: atLeast(0, parseLength(own["stroke-width"], whole)) ?? parent.strokeWidth,
    lineCap: keyword(own["stroke-linecap"], "butt", "round", "square") ?? parent.lineCap,
    lineJoin: keyword(own["stroke-linejoin"], "miter", "round", "bevel") ?? parent.lineJoin,
    miterLimit: atLeast(1, parseLength(own["stroke-miterlimit"], 0)) ?? parent.miterLimit,
    dashes: parseDashes(own["stroke-dasharray"], whole) ?? parent.dashes,
    dashOffset: parseLength(own["stroke-dashoffset"], whole) ?? parent.dashOffset,
    visibility: keyword(own.visibility, "visible", "hidden", "collapse") ?? parent.visibility,
    interpolation: keyword(own["color-interpolation"], "srgb", "linearrgb", "auto") ?? parent.interpolation,
  };
}
