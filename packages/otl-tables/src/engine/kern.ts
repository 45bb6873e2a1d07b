import { Field, Position, Property } from "@x/buffer/bits";
import {
  fittingCount,
  type GlyphBuffer,
  int16,
  isBackward,
  isHorizontal,
  type KernSubtable,
  type ShapingFace,
  type ShapingFont,
  type TableHooks,
  uint8,
  uint16,
  uint32,
} from "@x/buffer/internal";
import { chainForCrossStream, flagShiftedGlyphs } from "./cross-stream.ts";

const STATE_TABLE_FORMAT = 1;

/** The subtables of `kern` that apply without variations, under Microsoft's header or Apple's. */
export function readKernSubtables(face: ShapingFace): KernSubtable[] {
  const bytes = face.table("kern");
  const subtables: KernSubtable[] = [];
  if (!bytes) return subtables;
  const isApple = uint16(bytes, 0) === 1;
  const headerLength = isApple ? 8 : 6;
  let start = isApple ? 8 : 4;
  let count = uint16(bytes, 0) > 1 ? -1 : isApple ? uint32(bytes, 4) : uint16(bytes, 2);
  for (; count > 0 && start + headerLength <= bytes.length; count--) {
    const coverage = uint8(bytes, start + (isApple ? 4 : 5));
    // The last subtable's length is never used: in fonts with many pairs it has overflowed.
    const length = count === 1 ? bytes.length : isApple ? uint32(bytes, start) : uint16(bytes, start + 2);
    const subtable: KernSubtable = {
      start,
      body: start + headerLength,
      end: start + length,
      format: uint8(bytes, start + (isApple ? 5 : 4)),
      isHorizontal: isApple ? !(coverage & 0x80) : (coverage & 1) !== 0,
      isCrossStream: (coverage & (isApple ? 0x40 : 4)) !== 0,
      isBackwards: false,
      kerning: (left, right) => pairValue(bytes, subtable, left, right),
    };
    if (!(isApple && coverage & 0x20)) subtables.push(subtable);
    start += length < headerLength ? bytes.length : length;
  }
  if (count !== 0) face.reportProblem("kern", "its list of subtables is damaged");
  return subtables;
}

export function isKernStateTable(subtable: KernSubtable): boolean {
  return subtable.format === STATE_TABLE_FORMAT;
}

function pairValue(bytes: Uint8Array, { start, body, format }: KernSubtable, left: number, right: number): number {
  if (format === 0) return searchKernPairs(bytes, body + 8, uint16(bytes, body), left, right);
  if (format === 2) {
    const offset =
      classOffset(bytes, start + uint16(bytes, body + 2), left) +
      classOffset(bytes, start + uint16(bytes, body + 4), right);
    return offset < uint16(bytes, body + 6) ? 0 : int16(bytes, start + offset);
  }
  const glyphCount = uint16(bytes, body);
  if (format !== 3 || left >= glyphCount || right >= glyphCount) return 0;
  const valueCount = uint8(bytes, body + 2);
  const rightCount = uint8(bytes, body + 4);
  const classes = body + 6 + valueCount * 2;
  const leftClass = uint8(bytes, classes + left);
  const rightClass = uint8(bytes, classes + glyphCount + right);
  if (leftClass >= uint8(bytes, body + 3) || rightClass >= rightCount) return 0;
  const index = uint8(bytes, classes + glyphCount * 2 + leftClass * rightCount + rightClass);
  return index < valueCount ? int16(bytes, body + 6 + index * 2) : 0;
}

function classOffset(bytes: Uint8Array, table: number, glyph: number): number {
  const index = glyph - uint16(bytes, table);
  return index >= 0 && index < uint16(bytes, table + 2) ? uint16(bytes, table + 4 + index * 2) : 0;
}

/** The value of a pair in sorted (left, right, value) records; 0 if it is not there. */
export function searchKernPairs(bytes: Uint8Array, first: number, count: number, left: number, right: number): number {
  let low = 0;
  let high = fittingCount(bytes, first, count, 6) - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const record = first + middle * 6;
    const order = left - uint16(bytes, record) || right - uint16(bytes, record + 2);
    if (order === 0) return int16(bytes, record + 4);
    if (order < 0) high = middle - 1;
    else low = middle + 1;
  }
  return 0;
}

/** Kerns each pair of neighbours in the buffer's order, looking past marks and default ignorables. */
function kernPairs(
  buffer: GlyphBuffer,
  font: ShapingFont,
  mask: number,
  subtable: Pick<KernSubtable, "isCrossStream" | "kerning">,
): void {
  const { positions, length } = buffer;
  const along = isHorizontal(buffer.direction) ? 0 : 1;
  let first = 0;
  for (let second = 1; second < length; second++) {
    const properties = buffer.properties(second);
    const isIgnorable = (properties & (Property.Ignorable | Property.Substituted)) === Property.Ignorable;
    if (isIgnorable || properties & Property.MarkGlyph) {
      if ((buffer.mask(first) & mask) === 0) first = second;
      continue;
    }
    const isOn = buffer.mask(first) & mask && buffer.mask(second) & mask;
    const units = isOn ? subtable.kerning(buffer.glyph(first), buffer.glyph(second)) : 0;
    if (units !== 0) {
      const value = along === 0 ? font.scaleX(units) : font.scaleY(units);
      const address = second << Field.Shift;
      if (subtable.isCrossStream) {
        positions[address + Position.YOffset - along] = value;
        buffer.hasAttachments = true;
      } else {
        // Half goes to each glyph, so that a caret between them stands in the middle of the gap.
        positions[(first << Field.Shift) + Position.XAdvance + along] += value >> 1;
        positions[address + Position.XAdvance + along] += value - (value >> 1);
        positions[address + Position.XOffset + along] += value - (value >> 1);
      }
      buffer.unsafeToBreakPair(first, second + 1);
    }
    first = second;
  }
  // The buffer may be reversed, so the last glyph's partner may be on either side.
  buffer.dependsOn(first, length + 1);
  buffer.dependsOn(-1, 0);
}

/** Applies `kern` or `kerx`, whose pairs are in visual order. State tables need the `hooks`. */
export function applyKern(
  buffer: GlyphBuffer,
  font: ShapingFont,
  mask: number,
  subtables: readonly KernSubtable[],
  hooks: TableHooks,
): void {
  let isChained = false;
  // HarfBuzz flags all the text even if no subtable applies: see DejaVu Serif downwards, or with `-kern`.
  buffer.unsafeToConcatenate(0, buffer.length);
  for (let index = 0; index < subtables.length; index++) {
    const subtable = subtables[index];
    if (subtable.isHorizontal !== isHorizontal(buffer.direction)) continue;
    buffer.spend(buffer.length);
    if (subtable.isCrossStream && !isChained) {
      chainForCrossStream(buffer);
      hooks.startCrossStream?.(buffer);
      isChained = true;
    }
    const backward = isBackward(buffer.direction) !== subtable.isBackwards;
    if (backward) buffer.reversePositioned();
    if (isKernStateTable(subtable)) hooks.applyKernStateTable?.(buffer, font, subtable, mask);
    else if (mask !== 0) kernPairs(buffer, font, mask, subtable);
    if (backward) buffer.reversePositioned();
  }
  if (!isChained) return;
  flagShiftedGlyphs(buffer);
  hooks.endCrossStream?.(buffer);
}
