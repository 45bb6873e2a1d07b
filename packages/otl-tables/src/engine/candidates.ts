// Asks a group's index which of its rules fit the glyphs around one place in the buffer.
import { Field, Property } from "@x/buffer/bits";
import { type GlyphBuffer, spendSteps } from "@x/buffer/internal";
import { GROUP_SIZE, type RuleGroup, Slot } from "./rule-group.ts";

/** Set in the result of `candidateRules` if the rules' values must still be checked. */
export const UNCERTAIN = 1 << GROUP_SIZE;
/** How many default ignorables the index goes past: enough for any emoji sequence. */
const MOST_IGNORABLES = 6;

/** The rules of a group that fit the glyphs around `index`, a bit each. */
export function candidateRules(buffer: GlyphBuffer, group: RuleGroup, index: number): number {
  // The unsafe-to-concatenate flag needs to know how far each failing rule looked.
  if (group.firstColumn === 0 || buffer.concatFlags) return group.all | UNCERTAIN;
  const ahead = narrow(buffer, group, group.all, Slot.FirstAhead, index);
  return ahead & group.needs[Slot.FirstBehind] ? narrow(buffer, group, ahead, Slot.FirstBehind, index) : ahead;
}

function stepOf(slot: number): number {
  return slot & Slot.FirstBehind ? -1 : 1;
}

function isIgnorable(properties: number): boolean {
  return (properties & (Property.Ignorable | Property.Substituted)) === Property.Ignorable;
}

/** Keeps the rules that fit the glyphs on one side of `index`. */
function narrow(buffer: GlyphBuffer, group: RuleGroup, rules: number, firstSlot: Slot, index: number): number {
  const { records, length } = buffer;
  const { needs, lookup } = group;
  const step = stepOf(firstSlot);
  let candidates = rules;
  for (let slot: number = firstSlot, other = index + step; candidates & needs[slot]; other += step) {
    // In a trial, the matcher must note the rules that ran out of text.
    if (other < 0 || other >= length) return buffer.seam < 0 ? candidates & ~needs[slot] : candidates | UNCERTAIN;
    const address = buffer.addressOf(other);
    const glyph = records[address + Field.Glyph];
    const properties = records[address + Field.Properties];
    spendSteps(1);
    if (lookup.ignores(glyph, properties)) continue;
    if (slot >= Slot.Count) return candidates | UNCERTAIN;
    if (isIgnorable(properties)) return narrowAmongIgnorables(buffer, group, candidates, slot, other) | UNCERTAIN;
    candidates &= group.allowing(slot, glyph) | UNCERTAIN;
    slot += Slot.Step;
  }
  return candidates;
}

/** For `narrowAmongIgnorables`, by how many ignorables they have taken: the rules that still fit and need more. */
const waiting = /* @__PURE__ */ new Int32Array(MOST_IGNORABLES + 1);

/**
 * Goes on from the default ignorable at `from`. A rule may take one or look past it, so this follows both ways at once,
 * and leaves it to `matchRule` to settle. A rule's slot is `slot`, moved on by the ignorables that it has taken.
 */
function narrowAmongIgnorables(
  buffer: GlyphBuffer,
  group: RuleGroup,
  rules: number,
  firstSlot: number,
  from: number,
): number {
  const { needs, lookup } = group;
  const step = stepOf(firstSlot);
  let slot = firstSlot;
  let ignorables = 0;
  let open = rules & needs[slot];
  let complete = rules & ~open;
  waiting[0] = open;
  for (let other = from; open !== 0 && other >= 0 && other < buffer.length; other += step) {
    const glyph = buffer.glyph(other);
    const properties = buffer.properties(other);
    spendSteps(1 + ignorables);
    if (lookup.ignores(glyph, properties)) continue;
    if (ignorables === MOST_IGNORABLES || slot + ignorables * Slot.Step >= Slot.Count) return complete | open;
    const isOptional = isIgnorable(properties);
    if (isOptional) waiting[ignorables + 1] = 0;
    else open = 0;
    for (let taken = ignorables; taken >= 0; taken--) {
      if (waiting[taken] === 0) continue;
      const itsSlot = slot + taken * Slot.Step;
      const fitting = waiting[taken] & group.allowing(itsSlot, glyph);
      const needingMore = fitting & needs[itsSlot + Slot.Step];
      complete |= fitting & ~needingMore;
      open |= needingMore;
      if (isOptional) waiting[taken + 1] |= needingMore;
      else waiting[taken] = needingMore;
    }
    if (isOptional) ignorables++;
    else slot += Slot.Step;
  }
  return buffer.seam < 0 ? complete : complete | open;
}
