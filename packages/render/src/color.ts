/** sRGB, not premultiplied; each from 0 to 255. */
export type Color = readonly [red: number, green: number, blue: number, alpha: number];

/** As `#rrggbbaa`. */
export function formatColor(color: Color | Float64Array): string {
  let text = "#";
  for (const channel of color) text += (0x100 + Math.round(channel)).toString(16).slice(1);
  return text;
}

export function withOpacity([red, green, blue, alpha]: Color, opacity: number): Color {
  return [red, green, blue, alpha * opacity];
}
