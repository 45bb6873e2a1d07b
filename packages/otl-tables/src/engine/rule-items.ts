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
 * The items that are left after a reading. One that needs nothing on that side stays as it is. One that accepts the
 * glyph moves on. At a default ignorable an item stays as well, since its rule may look past that.
 */
export function itemsAfter(lookup: RuleOwner, { rules, items, side }: RuleState, reading: number): number[] {
  const { bytes } = lookup;
  const glyph = reading & Reading.GlyphMask;
  const lastAsked = side > 0 ? Sequence.Lookahead : Sequence.Backtrack;
  const left: number[] = [];
  // Rules in a row mostly ask about the same classes, so one search serves many. Coverages differ from rule to rule.
  let question = -1;
  let answer = 0;
  spendSteps(items.length);
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const sequence = sequenceOf(item);
    if ((sequence > lastAsked || reading & Reading.Optional) && left.at(-1) !== item) left.push(item);
    if (sequence > lastAsked || reading === Reading.End) continue;
    const rule = item >> Item.RuleShift;
    const subtable = rules[rule + Rule.Subtable];
    if (question !== subtable * Sequence.Count + sequence) {
      question = subtable * Sequence.Count + sequence;
      answer = valueKindOf(lookup, subtable) === ValueKind.Coverage ? -1 : valueFor(lookup, subtable, sequence, glyph);
    }
    const value = uint16(bytes, valueAddress(rules, rule, sequence, item & Item.PositionMask));
    const fits = answer < 0 ? isCovered(bytes, subtable, value, glyph) : answer === value;
    if (fits) left.push(skipEnds(rules, item + 1));
  }
  return left;
}
