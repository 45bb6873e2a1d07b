import type { GlyphExtents, ShapingFont } from "@x/buffer";
import { PagedTable, withinSteps } from "@x/buffer/internal";
import { checkNumber, checkObject, LARGEST } from "./arguments.ts";
import { Face, type FontProblem } from "./face.ts";
import { type FontData, toBytes } from "./file/data.ts";
import { findFaces } from "./file/sfnt.ts";
import { measureGlyph } from "./metrics/extents.ts";
import { boldShift, horizontalAdvanceOf, verticalAdvanceOf, verticalOriginOf } from "./metrics/varied-metrics.ts";
import { round } from "./rounding.ts";
import { checkPair, checkVariations, type FontSettings, orElse, type Pair } from "./settings.ts";
import { DEFAULT_COORDINATES, normalizeVariations, type Variations } from "./variations/coordinates.ts";

export interface LoadOptions {
  /** Which font of a collection. The default is 0. */
  index?: number | undefined;
}

/** Lets a `PagedTable`, which holds integers from 0 up, hold negative ones. */
const BIAS = 2 ** 30;

const STEEPEST_SLANT = 10;

/** A face at one size, variation and synthetic style. It never changes: `with` makes another. */
export class Font implements ShapingFont {
  readonly unitsPerEm: number;
  readonly xScale: number;
  readonly yScale: number;
  /** 0 if not given. */
  readonly xPpem: number;
  readonly yPpem: number;
  readonly pointSize: number;
  /** The axis values as they were given. */
  readonly variations: Variations;
  readonly coordinates: Int32Array;
  /** Synthetic bold, in ems. */
  readonly xEmbolden: number;
  readonly yEmbolden: number;
  readonly emboldenInPlace: boolean;
  readonly slant: number;
  /** @internal Whether synthetic bold or slant changes the outlines. */
  readonly isSynthetic: boolean;
  /** @internal Whether an advance is just that of `hmtx`, scaled. */
  readonly hasStoredAdvances: boolean;
  /** @internal The shaper's caches for this font. */
  layoutData: unknown = undefined;
  /** Output units for each font unit. HarfBuzz cuts them to 16 binary places: at 100, Amiri's "g" of 455 gives 45. */
  private readonly xFactor: number;
  private readonly yFactor: number;
  // Made on first use, and bounded by the number of glyphs.
  private horizontalAdvances: PagedTable | undefined = undefined;
  private verticalAdvances: PagedTable | undefined = undefined;
  private origins: PagedTable | undefined = undefined;
  private extents: Map<number, GlyphExtents | undefined> | undefined = undefined;

  /** @internal */
  constructor(
    readonly face: Face,
    { variations, scale, ppem, pointSize, embolden, emboldenInPlace, slant }: FontSettings = {},
    parent?: Font,
  ) {
    const em = face.unitsPerEm;
    this.unitsPerEm = em;
    [this.xScale, this.yScale] = checkPair("scale", orElse(scale, parent ? [parent.xScale, parent.yScale] : em), 1);
    [this.xPpem, this.yPpem] = checkPair(
      "ppem",
      orElse(ppem, parent ? [parent.xPpem, parent.yPpem] : 0),
      0,
      LARGEST,
      true,
    );
    this.pointSize = checkNumber("pointSize", orElse(pointSize, parent?.pointSize ?? 0));
    this.variations = checkVariations(orElse(variations, parent?.variations ?? {}));
    this.coordinates = variations
      ? withinSteps(() => normalizeVariations(face, this.variations))
      : (parent?.coordinates ?? DEFAULT_COORDINATES);
    const inherited: Pair = parent ? [parent.xEmbolden, parent.yEmbolden] : 0;
    [this.xEmbolden, this.yEmbolden] = checkPair("embolden", orElse(embolden, inherited), -1, 1);
    this.emboldenInPlace = orElse(emboldenInPlace, parent?.emboldenInPlace ?? false);
    if (typeof this.emboldenInPlace !== "boolean") throw new TypeError("emboldenInPlace must be a boolean");
    this.slant = checkNumber("slant", orElse(slant, parent?.slant ?? 0), -STEEPEST_SLANT, STEEPEST_SLANT);
    this.isSynthetic = Boolean(this.xEmbolden || this.yEmbolden || this.slant);
    this.hasStoredAdvances = !this.coordinates.length && !this.xEmbolden;
    this.xFactor = Math.floor((this.xScale * 0x10000) / em) / 0x10000;
    this.yFactor = Math.floor((this.yScale * 0x10000) / em) / 0x10000;
  }

  /** The damaged tables that were set aside, and why. The first read checks the tables. */
  get problems(): readonly FontProblem[] {
    return this.face.problems;
  }

  /** @internal The same for two fonts of a face if their outlines are the same in font units. */
  get outlineKey(): string {
    return [this.xEmbolden, this.yEmbolden, this.emboldenInPlace, this.slant, this.coordinates].join();
  }

  /** The same face with other settings. Those that are left out stay as they are in this font. */
  with(settings: FontSettings = {}): Font {
    checkObject("settings", settings);
    return new Font(this.face, settings, this);
  }

  scaleX(value: number): number {
    return Math.floor(value * this.xFactor + 0.5) | 0;
  }

  scaleY(value: number): number {
    return Math.floor(value * this.yFactor + 0.5) | 0;
  }

  /** @internal For values that variation can make fractional, such as an ascender. These take no cut factor. */
  scaleFractionX(value: number): number {
    return round(Math.fround(value) * Math.fround(this.xScale / this.unitsPerEm));
  }

  /** @internal */
  scaleFractionY(value: number): number {
    return round(Math.fround(value) * Math.fround(this.yScale / this.unitsPerEm));
  }

  horizontalAdvance(glyph: number): number {
    if (this.hasStoredAdvances) return this.scaleX(this.face.horizontal.advance(glyph));
    this.horizontalAdvances ??= this.remember(horizontalAdvanceOf);
    return (this.horizontalAdvances.get(glyph) - BIAS) | 0;
  }

  verticalAdvance(glyph: number): number {
    this.verticalAdvances ??= this.remember(verticalAdvanceOf);
    return (this.verticalAdvances.get(glyph) - BIAS) | 0;
  }

  /** With `verticalOriginY`, the point of the glyph that vertical text puts at the pen. */
  verticalOriginX(glyph: number): number {
    return (this.horizontalAdvance(glyph) >> 1) + boldShift(this, this.xEmbolden, this.xScale);
  }

  verticalOriginY(glyph: number): number {
    this.origins ??= this.remember(verticalOriginOf);
    return (this.origins.get(glyph) - BIAS + boldShift(this, this.yEmbolden, this.yScale)) | 0;
  }

  glyphExtents(glyph: number, extents: GlyphExtents): boolean {
    if (glyph >>> 0 !== glyph || glyph >= this.face.glyphCount) return false;
    this.extents ??= new Map();
    if (!this.extents.has(glyph)) this.extents.set(glyph, measureGlyph(this, glyph));
    const found = this.extents.get(glyph);
    if (found) Object.assign(extents, found);
    return found !== undefined;
  }

  private remember(metric: (font: Font, glyph: number) => number): PagedTable {
    return new PagedTable((glyph) => metric(this, glyph) + BIAS);
  }
}

/** Opens a TrueType or OpenType font, collection or dfont. The bytes are not copied, and must not change afterwards. */
export function loadFont(data: FontData, options: LoadOptions = {}): Font {
  const bytes = toBytes(data);
  checkObject("options", options);
  const faces = findFaces(bytes);
  const { index = 0 } = options;
  checkNumber("The face index", index, 0, faces.length - 1, true);
  return new Font(new Face(bytes, faces[index], index));
}
