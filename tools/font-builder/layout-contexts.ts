// Contextual lookups: GSUB types 5 and 6, and GPOS types 7 and 8.
import { counted, type Data } from "./binary.ts";
import { type LookupDescription, lookupOf } from "./layout.ts";
import { classOffset, coverageOffset, type GlyphClasses, offsetList } from "./layout-common.ts";

/** All three sequences are in the order of the text; the builder reverses `backtrack`. */
export interface ContextRuleDescription<Item = number> {
  backtrack?: Item[];
  input: Item[];
  lookahead?: Item[];
  apply?: [sequenceIndex: number, lookupIndex: number][];
}

export interface ClassContextDescription {
  classes: GlyphClasses;
  /** These two are `classes` by default. */
  backtrackClasses?: GlyphClasses;
  lookaheadClasses?: GlyphClasses;
  /** By default, the glyphs in `classes` of the classes that start a rule. */
  coverage?: number[];
  rules: ContextRuleDescription[];
}

/** Format 1 is a list of rules on glyphs, format 2 has rules on classes, and format 3 is one rule on sets of glyphs. */
export type ContextDescription = ContextRuleDescription[] | ClassContextDescription | ContextRuleDescription<number[]>;

function ruleFields(rule: ContextRuleDescription<Data>, isChained: boolean, statesFirst: boolean): Data {
  const { backtrack = [], input, lookahead = [], apply = [] } = rule;
  const stated = statesFirst ? input : input.slice(1);
  if (isChained) return [counted(backtrack.toReversed()), input.length, stated, counted(lookahead), counted(apply)];
  if (backtrack.length || lookahead.length) throw new TypeError("Only a chained context has a backtrack or lookahead");
  return [input.length, apply.length, stated, apply];
}

function ruleSets(rules: ContextRuleDescription[], firsts: number[], isChained: boolean): Data {
  const sets = firsts.map((first) => rules.filter(({ input }) => input[0] === first));
  return offsetList(
    sets.map((set) => (set.length ? offsetList(set.map((rule) => ruleFields(rule, isChained, false))) : undefined)),
  );
}

function classContext(context: ClassContextDescription, isChained: boolean): Data {
  const { classes, backtrackClasses = classes, lookaheadClasses = classes, rules } = context;
  const firsts = rules.map(({ input }) => input[0]);
  const glyphs = Object.keys(classes).map(Number);
  return [
    2,
    coverageOffset(context.coverage ?? glyphs.filter((glyph) => firsts.includes(classes[glyph]))),
    (isChained ? [backtrackClasses, classes, lookaheadClasses] : [classes]).map(classOffset),
    ruleSets(rules, [...new Array(Math.max(-1, ...firsts) + 1).keys()], isChained),
  ];
}

function contextSubtable(context: ContextDescription, isChained: boolean): Data {
  if (Array.isArray(context)) {
    const firsts = [...new Set(context.map(({ input }) => input[0]))].sort((a, b) => a - b);
    return [1, coverageOffset(firsts), ruleSets(context, firsts, isChained)];
  }
  if ("rules" in context) return classContext(context, isChained);
  const [backtrack, input, lookahead] = [context.backtrack, context.input, context.lookahead].map((sets = []) =>
    sets.map(coverageOffset),
  );
  return [3, ruleFields({ backtrack, input, lookahead, apply: context.apply }, isChained, true)];
}

type ContextBuilder = (context: ContextDescription) => LookupDescription;

export const contextSubstitution: ContextBuilder = (context) => lookupOf(5, contextSubtable(context, false));
export const chainedSubstitution: ContextBuilder = (context) => lookupOf(6, contextSubtable(context, true));
export const contextPositioning: ContextBuilder = (context) => lookupOf(7, contextSubtable(context, false));
export const chainedPositioning: ContextBuilder = (context) => lookupOf(8, contextSubtable(context, true));
