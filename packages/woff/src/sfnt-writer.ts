import { int32 } from "@x/buffer";
import { checksum } from "@x/font/internal";
import { Writer } from "./writer.ts";

export interface Table {
  tag: string;
  bytes: Uint8Array;
}

/** One font. In a collection, fonts may share a table. */
export interface SfntFont<T extends Table = Table> {
  flavor: string;
  tables: T[];
}

interface Placement {
  offset: number;
  checksum: number;
}

/** The field of `head` that brings the whole file's checksum to `FILE_CHECKSUM`. */
const ADJUSTMENT_FIELD = 8;
const FILE_CHECKSUM = 0xb1b0afba;

function hasAdjustment({ tag, bytes }: Table): boolean {
  return tag === "head" && bytes.length >= ADJUSTMENT_FIELD + 4;
}

function directorySize({ tables }: SfntFont): number {
  return 12 + 16 * tables.length;
}

function writeDirectory(output: Writer, { flavor, tables }: SfntFont, placements: Map<Table, Placement>): void {
  const selector = 31 - Math.clz32(tables.length);
  output.tag(flavor);
  for (const field of [tables.length, 16 << selector, selector, 16 * tables.length - (16 << selector)]) {
    output.uint16(field);
  }
  for (const table of [...tables].sort((a, b) => (a.tag < b.tag ? -1 : 1))) {
    const placement = placements.get(table) as Placement;
    output.tag(table.tag);
    for (const field of [placement.checksum, placement.offset, table.bytes.length]) output.uint32(field);
  }
}

function writeCollectionHeader(output: Writer, fonts: SfntFont[]): void {
  output.tag("ttcf");
  output.uint32(0x10000);
  output.uint32(fonts.length);
  let offset = output.length + 4 * fonts.length;
  for (const font of fonts) {
    output.uint32(offset);
    offset += directorySize(font);
  }
}

/** Lays out a font file, with the tables in the given order and with true checksums. */
export function writeSfnt(fonts: SfntFont[], tables: Table[], isCollection: boolean): Uint8Array {
  let size = fonts.reduce((sum, font) => sum + directorySize(font), isCollection ? 12 + 4 * fonts.length : 0);
  const placements = new Map<Table, Placement>();
  for (const table of tables) {
    const adjustment = hasAdjustment(table) ? int32(table.bytes, ADJUSTMENT_FIELD) : 0;
    placements.set(table, { offset: size, checksum: checksum(table.bytes) - adjustment });
    size += 4 * Math.ceil(table.bytes.length / 4);
  }
  const output = new Writer(size);
  if (isCollection) writeCollectionHeader(output, fonts);
  for (const font of fonts) writeDirectory(output, font, placements);
  const fileChecksum = [...placements.values()].reduce((sum, table) => sum + table.checksum, checksum(output.bytes));
  for (const table of tables) {
    // The adjustment means nothing in a collection, where it is left as it is.
    if (hasAdjustment(table) && !isCollection) {
      output.append(table.bytes.subarray(0, ADJUSTMENT_FIELD));
      output.uint32((FILE_CHECKSUM - fileChecksum) | 0);
      output.append(table.bytes.subarray(ADJUSTMENT_FIELD + 4));
    } else output.append(table.bytes);
    output.align();
  }
  return output.bytes;
}
