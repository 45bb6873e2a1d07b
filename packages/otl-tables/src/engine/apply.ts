import { LimitError, spendSteps, uint16 } from "@x/buffer/internal";
import { adjustPair, adjustSingle } from "./adjustment.ts";
import { candidateRules } from "./candidates.ts";
import { attachCursively } from "./cursive-attachment.ts";
import { ligate } from "./ligature.ts";
import type { Lookup } from "./lookup.ts";
import { type LookupContext, MAXIMUM_NESTING } from "./lookup-context.ts";
import { Kind } from "./lookup-kind.ts";
import { attachMark } from "./mark-attachment.ts";
import { matchRule } from "./matcher.ts";
import { ACTION_SIZE, Item, lengthOf, MAXIMUM_INPUT, Rule, Sequence } from "./rule.ts";
import { sequenceOf } from "./rule-items.ts";
import { replaceGlyph, substituteAlternate, substituteMultiple, substituteSingle } from "./substitution.ts";

/** Applies a lookup to the glyph at `index`. If it applies, `context.nextIndex` is where to go on. */
export function applyLookup(context: LookupContext, lookup: Lookup, index: number): boolean {
  context.nextIndex = index + 1;
  context.buffer.spend(1);
  switch (lookup.kind) {
    case Kind.Single:
      return substituteSingle(context, lookup, index);
    case Kind.Multiple:
      return substituteMultiple(context, lookup, index);
    case Kind.Alternate:
      return substituteAlternate(context, lookup, index);
    case Kind.Ligature:
    case Kind.Context:
    case Kind.ChainedContext:
      return applyFirstRule(context, lookup, index);
    case Kind.ReverseChain:
      return context.depth === 0 && applyFirstRule(context, lookup, index);
    case Kind.SingleAdjustment:
      return adjustSingle(context, lookup, index);
    case Kind.PairAdjustment:
      return adjustPair(context, lookup, index);
    case Kind.Cursive:
      return attachCursively(context, lookup, index);
    default:
      return attachMark(context, lookup, index);
  }
}

function applyFirstRule(context: LookupContext, lookup: Lookup, index: number): boolean {
  const state = candidateRules(context, lookup, index);
  if (state === undefined) return false;
  const { rules, items } = state;
  for (let number = 0; number < items.length; number++) {
    const rule = items[number] >> Item.RuleShift;
    const checksValues = context.metIgnorable || sequenceOf(items[number]) < Sequence.Count;
    const end = matchRule(context, lookup, rules, rule, index, checksValues);
    if (end === 0) continue;
    const inputCount = lengthOf(rules, rule, Sequence.Input) + 1;
    if (lookup.kind === Kind.Ligature && inputCount > 1) {
      ligate(context, inputCount, rules[rule + Rule.Outcome]);
      return true;
    }
    context.buffer.unsafeToBreak(context.contextStart, context.contextEnd);
    const hasActions = lookup.kind === Kind.Context || lookup.kind === Kind.ChainedContext;
    if (hasActions) runActions(context, lookup, rules, rule, end);
    else replaceGlyph(context, index, rules[rule + Rule.Outcome], 0);
    return true;
  }
  spendSteps(items.length);
  return false;
}

/**
 * Runs the actions of a rule whose input has matched up to `inputEnd`.
 * - Each runs a lookup on one position of the input, as the earlier ones left it: see `EditLog`.
 * - One that names no such position, or no lookup, does nothing.
 * - None runs once the input has grown past `MAXIMUM_INPUT`.
 * - Shaping goes on with the glyphs that followed the input. If an action has used up some of those, it goes on no
 *   further back than the glyph that the action ran on.
 */
function runActions(context: LookupContext, lookup: Lookup, rules: Int32Array, rule: number, inputEnd: number): void {
  const { buffer, edits } = context;
  const { bytes, table } = lookup;
  const lastMatched = lengthOf(rules, rule, Sequence.Input);
  const actionCount = rules[rule + Rule.Outcome];
  const firstEdit = edits.length;
  let following = buffer.length - inputEnd;
  buffer.spend(actionCount);
  for (let number = 0; number < actionCount; number++) {
    const action = rules[rule + Rule.Actions] + number * ACTION_SIZE;
    const position = uint16(bytes, action);
    const nested = uint16(bytes, action + 2);
    const origin = edits.originOf(position, firstEdit);
    if (origin > lastMatched || nested >= table.lookupCount) continue;
    // A glyph has moved as far in the buffer as it has in the input.
    const index = context.matchedAt(origin) + position - origin;
    const growth = index < buffer.length ? applyNested(context, table.lookup(nested), index) : 0;
    if (growth === 0) continue;
    edits.add(position, growth);
    following = Math.min(following, buffer.length - index);
    if (growth > 0 && edits.originOf(MAXIMUM_INPUT, firstEdit) <= lastMatched) break;
  }
  edits.length = firstEdit;
  context.nextIndex = buffer.length - following;
}

/** Applies a lookup for an action, and tells how many glyphs it added. */
function applyNested(context: LookupContext, lookup: Lookup, index: number): number {
  const { length } = context.buffer;
  if (++context.depth > MAXIMUM_NESTING) throw new LimitError(`Lookups are nested more than ${MAXIMUM_NESTING} deep`);
  applyLookup(context, lookup, index);
  context.depth--;
  return context.buffer.length - length;
}
