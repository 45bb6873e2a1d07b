import { Attachment, Field, Position } from "@x/buffer/bits";
import { type GlyphBuffer, isBackward, isHorizontal } from "@x/buffer/internal";

/** Makes the offset of each attached glyph count from its own place on the line, and no longer from its parent. */
export function resolveAttachments(buffer: GlyphBuffer): void {
  if (!buffer.hasAttachments) return;
  const { positions, length } = buffer;
  const across = isHorizontal(buffer.direction) ? 1 : 0;
  const backward = isBackward(buffer.direction);
  findOrigins(positions, length, backward);
  for (let index = 0; index < length; index++) {
    if (positions[(index << Field.Shift) + Position.Parent] !== 0) resolveChain(positions, length, index, across);
  }
}

/** Notes where the pen is when each glyph is drawn. */
function findOrigins(positions: Int32Array, length: number, backward: boolean): void {
  let x = 0;
  let y = 0;
  for (let count = 0; count < length; count++) {
    const address = (backward ? length - 1 - count : count) << Field.Shift;
    positions[address + Position.XOrigin] = x;
    positions[address + Position.YOrigin] = y;
    x = (x + positions[address + Position.XAdvance]) | 0;
    y = (y + positions[address + Position.YAdvance]) | 0;
  }
}

/**
 * A parent must be resolved before its child, and a chain can be as long as the text. So this climbs to the top,
 * leaving the way back in each glyph's `Attachment` field above its kind, and resolves on the way down.
 */
function resolveChain(positions: Int32Array, length: number, start: number, across: number): void {
  let index = start;
  let below = -1;
  for (;;) {
    const address = index << Field.Shift;
    const distance = positions[address + Position.Parent];
    positions[address + Position.Parent] = 0;
    if (distance === 0 || index + distance < 0 || index + distance >= length) break;
    positions[address + Position.Attachment] = (below << 2) | (positions[address + Position.Attachment] & 3);
    below = index;
    index += distance;
  }
  while (below >= 0) {
    const parent = index << Field.Shift;
    const child = below << Field.Shift;
    const link = positions[child + Position.Attachment];
    // A mark has had its parent's offset across the line since it was attached.
    if ((link & 3) !== Attachment.Mark) {
      positions[child + Position.XOffset + across] += positions[parent + Position.XOffset + across];
    }
    if ((link & 3) !== Attachment.Cursive) {
      positions[child + Position.XOffset + 1 - across] += positions[parent + Position.XOffset + 1 - across];
      for (let axis = 0; axis < 2; axis++) {
        const travel = positions[child + Position.XOrigin + axis] - positions[parent + Position.XOrigin + axis];
        positions[child + Position.XOffset + axis] -= travel;
      }
    }
    index = below;
    below = link >> 2;
  }
}
