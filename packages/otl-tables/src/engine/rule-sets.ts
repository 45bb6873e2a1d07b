// Finds the rules that can start on a glyph, reads them into groups, and keeps those with their lookup.
import { Steps } from "@x/buffer/bits";
import { coverageIndex, fittingCount, follow16, glyphClass, spendSteps, uint16 } from "@x/buffer/internal";
import { type Lookup, listEntry, setListOf } from "./lookup.ts";
import { Kind } from "./lookup-kind.ts";
import { isSingleRule, readRule } from "./read-rule.ts";
import { Rule } from "./rule.ts";
import { GROUP_SIZE, RuleGroup } from "./rule-group.ts";

const COLUMN_LIMIT = 0xffff;
/** Of one lookup for one first glyph. Sets may be shared, so the steps of a long text would not bound their memory. */
const MAXIMUM_RULES = 1 << 18;
/** Roughly what a group's objects take, beside its arrays' content. */
const GROUP_OVERHEAD = 400;

/** The first group of the rules that can start on a glyph. Column 0 of the lookup's memo holds its number, or -1. */
export function rulesFor(lookup: Lookup, glyph: number): RuleGroup | undefined {
  const { memo } = lookup;
  const found = memo.find(glyph);
  if (found === 0) return makeRulesFor(lookup, glyph);
  const number = memo.entries[found];
  return number < 0 ? undefined : lookup.groups[number];
}

function makeRulesFor(lookup: Lookup, glyph: number): RuleGroup | undefined {
  const sets = ruleSetsFor(lookup, glyph);
  spendSteps(sets.length * Steps.Record);
  lookup.groupNumbers ??= new Map();
  // Glyphs of one class have the same rule sets, and share their groups.
  const signature = sets.join();
  let number = lookup.groupNumbers.get(signature);
  if (number === undefined) {
    const groups = groupRules(lookup, readRules(lookup, sets));
    if (groups.length > 0 && !keep(lookup, groups, signature.length)) return groups[0];
    number = groups.length > 0 ? lookup.groups.push(groups[0]) - 1 : -1;
    lookup.groupNumbers.set(signature, number);
  }
  lookup.memo.add(glyph, number);
  return lookup.groups[number];
}

/** Gives the groups their columns, if the budget allows. Otherwise they serve once, and their rules are tried in turn. */
function keep(lookup: Lookup, groups: RuleGroup[], extraBytes: number): boolean {
  let columns = 0;
  let bytes = extraBytes;
  for (const { needs, rules } of groups) {
    columns += needs.length;
    bytes += GROUP_OVERHEAD + rules.byteLength;
  }
  if (lookup.columnCount + columns >= COLUMN_LIMIT || !lookup.table.budget.take(bytes)) return false;
  for (const group of groups) {
    group.firstColumn = lookup.columnCount;
    lookup.columnCount += group.needs.length;
  }
  return true;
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

function groupRules(lookup: Lookup, rules: number[]): RuleGroup[] {
  const groups: RuleGroup[] = [];
  for (let start = 0; start < rules.length; start += GROUP_SIZE * Rule.Size) {
    const group = new RuleGroup(lookup, new Int32Array(rules.slice(start, start + GROUP_SIZE * Rule.Size)));
    if (groups.length > 0) groups[groups.length - 1].next = group;
    groups.push(group);
  }
  return groups;
}
