// The rules of a lookup as an automaton that is built as far as texts lead it. It reads the glyphs after a rule's first,
// and then those before it, and its state is the list of rules that still fit.
import { spendSteps } from "@x/buffer/internal";
import type { Lookup } from "./lookup.ts";
import { Kind } from "./lookup-kind.ts";
import { Reading, type RuleState, Sequence } from "./rule.ts";
import { findItemsAfter, sequenceOf } from "./rule-items.ts";

const MOST_STATES = 1 << (32 - Reading.StateShift);
/** Roughly what a state's objects take, beside their content. */
const STATE_OVERHEAD = 130;
/** Comparing this few ligatures with the text costs less than making more states for them. */
const FEW_LIGATURES = 3;

/** The items of the step that is being learnt. Most steps lead to no new state, and so need no list of their own. */
const itemsLeft: number[] = [];

/** The state that a reading leads to; `undefined` if no rule fits, and `state` itself if the budget is spent. */
export function nextState(lookup: Lookup, state: RuleState, reading: number): RuleState | undefined {
  const key = (state.number << Reading.StateShift) | reading;
  const number = lookup.memo.get(key);
  return number < 0 ? learnStep(lookup, state, reading, key) : lookup.states[number];
}

function learnStep(lookup: Lookup, state: RuleState, reading: number, key: number): RuleState | undefined {
  const count = findItemsAfter(lookup, state, reading, itemsLeft);
  const next = count > 0 ? (childWith(state, count) ?? addChild(lookup, state, itemsLeft.slice(0, count))) : undefined;
  if (next !== state) lookup.memo.add(key, next?.number ?? 0);
  return next;
}

/** Many glyphs leave the same rules. */
function childWith(parent: RuleState, count: number): RuleState | undefined {
  let child = parent.lastChild;
  while (child !== undefined && !areLeft(child.items, count)) child = child.sibling;
  return child;
}

function areLeft(items: readonly number[], count: number): boolean {
  let index = 0;
  while (items.length === count && index < count && items[index] === itemsLeft[index]) index++;
  spendSteps(index + 1);
  return index === count;
}

function addChild(lookup: Lookup, parent: RuleState, items: number[]): RuleState {
  const child = makeState(lookup, parent.rules, items, 0, parent.lastChild);
  if (child.number === 0) return parent;
  if (lookup.kind === Kind.Ligature && items.length <= FEW_LIGATURES) child.side = 0;
  parent.lastChild = child;
  return child;
}

/** Keeps a state if the budget allows. Otherwise it serves once and reads nothing, so its rules are tried in turn. */
export function makeState(
  lookup: Lookup,
  rules: Int32Array,
  items: number[],
  extraBytes: number,
  sibling?: RuleState,
): RuleState {
  const { states, table } = lookup;
  const state: RuleState = { rules, items, side: 0, number: 0, lastChild: undefined, sibling };
  if (states.length === MOST_STATES || !table.budget.take(STATE_OVERHEAD + items.length * 8 + extraBytes)) return state;
  state.number = states.push(state) - 1;
  // The first rule that matches is the one to apply, so once it is complete the others need not be.
  if (sequenceOf(items[0]) === Sequence.Count) return state;
  state.side = items.some((item) => sequenceOf(item) < Sequence.Backtrack) ? 1 : -1;
  return state;
}
