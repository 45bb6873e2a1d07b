// Places marks by their ink and combining class, for a font that does not position them.
import { CharacterKind, Property } from "@x/buffer/bits";
import { type GlyphExtents, isBackward } from "@x/buffer/internal";
import type { Font } from "@x/font/internal";
import type { Plan } from "../plan/plan.ts";
import type { Workspace } from "../workspace.ts";
import { Side, sideOf } from "./mark-sides.ts";

const baseBox: GlyphExtents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };
const markBox: GlyphExtents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };
/** The base or one of its components, with the marks of one class that are stacked on it so far. */
const stack: GlyphExtents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };

export function placeMarksByExtents(buffer: Workspace, plan: Plan, font: Font): void {
  for (let base = 0; base < buffer.length; base++) {
    if (buffer.has(base, Property.UnicodeMark)) continue;
    let end = base + 1;
    while (end < buffer.length && continuesMarks(buffer, end)) end++;
    if (end - base < 2) continue;
    buffer.unsafeToBreak(base, end);
    if (font.glyphExtents(buffer.glyph(base), baseBox)) placeAroundBase(buffer, plan, font, base, end);
    else
      zeroNonspacingMarks(buffer, base + 1, end, plan.positioning.shiftsZeroedMarks && !isBackward(buffer.direction));
    base = end - 1;
  }
}

function continuesMarks(buffer: Workspace, index: number): boolean {
  const properties = buffer.properties(index);
  const isIgnorable = (properties & (Property.Ignorable | Property.Substituted)) === Property.Ignorable;
  return isIgnorable || (properties & (Property.UnicodeMark | Property.Opaque)) !== 0;
}

/** Takes a mark's advance away. With `shifts`, it moves back by as much, and so hangs over its base. */
export function zeroAdvance(buffer: Workspace, index: number, shifts: boolean): void {
  if (shifts) {
    buffer.setOffset(
      index,
      buffer.xOffset(index) - buffer.xAdvance(index),
      buffer.yOffset(index) - buffer.yAdvance(index),
    );
  }
  buffer.setAdvance(index, 0, 0);
}

function zeroNonspacingMarks(buffer: Workspace, start: number, end: number, shifts: boolean): void {
  for (let index = start; index < end; index++) {
    if (buffer.kind(index) === CharacterKind.NonspacingMark) zeroAdvance(buffer, index, shifts);
  }
}

function placeAroundBase(buffer: Workspace, plan: Plan, font: Font, base: number, end: number): void {
  // The advance serves better than the ink across the line, and works for a base without ink.
  const advance = font.horizontalAdvance(buffer.glyph(base));
  const componentCount = Math.max(buffer.componentCount(base), 1);
  const componentsRunLeft = (plan.isHorizontal ? plan.direction : plan.nativeDirection) !== "ltr";
  const sign = isBackward(buffer.direction) ? 1 : -1;
  // The way from where the pen is back to the base.
  let x = sign < 0 ? -buffer.xAdvance(base) : 0;
  let y = sign < 0 ? -buffer.yAdvance(base) : 0;
  let lastComponent = -1;
  let lastSide = -1;
  for (let mark = base + 1; mark < end; mark++) {
    const side = sideOf(buffer, mark);
    if (side === 0) {
      x += sign * buffer.xAdvance(mark);
      y += sign * buffer.yAdvance(mark);
      continue;
    }
    const isOnComponent = buffer.ligatureId(base) !== 0 && buffer.ligatureId(mark) === buffer.ligatureId(base);
    const component =
      componentCount > 1 && isOnComponent ? Math.min(buffer.component(mark), componentCount) - 1 : componentCount - 1;
    if (component !== lastComponent || side !== lastSide) {
      stack.xBearing = Math.trunc(
        ((componentsRunLeft ? componentCount - 1 - component : component) * advance) / componentCount,
      );
      stack.width = Math.trunc(advance / componentCount);
      stack.yBearing = baseBox.yBearing + buffer.yOffset(base);
      stack.height = baseBox.height;
      lastComponent = component;
      lastSide = side;
    }
    if (font.glyphExtents(buffer.glyph(mark), markBox)) {
      buffer.setOffset(
        mark,
        leftEdgeFor(side, buffer.direction) - markBox.xBearing,
        stackMark(side, Math.trunc(font.yScale / 16)),
      );
    }
    buffer.setOffset(mark, buffer.xOffset(mark) + x, buffer.yOffset(mark) + y);
    buffer.setAdvance(mark, 0, 0);
  }
}

/** Where the mark's ink is to start. */
function leftEdgeFor(side: Side, direction: string): number {
  const isDouble = side === Side.DoubleBelow || side === Side.DoubleAbove;
  // A double mark is centred on the edge between its base and the next.
  if (isDouble && direction === "ltr") return stack.xBearing + stack.width - Math.trunc(markBox.width / 2);
  if (isDouble && direction === "rtl") return stack.xBearing - Math.trunc(markBox.width / 2);
  if (side === Side.AttachedBelowLeft || side === Side.BelowLeft || side === Side.AboveLeft) return stack.xBearing;
  const isRight = side === Side.AttachedAboveRight || side === Side.BelowRight || side === Side.AboveRight;
  return stack.xBearing + Math.trunc((stack.width - markBox.width) / (isRight ? 1 : 2));
}

/** Gives the mark's vertical offset, and grows the stack by it. A mark that is not attached keeps a gap. */
function stackMark(side: Side, gap: number): number {
  const isBelow = side === Side.DoubleBelow || (side >= Side.BelowLeft && side <= Side.BelowRight);
  if (isBelow || side === Side.AttachedBelowLeft || side === Side.AttachedBelow) {
    const drop = stack.yBearing + stack.height - (isBelow ? gap : 0) - markBox.yBearing;
    // A mark below is never raised.
    const offset = gap > 0 === drop > 0 ? 0 : drop;
    stack.height = offset + markBox.yBearing + markBox.height - stack.yBearing;
    return offset;
  }
  const isAbove = side === Side.DoubleAbove || (side >= Side.AboveLeft && side <= Side.AboveRight);
  if (!isAbove && side !== Side.AttachedAbove && side !== Side.AttachedAboveRight) return 0;
  const rise = stack.yBearing + (isAbove ? gap : 0) - markBox.yBearing - markBox.height;
  // A mark above is lowered only half of the way.
  const offset = gap > 0 === rise > 0 ? rise : rise - Math.trunc(rise / 2);
  stack.height -= offset + markBox.yBearing - stack.yBearing;
  stack.yBearing = offset + markBox.yBearing;
  return offset;
}
