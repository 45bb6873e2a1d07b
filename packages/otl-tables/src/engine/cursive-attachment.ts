import { Attachment, Field, Position } from "@x/buffer/bits";
import { coverageIndex, follow16, type GlyphBuffer, isBackward, spendSteps, uint16 } from "@x/buffer/internal";
import { type Lookup, LookupFlag } from "./lookup.ts";
import type { LookupContext } from "./lookup-context.ts";

/** Stands for the glyph before one that has none. No font has this many glyphs. */
const NO_GLYPH = 0xffff;

/**
 * Joins a glyph's entry to the exit of the one before. The memo holds, for the pair, those anchors; 0 for none. The
 * entry is complemented if a subtable that was tried has an entry and lacks the exit.
 */
export function attachCursively(context: LookupContext, lookup: Lookup, index: number): boolean {
  const { buffer, font } = context;
  const { memo } = lookup;
  const previous = context.neighbour(index, -1, lookup.ignoredClasses, lookup);
  const hasPrevious = context.isEnabled(previous);
  const pair = ((hasPrevious ? buffer.glyph(previous) : NO_GLYPH) << 16) | buffer.glyph(index);
  const found = memo.find(pair) || findCursiveAnchors(lookup, pair);
  const exit = memo.entries[found];
  const stored = memo.entries[found + 1];
  const entry = stored < 0 ? ~stored : stored;
  if (stored < 0) buffer.unsafeToConcatenate(hasPrevious ? previous : Math.max(previous - 1, 0), index + 1);
  if (exit === 0 || !hasPrevious) return false;
  buffer.unsafeToBreak(previous, index + 1);
  context.chainOffsets.forget();

  const along = context.isHorizontal ? 0 : 1;
  const exitAlong = Math.round(font.anchor(exit, along));
  const entryAlong = Math.round(font.anchor(entry, along));
  if (isBackward(buffer.direction)) closeUp(buffer.positions, along, index, entryAlong, previous, exitAlong);
  else closeUp(buffer.positions, along, previous, exitAlong, index, entryAlong);

  const rise = Math.fround(font.anchor(entry, 1 - along) - font.anchor(exit, 1 - along));
  if (lookup.flags & LookupFlag.RightToLeft) hang(buffer, 1 - along, previous, index, Math.round(rise));
  else hang(buffer, 1 - along, index, previous, -Math.round(rise));
  return true;
}

/** Along the line: the glyph drawn first ends at its anchor, and the other starts at its own. */
function closeUp(positions: Int32Array, axis: number, first: number, end: number, second: number, start: number): void {
  const firstAddress = (first << Field.Shift) + axis;
  const secondAddress = (second << Field.Shift) + axis;
  const cut = start + positions[secondAddress + Position.XOffset];
  positions[firstAddress + Position.XAdvance] = end + positions[firstAddress + Position.XOffset];
  positions[secondAddress + Position.XAdvance] -= cut;
  positions[secondAddress + Position.XOffset] -= cut;
}

/** Across the line: `child` hangs on `parent`. What the child hung on before now hangs on it, link by link. */
function hang(buffer: GlyphBuffer, axis: number, child: number, parent: number, offset: number): void {
  const { positions } = buffer;
  for (let link = child, above = parent, rise = offset; ; ) {
    const field = (link << Field.Shift) + Position.XOffset + axis;
    const oldDistance = buffer.attachment(link) === Attachment.Cursive ? buffer.parentDistance(link) : 0;
    const oldRise = positions[field];
    buffer.attach(link, above - link, Attachment.Cursive);
    positions[field] = rise;
    if (oldDistance === 0 || link + oldDistance === parent || link + oldDistance === above) break;
    spendSteps(1);
    above = link;
    link += oldDistance;
    rise = -oldRise;
  }
  if (buffer.parentDistance(parent) === child - parent) {
    buffer.attach(parent, 0, Attachment.None);
    positions[(parent << Field.Shift) + Position.XOffset + axis] = 0;
  }
}

function findCursiveAnchors({ bytes, subtables, coverages, memo }: Lookup, pair: number): number {
  let missed = 0;
  for (let index = 0; index < subtables.length; index++) {
    const subtable = subtables[index];
    const anchorOf = (glyph: number, field: number): number => {
      const covered = coverageIndex(bytes, coverages[index], glyph);
      return covered >= 0 && covered < uint16(bytes, subtable + 4)
        ? follow16(bytes, subtable, subtable + field + covered * 4)
        : 0;
    };
    const entry = anchorOf(pair & 0xffff, 6);
    const exit = entry && anchorOf(pair >>> 16, 8);
    if (exit) return memo.add(pair, exit, missed ^ entry);
    if (entry) missed = -1;
  }
  return memo.add(pair, 0, missed);
}
