// Places marks for a font that does not, by anchors that it makes up from the glyphs' ink.
//
// 1. A base is any character that is no mark. Its marks follow it, and default ignorables may stand among them.
// 2. The base has a cell: as wide as its advance, and as tall as its ink. A ligature has an equal cell for each
//    component, in the order of the writing.
// 3. A mark's class names an anchor on the cell and one on the mark's ink: see `mark-anchors.ts`. The two are made to
//    meet, and the mark loses its advance. A mark of class 0 is left as it is.
// 4. The next mark of the same class and cell rests on that one. Any other starts again from the cell.
// 5. A mark is not moved towards the base's middle, but for one above, which is lowered half of the way.
// 6. On a base without extents, nonspacing marks only lose their advance.
// Positions are whole units, and as in HarfBuzz each division drops its fraction: centred on an advance of 701, a mark
// 90 wide starts at 305.
import { CharacterKind, Property } from "@x/buffer/bits";
import { type Direction, type GlyphBuffer, type GlyphExtents, isBackward, isHorizontal } from "@x/buffer/internal";
import type { Font } from "@x/font/internal";
import { componentUnder } from "@x/otl-tables/internal";
import type { Plan } from "../plan/plan.ts";
import { anchorsOf, Edge, type MarkAnchors } from "./mark-anchors.ts";
import { sideOf } from "./mark-sides.ts";

/** Of the em: the space between a mark and what it rests on, unless its class says that they touch. */
const GAPS_IN_AN_EM = 16;

const baseInk: GlyphExtents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };
const markInk: GlyphExtents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };

export function placeMarksByExtents(buffer: GlyphBuffer, plan: Plan, font: Font): void {
  for (let base = 0, end = 0; base < buffer.length; base = end) {
    end = base + 1;
    if (buffer.has(base, Property.UnicodeMark)) continue;
    while (end < buffer.length && followsBase(buffer.properties(end))) end++;
    if (end === base + 1) continue;
    buffer.unsafeToBreak(base, end);
    if (font.glyphExtents(buffer.glyph(base), baseInk)) {
      attachMarks(buffer, plan, font, base, end);
      countFromPen(buffer, base, end);
    } else {
      zeroNonspacingMarks(buffer, base + 1, end, plan.positioning.shiftsZeroedMarks && !isBackward(buffer.direction));
    }
  }
}

function followsBase(properties: number): boolean {
  const isIgnorable = (properties & (Property.Ignorable | Property.Substituted)) === Property.Ignorable;
  return isIgnorable || (properties & (Property.UnicodeMark | Property.Opaque)) !== 0;
}

/** Gives each mark its offset from the origin of `base`, whose extents are in `baseInk`. */
function attachMarks(buffer: GlyphBuffer, plan: Plan, font: Font, base: number, end: number): void {
  const advance = font.horizontalAdvance(buffer.glyph(base));
  const cellCount = Math.max(buffer.componentCount(base), 1);
  const cellWidth = Math.trunc(advance / cellCount);
  const cellsRunLeft = (plan.isHorizontal ? plan.direction : plan.nativeDirection) !== "ltr";
  const gap = Math.trunc(font.yScale / GAPS_IN_AN_EM);
  // The marks that rest on one another: their class and cell, and the height of the last one's free edge.
  let pile = -1;
  let level = 0;
  for (let mark = base + 1; mark < end; mark++) {
    const side = sideOf(buffer, mark);
    if (side === 0) continue;
    const anchors = anchorsOf(side);
    const component = Math.min(componentUnder(buffer, mark, base) || cellCount, cellCount);
    const cell = cellsRunLeft ? cellCount - component : component - 1;
    const itsPile = (cell << 8) | side;
    if (itsPile !== pile) level = buffer.yOffset(base) + edgeOf(baseInk, anchors.edge);
    pile = itsPile;
    if (!font.glyphExtents(buffer.glyph(mark), markInk)) continue;
    const x = Math.trunc((cell * advance) / cellCount) + offsetInCell(anchors, cellWidth, buffer.direction);
    const y = offsetOnLevel(anchors, level, gap);
    buffer.setOffset(mark, x, y);
    level = y + edgeOf(markInk, anchors.edge);
  }
}

function edgeOf(ink: GlyphExtents, edge: Edge): number {
  return edge === Edge.Top ? ink.yBearing : ink.yBearing + ink.height;
}

/** Makes the two anchors meet along the line, for the mark in `markInk`. */
function offsetInCell({ share, spansTwo }: MarkAnchors, cellWidth: number, direction: Direction): number {
  // A mark over two letters has its middle where this one ends.
  const straddles = spansTwo && isHorizontal(direction);
  const start = straddles && direction === "ltr" ? cellWidth : 0;
  const room = (straddles ? 0 : cellWidth) - markInk.width;
  return start + Math.trunc(room * share) - markInk.xBearing;
}

/** Makes them meet in height. */
function offsetOnLevel({ edge, touches }: MarkAnchors, level: number, gap: number): number {
  if (edge === Edge.None) return 0;
  const clearance = touches ? 0 : gap;
  // A negative scale turns the glyphs over. HarfBuzz takes a scale under 16, which has no gap, for one too.
  const up = gap > 0 ? 1 : -1;
  if (edge === Edge.Bottom) {
    const offset = level - clearance - edgeOf(markInk, Edge.Top);
    return offset * up > 0 ? 0 : offset;
  }
  const offset = level + clearance - edgeOf(markInk, Edge.Bottom);
  return offset * up < 0 ? offset - Math.trunc(offset / 2) : offset;
}

/** Takes the advances from the attached marks, and makes their offsets count from where the pen then is. */
function countFromPen(buffer: GlyphBuffer, base: number, end: number): void {
  // In backward text the pen comes to the base last, and so has not moved by its advance.
  const forward = isBackward(buffer.direction) ? -1 : 1;
  let penX = 0;
  let penY = 0;
  for (let index = forward > 0 ? base : base + 1; index < end; index++) {
    if (index > base && sideOf(buffer, index) !== 0) {
      buffer.setAdvance(index, 0, 0);
      buffer.setOffset(index, buffer.xOffset(index) - penX, buffer.yOffset(index) - penY);
    }
    penX += forward * buffer.xAdvance(index);
    penY += forward * buffer.yAdvance(index);
  }
}

/** Takes a mark's advance away. With `shifts`, it moves back by as much, and so hangs over its base. */
export function zeroAdvance(buffer: GlyphBuffer, index: number, shifts: boolean): void {
  if (shifts) {
    buffer.setOffset(
      index,
      buffer.xOffset(index) - buffer.xAdvance(index),
      buffer.yOffset(index) - buffer.yAdvance(index),
    );
  }
  buffer.setAdvance(index, 0, 0);
}

function zeroNonspacingMarks(buffer: GlyphBuffer, start: number, end: number, shifts: boolean): void {
  for (let index = start; index < end; index++) {
    if (buffer.kind(index) === CharacterKind.NonspacingMark) zeroAdvance(buffer, index, shifts);
  }
}
