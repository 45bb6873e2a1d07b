import { Attachment, Property } from "@x/buffer/bits";
import { coverageIndex, follow16, type GlyphBuffer, spendSteps, uint16 } from "@x/buffer/internal";
import { componentUnder, mayStack, noteComparison } from "./components.ts";
import { type Lookup, listEntry } from "./lookup.ts";
import type { LookupContext } from "./lookup-context.ts";
import { Kind } from "./lookup-kind.ts";
import type { Memo } from "./memo.ts";

/**
 * Mark-to-base, -ligature and -mark. The memo holds, for a mark and its target, their two anchors; 0 for none.
 * The first is complemented if a subtable that was tried has the mark and lacks the target.
 */
export function attachMark(context: LookupContext, lookup: Lookup, mark: number): boolean {
  const { buffer, font } = context;
  const { kind, memo } = lookup;
  // Which part of a split glyph is the base depends on the mark's subtable, so only a covered mark may search.
  const mayBeUncovered = context.depth > 0 && (buffer.summary & Property.Multiplied) !== 0;
  if (mayBeUncovered && lookup.firstCovering(buffer.glyph(mark)) < 0) return false;
  const target = kind === Kind.MarkToMark ? findTargetMark(context, lookup, mark) : findBase(context, lookup, mark);
  if (target < 0) return declineAttachment(buffer, lookup, ~target, mark);
  const component = kind === Kind.MarkToLigature ? componentUnder(buffer, mark, target) : 0;
  const pair = (buffer.glyph(mark) << 16) | buffer.glyph(target);
  const anchors = component === 0 ? memo : lookup.componentMemo(component);
  const found = anchors.find(pair) || findMarkAnchors(lookup, anchors, pair, component);
  const stored = anchors.entries[found];
  const markAnchor = stored < 0 ? ~stored : stored;
  const targetAnchor = anchors.entries[found + 1];
  if (stored < 0) buffer.unsafeToConcatenate(target, mark + 1);
  if (targetAnchor === 0) return false;

  const x = Math.round(Math.fround(font.anchor(targetAnchor, 0) - font.anchor(markAnchor, 0)));
  const y = Math.round(Math.fround(font.anchor(targetAnchor, 1) - font.anchor(markAnchor, 1)));
  // Across the line, a mark takes its target's offset as it is now: a later cursive lookup does not move it.
  const across = context.isHorizontal ? 1 : 0;
  const lift = context.chainOffsets.sumAt(target, across);
  buffer.setOffset(mark, across ? x : x + lift, across ? y + lift : y);
  buffer.attach(mark, target - mark, Attachment.Mark);
  buffer.unsafeToBreak(target, mark + 1);
  return true;
}

/** The glyphs from `from` on were looked at in vain. */
function declineAttachment(buffer: GlyphBuffer, lookup: Lookup, from: number, mark: number): false {
  if (buffer.concatFlags && lookup.firstCovering(buffer.glyph(mark)) >= 0) buffer.unsafeToConcatenate(from, mark + 1);
  return false;
}

/**
 * The base or ligature before a mark, whatever the lookup's flags; -1 if there is none. A search that gets as far back
 * as the mark that searched last takes that one's answer, so a run of marks takes linear time.
 */
function findBase(context: LookupContext, lookup: Lookup, mark: number): number {
  let passed = mark;
  while (passed > 0 && passed !== context.lastMark && !canCarry(context, lookup, passed - 1, mark)) passed--;
  spendSteps(mark - passed + 1);
  if (passed !== context.lastMark) context.lastBase = passed - 1;
  context.lastMark = mark;
  if (context.lastBase < 0) context.buffer.dependsOn(-1, mark + 1);
  return context.lastBase;
}

function canCarry(context: LookupContext, lookup: Lookup, index: number, mark: number): boolean {
  const properties = context.buffer.properties(index);
  const isUnseen = (properties & (Property.Ignorable | context.feature.inputStoppers)) === Property.Ignorable;
  if (isUnseen || properties & Property.MarkGlyph || !context.isEnabled(index)) return false;
  return !(properties & Property.Multiplied && isPassedOver(context.buffer, lookup, index, mark));
}

/** Of the parts of a multiple substitution, a mark goes to the first, unless the font has anchors for a later one. */
function isPassedOver(buffer: GlyphBuffer, lookup: Lookup, part: number, mark: number): boolean {
  // Its sibling has gone, and the part of any other glyph before it would be taken for one.
  if (part === 0 && buffer.component(part) > 0) buffer.dependsOnWholeText();
  if (part > 0) noteComparison(buffer, part, part - 1);
  const followsItsSibling =
    part > 0 &&
    (buffer.properties(part - 1) & (Property.Multiplied | Property.MarkGlyph)) === Property.Multiplied &&
    buffer.ligatureId(part) === buffer.ligatureId(part - 1) &&
    buffer.component(part) === buffer.component(part - 1) + 1;
  // The first part may have gone into the ligature that the mark belongs on.
  if (lookup.kind === Kind.MarkToLigature ? buffer.component(part) === 0 : !followsItsSibling) return false;
  const subtable = lookup.subtables[Math.max(lookup.firstCovering(buffer.glyph(mark)), 0)];
  return coverageIndex(lookup.bytes, follow16(lookup.bytes, subtable, subtable + 4), buffer.glyph(part)) < 0;
}

/** The mark before a mark, if both sit on the same thing. Otherwise the complement of how far back it looked. */
function findTargetMark(context: LookupContext, lookup: Lookup, mark: number): number {
  const { buffer } = context;
  const target = context.neighbour(mark, -1, 0, lookup);
  if (!context.isEnabled(target)) return ~Math.max(target - 1, 0);
  return buffer.has(target, Property.MarkGlyph) && mayStack(buffer, target, mark) ? target : ~target;
}

/** `component` counts from 1; 0 stands for a ligature's last. */
function findMarkAnchors(lookup: Lookup, memo: Memo, pair: number, component: number): number {
  const { bytes, subtables, coverages } = lookup;
  let missed = 0;
  for (let index = 0; index < subtables.length; index++) {
    const subtable = subtables[index];
    const markIndex = coverageIndex(bytes, coverages[index], pair >>> 16);
    if (markIndex < 0) continue;
    let row = coverageIndex(bytes, follow16(bytes, subtable, subtable + 4), pair & 0xffff);
    const classCount = uint16(bytes, subtable + 6);
    const marks = follow16(bytes, subtable, subtable + 8);
    let matrix = follow16(bytes, subtable, subtable + 10);
    if (matrix && lookup.kind === Kind.MarkToLigature) {
      matrix = listEntry(bytes, matrix, matrix, row);
      row = Math.min(component || 0xffff, matrix && uint16(bytes, matrix)) - 1;
    }
    if (row < 0) missed = -1;
    const markRecord = marks && markIndex < uint16(bytes, marks) ? marks + 2 + markIndex * 4 : 0;
    const markClass = markRecord && uint16(bytes, markRecord);
    if (matrix === 0 || row < 0 || row >= uint16(bytes, matrix) || markClass >= classCount) continue;
    const targetAnchor = follow16(bytes, matrix, matrix + 2 + (row * classCount + markClass) * 2);
    if (targetAnchor)
      return memo.add(pair, missed ^ (markRecord && follow16(bytes, marks, markRecord + 2)), targetAnchor);
  }
  return memo.add(pair, missed);
}
