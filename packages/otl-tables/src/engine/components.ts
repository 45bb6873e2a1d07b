// Which part of a ligature a mark belongs to. GSUB notes it, so that GPOS can put the mark on that part.
//
// A ligature has a number and a count of components. A mark on it has a seat: that number and one of the components.
// 1. A new ligature's components are those of its parts, laid end to end. Most parts have one.
// 2. A glyph that the ligature looked past belongs to the part before it: to the component that it had there, or else
//    to that part's last.
// 3. The marks after the last part are left alone, unless they were seated on the same ligature as that part.
// 4. Marks in different seats were not neighbours in the text, so no rule takes them together, and they do not stack.
import { Property, Tag } from "@x/buffer/bits";
import { type GlyphBuffer, spendSteps } from "@x/buffer/internal";
import type { LookupContext } from "./lookup-context.ts";
import type { RuleOwner } from "./rule.ts";

const NO_SEAT = 0;

/** Equal for the marks on one component of one ligature. */
function seatOf(buffer: GlyphBuffer, index: number): number {
  const isSeated = buffer.ligatureId(index) !== 0 && buffer.component(index) !== 0;
  return isSeated ? buffer.tags(index) & Tag.LigatureMask : NO_SEAT;
}

/** Whether the glyph has a ligature's number as its own, and not as a mark on it. */
function isNumbered(buffer: GlyphBuffer, index: number): boolean {
  return buffer.ligatureId(index) !== 0 && buffer.component(index) === 0;
}

/** Numbers repeat, so whether those of two ligatures are equal depends on how many the whole text has. */
export function noteComparison(buffer: GlyphBuffer, one: number, other: number): void {
  if (buffer.seam < 0 || (buffer.component(one) === 0 && buffer.component(other) === 0)) return;
  const oneId = buffer.ligatureId(one);
  const otherId = buffer.ligatureId(other);
  if (oneId !== 0 && otherId !== 0 && oneId !== otherId) buffer.dependsOnWholeText();
}

/** The component of `ligature` that a mark is seated on, from 1; 0 if it has no seat there. */
export function componentUnder(buffer: GlyphBuffer, mark: number, ligature: number): number {
  const id = buffer.ligatureId(mark);
  if (buffer.component(mark) !== 0) noteComparison(buffer, mark, ligature);
  return id !== 0 && id === buffer.ligatureId(ligature) ? buffer.component(mark) : 0;
}

/** Notes a ligature's number on a glyph, with a component or a count of them. */
export function setComponent(buffer: GlyphBuffer, index: number, id: number, component: number): void {
  spendSteps(1);
  buffer.setTags(index, Tag.LigatureMask, (id << Tag.LigatureIdShift) | ((component & 15) << Tag.ComponentShift));
}

/**
 * Seats the marks of the `count` matched parts on ligature `id`, and gives its count of components. With 0 for `id`
 * the result is no ligature, and the marks of rule 3 lose their seats.
 */
export function seatMarks(context: LookupContext, count: number, id: number): number {
  const { buffer } = context;
  let total = 0;
  for (let position = 0; position < count; position++) {
    const part = context.matchedAt(position);
    const isLast = position === count - 1;
    // Marks go to the first glyph of a multiple substitution, so its later glyphs add no component.
    const addsNone = position > 0 && buffer.has(part, Property.Multiplied) && buffer.component(part) > 0;
    const components = addsNone ? 0 : buffer.componentCount(part);
    const end = isLast ? endOfSeatedMarks(buffer, part) : context.matchedAt(position + 1);
    for (let mark = part + 1; mark < end && (id !== 0 || isLast); mark++) {
      // Reordering may bring a seated mark next to the ligature before its own.
      buffer.dependsOn(-1, 0);
      setComponent(buffer, mark, id, total + Math.min(buffer.component(mark) || components, components));
    }
    total += components;
  }
  return total;
}

function endOfSeatedMarks(buffer: GlyphBuffer, part: number): number {
  let end = part + 1;
  while (end < buffer.length && componentUnder(buffer, end, part) !== 0) end++;
  return end;
}

/** Rule 4 for mark-to-mark. A mark that is itself a ligature has lost its seat, and fits any but one on itself. */
export function mayStack(buffer: GlyphBuffer, lower: number, upper: number): boolean {
  if (seatOf(buffer, lower) === seatOf(buffer, upper)) return true;
  noteComparison(buffer, lower, upper);
  const hasLostSeat = isNumbered(buffer, lower) || isNumbered(buffer, upper);
  return hasLostSeat && buffer.ligatureId(lower) !== buffer.ligatureId(upper);
}

/**
 * Rule 4 for the input that has been matched so far. A ligature may be taken with its own marks, and a substitution
 * that ignores a ligature does not see the seats on it.
 */
export function staysInOneSeat(context: LookupContext, lookup: RuleOwner): boolean {
  const { buffer } = context;
  const first = context.matchedAt(0);
  const seat = seatOf(buffer, first);
  for (let position = 1; position <= context.lastMatched; position++) {
    const other = context.matchedAt(position);
    if (seatOf(buffer, other) === seat) continue;
    noteComparison(buffer, other, first);
    if (seat !== NO_SEAT) return !lookup.table.isPositioning && ignoresLigatureUnder(buffer, lookup, first);
    if (componentUnder(buffer, other, first) === 0) return false;
  }
  return true;
}

function ignoresLigatureUnder(buffer: GlyphBuffer, lookup: RuleOwner, mark: number): boolean {
  let ligature = mark - 1;
  while (ligature >= 0 && componentUnder(buffer, ligature, mark) !== 0) ligature--;
  spendSteps(mark - ligature);
  const isThere = ligature >= 0 && componentUnder(buffer, mark, ligature) !== 0;
  return isThere && lookup.ignores(buffer.glyph(ligature), buffer.properties(ligature));
}
