// A canvas has no repeating gradients, no groups and no way to decode an image at once. So a colour glyph is painted by
// us at the canvas's own resolution, as a browser does with one, and `globalAlpha` and shadows take it as one picture.
import {
  type Box,
  box,
  EVERYWHERE,
  intersection,
  isEmpty,
  type Matrix,
  mapBox,
  mapX,
  mapY,
  multiply,
  shifted,
  wholePixels,
} from "../geometry.ts";
import { boundsOf } from "../paint.ts";
import { paintPixels } from "../pixels/color-painter.ts";
import { decodeImage } from "../pixels/decode-image.ts";
import type { Drawing, Scene } from "../scene.ts";
import type { CanvasContext, CreateCanvas, ScratchCanvas } from "./context.ts";

/** A glyph is painted at this many places within a pixel, each way. */
const PHASES = 4;

interface Sprite {
  image: ScratchCanvas;
  /** In pixels from the one that holds the glyph's origin. */
  area: Box;
}

export class ColorGlyphDrawer {
  private readonly canvasArea: Box;

  constructor(
    private readonly context: CanvasContext,
    private readonly toPixels: Matrix,
    private readonly createCanvas: CreateCanvas,
    private readonly scene: Scene,
  ) {
    const { width = 0, height = 0 } = context.canvas ?? {};
    // Room for what lies outside and casts a shadow in.
    this.canvasArea = width && height ? box(-width, -height, 2 * width, 2 * height) : EVERYWHERE;
  }

  draw(drawing: Drawing, x: number, y: number): void {
    const { context, toPixels } = this;
    const [across, down] = [mapX, mapY].map((map) => Math.round(map(toPixels, x, y) * PHASES) / PHASES);
    const [left, top] = [Math.floor(across), Math.floor(down)];
    const [xx, yx, xy, yy] = toPixels;
    const matrix = multiply([xx, yx, xy, yy, across - left, down - top], drawing.matrix);
    const wanted = intersection(
      wholePixels(mapBox(matrix, boundsOf(drawing.paint))),
      shifted(this.canvasArea, -left, -top),
    );
    if (isEmpty(wanted)) return;
    const { image, area } = this.sprite(drawing, matrix, wanted);
    context.setTransform(1, 0, 0, 1, 0, 0);
    context.drawImage(image as never, left + area.xMin, top + area.yMin);
    context.setTransform(...toPixels);
  }

  private sprite({ paint, serial }: Drawing, matrix: Matrix, area: Box): Sprite {
    const { cache, budget } = this.scene;
    const key = `sprite/${cache.serialOf(this.context)}/${serial}/${matrix}/${Object.values(area)}`;
    const kept = cache.get<Sprite>(key);
    if (kept) return kept;
    const { width, height, data } = paintPixels(paint, matrix, budget, decodeImage, area);
    const image = this.createCanvas(width, height);
    const scratch = image?.getContext?.("2d");
    if (!scratch) throw new TypeError("createCanvas must give a canvas that has a 2D context");
    const pixels = scratch.createImageData(width, height);
    pixels.data.set(data);
    scratch.putImageData(pixels as never, 0, 0);
    return cache.set(key, { image, area }, data.length + 2 * key.length);
  }
}
