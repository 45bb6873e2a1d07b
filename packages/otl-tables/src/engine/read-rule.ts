import { follow16, uint16 } from "@x/buffer/internal";
import type { Lookup } from "./lookup.ts";
import { Kind } from "./lookup-kind.ts";
import { ACTION_SIZE, lengthOf, MAXIMUM_INPUT, Rule, Sequence, ValueKind } from "./rule.ts";

/** Whether a subtable is one rule, where the others hold a set of rules for each first glyph or class. */
export function isSingleRule(lookup: Lookup, subtable: number): boolean {
  return lookup.kind === Kind.ReverseChain || uint16(lookup.bytes, subtable) === ValueKind.Coverage;
}

/**
 * Appends the rule at `address` to `rules`, unless it cannot match or runs off the table.
 * For a subtable that is a single rule, `address` is instead the first glyph's coverage index.
 */
export function readRule(lookup: Lookup, subtable: number, address: number, rules: number[]): void {
  const { bytes, kind } = lookup;
  const isSingle = isSingleRule(lookup, subtable);
  const valueKind = isSingle ? ValueKind.Coverage : uint16(bytes, subtable);
  const rule = rules.length;
  rules.push(0, 0, 0, 0, 0, 0, 0, 0, 0, valueKind, 0, 0, 0);
  let field = isSingle ? subtable + 2 : address;

  const next = (): number => {
    field += 2;
    return uint16(bytes, field - 2);
  };
  const readSequence = (sequence: Sequence, count: number, classField: number): void => {
    // Format 3 lists the first input glyph too, which the subtable's coverage has already matched.
    if (sequence === Sequence.Input && isSingle) field += 2;
    rules[rule + Rule.Values + sequence] = field;
    rules[rule + Rule.Lengths + sequence] = count;
    rules[rule + Rule.Tables + sequence] = isSingle ? subtable : follow16(bytes, subtable, subtable + classField);
    field += count * 2;
  };
  const nextInputCount = (): number => Math.max(next() - 1, 0);

  let actionCount = 0;
  let substitute = 0;
  if (kind === Kind.Ligature) {
    substitute = next();
    readSequence(Sequence.Input, nextInputCount(), 0);
  } else if (kind === Kind.Context) {
    const inputCount = nextInputCount();
    actionCount = next();
    readSequence(Sequence.Input, inputCount, 4);
  } else {
    if (kind === Kind.ReverseChain) next();
    readSequence(Sequence.Backtrack, next(), 4);
    if (kind === Kind.ChainedContext) readSequence(Sequence.Input, nextInputCount(), 6);
    readSequence(Sequence.Lookahead, next(), 8);
    if (kind === Kind.ChainedContext) actionCount = next();
    else substitute = address < next() ? uint16(bytes, field + address * 2) : -1;
  }
  rules[rule + Rule.Actions] = field;
  rules[rule + Rule.ActionCount] = actionCount;
  rules[rule + Rule.Substitute] = substitute;

  const isWhole = field + actionCount * ACTION_SIZE <= bytes.length;
  if (!isWhole) lookup.table.report(`lookup ${lookup.index} is damaged`);
  if (!isWhole || substitute < 0 || lengthOf(rules, rule, Sequence.Input) >= MAXIMUM_INPUT) rules.length = rule;
}
