// The blend modes of W3C's Compositing and Blending Level 1. Channels are from 0 to 1.
import type { BlendMode } from "../paint.ts";

const screen = (backdrop: number, source: number): number => backdrop + source - backdrop * source;

function hardLight(backdrop: number, source: number): number {
  return source <= 0.5 ? 2 * backdrop * source : screen(backdrop, 2 * source - 1);
}

function softLight(backdrop: number, source: number): number {
  if (source <= 0.5) return backdrop - (1 - 2 * source) * backdrop * (1 - backdrop);
  const lightest = backdrop <= 0.25 ? ((16 * backdrop - 12) * backdrop + 4) * backdrop : Math.sqrt(backdrop);
  return backdrop + (2 * source - 1) * (lightest - backdrop);
}

function blendChannel(mode: BlendMode, backdrop: number, source: number): number {
  switch (mode) {
    case "screen":
      return screen(backdrop, source);
    case "overlay":
      return hardLight(source, backdrop);
    case "darken":
      return Math.min(backdrop, source);
    case "lighten":
      return Math.max(backdrop, source);
    case "color-dodge":
      return backdrop === 0 ? 0 : Math.min(1, backdrop / (1 - source));
    case "color-burn":
      return backdrop === 1 ? 1 : 1 - Math.min(1, (1 - backdrop) / source);
    case "hard-light":
      return hardLight(backdrop, source);
    case "soft-light":
      return softLight(backdrop, source);
    case "difference":
      return Math.abs(backdrop - source);
    case "exclusion":
      return backdrop + source - 2 * backdrop * source;
    default:
      return backdrop * source;
  }
}

const luminosity = (color: Float64Array): number => 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2];
const least = (color: Float64Array): number => Math.min(color[0], color[1], color[2]);
const most = (color: Float64Array): number => Math.max(color[0], color[1], color[2]);
const saturation = (color: Float64Array): number => most(color) - least(color);

/** Writes the colour that has one colour's hue, and this saturation and luminosity as far as the gamut allows. */
function combine(hue: Float64Array, wantedSaturation: number, wantedLuminosity: number, target: Float64Array): void {
  const middle = luminosity(hue);
  const stretch =
    saturation(hue) &&
    Math.min(
      wantedSaturation / saturation(hue),
      wantedLuminosity / (middle - least(hue)),
      (1 - wantedLuminosity) / (most(hue) - middle),
    );
  for (let channel = 0; channel < 3; channel++) target[channel] = wantedLuminosity + (hue[channel] - middle) * stretch;
}

/** Writes the blend of two colours to `target`. */
export function blend(mode: BlendMode, backdrop: Float64Array, source: Float64Array, target: Float64Array): void {
  if (mode !== "hue" && mode !== "saturation" && mode !== "color" && mode !== "luminosity") {
    for (let channel = 0; channel < 3; channel++)
      target[channel] = blendChannel(mode, backdrop[channel], source[channel]);
    return;
  }
  const hue = mode === "hue" || mode === "color" ? source : backdrop;
  const saturated = mode === "saturation" || mode === "color" ? source : backdrop;
  combine(hue, saturation(saturated), luminosity(mode === "luminosity" ? source : backdrop), target);
}
