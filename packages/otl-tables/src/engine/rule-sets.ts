// Finds the rules that can start on a glyph, and reads them into the first state of their lookup's automaton.
import { Steps } from "@x/buffer/bits";
import { coverageIndex, fittingCount, follow16, glyphClass, spendSteps, uint16 } from "@x/buffer/internal";
import { type Lookup, listEntry, setListOf } from "./lookup.ts";
import { Kind } from "./lookup-kind.ts";
import { isSingleRule, readRule } from "./read-rule.ts";
import { Item, Rule, type RuleState } from "./rule.ts";
import { skipEnds } from "./rule-items.ts";
import { makeState } from "./rule-states.ts";

/** Of one lookup for one first glyph. Sets may be shared, so the steps of a long text would not bound their memory. */
const MAXIMUM_RULES = 1 << 18;
/** Roughly what a typed array and an entry of a map take, beside their content. */
const RULES_OVERHEAD = 250;

/** The rules that can start on a glyph. The lookup's memo holds their state's number under the bare glyph. */
export function rulesFor(lookup: Lookup, glyph: number): RuleState | undefined {
  const number = lookup.memo.get(glyph);
  return number < 0 ? makeRulesFor(lookup, glyph) : lookup.states[number];
}

function makeRulesFor(lookup: Lookup, glyph: number): RuleState | undefined {
  const sets = ruleSetsFor(lookup, glyph);
  spendSteps(sets.length * Steps.Record);
  // Glyphs of one class have the same rule sets, and share their states. Ligatures know no classes.
  const signature = lookup.kind === Kind.Ligature ? "" : sets.join();
  const state = lookup.firstStates?.get(signature) ?? makeFirstState(lookup, readRules(lookup, sets), signature);
  if (state?.number !== 0) lookup.memo.add(glyph, state?.number ?? 0);
  return state;
}

function makeFirstState(lookup: Lookup, read: number[], signature: string): RuleState | undefined {
  if (read.length === 0) return undefined;
  const rules = new Int32Array(read);
  const items: number[] = new Array(rules.length / Rule.Size);
  for (let number = 0; number < items.length; number++) {
    items[number] = skipEnds(rules, (number * Rule.Size) << Item.RuleShift);
  }
  const state = makeState(lookup, rules, items, RULES_OVERHEAD + rules.length * 4 + signature.length);
  if (signature && state.number !== 0) lookup.firstStates = (lookup.firstStates ?? new Map()).set(signature, state);
  return state;
}

/** Pairs of a subtable and its rule set for the glyph. For a subtable that is one rule, see `readRule`. */
function ruleSetsFor(lookup: Lookup, glyph: number): number[] {
  const { bytes, kind, subtables, coverages } = lookup;
  const sets: number[] = [];
  for (let index = 0; index < subtables.length; index++) {
    const subtable = subtables[index];
    const covered = coverageIndex(bytes, coverages[index], glyph);
    if (covered < 0) continue;
    if (isSingleRule(lookup, subtable)) {
      sets.push(subtable, kind === Kind.ReverseChain ? covered : 0);
    } else {
      const format = uint16(bytes, subtable);
      const classes = follow16(bytes, subtable, subtable + (kind === Kind.Context ? 4 : 6));
      const set = format === 1 ? covered : glyphClass(bytes, classes, glyph);
      sets.push(subtable, listEntry(bytes, subtable, setListOf(kind, subtable, format), set));
    }
  }
  return sets;
}

function readRules(lookup: Lookup, sets: number[]): number[] {
  const { bytes } = lookup;
  const rules: number[] = [];
  for (let index = 0; index < sets.length; index += 2) {
    const subtable = sets[index];
    const set = sets[index + 1];
    if (isSingleRule(lookup, subtable)) {
      readRule(lookup, subtable, set, rules);
      continue;
    }
    const count = set && fittingCount(bytes, set + 2, uint16(bytes, set), 2);
    spendSteps(rules.length > MAXIMUM_RULES * Rule.Size ? Infinity : count * Steps.Record);
    for (let number = 0; number < count; number++) {
      const address = listEntry(bytes, set, set, number);
      if (address) readRule(lookup, subtable, address, rules);
    }
  }
  return rules;
}
