import { Attachment } from "@x/buffer/bits";
import { type GlyphBuffer, isBackward, isHorizontal } from "@x/buffer/internal";

/** Hangs each glyph on its neighbour, so that a cross-stream shift lasts. Call it before the first such subtable. */
export function chainForCrossStream(buffer: GlyphBuffer): void {
  const { hasAttachments } = buffer;
  const distance = isBackward(buffer.direction) ? 1 : -1;
  for (let index = 0; index < buffer.length; index++) buffer.attach(index, distance, Attachment.Cursive);
  // The chain counts only once a glyph has been shifted.
  buffer.hasAttachments = hasAttachments;
}

/** A break would end a cross-stream shift. */
export function flagShiftedGlyphs(buffer: GlyphBuffer): void {
  const { length } = buffer;
  const step = isBackward(buffer.direction) ? -1 : 1;
  let isShifted = false;
  for (let index = step > 0 ? 0 : length - 1; index >= 0 && index < length; index += step) {
    isShifted &&= buffer.parentDistance(index) !== 0;
    const first = Math.min(index, index - step);
    if (isShifted) buffer.unsafeToBreak(first, first + 2);
    isShifted ||= (isHorizontal(buffer.direction) ? buffer.yOffset(index) : buffer.xOffset(index)) !== 0;
  }
}
