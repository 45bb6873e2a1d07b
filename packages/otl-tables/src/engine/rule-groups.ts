import { Steps } from "@x/buffer/bits";
import { coverageIndex, fittingCount, follow16, glyphClass, spendSteps, uint16 } from "@x/buffer/internal";
import { Kind, type Lookup, listEntry, setListOf } from "./lookup.ts";
import { accepts, isSingleRule, Rule, readRule, ValueKind } from "./rule.ts";

export enum Group {
  /** Rules in a group: one bit each, in a small integer. */
  Size = 30,
  /** How many glyphs on each side the index can test. Longer rules are finished by the matcher. */
  Reach = 12,
}

const COLUMN_LIMIT = 0xffff;
/** Of one lookup for one first glyph. Sets may be shared, so the steps of a long text would not bound their memory. */
const MAXIMUM_RULES = 1 << 18;
/** Roughly what a group's objects take, beside its arrays' content. */
const GROUP_OVERHEAD = 400;

/**
 * Up to 30 of the rules that can start on a glyph, in the font's order, with an index that tests them all at once.
 *
 * A slot is a place beside the first glyph: slot 2n is the nth glyph ahead, and slot 2n + 1 the nth behind, from 0.
 * For a slot and a glyph, the lookup's memo holds a bit for each rule that lets that glyph stand there. The AND of
 * these over the glyph's neighbours is the set of rules that match.
 */
export class RuleGroup {
  nextGroup: RuleGroup | undefined = undefined;
  /** A bit for each rule. */
  readonly all: number;
  /** By slot: the rules that need a glyph there. The slots after the last that any rule needs hold 0. */
  readonly needs: number[] = [0, 0];
  /** Where its slots start among the memo's columns; 0 if the group is not indexed. */
  firstColumn = 0;

  constructor(readonly rules: Int32Array) {
    const count = rules.length / Rule.Size;
    this.all = (1 << count) - 1;
    for (let number = 0; number < count; number++) {
      const rule = number * Rule.Size;
      const ahead = rules[rule + Rule.Input + Rule.Count] + rules[rule + Rule.Lookahead + Rule.Count];
      this.require(1 << number, 0, ahead);
      this.require(1 << number, 1, rules[rule + Rule.Backtrack + Rule.Count]);
    }
  }

  /** The rules that let the glyph stand in the slot. */
  allowing(lookup: Lookup, slot: number, glyph: number): number {
    const { memo } = lookup;
    const key = ((this.firstColumn + slot) << 16) | glyph;
    const found = memo.find(key) || memo.add(key, this.testRules(lookup.bytes, slot, glyph));
    return memo.cells[found];
  }

  private require(bit: number, side: number, count: number): void {
    const { needs } = this;
    for (let distance = 0; distance < count && distance <= Group.Reach; distance++) {
      if (needs.length < distance * 2 + 4) needs.push(0, 0);
      needs[distance * 2 + side] |= bit;
    }
  }

  private testRules(bytes: Uint8Array, slot: number, glyph: number): number {
    const { rules } = this;
    const distance = slot >> 1;
    let allowing = this.all;
    // The rules of a subtable share its class definitions, so one search serves many.
    let classes = 0;
    let knownClass = 0;
    spendSteps(Steps.Record);
    for (let bit = 1, rule = 0; rule < rules.length; bit <<= 1, rule += Rule.Size) {
      if ((this.needs[slot] & bit) === 0) continue;
      const inputCount = rules[rule + Rule.Input + Rule.Count];
      const sequence = slot & 1 ? Rule.Backtrack : distance < inputCount ? Rule.Input : Rule.Lookahead;
      const position = sequence === Rule.Lookahead ? distance - inputCount : distance;
      if (rules[rule + Rule.ValueKind] === ValueKind.Class && rules[rule + sequence + Rule.Table] !== classes) {
        classes = rules[rule + sequence + Rule.Table];
        knownClass = glyphClass(bytes, classes, glyph);
      }
      if (!accepts(bytes, rules, rule, sequence, position, glyph, knownClass)) allowing ^= bit;
    }
    return allowing;
  }
}

/** The first group of the rules that can start on a glyph. Column 0 of the lookup's memo holds its number, or -1. */
export function rulesFor(lookup: Lookup, glyph: number): RuleGroup | undefined {
  const { memo } = lookup;
  const found = memo.find(glyph);
  if (found === 0) return makeRulesFor(lookup, glyph);
  const number = memo.cells[found];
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
    const groups = groupRules(readRules(lookup, sets));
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

function groupRules(rules: number[]): RuleGroup[] {
  const groups: RuleGroup[] = [];
  const all = new Int32Array(rules);
  for (let start = 0; start < all.length; start += Group.Size * Rule.Size) {
    const group = new RuleGroup(all.subarray(start, start + Group.Size * Rule.Size));
    if (groups.length > 0) groups[groups.length - 1].nextGroup = group;
    groups.push(group);
  }
  return groups;
}
