// The MathVariants table.
import type { Decoder } from "../table-reader.ts";
import type { Axis, MathValues } from "./values.ts";

/** The way in which a glyph grows: a bracket vertically, and an arrow or a wide accent horizontally. */
export type MathDirection = "vertical" | "horizontal";

export interface MathVariant {
  readonly glyph: number;
  /** Its size in the direction of growth. */
  readonly advance: number;
}

export interface MathPart {
  readonly glyph: number;
  /** The straight stretches at its two ends, which a neighbour may overlap. */
  readonly startConnectorLength: number;
  readonly endConnectorLength: number;
  readonly fullAdvance: number;
  /** Whether it may be repeated, or left out. */
  readonly isExtender: boolean;
}

export interface MathAssembly {
  readonly italicsCorrection: number;
  /** From the bottom up, or from left to right. */
  readonly parts: readonly MathPart[];
}

export interface MathVariants {
  /** The glyph's ready-made sizes, from the smallest up. */
  variants(glyph: number, direction: MathDirection): readonly MathVariant[];
  /** The parts from which a glyph of any size is built, if it has them. */
  assembly(glyph: number, direction: MathDirection): MathAssembly | undefined;
  /** The least by which two parts must overlap. */
  minConnectorOverlap(direction: MathDirection): number;
}

interface Construction {
  readonly variants: readonly MathVariant[];
  readonly assembly: MathAssembly | undefined;
}

const EXTENDER_FLAG = 1;

function axisOf(direction: MathDirection): Axis {
  if (direction === "vertical" || direction === "horizontal") return direction === "vertical" ? "y" : "x";
  throw new RangeError(`direction must be "vertical" or "horizontal", not "${String(direction)}"`);
}

function constructionDecoder(values: MathValues, axis: Axis): Decoder<Construction> {
  const decodeAssembly: Decoder<MathAssembly> = (reader, table) => ({
    italicsCorrection: values.record(table, table, "x"),
    parts: reader.counted(table + 4, 10, (part) => ({
      glyph: reader.uint16(part),
      startConnectorLength: values.length(part + 2, axis),
      endConnectorLength: values.length(part + 4, axis),
      fullAdvance: values.length(part + 6, axis),
      isExtender: (reader.uint16(part + 8) & EXTENDER_FLAG) !== 0,
    })),
  });
  return (reader, table) => ({
    assembly: reader.child(table, table, decodeAssembly),
    variants: reader.counted(table + 2, 4, (variant) => ({
      glyph: reader.uint16(variant),
      advance: values.length(variant + 2, axis),
    })),
  });
}

export function readVariants(values: MathValues, table: number): MathVariants {
  const { reader } = values;
  const decoders = { x: constructionDecoder(values, "x"), y: constructionDecoder(values, "y") };
  const counts = { y: reader.uint16(table + 6), x: reader.uint16(table + 8) };

  function construction(glyph: number, direction: MathDirection): Construction | undefined {
    const axis = axisOf(direction);
    const index = values.indexIn(values.follow(table, axis === "y" ? 2 : 4), glyph);
    if (index < 0 || index >= counts[axis]) return undefined;
    // The horizontal constructions follow the vertical ones in one list.
    return reader.child(table, table + 10 + 2 * (axis === "y" ? index : counts.y + index), decoders[axis]);
  }

  return {
    variants: (glyph, direction) => construction(glyph, direction)?.variants ?? [],
    assembly: (glyph, direction) => construction(glyph, direction)?.assembly,
    minConnectorOverlap(direction) {
      const overlap = values.length(table, axisOf(direction));
      return table && overlap;
    },
  };
}
