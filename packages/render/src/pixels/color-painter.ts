import { type Box, box, intersection, isEmpty, type Matrix, mapBox, multiply, wholePixels } from "../geometry.ts";
import { type Budget, Cost } from "../limits.ts";
import { mapOutline, type Outline, rectangle } from "../outline.ts";
import { type Bitmap, boundsOf, type Composite, type Layers, type Paint } from "../paint.ts";
import { antialias } from "./antialias.ts";
import { composite } from "./composite.ts";
import { areaOf, blendPixel, createPicture, drawPicture, type Picture, pixelAt } from "./picture.ts";
import { gradientShader, imageShader, pictureShader, type Shader } from "./shaders.ts";
import { scanOutline } from "./spans.ts";

export type ImageDecoder = (bitmap: Bitmap, budget: Budget) => Picture;

/** Draws a colour glyph's paints. A clip is a picture of coverage, which lies within its target. */
class ColorPainter {
  constructor(
    private readonly toPixels: Matrix,
    private readonly budget: Budget,
    private readonly decode: ImageDecoder,
  ) {}

  /** The paint on its own, within `area`. */
  isolated(paint: Paint, area: Box): Picture {
    const target = createPicture(area, 4, this.budget);
    const clip = createPicture(area, 1, this.budget);
    clip.data.fill(255);
    this.draw(paint, target, clip);
    return target;
  }

  private draw(paint: Paint, target: Picture, clip: Picture): void {
    const area = this.visibleArea(paint, clip);
    if (isEmpty(area)) return;
    this.budget.spend(Cost.Paint);
    if (paint.kind === "layers") this.drawLayers(paint, target, clip, area);
    else if (paint.kind === "clip") this.draw(paint.paint, target, this.narrow(clip, paint.outline, area));
    else if (paint.kind === "composite") this.shade(this.compositeShader(paint, area), target, clip, area);
    else if (paint.kind === "gradient") this.shade(gradientShader(paint, this.toPixels), target, clip, area);
    else if (paint.kind === "bitmap") {
      this.shade(
        this.bitmapShader(paint),
        target,
        this.narrow(clip, mapOutline(paint.matrix, rectangle(box(0, 0, 1, 1)), this.budget), area),
        area,
      );
    } else {
      this.budget.spend(clip.data.length);
      drawPicture(target, clip, 0, 0, paint.color);
    }
  }

  private drawLayers(paint: Layers, target: Picture, clip: Picture, area: Box): void {
    if (paint.opacity === 1) for (const layer of paint.layers) this.draw(layer, target, clip);
    else this.shade(pictureShader(this.isolated({ ...paint, opacity: 1 }, area), paint.opacity), target, clip, area);
  }

  private visibleArea(paint: Paint, clip: Picture): Box {
    const bounds = boundsOf(paint);
    if (bounds.xMax === Infinity) return areaOf(clip);
    return intersection(areaOf(clip), wholePixels(mapBox(this.toPixels, bounds)));
  }

  private narrow(clip: Picture, outline: Outline, area: Box): Picture {
    const spans = scanOutline(outline, this.toPixels, this.budget);
    const mask = antialias([{ spans, x: 0, firstLine: spans.firstLine }], area, this.budget);
    for (let y = area.yMin, at = 0; y < area.yMax; y++) {
      for (let from = pixelAt(clip, area.xMin, y), end = at + mask.width; at < end; at++, from++) {
        if (clip.data[from] < 255) mask.data[at] *= clip.data[from] / 255;
      }
    }
    return mask;
  }

  private compositeShader({ mode, source, backdrop }: Composite, area: Box): Shader {
    const result = this.isolated(backdrop, area);
    this.budget.spend(Cost.CompositedPixel * result.width * result.height);
    composite(mode, this.isolated(source, area), result);
    return pictureShader(result);
  }

  private bitmapShader(bitmap: Bitmap): Shader | undefined {
    const image = this.decode(bitmap, this.budget);
    const toGlyph = multiply(bitmap.matrix, [1 / image.width, 0, 0, 1 / image.height, 0, 0]);
    return imageShader(image, multiply(this.toPixels, toGlyph));
  }

  private shade(shader: Shader | undefined, target: Picture, clip: Picture, { xMin, yMin, xMax, yMax }: Box): void {
    if (!shader) return;
    const color = new Float64Array(4);
    for (let y = yMin; y < yMax; y++) {
      let shaded = 0;
      for (let x = xMin; x < xMax; x++) {
        const coverage = clip.data[pixelAt(clip, x, y)];
        if (!coverage) continue;
        shaded++;
        shader(x, y, color);
        const alpha = (color[3] * coverage) / 255;
        if (alpha > 0) blendPixel(target.data, 4 * pixelAt(target, x, y), color[0], color[1], color[2], alpha);
      }
      this.budget.spend(xMax - xMin + Cost.ShadedPixel * shaded);
    }
  }
}

/** A colour glyph as pixels: all of it, or the part in `area`. */
export function paintPixels(paint: Paint, toPixels: Matrix, budget: Budget, decode: ImageDecoder, area?: Box): Picture {
  return new ColorPainter(toPixels, budget, decode).isolated(
    paint,
    area ?? wholePixels(mapBox(toPixels, boundsOf(paint))),
  );
}
