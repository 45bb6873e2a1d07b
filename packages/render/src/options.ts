import type { Font, GlyphRun } from "@x/core";
import { checkNumber, checkObject } from "@x/font/internal";
import { checkFont, checkLength, checkSize } from "./checks.ts";
import type { Color } from "./color.ts";
import { type Box, box } from "./geometry.ts";
import { GlyphCache } from "./glyph-cache.ts";
import type { GlyphStyle } from "./paint.ts";
import { parseColor } from "./parse-color.ts";

/** A shaped run and where it goes. Lengths are in pixels, with y downwards. */
export interface PlacedRun {
  /** The font that shaped the run. */
  font: Font;
  glyphs: GlyphRun;
  /** The size of the em. */
  size: number;
  /** The left end of the baseline, in either direction; for a vertical run, the top of its centre line. 0 by default. */
  x?: number;
  y?: number;
  /** In place of the picture's `foreground`. */
  color?: string;
  /** Turns the run a quarter turn clockwise about (x, y), which is how Mongolian is set in columns. */
  sideways?: boolean;
  /** Lines in the run's colour, where the font's metrics put them. */
  underline?: boolean;
  strikeThrough?: boolean;
}

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Colours by palette entry, such as `{ 0: "#c00", 3: "#fff8" }`, or a list of them from entry 0 on. */
export type PaletteColors = Readonly<Record<number, string | undefined>>;

export interface ColorOptions {
  /** #rgb, #rgba, #rrggbb or #rrggbbaa. Black by default. */
  foreground?: string;
  /** Which of a colour font's palettes. A font that has no such palette uses its first. */
  palette?: number;
  /** In place of the palette's own colours. */
  paletteColors?: PaletteColors;
}

export interface RenderOptions extends ColorOptions {
  /** Transparent by default. */
  background?: string;
  /** What the picture shows. By default, all the runs' lines and ink; "ink" and "lines" show only the one. */
  frame?: Rectangle | "ink" | "lines";
  /** Room around the frame: one to four lengths, in the order of CSS. 0 by default. */
  margin?: number | readonly number[];
  /** Keeps glyphs from one picture to the next. */
  cache?: GlyphCache;
}

export type Colors = Pick<GlyphStyle, "color" | "palette" | "paletteColors">;

export interface Settings {
  colors: Colors;
  background: Color;
  frame: Box | "ink" | "lines" | undefined;
  margin: [top: number, right: number, bottom: number, left: number];
  cache: GlyphCache;
}

function checkMargin(margin: unknown): Settings["margin"] {
  const lengths: unknown[] = Array.isArray(margin) ? [...margin] : [margin];
  if (lengths.length < 1 || lengths.length > 4) throw new RangeError("margin must have one to four lengths");
  const [top, right = top, bottom = top, left = right] = lengths.map((length) => checkLength("margin", length));
  return [top, right, bottom, left];
}

function checkFrame(frame: RenderOptions["frame"]): Settings["frame"] {
  if (frame === "ink" || frame === "lines") return frame;
  if (typeof frame !== "object" || !frame) throw new TypeError('frame must be an object, "ink" or "lines"');
  const [x, y] = [checkLength("frame.x", frame.x), checkLength("frame.y", frame.y)];
  return box(x, y, x + checkLength("frame.width", frame.width, 0), y + checkLength("frame.height", frame.height, 0));
}

function checkPaletteColors(colors: PaletteColors): Map<number, Color> {
  if (!Array.isArray(colors)) checkObject("paletteColors", colors);
  const given = Object.entries(colors).filter(([, color]) => color !== undefined);
  return new Map(
    given.map(([entry, color]) => [
      checkNumber(`The entry "${entry}" of paletteColors`, Number(entry), 0, 0xfffe, true),
      parseColor(`paletteColors[${entry}]`, color),
    ]),
  );
}

export function checkColors(options: ColorOptions): Colors {
  checkObject("options", options);
  const { foreground = "#000", palette = 0, paletteColors = {} } = options;
  return {
    color: parseColor("foreground", foreground),
    palette: checkNumber("palette", palette, 0, 0xffff, true),
    paletteColors: checkPaletteColors(paletteColors),
  };
}

export function checkOptions(options: RenderOptions): Settings {
  const colors = checkColors(options);
  const { background = "#0000", frame, margin = 0, cache = new GlyphCache() } = options;
  if (typeof cache?.serialOf !== "function") throw new TypeError("cache must be a GlyphCache");
  return {
    colors,
    background: parseColor("background", background),
    frame: frame === undefined ? undefined : checkFrame(frame),
    margin: checkMargin(margin),
    cache,
  };
}

export function checkRuns(runs: PlacedRun | readonly PlacedRun[]): readonly PlacedRun[] {
  const list: readonly PlacedRun[] = Array.isArray(runs) ? runs : [runs];
  for (const run of list) {
    checkObject("A placed run", run);
    const { font, glyphs, size, x = 0, y = 0 } = run;
    checkFont(font);
    if (typeof glyphs?.xAdvance !== "function") throw new TypeError("glyphs must be a run from shape");
    checkSize(size);
    checkLength("x", x);
    checkLength("y", y);
    for (const name of ["sideways", "underline", "strikeThrough"] as const) {
      if (run[name] !== undefined && typeof run[name] !== "boolean")
        throw new TypeError(`${name} must be true or false`);
    }
  }
  return list;
}
