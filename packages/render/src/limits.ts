import { LimitError } from "@x/buffer";
import type { Face } from "@x/font";

/** Each is at least ten times what the heaviest real fonts take. */
export enum Limit {
  /** Of a picture in pixels, and of one glyph in it. */
  Pixels = 100_000_000,
  Side = 1_000_000,
  BitmapPixels = 4_194_304,
  /** The scanlines of one outline, and the times that it crosses them. */
  Crossings = 16_000_000,
  SvgLength = 250_000_000,
  /** Of an `SVG ` document, once it is inflated and its entities are expanded. */
  DocumentLength = 150_000_000,
  DocumentTags = 1_200_000,
  DocumentAttributes = 2_700_000,
  /** Reading a value or a style sheet takes fifty times its length in memory, but for an image's URL. */
  AttributeLength = 2_000_000,
  StyleSheetLength = 500_000,
  /** To read one colour glyph. Its tree stays in memory, so this must not grow with the text. */
  GlyphSteps = 200_000_000,
  PaletteColors = 131_072,
  PaintDepth = 128,
  /** For one glyph, counting a shared paint each time that it is used. */
  Paints = 80_000,
  /** Of any entry of the product of a paint's transforms. */
  Transform = 1_000_000_000,
}

function limitError(limit: number, subject: string, unit: string): LimitError {
  return new LimitError(`${subject} passes the limit of ${limit} ${unit}`);
}

export function checkLimit(count: number, limit: number, subject: string, unit: string): void {
  if (!(count <= limit)) throw limitError(limit, subject, unit);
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
  DocumentByte = 4,
  AttributeByte = 16,
  Child = 4,
  DocumentNode = 128,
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
  EmPixel = 2560,
  /** For each byte of the font, for each of the first clusters in it. */
  FontByte = 512,
  FirstClusters = 64,
  MostForFirstClusters = 3_200_000_000,
  /** For each byte of an `SVG ` table, once. */
  DocumentByte = 512,
  MostForDocuments = 2_000_000_000,
}

/** What a font's first clusters add to a picture's steps. */
function heavyAllowance(face: Face, clusters: number): number {
  const each = Math.min(Allowance.FontByte * face.byteLength, Limit.GlyphSteps);
  const documents = Math.min(Allowance.DocumentByte * (face.table("SVG ")?.length ?? 0), Allowance.MostForDocuments);
  return Math.min(each * Math.min(clusters, Allowance.FirstClusters), Allowance.MostForFirstClusters) + documents;
}

/** Bounds the work for one picture. A font can raise the bound only by being large, and only so far. */
export class Budget {
  private allowed: number = Allowance.Picture;
  private spent = 0;
  /** What will have been spent when the glyph that is being read has had all its steps. */
  private glyphEnd = Infinity;
  private readonly clustersByFace = new Map<Face, number>();

  allow(clusters: number, size: number): void {
    this.allowed += clusters * (Allowance.Cluster + Allowance.EmPixel * size * size);
  }

  /**
   * A flag with a coat of arms takes fifty times the work of a usual emoji, and takes it again at each size. But such
   * glyphs are few and fill much of their file, so what is allowed for them need not grow with the text.
   */
  allowHeavyGlyphs(face: Face, clusters: number): void {
    const before = this.clustersByFace.get(face);
    const after = (before ?? 0) + clusters;
    this.clustersByFace.set(face, after);
    this.allowed += heavyAllowance(face, after) - (before === undefined ? 0 : heavyAllowance(face, before));
  }

  /** Runs `read` with no more than one glyph's steps. */
  forOneGlyph<Result>(read: () => Result): Result {
    this.glyphEnd = this.spent + Limit.GlyphSteps;
    try {
      return read();
    } finally {
      this.glyphEnd = Infinity;
    }
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.glyphEnd) throw limitError(Limit.GlyphSteps, "A colour glyph", "steps");
    if (this.spent <= this.allowed) return;
    throw new LimitError(`Drawing passes the limit of ${Math.floor(this.allowed)} steps for this text at this size`);
  }
}
