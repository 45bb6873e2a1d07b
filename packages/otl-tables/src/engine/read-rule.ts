import { uint16 } from "@x/buffer/internal";
import type { Lookup } from "./lookup.ts";
import { Kind } from "./lookup-kind.ts";
import { ACTION_SIZE, MAXIMUM_INPUT, ValueKind, valueKindOf } from "./rule.ts";

/** Whether a subtable is one rule, where the others hold a set of rules for each first glyph or class. */
export function isSingleRule(lookup: Lookup, subtable: number): boolean {
  return valueKindOf(lookup, subtable) === ValueKind.Coverage;
}

/**
 * Appends the rule at `address` to `rules`, unless it cannot match or runs off the table.
 * For a subtable that is a single rule, `address` is instead the first glyph's coverage index.
 */
export function readRule(lookup: Lookup, subtable: number, address: number, rules: number[]): void {
  const { bytes, kind } = lookup;
  const isSingle = isSingleRule(lookup, subtable);
  const isReverse = kind === Kind.ReverseChain;
  const isChained = isReverse || kind === Kind.ChainedContext;
  const start = isSingle ? subtable + (isReverse ? 4 : 2) : address;

  // Each sequence follows its count. A reverse chain has no input but its first glyph.
  const backtrackCount = isChained ? uint16(bytes, start) : 0;
  const afterBacktrack = isChained ? start + 2 + backtrackCount * 2 : start;
  const inputCount = isReverse
    ? 0
    : Math.max(uint16(bytes, kind === Kind.Ligature ? start + 2 : afterBacktrack) - 1, 0);
  // Format 3 lists the first input glyph too, which the subtable's coverage has already matched.
  const input = isReverse ? afterBacktrack : afterBacktrack + (isChained ? 2 : 4) + (isSingle ? 2 : 0);
  const afterInput = input + inputCount * 2;
  const lookaheadCount = isChained ? uint16(bytes, afterInput) : 0;
  const actions = isChained ? afterInput + 4 + lookaheadCount * 2 : afterInput;

  // This field is a ligature's glyph, or counts the actions or a reverse chain's substitutes.
  const stated = uint16(bytes, isChained ? actions - 2 : kind === Kind.Ligature ? start : start + 2);
  const actionCount = isReverse || kind === Kind.Ligature ? 0 : stated;
  if (actions + actionCount * ACTION_SIZE > bytes.length) {
    lookup.table.report(`lookup ${lookup.index} is damaged`);
  } else if (inputCount < MAXIMUM_INPUT && (!isReverse || address < stated)) {
    const outcome = isReverse ? uint16(bytes, actions + address * 2) : stated;
    rules.push(
      input,
      afterInput + 2,
      start + 2,
      inputCount,
      lookaheadCount,
      backtrackCount,
      subtable,
      actions,
      outcome,
    );
  }
}
