import { checkObject } from "@x/font/internal";
import { checkLength } from "../checks.ts";
import { type Color, formatColor } from "../color.ts";
import { type Matrix, multiply, translation } from "../geometry.ts";
import type { GlyphCache } from "../glyph-cache.ts";
import { Grid } from "../grid.ts";
import type { Drawable } from "../layouts.ts";
import type { ColorOptions, Rectangle } from "../options.ts";
import { buildScene, type Scene, type Stroke } from "../scene.ts";
import { ColorGlyphDrawer } from "./color-glyphs.ts";
import {
  type CanvasContext,
  type CreateCanvas,
  canvasLike,
  checkContext,
  nativePath,
  type PathConstructor,
} from "./context.ts";
import { OutlineFiller } from "./outlines.ts";

export interface CanvasOptions extends ColorOptions {
  /** By default, text is filled with the context's `fillStyle`. */
  foreground?: string;
  /** Where the top left corner of a layout goes, or the point (0, 0) of runs. */
  x?: number;
  y?: number;
  /** Keeps glyphs from one call to the next. */
  cache?: GlyphCache;
  /** Outside browsers, the canvas library's `Path2D`. With it, the context's current path is left alone. */
  Path2D?: PathConstructor;
  /** Makes the small canvases that colour glyphs are put on, where the context's own cannot be imitated. */
  createCanvas?: CreateCanvas;
}

/** A `fillStyle` that is a plain colour reads as #rrggbb or as rgba(). */
function plainColor(fillStyle: unknown): string | undefined {
  if (typeof fillStyle !== "string") return undefined;
  if (/^#[\da-f]{6}$/i.test(fillStyle)) return fillStyle;
  const [red, green, blue, alpha = 1] = /^rgba?\(([\d., ]+)\)$/.exec(fillStyle)?.[1].split(",").map(Number) ?? [];
  return blue >= 0 ? formatColor([red, green, blue, 255 * alpha]) : undefined;
}

function checkCanvasOptions({ x = 0, y = 0, Path2D, createCanvas }: CanvasOptions): Matrix {
  for (const [name, value] of Object.entries({ Path2D, createCanvas })) {
    if (value !== undefined && typeof value !== "function") throw new TypeError(`${name} must be a function`);
  }
  return translation(checkLength("x", x), checkLength("y", y));
}

function drawScene(context: CanvasContext, scene: Scene, transform: Matrix, options: CanvasOptions): void {
  const { x: dx = 0, y: dy = 0, foreground, Path2D = nativePath(context) } = options;
  const { createCanvas = (width, height) => canvasLike(context, width, height) } = options;
  const outlines = new OutlineFiller(context, Path2D, scene.budget);
  const colorGlyphs = new ColorGlyphDrawer(context, transform, createCanvas, scene);
  // Only `restore` surely brings a `fillStyle` back: reading one can round it.
  const inColor = (color: Color, given: string | undefined, draw: () => void): void => {
    context.save();
    try {
      if ((given ?? foreground) !== undefined) context.fillStyle = formatColor(color);
      draw();
    } finally {
      context.restore();
    }
  };
  const fillStroke = ({ area: { xMin, yMin, xMax, yMax }, color, source }: Stroke): void =>
    inColor(color, source.color, () => context.fillRect(xMin + dx, yMin + dy, xMax - xMin, yMax - yMin));
  scene.underlines.forEach(fillStroke);
  for (const { placed, color, source } of scene.runs) {
    inColor(color, source.color, () => {
      for (const { drawing, x, y } of placed) {
        if (drawing?.outline) outlines.add(drawing, drawing.outline, x + dx, y + dy);
        else if (drawing) {
          outlines.flush();
          colorGlyphs.draw(drawing, x + dx, y + dy);
        }
      }
      outlines.flush();
    });
  }
  scene.strikeThroughs.forEach(fillStroke);
}

/**
 * Draws shaped runs or a layout on a 2D canvas context, as `fillText` would: under its transform, clip, alpha, shadow
 * and composite operation. Gives the rectangle around the lines and the ink.
 */
export function renderCanvas(context: CanvasContext, drawable: Drawable, options: CanvasOptions = {}): Rectangle {
  checkContext(context);
  checkObject("options", options);
  const placement = checkCanvasOptions(options);
  const { a, b, c, d, e, f } = context.getTransform();
  const transform: Matrix = [a, b, c, d, e, f];
  const { foreground = plainColor(context.fillStyle), palette, paletteColors, cache } = options;
  const grid = new Grid(multiply(transform, placement));
  const scene = buildScene(drawable, { foreground, palette, paletteColors, cache }, grid);
  drawScene(context, scene, transform, options);
  const { xMin, yMin, xMax, yMax } = scene.frame;
  return { x: xMin + placement[4], y: yMin + placement[5], width: xMax - xMin, height: yMax - yMin };
}
