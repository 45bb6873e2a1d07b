// A paint tree as a content stream (ISO 32000, 8). What PDF has no operator for, or readers draw each in their own way
// inside a glyph, becomes an image: sweeps, gradients that repeat or fade, and composites.
import {
  type Bitmap,
  type Box,
  type Budget,
  boundsOf,
  type Clip,
  type Color,
  drawOutline,
  type Gradient,
  intersection,
  isEmpty,
  type Layers,
  type Outline,
  type Paint,
  paintPixels,
} from "@x/render/internal";
import { ascii, type Dictionary, decimal, rounded, Stream, type Value } from "../embedding/objects.ts";
import { bitmapImage, decodeImage, pictureImage } from "./images.ts";
import { FOREGROUND } from "./paints.ts";
import { components, shadingOf } from "./shadings.ts";

/** In pixels to the em. The edges of a gradient are its clip's, and so stay sharp at any size. */
export enum Resolution {
  Gradient = 256,
  Composite = 512,
}
const LONGEST_SIDE = 1024;

function operands(values: readonly number[], places = 3): string {
  return values.map((value) => decimal(value, places)).join(" ");
}

function pathOf(outline: Outline): string {
  const steps: string[] = [];
  let [penX, penY] = [0, 0];
  const step = (operator: string, ...values: number[]): void => {
    steps.push(`${operands(values, 2)} ${operator}`);
    [penX, penY] = values.slice(-2);
  };
  drawOutline(outline, {
    moveTo: (x, y) => step("m", x, y),
    lineTo: (x, y) => step("l", x, y),
    quadraticCurveTo: (controlX, controlY, x, y) => {
      const [pullX, pullY] = [2 * controlX, 2 * controlY];
      step("c", (penX + pullX) / 3, (penY + pullY) / 3, (x + pullX) / 3, (y + pullY) / 3, x, y);
    },
    bezierCurveTo: (...values) => step("c", ...values),
    closePath: () => steps.push("h"),
  });
  return steps.join("\n");
}

/** Lengths are in font units. */
export class Content {
  /** By their kind and name. */
  readonly resources: Record<string, Dictionary<Stream>> = {};
  private resourceCount = 0;

  constructor(
    private readonly unitsPerEm: number,
    private readonly budget: Budget,
    /** Sets the resources' names apart from those of other glyphs. */
    private readonly prefix: string,
  ) {}

  /** Gives the operators. Nothing outside `visible`, which is finite, need be drawn. */
  draw(paint: Paint, visible: Box): string {
    const area = intersection(visible, boundsOf(paint));
    if (isEmpty(area)) return "";
    return `q\n${this.operatorsOf(paint, area)}\nQ\n`;
  }

  private operatorsOf(paint: Paint, area: Box): string {
    switch (paint.kind) {
      case "layers":
        return this.layers(paint, area);
      case "clip":
        return this.clip(paint, area);
      case "gradient":
        return this.gradient(paint, area);
      case "bitmap":
        return this.bitmap(paint);
      case "composite":
        return this.pixels(paint, area, Resolution.Composite);
      case "solid": {
        const { xMin, yMin, xMax, yMax } = this.padded(area);
        return `${this.color(paint.color)}${operands([xMin, yMin, xMax - xMin, yMax - yMin])} re f`;
      }
    }
  }

  private layers(paint: Layers, area: Box): string {
    if (paint.opacity === 1) return paint.layers.map((layer) => this.draw(layer, area)).join("");
    const inner = new Content(this.unitsPerEm, this.budget, this.prefix);
    const content = ascii(inner.draw({ ...paint, opacity: 1 }, area));
    const { xMin, yMin, xMax, yMax } = this.padded(area);
    const entries = { Type: "XObject", Subtype: "Form", Group: { S: "Transparency", I: true } };
    const box = [xMin, yMin, xMax, yMax].map(Math.round);
    const form = new Stream({ ...entries, BBox: box, Resources: inner.resources }, content);
    return `${this.opacity(paint.opacity)}${this.name("XObject", form)} Do`;
  }

  private clip({ outline, paint }: Clip, area: Box): string {
    const rule = outline.fillRule === "evenodd" ? "*" : "";
    if (paint.kind === "solid") return `${this.color(paint.color)}${pathOf(outline)}\nf${rule}`;
    return `${pathOf(outline)}\nW${rule} n\n${this.draw(paint, area)}`;
  }

  private gradient(paint: Gradient, area: Box): string {
    const shading = shadingOf(paint);
    if (!shading) return this.pixels(paint, this.padded(area), Resolution.Gradient);
    const opacity = this.opacity(paint.line.stops[0].color[3] / 255);
    return `${opacity}${operands(paint.matrix, 6)} cm\n${this.name("Shading", shading)} sh`;
  }

  /** The rows of a bitmap's space go down, and those of an image's go up. */
  private bitmap(paint: Bitmap): string {
    const image = this.name("XObject", bitmapImage(paint, this.budget));
    return `${operands(paint.matrix, 6)} cm\n1 0 0 -1 0 1 cm\n${image} Do`;
  }

  private pixels(paint: Paint, area: Box, resolution: Resolution): string {
    const side = Math.max(area.xMax - area.xMin, area.yMax - area.yMin);
    const scale = Math.min(resolution / this.unitsPerEm, LONGEST_SIDE / side);
    const bounded: Layers = { kind: "layers", layers: [paint], opacity: 1, bounds: area };
    const picture = paintPixels(bounded, [scale, 0, 0, -scale, 0, 0], this.budget, decodeImage);
    const { x, y, width, height } = picture;
    if (width === 0 || height === 0) return "";
    const place = [width, 0, 0, height, x, -y - height].map((value) => value / scale);
    return `${operands(place)} cm\n${this.name("XObject", pictureImage(picture))} Do`;
  }

  private color(color: Color): string {
    const isInherited = FOREGROUND.every((channel, index) => index === 3 || channel === color[index]);
    return this.opacity(color[3] / 255) + (isInherited ? "" : `${operands(components(color), 4)} rg\n`);
  }

  private opacity(alpha: number): string {
    return alpha < 1 ? `${this.name("ExtGState", { ca: rounded(alpha, 4) })} gs\n` : "";
  }

  private name(category: string, resource: Value<Stream>): string {
    const name = `${this.prefix}${this.resourceCount++}`;
    this.resources[category] ??= {};
    this.resources[category][name] = resource;
    return `/${name}`;
  }

  /** With room for antialiasing, so that the edge of a fill never shows through the clip around it. */
  private padded({ xMin, yMin, xMax, yMax }: Box): Box {
    const room = this.unitsPerEm / 32;
    return { xMin: xMin - room, yMin: yMin - room, xMax: xMax + room, yMax: yMax + room };
  }
}
