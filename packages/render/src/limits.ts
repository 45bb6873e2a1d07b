import { LimitError } from "@x/buffer";

/** Each is far above real use. */
export enum Limit {
  /** Of a picture in pixels, and of one glyph in it. */
  Pixels = 100_000_000,
  Side = 1_000_000,
  BitmapPixels = 4_194_304,
  /** The scanlines of one outline, and the times that it crosses them. */
  Crossings = 16_000_000,
  SvgLength = 250_000_000,
  PaletteColors = 4_194_304,
  PaintDepth = 64,
  /** For one glyph, counting a shared paint each time that it is used. */
  Paints = 65_536,
  /** Of any entry of the product of a paint's transforms. */
  Transform = 1_000_000_000,
}

export function checkLimit(count: number, limit: Limit, subject: string, unit: string): void {
  if (!(count <= limit)) throw new LimitError(`${subject} passes the limit of ${limit} ${unit}`);
}

export function checkPixels(width: number, height: number, what: string): void {
  if (width <= Limit.Side && height <= Limit.Side && width * height <= Limit.Pixels) return;
  throw new LimitError(
    `${what} of ${width} by ${height} pixels passes the limit of ${Limit.Pixels} pixels, or of ${Limit.Side} a side`,
  );
}

/** In steps. A step is about the work of filling one pixel with a flat colour. */
export enum Cost {
  SvgCharacter = 4,
  Span = 3,
  ShadedPixel = 8,
  OutlineStep = 12,
  Crossing = 12,
  CompositedPixel = 16,
  BitmapPixel = 32,
  Point = 48,
  Paint = 512,
}

enum Allowance {
  Picture = 50_000_000,
  Cluster = 2_500_000,
  /** For each pixel of a cluster's em square. */
  EmPixel = 256,
}

/** Bounds the work for one picture by what the caller asked for, which a font cannot raise: the text and its size. */
export class Budget {
  private allowed: number = Allowance.Picture;
  private spent = 0;

  allow(clusters: number, size: number): void {
    this.allowed += clusters * (Allowance.Cluster + Allowance.EmPixel * size * size);
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent <= this.allowed) return;
    throw new LimitError(`Drawing passes the limit of ${Math.floor(this.allowed)} steps for this text at this size`);
  }
}
