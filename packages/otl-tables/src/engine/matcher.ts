// The one matcher for ligatures and for the contextual rules of GSUB and GPOS.
import { Field, Property, Tag } from "@x/buffer/bits";
import { type GlyphBuffer, spendSteps } from "@x/buffer/internal";
import { Kind, type Lookup } from "./lookup.ts";
import { LONG_SKIP, type LookupContext } from "./lookup-context.ts";
import { accepts, MAXIMUM_INPUT, Rule } from "./rule.ts";
import { Group, type RuleGroup } from "./rule-groups.ts";

/** Set in the result of `candidateRules` if the rules' values must still be checked. */
export const UNCERTAIN = 1 << Group.Size;
/** How many default ignorables the index goes past: enough for any emoji sequence. */
const FORKS = 6;

/**
 * The rules of a group that fit the glyphs around `index`, a bit each. A rule may take a default ignorable or look
 * past it, so the index follows both ways, and leaves it to `matchRule` to settle.
 */
export function candidateRules(buffer: GlyphBuffer, lookup: Lookup, group: RuleGroup, index: number): number {
  // The unsafe-to-concatenate flag needs to know how far each failing rule looked.
  if (group.firstColumn === 0 || buffer.concatFlags) return group.all | UNCERTAIN;
  const ahead = narrow(buffer, lookup, group, group.all, 0, index, FORKS);
  return ahead & group.needs[1] ? narrow(buffer, lookup, group, ahead, 1, index, FORKS) : ahead;
}

/** Keeps the rules that fit the glyphs on one side of `index`, from `firstSlot` outwards. */
function narrow(
  buffer: GlyphBuffer,
  lookup: Lookup,
  group: RuleGroup,
  rules: number,
  firstSlot: number,
  index: number,
  forks: number,
): number {
  const { records, length } = buffer;
  const { needs } = group;
  const step = 1 - 2 * (firstSlot & 1);
  let candidates = rules;
  for (let slot = firstSlot, other = index + step; candidates & needs[slot]; other += step) {
    if (other < 0 || other >= length) return candidates & ~needs[slot];
    const address = buffer.addressOf(other);
    const glyph = records[address + Field.Glyph];
    const properties = records[address + Field.Properties];
    spendSteps(1);
    if (lookup.ignores(glyph, properties)) continue;
    if (slot >= Group.Reach * 2 || forks === 0) return candidates | UNCERTAIN;
    const allowing = candidates & (group.allowing(lookup, slot, glyph) | UNCERTAIN);
    if ((properties & (Property.Ignorable | Property.Substituted)) === Property.Ignorable) {
      const taking = narrow(buffer, lookup, group, allowing, slot + 2, other, forks - 1);
      return taking | narrow(buffer, lookup, group, candidates, slot, other, forks - 1) | UNCERTAIN;
    }
    candidates = allowing;
    slot += 2;
  }
  return candidates;
}

/**
 * Matches the rule at `rule` with its first glyph at `index`, and flags the glyphs that the outcome depends on.
 * Gives the index after its input, whose indices are then in `context.matched`, or 0 if it does not match.
 */
export function matchRule(
  context: LookupContext,
  lookup: Lookup,
  rules: Int32Array,
  rule: number,
  index: number,
  checksValues: boolean,
): number {
  const { buffer } = context;
  context.matched[context.depth * MAXIMUM_INPUT] = index;
  context.lastMatched = 0;
  const lastInput = matchSequence(context, lookup, rules, rule, Rule.Input, index, checksValues);
  if (lastInput < 0) {
    // The reference flags nothing where the input of a chained rule fails.
    const isFlagged = buffer.concatFlags && lookup.kind !== Kind.ChainedContext;
    if (isFlagged && staysOnOneComponent(context, lookup)) buffer.unsafeToConcatenate(index, ~lastInput + 1);
    return 0;
  }
  if (lastInput > index && !staysOnOneComponent(context, lookup)) return 0;
  const last = matchSequence(context, lookup, rules, rule, Rule.Lookahead, lastInput, checksValues);
  // A reverse chain tries its backtrack first, and flags nothing unless that matches.
  const isReverse = lookup.kind === Kind.ReverseChain;
  const first =
    last < 0 && !isReverse ? index : matchSequence(context, lookup, rules, rule, Rule.Backtrack, index, checksValues);
  if (first < 0) {
    if (!isReverse) buffer.unsafeToConcatenate(Math.max(~first - 1, 0), last + 1);
    return 0;
  }
  if (last < 0) {
    buffer.unsafeToConcatenate(first, ~last + 1);
    return 0;
  }
  context.contextStart = first;
  context.contextEnd = last + 1;
  return lastInput + 1;
}

/** Matches one sequence outwards from `from`. Gives its farthest glyph, or the complement of where it failed. */
function matchSequence(
  context: LookupContext,
  lookup: Lookup,
  rules: Int32Array,
  rule: number,
  sequence: Rule,
  from: number,
  checksValues: boolean,
): number {
  const count = rules[rule + sequence + Rule.Count];
  if (count === 0) return from;
  const { buffer, matched } = context;
  const { records, length } = buffer;
  const isInput = sequence === Rule.Input;
  const step = sequence === Rule.Backtrack ? -1 : 1;
  const mask = isInput ? context.mask : -1;
  const stoppers = Property.Ignorable | (isInput ? context.inputStoppers : context.contextStoppers);
  const firstMatched = context.depth * MAXIMUM_INPUT;
  const syllable = context.isPerSyllable ? buffer.syllable(matched[firstMatched]) : 0;
  let index = from;
  for (let position = 0, origin = from; position < count; ) {
    if (index + step < 0 || index + step >= length) return ~index;
    spendSteps(1);
    index += step;
    const address = buffer.addressOf(index);
    const glyph = records[address + Field.Glyph];
    const properties = records[address + Field.Properties];
    if (!lookup.ignores(glyph, properties)) {
      if (
        records[address + Field.Mask] & mask &&
        (syllable === 0 || (records[address + Field.Tags] & Tag.SyllableMask) === syllable) &&
        (!checksValues || accepts(lookup.bytes, rules, rule, sequence, position, glyph))
      ) {
        origin = index;
        position++;
        if (isInput) matched[firstMatched + ++context.lastMatched] = index;
        continue;
      }
      if ((properties & stoppers) !== Property.Ignorable) return ~index;
    }
    if ((index - origin) % LONG_SKIP === 0) {
      const value = rules[rule + sequence + Rule.Values] + position * 2;
      index = context.skipFar(value * 256 + syllable, origin + step, index, step);
    }
  }
  return index;
}

/**
 * Marks that sit on different components of a ligature were not neighbours in the text, so one rule does not take
 * them together, unless it is a substitution that ignores that ligature anyway.
 */
function staysOnOneComponent(context: LookupContext, lookup: Lookup): boolean {
  const { buffer, matched, lastMatched } = context;
  const firstMatched = context.depth * MAXIMUM_INPUT;
  const first = matched[firstMatched];
  const ligature = buffer.ligatureId(first);
  const component = ligature && buffer.component(first);
  for (let position = 1; position <= lastMatched; position++) {
    const other = matched[firstMatched + position];
    const otherLigature = buffer.ligatureId(other);
    if (component === 0) {
      if (otherLigature !== 0 && otherLigature !== ligature && buffer.component(other) !== 0) return false;
    } else if (otherLigature !== ligature || buffer.component(other) !== component) {
      return !lookup.table.isPositioning && ignoresLigatureUnder(buffer, lookup, first);
    }
  }
  return true;
}

function ignoresLigatureUnder(buffer: GlyphBuffer, lookup: Lookup, mark: number): boolean {
  const ligature = buffer.ligatureId(mark);
  for (let index = mark - 1; index >= 0 && buffer.ligatureId(index) === ligature; index--) {
    spendSteps(1);
    if (buffer.component(index) === 0) return lookup.ignores(buffer.glyph(index), buffer.properties(index));
  }
  return false;
}
