// An item is a rule that fits as far as the automaton has read: see `Item`.
import { spendSteps, uint16 } from "@x/buffer/internal";
import {
  accepts,
  Item,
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

/** How many more glyphs an item needs after those that it has seen. */
export function lackingAhead(rules: Int32Array, item: number): number {
  const rule = item >> Item.RuleShift;
  return lengthOf(rules, rule, Sequence.Input) + lengthOf(rules, rule, Sequence.Lookahead) - (item & Item.TakenMask);
}

export function isComplete(rules: Int32Array, item: number): boolean {
  return lackingAhead(rules, item) + lengthOf(rules, item >> Item.RuleShift, Sequence.Backtrack) === 0;
}

/**
 * The items that are left after a reading. One that needs nothing on that side stays as it is. One that accepts the
 * glyph moves on. At a default ignorable an item stays as well, since its rule may look past that.
 */
export function itemsAfter(lookup: RuleOwner, { rules, items, side }: RuleState, reading: number): number[] {
  const glyph = reading & Reading.GlyphMask;
  const lastAsked = side > 0 ? Sequence.Lookahead : Sequence.Backtrack;
  const left: number[] = [];
  // Rules in a row mostly ask about the same classes, so one search serves many. Coverages differ from rule to rule.
  let question = -1;
  let answer = 0;
  spendSteps(items.length);
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const rule = item >> Item.RuleShift;
    let position = item & Item.TakenMask;
    let sequence: number = Sequence.Input;
    for (; sequence <= lastAsked && position >= lengthOf(rules, rule, sequence); sequence++) {
      position -= lengthOf(rules, rule, sequence);
    }
    const isAsked = sequence <= lastAsked;
    if ((!isAsked || (reading & Reading.Optional) !== 0) && left.at(-1) !== item) left.push(item);
    if (!isAsked || reading === Reading.End) continue;
    const subtable = rules[rule + Rule.Subtable];
    if (question !== subtable * Sequence.Count + sequence) {
      question = subtable * Sequence.Count + sequence;
      answer = valueKindOf(lookup, subtable) === ValueKind.Coverage ? -1 : valueFor(lookup, subtable, sequence, glyph);
    }
    const fits =
      answer < 0
        ? accepts(lookup, rules, rule, sequence, position, glyph)
        : answer === uint16(lookup.bytes, valueAddress(rules, rule, sequence, position));
    if (fits) left.push(item + 1);
  }
  return left;
}
