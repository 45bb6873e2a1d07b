import { Field, Position } from "@x/buffer/bits";
import { coverageIndex, follow16, glyphClass, int16, searchRecords, uint16 } from "@x/buffer/internal";
import { type Lookup, listEntry } from "./lookup.ts";
import type { LookupContext } from "./lookup-context.ts";

/** A value record's fields, in their order. The four device offsets follow in the same order. */
enum ValueFormat {
  XPlacement = 1,
  YPlacement = 2,
  XAdvance = 4,
  YAdvance = 8,
  Devices = 0xf0,
}

function recordSize(format: number): number {
  let size = 0;
  for (let rest = format; rest !== 0; rest &= rest - 1) size += 2;
  return size;
}

/** Adds a value record to a glyph's position, and tells whether it held anything. Device offsets count from `base`. */
function addValues(
  context: LookupContext,
  bytes: Uint8Array,
  format: number,
  record: number,
  base: number,
  index: number,
): boolean {
  const { font, isHorizontal } = context;
  const { positions } = context.buffer;
  const unused = (isHorizontal ? ValueFormat.YAdvance : ValueFormat.XAdvance) * 0x11;
  const used = format & ~unused & (font.hasDeltas ? 0xff : ~ValueFormat.Devices);
  let field = record;
  let heldAnything = false;
  for (let rest = format & 0xff; rest !== 0; rest &= rest - 1, field += 2) {
    const bit = rest & -rest;
    const units = bit & used ? int16(bytes, field) : 0;
    if (units === 0) continue;
    heldAnything = true;
    // Of the four fields, the odd ones are on the y axis and the last two are advances.
    const number = (31 - Math.clz32(bit)) & 3;
    const axis = number & 1;
    const value = bit & ValueFormat.Devices ? font.delta(base + (units & 0xffff), axis) : font.scale(units, axis);
    const target = (number < 2 ? Position.XOffset : Position.XAdvance) + axis;
    // The font's vertical advances run downwards, and ours upwards.
    positions[(index << Field.Shift) + target] += target === Position.YAdvance ? -value : value;
  }
  return heldAnything;
}

/** The memo holds, for each glyph, its subtable and its value record; 0 if it has none. */
export function adjustSingle(context: LookupContext, lookup: Lookup, index: number): boolean {
  const { bytes, memo } = lookup;
  const glyph = context.buffer.glyph(index);
  const found = memo.find(glyph) || findSingle(lookup, glyph);
  const subtable = memo.entries[found];
  if (subtable === 0) return false;
  addValues(context, bytes, uint16(bytes, subtable + 4), memo.entries[found + 1], subtable, index);
  return true;
}

function findSingle({ bytes, subtables, coverages, memo }: Lookup, glyph: number): number {
  for (let index = 0; index < subtables.length; index++) {
    const subtable = subtables[index];
    const covered = coverageIndex(bytes, coverages[index], glyph);
    if (covered < 0) continue;
    if (uint16(bytes, subtable) === 1) return memo.add(glyph, subtable, subtable + 6);
    const record = subtable + 8 + covered * recordSize(uint16(bytes, subtable + 4));
    if (covered < uint16(bytes, subtable + 6)) return memo.add(glyph, subtable, record);
  }
  return memo.add(glyph, 0);
}

/** The memo holds, for each pair of glyphs, a `Pair` word, the address of its value records and that of their base. */
enum Pair {
  None = 0,
  /** The subtable has a record for the pair, which holds nothing and leaves the second glyph free. */
  Empty = 1,
  /** Otherwise: the two value formats, a byte each. */
  SecondFormatShift = 8,
  Present = 1 << 16,
  /** An earlier subtable covers the first glyph, and lacks the pair. */
  AfterMiss = 1 << 17,
}

export function adjustPair(context: LookupContext, lookup: Lookup, index: number): boolean {
  const { buffer } = context;
  const { bytes, memo } = lookup;
  const second = context.neighbour(index, 1, lookup.ignoredClasses, lookup);
  if (!context.isEnabled(second)) return declinePair(context, lookup, index, second);
  const pair = (buffer.glyph(index) << 16) | buffer.glyph(second);
  const found = memo.find(pair) || findPair(lookup, pair, true);
  const formats = memo.entries[found];
  if (formats === Pair.None) return declinePair(context, lookup, index, second);
  context.nextIndex = second;
  if (formats === Pair.Empty) {
    buffer.unsafeToConcatenate(index, second + 1);
    return true;
  }
  if (formats & Pair.AfterMiss) buffer.unsafeToConcatenate(index, second + 1);
  const record = memo.entries[found + 1];
  const base = memo.entries[found + 2];
  const firstFormat = formats & 0xff;
  const secondFormat = (formats >> Pair.SecondFormatShift) & 0xff;
  const heldAnything = addValues(context, bytes, firstFormat, record, base, index);
  if (secondFormat === 0) {
    if (heldAnything) buffer.unsafeToBreakPair(index, second + 1);
    else buffer.unsafeToConcatenate(index, second + 1);
    return true;
  }
  // The second glyph is used up: after a break before it, it could start a pair of its own.
  const secondHeldAnything = addValues(context, bytes, secondFormat, record + recordSize(firstFormat), base, second);
  if (!heldAnything && !secondHeldAnything) buffer.unsafeToConcatenate(index, second + 1);
  buffer.unsafeToBreak(index, second + 2);
  context.nextIndex = second + 1;
  return true;
}

/** Most pairs are not adjusted. The caller remembers that, so the memo need not. */
export function adjustsPair(lookup: Lookup, pair: number): boolean {
  const found = lookup.memo.find(pair) || findPair(lookup, pair, false);
  return found !== 0 && lookup.memo.entries[found] > Pair.Empty;
}

function declinePair({ buffer }: LookupContext, lookup: Lookup, index: number, second: number): false {
  if (buffer.concatFlags && lookup.firstCovering(buffer.glyph(index)) >= 0)
    buffer.unsafeToConcatenate(index, second + 1);
  return false;
}

/** Gives where the pair is in the memo. Unless it `keepsAll`, it gives 0 for one that is not adjusted. */
function findPair({ bytes, subtables, coverages, memo }: Lookup, pair: number, keepsAll: boolean): number {
  const first = pair >>> 16;
  const second = pair & 0xffff;
  let outcome = Pair.Present;
  for (let index = 0; index < subtables.length; index++) {
    const subtable = subtables[index];
    const covered = coverageIndex(bytes, coverages[index], first);
    if (covered < 0) continue;
    const firstFormat = uint16(bytes, subtable + 4) & 0xff;
    const secondFormat = uint16(bytes, subtable + 6) & 0xff;
    const size = recordSize(firstFormat) + recordSize(secondFormat);
    const isByGlyph = uint16(bytes, subtable) === 1;
    const base = isByGlyph ? listEntry(bytes, subtable, subtable + 8, covered) : subtable;
    const record = isByGlyph ? glyphPairRecord(bytes, base, size, second) : classPairRecord(bytes, base, size, pair);
    if (record === 0) {
      outcome |= Pair.AfterMiss;
      continue;
    }
    let isEmpty = secondFormat === 0;
    for (let field = record; field < record + size; field += 2) isEmpty &&= uint16(bytes, field) === 0;
    if (isEmpty) return keepsAll ? memo.add(pair, Pair.Empty) : 0;
    return memo.add(pair, outcome | (secondFormat << Pair.SecondFormatShift) | firstFormat, record, base);
  }
  return keepsAll ? memo.add(pair, Pair.None) : 0;
}

function glyphPairRecord(bytes: Uint8Array, set: number, size: number, second: number): number {
  const number = set ? searchRecords(bytes, set + 2, uint16(bytes, set), size + 2, second) : -1;
  return number < 0 ? 0 : set + 4 + number * (size + 2);
}

function classPairRecord(bytes: Uint8Array, subtable: number, size: number, pair: number): number {
  const firstClass = glyphClass(bytes, follow16(bytes, subtable, subtable + 8), pair >>> 16);
  const secondClass = glyphClass(bytes, follow16(bytes, subtable, subtable + 10), pair & 0xffff);
  const secondCount = uint16(bytes, subtable + 14);
  const record = subtable + 16 + (firstClass * secondCount + secondClass) * size;
  return firstClass < uint16(bytes, subtable + 12) && secondClass < secondCount && record <= bytes.length ? record : 0;
}
