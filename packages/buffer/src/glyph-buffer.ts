import { type Attachment, Field, Position } from "./bits.ts";
import { ClusteredGlyphs } from "./clustered-glyphs.ts";
import { LimitError } from "./errors.ts";
import { swapRecords } from "./glyph-records.ts";
import { withRoom } from "./paged-table.ts";

export type Direction = "ltr" | "rtl" | "ttb" | "btt";

export function isHorizontal(direction: Direction): boolean {
  return direction === "ltr" || direction === "rtl";
}

export function isBackward(direction: Direction): boolean {
  return direction === "rtl" || direction === "btt";
}

/** The text being shaped: characters at first, then glyphs, and at last glyphs with positions. */
export class GlyphBuffer extends ClusteredGlyphs {
  /** The direction that the buffer's order runs in. While shaping it is the script's own, whatever was asked for. */
  direction: Direction = "ltr";
  /** The whole text. The buffer holds the slice from `start` to `end`, and the rest is context. */
  text = "";
  start = 0;
  end = 0;
  beginningOfText = false;
  endOfText = false;
  /** Whether a dotted circle may be inserted to carry a mark that has no base. */
  dottedCircle = true;
  operationsLeft = 0x3fffffff;
  /** Whether any glyph hangs on another. */
  hasAttachments = false;
  /** @internal the integers that `Position` names, for each glyph. Insertions and removals do not move them. */
  positions = new Int32Array(0);

  /** Counts work against the limit of operations. Any loop whose length a font decides calls this. */
  spend(operations: number): void {
    this.operationsLeft -= operations;
    if (this.operationsLeft < 0) throw new LimitError("Shaping this text with this font takes too many operations");
  }

  /** Makes room for positions, all zero. The glyphs must stay as they are from here on. */
  clearPositions(): void {
    this.closeGap();
    this.hasAttachments = false;
    this.positions = withRoom(this.positions, this.records.length).fill(0, 0, this.length << Field.Shift);
  }

  /** Reverses all the glyphs, with their positions. */
  reversePositioned(): void {
    this.reverse(0, this.length);
    for (let low = 0, high = this.length - 1; low < high; low++, high--) {
      swapRecords(this.positions, low << Field.Shift, high << Field.Shift);
    }
  }

  xAdvance(index: number): number {
    return this.positions[(index << Field.Shift) + Position.XAdvance];
  }

  yAdvance(index: number): number {
    return this.positions[(index << Field.Shift) + Position.YAdvance];
  }

  xOffset(index: number): number {
    return this.positions[(index << Field.Shift) + Position.XOffset];
  }

  yOffset(index: number): number {
    return this.positions[(index << Field.Shift) + Position.YOffset];
  }

  setAdvance(index: number, x: number, y: number): void {
    this.positions[(index << Field.Shift) + Position.XAdvance] = x;
    this.positions[(index << Field.Shift) + Position.YAdvance] = y;
  }

  setOffset(index: number, x: number, y: number): void {
    this.positions[(index << Field.Shift) + Position.XOffset] = x;
    this.positions[(index << Field.Shift) + Position.YOffset] = y;
  }

  /** How far away the glyph is that this one hangs on; 0 for none. */
  parentDistance(index: number): number {
    return this.positions[(index << Field.Shift) + Position.Parent];
  }

  attachment(index: number): Attachment {
    return this.positions[(index << Field.Shift) + Position.Attachment];
  }

  /** Hangs a glyph on the one `distance` away. Its offset then counts from that glyph's, once positioning ends. */
  attach(index: number, distance: number, attachment: Attachment): void {
    this.positions[(index << Field.Shift) + Position.Parent] = distance;
    this.positions[(index << Field.Shift) + Position.Attachment] = attachment;
    this.hasAttachments = true;
  }
}
