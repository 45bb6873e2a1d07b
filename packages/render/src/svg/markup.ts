import { type Color, formatColor } from "../color.ts";
import type { Box, Matrix } from "../geometry.ts";
import { type Outline, Segment } from "../outline.ts";

/** For lengths in font units and in pixels. */
export function length(value: number): string {
  return String(Math.round(value * 1000) / 1000);
}

/** For factors, and for lengths that a transform may magnify. */
export function precise(value: number): string {
  return String(Number(value.toPrecision(8)));
}

export function matrixValue(matrix: Matrix): string {
  return `matrix(${matrix.map(precise).join(" ")})`;
}

export function boxAttributes({ xMin, yMin, xMax, yMax }: Box): string {
  return `x="${length(xMin)}" y="${length(yMin)}" width="${length(xMax - xMin)}" height="${length(yMax - yMin)}"`;
}

export function colorAttributes(color: Color | Float64Array, name = "fill", opacityName = "fill-opacity"): string {
  return `${name}="${formatColor(color).slice(0, 7)}"${color[3] < 255 ? ` ${opacityName}="${length(color[3] / 255)}"` : ""}`;
}

export function pathData({ segments, points }: Outline): string {
  let at = 0;
  const commands = segments.map((segment, index) => {
    const start = at;
    at += 2 * (segment || 1);
    const close = (segments[index + 1] ?? Segment.Move) === Segment.Move ? "Z" : "";
    return "MLQC"[segment] + points.slice(start, at).map(length).join(" ") + close;
  });
  return commands.join("");
}

/** For content and for attributes. A character that XML cannot hold at all becomes U+FFFD. */
export function escapeText(text: string): string {
  return text
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd")
    .replace(/[&<>"'\r]/g, (character) => ENTITIES[character]);
}

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
  "\r": "&#13;",
};

export function base64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 0x2000) binary += String.fromCharCode(...bytes.subarray(at, at + 0x2000));
  return btoa(binary);
}
