import { colorAt } from "../color-line.ts";
import { type Circle, invert, type Matrix, mapX, mapY, multiply } from "../geometry.ts";
import type { Gradient, GradientShape } from "../paint.ts";
import { type Picture, pixelAt } from "./picture.ts";

/** Writes the colour of the pixel at (x, y) to `color`, with channels from 0 to 255. */
export type Shader = (x: number, y: number, color: Float64Array) => void;

/** A point's position on the colour line; NaN where the gradient paints nothing. */
type Position = (x: number, y: number) => number;

/** Of the circles through the point that have a radius, the one that is furthest along the line shows. */
function radialPosition(start: Circle, end: Circle): Position {
  const [dx, dy, growth] = [end.x - start.x, end.y - start.y, end.radius - start.radius];
  const a = dx * dx + dy * dy - growth * growth;
  // Then one circle touches the other from inside, and the equation is linear.
  const isLinear = Math.abs(a) < 1e-9 * growth * growth;
  const hasRadius = (position: number): boolean => start.radius + position * growth >= 0 && Number.isFinite(position);
  return (pointX, pointY) => {
    const x = pointX - start.x;
    const y = pointY - start.y;
    const b = x * dx + y * dy + start.radius * growth;
    const c = x * x + y * y - start.radius * start.radius;
    const middle = isLinear ? c / (2 * b) : b / a;
    const spread = isLinear ? 0 : Math.sqrt(b * b - a * c) / Math.abs(a);
    return hasRadius(middle + spread) ? middle + spread : hasRadius(middle - spread) ? middle - spread : Number.NaN;
  };
}

function positionIn(shape: GradientShape): Position {
  if (shape.kind === "radial") return radialPosition(shape.start, shape.end);
  if (shape.kind === "linear") {
    const [dx, dy] = [shape.x1 - shape.x0, shape.y1 - shape.y0];
    return (x, y) => ((x - shape.x0) * dx + (y - shape.y0) * dy) / (dx * dx + dy * dy);
  }
  return (x, y) => {
    const angle = (Math.atan2(y - shape.y, x - shape.x) * 180) / Math.PI;
    return ((angle < 0 ? angle + 360 : angle) - shape.startAngle) / (shape.endAngle - shape.startAngle);
  };
}

/** `toPixels` takes the glyph's space to the picture's. */
export function gradientShader({ shape, line, matrix }: Gradient, toPixels: Matrix): Shader | undefined {
  const inverse = invert(multiply(toPixels, matrix));
  if (!inverse) return undefined;
  const positionAt = positionIn(shape);
  return (x, y, color) => {
    const position = positionAt(mapX(inverse, x + 0.5, y + 0.5), mapY(inverse, x + 0.5, y + 0.5));
    if (Number.isNaN(position)) color[3] = 0;
    else colorAt(line, position, color);
  };
}

export function pictureShader(picture: Picture, opacity = 1): Shader {
  return (x, y, color) => {
    const at = 4 * pixelAt(picture, x, y);
    for (let channel = 0; channel < 4; channel++) color[channel] = picture.data[at + channel];
    color[3] *= opacity;
  };
}

/** Resamples an image through a tent filter: bilinear when it is enlarged, and as wide as a pixel when it is reduced. */
export function imageShader({ width, height, data }: Picture, toPixels: Matrix): Shader | undefined {
  const inverse = invert(toPixels);
  if (!inverse) return undefined;
  const xReach = Math.max(1, Math.hypot(inverse[0], inverse[2]));
  const yReach = Math.max(1, Math.hypot(inverse[1], inverse[3]));
  return (x, y, color) => {
    const centerX = Math.max(0, Math.min(width - 1, mapX(inverse, x + 0.5, y + 0.5) - 0.5));
    const centerY = Math.max(0, Math.min(height - 1, mapY(inverse, x + 0.5, y + 0.5) - 0.5));
    const right = Math.min(width, centerX + xReach);
    const bottom = Math.min(height, centerY + yReach);
    let total = 0;
    color[0] = color[1] = color[2] = color[3] = 0;
    for (let row = Math.max(0, Math.ceil(centerY - yReach)); row < bottom; row++) {
      for (let column = Math.max(0, Math.ceil(centerX - xReach)); column < right; column++) {
        const weight = (yReach - Math.abs(row - centerY)) * (xReach - Math.abs(column - centerX));
        const at = 4 * (row * width + column);
        // Weighted by alpha, or the colour of transparent pixels would bleed in.
        for (let channel = 0; channel < 3; channel++) color[channel] += data[at + channel] * data[at + 3] * weight;
        color[3] += data[at + 3] * weight;
        total += weight;
      }
    }
    for (let channel = 0; channel < 3; channel++) color[channel] /= color[3];
    color[3] /= total;
  };
}
