import { coverageIndex } from "@x/buffer";
import type { Font } from "@x/font/internal";
import { checkGlyph } from "../arguments.ts";
import { decodeDevice } from "../devices.ts";
import { deviceDelta } from "../measures.ts";
import type { TableReader } from "../table-reader.ts";

export type Axis = "x" | "y";

/** Reads the numbers of MATH in a font's output units. */
export class MathValues {
  constructor(
    readonly font: Font,
    readonly reader: TableReader,
  ) {}

  /** An unsigned length. */
  length(address: number, axis: Axis): number {
    return this.scale(this.reader.uint16(address), axis);
  }

  /** A MathValueRecord, whose device offset counts from `parent`. MATH has no variation data. */
  record(parent: number, address: number, axis: Axis): number {
    const device = this.reader.child(parent, address + 2, decodeDevice);
    const delta = device?.kind === "device" ? deviceDelta(this.font, device, axis) : 0;
    return this.scale(this.reader.int16(address), axis) + delta;
  }

  /** Where the 16-bit offset at `field` of a table leads; 0 if either is missing. */
  follow(table: number, field: number): number {
    return table && this.reader.follow(table, table + field);
  }

  /** The glyph's index in a Coverage table; -1 if the table lacks it, or is missing. */
  indexIn(coverage: number, glyph: number): number {
    checkGlyph(glyph);
    return coverage ? coverageIndex(this.reader.bytes, coverage, glyph) : -1;
  }

  /** The address of a glyph's record in a table of a Coverage offset, a count and records; 0 if it has none. */
  recordFor(table: number, glyph: number, size: number): number {
    const index = this.indexIn(this.follow(table, 0), glyph);
    return index >= 0 && index < this.reader.uint16(table + 2) ? table + 4 + index * size : 0;
  }

  private scale(value: number, axis: Axis): number {
    return axis === "x" ? this.font.scaleX(value) : this.font.scaleY(value);
  }
}
