// The one matcher for ligatures and for the contextual rules of GSUB and GPOS.
import { Field, Property, Tag } from "@x/buffer/bits";
import { spendSteps } from "@x/buffer/internal";
import { staysInOneSeat } from "./components.ts";
import { LONG_SKIP } from "./long-skips.ts";
import type { LookupContext } from "./lookup-context.ts";
import { Kind } from "./lookup-kind.ts";
import { accepts, lengthOf, type RuleOwner, Sequence, valueAddress } from "./rule.ts";

/**
 * Matches the rule at `rule` with its first glyph at `index`, and flags the glyphs that the outcome depends on.
 * Gives the index after its input, whose glyphs `context.matchedAt` then gives, or 0 if it does not match.
 */
export function matchRule(
  context: LookupContext,
  lookup: RuleOwner,
  rules: Int32Array,
  rule: number,
  index: number,
  checksValues: boolean,
): number {
  const { buffer } = context;
  context.setMatched(0, index);
  const lastInput = matchSequence(context, lookup, rules, rule, Sequence.Input, index, checksValues);
  if (lastInput < 0) {
    // HarfBuzz flags nothing where the input of a chained rule fails: for "a b" and "ac", only a plain rule flags the c.
    const isFlagged = buffer.concatFlags && lookup.kind !== Kind.ChainedContext;
    if (isFlagged && staysInOneSeat(context, lookup)) buffer.unsafeToConcatenate(index, ~lastInput + 1);
    return 0;
  }
  if (lastInput > index && !staysInOneSeat(context, lookup)) return 0;
  const last = matchSequence(context, lookup, rules, rule, Sequence.Lookahead, lastInput, checksValues);
  context.contextEnd = (last < 0 ? ~last : last) + 1;
  // A reverse chain tries its backtrack first, and flags nothing unless that matches.
  const isReverse = lookup.kind === Kind.ReverseChain;
  const first =
    last < 0 && !isReverse
      ? index
      : matchSequence(context, lookup, rules, rule, Sequence.Backtrack, index, checksValues);
  if (first < 0) {
    if (!isReverse) buffer.unsafeToConcatenate(Math.max(~first - 1, 0), last + 1);
    return 0;
  }
  if (last < 0) {
    buffer.unsafeToConcatenate(first, ~last + 1);
    return 0;
  }
  context.contextStart = first;
  return lastInput + 1;
}

/** Matches one sequence outwards from `from`. Gives its farthest glyph, or the complement of where it failed. */
function matchSequence(
  context: LookupContext,
  lookup: RuleOwner,
  rules: Int32Array,
  rule: number,
  sequence: Sequence,
  from: number,
  checksValues: boolean,
): number {
  const count = lengthOf(rules, rule, sequence);
  if (count === 0) return from;
  const { buffer } = context;
  const { records, length } = buffer;
  const isInput = sequence === Sequence.Input;
  const step = sequence === Sequence.Backtrack ? -1 : 1;
  const mask = isInput ? context.feature.mask : -1;
  const stoppers = Property.Ignorable | (isInput ? context.feature.inputStoppers : context.feature.contextStoppers);
  const syllable = buffer.tags(context.matchedAt(0)) & context.feature.syllableMask;
  let index = from;
  for (let position = 0, origin = from; position < count; ) {
    if (index + step < 0 || index + step >= length) {
      if (step > 0) buffer.dependsOn(context.matchedAt(0), length + 1);
      else buffer.dependsOn(-1, context.contextEnd);
      return ~index;
    }
    spendSteps(1);
    index += step;
    const address = buffer.addressOf(index);
    const glyph = records[address + Field.Glyph];
    const properties = records[address + Field.Properties];
    if (!lookup.ignores(glyph, properties)) {
      if (
        records[address + Field.Mask] & mask &&
        (syllable === 0 || (records[address + Field.Tags] & Tag.SyllableMask) === syllable) &&
        (!checksValues || accepts(lookup, rules, rule, sequence, position, glyph))
      ) {
        origin = index;
        position++;
        if (isInput) context.setMatched(position, index);
        continue;
      }
      if ((properties & stoppers) !== Property.Ignorable) return ~index;
    }
    if ((index - origin) % LONG_SKIP === 0) {
      // What the search looks past depends on the value that it is after, and on the syllable.
      const search = valueAddress(rules, rule, sequence, position) * (Tag.SyllableMask + 1) + syllable;
      index = context.longSkips.farthest(search, origin + step, index);
    }
  }
  return index;
}
