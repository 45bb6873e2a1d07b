import { IDENTITY } from "../geometry.ts";
import { Grid } from "../grid.ts";
import type { Drawable } from "../layouts.ts";
import { checkPixels } from "../limits.ts";
import type { RenderOptions } from "../options.ts";
import { buildScene } from "../scene.ts";
import { drawRun, drawStroke } from "./draw-runs.ts";
import type { Picture } from "./picture.ts";

export type MaskOptions = Pick<RenderOptions, "frame" | "margin" | "palette" | "paletteColors" | "cache">;

function render(drawable: Drawable, options: RenderOptions, channels: 1 | 4): Picture {
  const scene = buildScene(drawable, options, new Grid(IDENTITY));
  const { frame, background } = scene;
  const [width, height] = [frame.xMax - frame.xMin, frame.yMax - frame.yMin];
  checkPixels(width, height, "A picture");
  const data = new Uint8ClampedArray(width * height * channels);
  if (channels === 4 && background[3])
    new Uint32Array(data.buffer).fill(new Uint32Array(Uint8Array.from(background).buffer)[0]);
  const picture = { x: frame.xMin, y: frame.yMin, width, height, channels, data };
  for (const stroke of scene.underlines) drawStroke(picture, stroke, scene);
  for (const run of scene.runs) drawRun(picture, run, scene);
  for (const stroke of scene.strikeThroughs) drawStroke(picture, stroke, scene);
  return picture;
}

/** Draws shaped runs or a layout as an 8-bit coverage mask. A colour glyph gives its alpha. */
export function renderMask(drawable: Drawable, options: MaskOptions = {}): Picture {
  return render(drawable, options, 1);
}

/** Draws shaped runs or a layout as RGBA pixels. */
export function renderRgba(drawable: Drawable, options: RenderOptions = {}): Picture {
  return render(drawable, options, 4);
}
