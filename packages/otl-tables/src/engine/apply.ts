import { Steps } from "@x/buffer/bits";
import { LimitError, spendSteps, uint16 } from "@x/buffer/internal";
import { adjustPair, adjustSingle } from "./adjustment.ts";
import { attachCursively } from "./cursive-attachment.ts";
import { ligate } from "./ligature.ts";
import { Kind, type Lookup } from "./lookup.ts";
import { type LookupContext, MAXIMUM_NESTING } from "./lookup-context.ts";
import { attachMark } from "./mark-attachment.ts";
import { candidateRules, matchRule, UNCERTAIN } from "./matcher.ts";
import { MAXIMUM_INPUT, Rule } from "./rule.ts";
import { rulesFor } from "./rule-groups.ts";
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
  const { buffer } = context;
  for (let group = rulesFor(lookup, buffer.glyph(index)); group !== undefined; group = group.nextGroup) {
    const candidates = candidateRules(buffer, lookup, group, index);
    const { rules } = group;
    spendSteps(Steps.Search);
    for (let rest = candidates & group.all; rest !== 0; rest &= rest - 1) {
      const rule = (31 - Math.clz32(rest & -rest)) * Rule.Size;
      const end = matchRule(context, lookup, rules, rule, index, (candidates & UNCERTAIN) !== 0);
      if (end === 0) continue;
      const inputCount = rules[rule + Rule.Input + Rule.Count] + 1;
      const actions = rules[rule + Rule.Actions];
      if (lookup.kind === Kind.Ligature && inputCount > 1) {
        ligate(context, inputCount, actions);
        return true;
      }
      buffer.unsafeToBreak(context.contextStart, context.contextEnd);
      if (lookup.kind === Kind.Ligature || lookup.kind === Kind.ReverseChain) replaceGlyph(context, index, actions, 0);
      else applyNested(context, lookup, actions, rules[rule + Rule.ActionCount], inputCount, end);
      return true;
    }
  }
  return false;
}

/** Runs a matched rule's sequence lookup records. Each sees the input as the ones before it have left it. */
function applyNested(
  context: LookupContext,
  { bytes, table }: Lookup,
  actions: number,
  actionCount: number,
  inputCount: number,
  inputEnd: number,
): void {
  const { buffer, matched } = context;
  const firstMatched = context.depth * MAXIMUM_INPUT;
  let count = inputCount;
  let end = inputEnd;
  buffer.spend(actionCount);
  for (let record = actions; record < actions + actionCount * 4; record += 4) {
    const position = uint16(bytes, record);
    const nested = uint16(bytes, record + 2);
    const { length } = buffer;
    if (position >= count || nested >= table.lookupCount) continue;
    const index = matched[firstMatched + position];
    if (index >= length) continue;
    if (++context.depth > MAXIMUM_NESTING) throw new LimitError(`Lookups are nested more than ${MAXIMUM_NESTING} deep`);
    applyLookup(context, table.lookupAt(nested), index);
    context.depth--;
    // A nested lookup may take glyphs from beyond the input, but the input never ends before the glyph that it ran on.
    const growth = Math.max(buffer.length - length, index - end);
    if (growth === 0) continue;
    end += growth;
    if (count + growth > MAXIMUM_INPUT) break;
    count = resizeInput(matched, firstMatched + position, firstMatched + count, growth) - firstMatched;
  }
  context.nextIndex = end;
}

/**
 * Brings the matched indices up to date after the glyph at `matched[changed]` grew or shrank. New glyphs join the input
 * right after it; lost glyphs are taken to be the input's next ones. Gives the new end of the indices.
 */
function resizeInput(matched: Int32Array, changed: number, end: number, growth: number): number {
  const shift = Math.max(growth, changed + 1 - end);
  const firstKept = changed + 1 + Math.max(shift, 0);
  matched.copyWithin(firstKept, firstKept - shift, end);
  for (let position = changed + 1; position < end + shift; position++) {
    matched[position] = position < firstKept ? matched[position - 1] + 1 : matched[position] + shift;
  }
  return end + shift;
}
