// An item is a rule that fits as far as the automaton has read: see `Item`.
import { spendSteps, uint16 } from "@x/buffer/internal";
import {
  Item,
  isCovered,
  lengthOf,
  Reading,
  Rule,
  type RuleOwner,
  type RuleState,
  Sequence,
  ValueKind,
  valueAddress,
  valueFor,
  valueKindOf,
} from "./rule.ts";

/** Where an item's next value is; `Sequence.Count` if it is complete. */
export function sequenceOf(item: number): Sequence {
  return (item >> Item.SequenceShift) & Item.SequenceMask;
}

/** Takes an item past the ends of sequences, to its next value. */
export function skipEnds(rules: Int32Array, item: number): number {
  const sequence = sequenceOf(item);
  const isAtEnd =
    sequence < Sequence.Count && (item & Item.PositionMask) === lengthOf(rules, item >> Item.RuleShift, sequence);
  return isAtEnd ? skipEnds(rules, (item | Item.PositionMask) + 1) : item;
}

/**
 * Writes the items that are left after a reading to `left`, and gives their count. One that accepts the glyph moves on.
 * One that needs nothing on that side stays as it is, and so does one whose rule may look past the glyph.
 */
export function findItemsAfter(lookup: RuleOwner, state: RuleState, reading: number, left: number[]): number {
  const { bytes } = lookup;
  const { rules, items } = state;
  const glyph = reading & Reading.GlyphMask;
  const lastAsked = state.side > 0 ? Sequence.Lookahead : Sequence.Backtrack;
  let count = 0;
  // Rules in a row mostly ask about the same classes, so one search serves many. Coverages differ from rule to rule.
  let question = -1;
  let answer = 0;
  spendSteps(items.length);
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const sequence = sequenceOf(item);
    if (sequence > lastAsked) left[count++] = item;
    if (sequence > lastAsked || reading === Reading.End) continue;
    const rule = item >> Item.RuleShift;
    const subtable = rules[rule + Rule.Subtable];
    if (question !== subtable * Sequence.Count + sequence) {
      question = subtable * Sequence.Count + sequence;
      answer = valueKindOf(lookup, subtable) === ValueKind.Coverage ? -1 : valueFor(lookup, subtable, sequence, glyph);
    }
    const value = uint16(bytes, valueAddress(rules, rule, sequence, item & Item.PositionMask));
    const fits = answer < 0 ? isCovered(bytes, subtable, value, glyph) : answer === value;
    if (fits) left[count++] = skipEnds(rules, item + 1);
    else if (reading & Reading.Optional) left[count++] = item;
  }
  return count;
}
