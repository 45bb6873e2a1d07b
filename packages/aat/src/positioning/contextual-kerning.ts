// Format 1 of `kern` and `kerx`: a machine pushes glyphs, and an action pops them against a list of values.
import { int16, isHorizontal } from "@x/buffer";
import { Attachment } from "@x/buffer/bits";
import { BreakTest } from "../break-test.ts";
import type { Machine, MachineRunner } from "../machine.ts";
import { holds } from "../readers/bounds.ts";
import { Shared } from "../readers/state-table.ts";
import type { SubtableSource } from "../subtable-source.ts";

enum Flag {
  Push = 0x8000,
  /** Only in `kerx`. */
  Reset = 0x2000,
  /** Only in `kern`. */
  ValueOffsetMask = 0x3fff,
}

enum Value {
  /** An odd value is the last of its list. */
  Last = 1,
  /** Ends a cross-stream shift. */
  ReturnToBaseline = -0x8000,
}

const STACK_SIZE = 8;

/** With variations, each value is the first of `tupleCount`. */
export function readContextualKerning(source: SubtableSource, isCrossStream: boolean, tupleCount: number): Machine {
  const { bytes, isExtended } = source;
  const table = source.stateTable(isExtended ? 1 : 0);
  const valueTable = source.field(4);
  const stride = 2 * (tupleCount || 1);
  const hasAction = (entry: number): boolean =>
    isExtended ? table.value(entry, 0) !== Shared.NoIndex : (table.flags(entry) & Flag.ValueOffsetMask) !== 0;

  const popGlyphs = (runner: MachineRunner, first: number, index: number): void => {
    const { stack } = runner;
    // HarfBuzz wants room for a value for each glyph on the stack, even if the list is shorter: with "ab" pushed, a
    // list of one value at the very end of the table kerns neither.
    const hasRoom = source.reaches(first, 2, valueTable) && holds(bytes, first, stack.depth * stride);
    if (!hasRoom) dropStack(runner, index);
    for (let address = first; stack.depth > 0; address += stride) {
      const position = stack.below(0);
      stack.depth--;
      if (position === runner.length) continue;
      const value = int16(bytes, address);
      runner.dependOn(position, index);
      (isCrossStream ? shiftAcross : shiftAlong)(runner, position, value & ~Value.Last);
      if (value & Value.Last) return;
    }
  };

  return {
    table,
    breaks: new BreakTest(table, hasAction),
    act(runner, entry, index): undefined {
      const { stack } = runner;
      const flags = table.flags(entry);
      if (isExtended && flags & Flag.Reset) stack.depth = 0;
      if (flags & Flag.Push) {
        if (stack.depth < STACK_SIZE) stack.push(index);
        else dropStack(runner, index);
      }
      if (stack.depth === 0 || !hasAction(entry)) return;
      const offset = isExtended ? valueTable + table.value(entry, 0) : flags & Flag.ValueOffsetMask;
      popGlyphs(runner, offset & ~1, index);
    },
  };
}

/** Empties a stack that has grown too deep, which it would not have done after a break. */
function dropStack(runner: MachineRunner, index: number): void {
  const { stack } = runner;
  runner.dependOn(stack.below(stack.depth - 1), index);
  stack.depth = 0;
}

/** Moves the glyph, and with it all that follows. */
function shiftAlong({ buffer, font, kerningMask }: MachineRunner, index: number, value: number): void {
  if (!(buffer.mask(index) & kerningMask)) return;
  const horizontal = isHorizontal(buffer.direction);
  const x = horizontal ? font.scaleX(value) : 0;
  const y = horizontal ? 0 : font.scaleY(value);
  buffer.setAdvance(index, buffer.xAdvance(index) + x, buffer.yAdvance(index) + y);
  buffer.setOffset(index, buffer.xOffset(index) + x, buffer.yOffset(index) + y);
}

/** Each glyph hangs on the one before it, so the shift lasts until a glyph is taken off that chain. */
function shiftAcross({ buffer, font }: MachineRunner, index: number, value: number): void {
  const horizontal = isHorizontal(buffer.direction);
  const x = buffer.xOffset(index);
  const y = buffer.yOffset(index);
  if (value === Value.ReturnToBaseline) {
    const { hasAttachments } = buffer;
    buffer.attach(index, 0, Attachment.None);
    buffer.hasAttachments = hasAttachments;
    buffer.setOffset(index, horizontal ? x : 0, horizontal ? 0 : y);
  } else if (buffer.attachment(index) !== Attachment.None) {
    buffer.setOffset(index, horizontal ? x : x + font.scaleX(value), horizontal ? y + font.scaleY(value) : y);
    buffer.hasAttachments = true;
  }
}
