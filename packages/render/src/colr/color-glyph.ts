import { uint8, uint16, uint32 } from "@x/buffer";
import { contains, IDENTITY, invert, type Matrix, mapBox, multiply } from "../geometry.ts";
import { type Budget, Cost, checkLimit, Limit } from "../limits.ts";
import { glyphOutline, mapOutline, type Outline, rectangle } from "../outline.ts";
import { boundsOf, clipped, type GlyphStyle, layered, NOTHING, type Paint } from "../paint.ts";
import { ColrTable, Field } from "./colr-table.ts";
import { readComposite } from "./composites.ts";
import { readGradient } from "./gradients.ts";
import { PaintFormat } from "./paint-format.ts";
import { readTransform } from "./transforms.ts";

/** Unfolds one glyph's graph of paints into a tree. A paint that cannot be read is reported and left out. */
class GraphReader {
  private readonly ancestors: number[] = [];
  private readonly outlines = new Map<number, Outline>();
  private count = 0;

  constructor(private readonly table: ColrTable) {}

  /** `undefined` if the glyph has no version 1 paint. */
  colorGlyph(glyph: number, matrix: Matrix): Paint | undefined {
    const root = this.table.rootPaint(glyph);
    if (root === undefined) return undefined;
    const paint = this.paint(root, matrix);
    const clip = this.table.clipBox(glyph);
    if (!clip) return paint;
    // A clip that cuts nothing would only fade the edges that touch it.
    const inverse = invert(matrix);
    const bounds = boundsOf(paint);
    if (inverse && bounds.xMax < Infinity && contains(clip, mapBox(inverse, bounds))) return paint;
    return clipped(mapOutline(matrix, rectangle(clip), this.table.budget), paint);
  }

  /** `undefined` if the glyph has no version 0 layers. */
  layeredGlyph(glyph: number): Paint | undefined {
    const layers = this.table.layerRecords(glyph)?.map(([layer, entry]) => {
      this.table.budget.spend(Cost.Paint);
      return clipped(this.outline(layer, IDENTITY), { kind: "solid", color: this.table.color(entry, 1) });
    });
    return layers && layered(layers);
  }

  private outline(glyph: number, matrix: Matrix): Outline {
    const { style, budget } = this.table;
    const outline = this.outlines.get(glyph) ?? glyphOutline(style.font, glyph, budget);
    this.outlines.set(glyph, outline);
    return mapOutline(matrix, outline, budget);
  }

  private paint(address: number, matrix: Matrix): Paint {
    checkLimit(++this.count, Limit.Paints, "A colour glyph", "paints");
    this.table.budget.spend(Cost.Paint);
    if (!address) return this.leaveOut("a paint is missing");
    if (this.ancestors.includes(address)) return this.leaveOut("a paint contains itself");
    checkLimit(this.ancestors.push(address), Limit.PaintDepth, "A colour glyph", "nested paints");
    const paint = this.readPaint(address, matrix);
    this.ancestors.pop();
    return paint;
  }

  private readPaint(address: number, matrix: Matrix): Paint {
    const { table } = this;
    const { bytes } = table;
    const format = uint8(bytes, address);
    const child = (field: number, childMatrix = matrix): Paint =>
      this.paint(table.follow24(address, address + field), childMatrix);
    if (format === 0 || format > PaintFormat.Composite) return this.leaveOut("a paint's format is unknown");
    if (format === PaintFormat.ColrLayers)
      return this.layers(uint32(bytes, address + 2), uint8(bytes, address + 1), matrix);
    if (format < PaintFormat.LinearGradient) {
      const [opacity] = table.fields(address + 3, [Field.F2Dot14], format !== PaintFormat.Solid);
      return { kind: "solid", color: table.color(uint16(bytes, address + 1), opacity) };
    }
    if (format < PaintFormat.Glyph) return readGradient(table, address, matrix);
    if (format === PaintFormat.Glyph) return clipped(this.outline(uint16(bytes, address + 4), matrix), child(1));
    if (format === PaintFormat.ColrGlyph) {
      return this.colorGlyph(uint16(bytes, address + 1), matrix) ?? this.leaveOut("a paint's colour glyph is missing");
    }
    if (format === PaintFormat.Composite) return readComposite(uint8(bytes, address + 4), child(1), child(5));
    const product = multiply(matrix, readTransform(table, address));
    checkLimit(Math.max(...product.map(Math.abs)), Limit.Transform, "A colour glyph", "in its transforms");
    return child(1, product);
  }

  private layers(first: number, count: number, matrix: Matrix): Paint {
    return layered(
      Array.from({ length: count }, (_, index) => this.paint(this.table.layerPaint(first + index), matrix)),
    );
  }

  private leaveOut(reason: string): Paint {
    this.table.reportDamage(reason);
    return NOTHING;
  }
}

/** A glyph's paint in COLR: `undefined` if it has none, and "damaged" if nothing of it can be drawn. */
export function colrGlyph(style: GlyphStyle, glyph: number, budget: Budget): Paint | "damaged" | undefined {
  const bytes = style.font.face.table("COLR");
  if (!bytes) return undefined;
  const table = new ColrTable(bytes, style, budget);
  const reader = new GraphReader(table);
  const paint = reader.colorGlyph(glyph, IDENTITY) ?? reader.layeredGlyph(glyph);
  if (!paint) return undefined;
  const { xMin, xMax } = boundsOf(paint);
  if (xMax === Infinity) table.reportDamage("a glyph has no bounds");
  return table.isDamaged && !Number.isFinite(xMax - xMin) ? "damaged" : paint;
}
