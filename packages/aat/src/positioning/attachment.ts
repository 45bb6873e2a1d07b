// Format 4 of `kerx`: a machine marks a glyph, and an action puts a point of the current glyph on one of the marked.
import { int16, isBackward, uint16 } from "@x/buffer";
import { Attachment } from "@x/buffer/bits";
import { BreakTest } from "../break-test.ts";
import type { Machine } from "../machine.ts";
import { Shared } from "../readers/state-table.ts";
import type { SubtableSource } from "../subtable-source.ts";
import type { Anchors } from "./ankr.ts";

enum Flag {
  Mark = 0x8000,
}

/** What an action names the two points by. */
enum ActionType {
  ControlPoints,
  AnchorPoints,
  Coordinates,
}

export function readAttachment(source: SubtableSource, isBackwards: boolean, anchors: Anchors | undefined): Machine {
  const { bytes } = source;
  const table = source.stateTable(1);
  const type = source.field(4) >>> 30;
  const actions = source.field(4) & 0xffffff;
  const pointSize = type === ActionType.Coordinates ? 4 : 2;
  const coordinate = (point: number, glyph: number, axis: number): number =>
    type === ActionType.Coordinates
      ? int16(bytes, point + axis * 2)
      : (anchors?.(glyph, uint16(bytes, point), axis) ?? 0);
  // HarfBuzz does not read outlines while it shapes, and so leaves glyphs that meet at control points alone: see
  // "a\u0323" in the tests' case "kerx format 4, by control points".
  const hasAction = (entry: number): boolean =>
    type !== ActionType.ControlPoints && table.value(entry, 0) !== Shared.NoIndex;

  return {
    table,
    breaks: new BreakTest(table, hasAction),
    act(runner, entry, index): undefined {
      const { buffer, font, mark } = runner;
      if (runner.isMarkSet && index < buffer.length && hasAction(entry)) {
        const markPoint = actions + table.value(entry, 0) * pointSize * 2;
        const point = markPoint + pointSize;
        runner.dependOn(mark, index);
        if (!source.reaches(markPoint, pointSize * 2)) return;
        const marked = buffer.glyph(mark);
        const current = buffer.glyph(index);
        const x = font.scaleX(coordinate(markPoint, marked, 0)) - font.scaleX(coordinate(point, current, 0));
        const y = font.scaleY(coordinate(markPoint, marked, 1)) - font.scaleY(coordinate(point, current, 1));
        // The distance must hold once the buffer is back in logical order.
        const isReversed = isBackwards !== isBackward(buffer.direction);
        buffer.setOffset(index, x, y);
        buffer.attach(index, isReversed ? index - mark : mark - index, Attachment.Point);
      }
      if (table.flags(entry) & Flag.Mark) runner.setMark(index);
    },
  };
}
