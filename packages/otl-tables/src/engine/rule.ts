import { coverageIndex, follow16, glyphClass, uint16 } from "@x/buffer/internal";
import { Kind, type Lookup } from "./lookup.ts";

/**
 * A ligature, or a contextual rule of any format, as `Rule.Size` integers. It has three sequences, each of three
 * integers: the address of its 16-bit values, their count, and the table that gives the values their meaning.
 */
export enum Rule {
  /** The input after its first glyph. */
  Input = 0,
  Lookahead = 3,
  Backtrack = 6,
  Values = 0,
  Count = 1,
  Table = 2,
  /** What the values are: a `ValueKind`. */
  ValueKind = 9,
  /** The address and count of its sequence lookup records. For a ligature or a reverse chain, the glyph that it makes. */
  Actions = 10,
  ActionCount = 11,
  Size = 12,
}

/** Equal to the subtable format that uses it. */
export enum ValueKind {
  Glyph = 1,
  Class,
  Coverage,
}

/** A rule with more input glyphs than this never matches. */
export const MAXIMUM_INPUT = 64;

/** Whether a glyph fits value `position` of one sequence of the rule at `rule`. A caller may know its class there. */
export function accepts(
  bytes: Uint8Array,
  rules: Int32Array,
  rule: number,
  sequence: Rule,
  position: number,
  glyph: number,
  knownClass?: number,
): boolean {
  const value = uint16(bytes, rules[rule + sequence + Rule.Values] + position * 2);
  const kind = rules[rule + Rule.ValueKind];
  if (kind === ValueKind.Glyph) return glyph === value;
  const table = rules[rule + sequence + Rule.Table];
  if (kind === ValueKind.Class) return (knownClass ?? glyphClass(bytes, table, glyph)) === value;
  return coverageIndex(bytes, value && table + value, glyph) >= 0;
}

/** Whether a subtable is one rule, where the others hold a set of rules for each first glyph or class. */
export function isSingleRule(lookup: Lookup, subtable: number): boolean {
  return lookup.kind === Kind.ReverseChain || uint16(lookup.bytes, subtable) === ValueKind.Coverage;
}

/**
 * Appends the rule at `address` to `rules`, unless it cannot match or runs off the table.
 * For a subtable that is a single rule, `address` is instead the first glyph's coverage index.
 */
export function readRule(lookup: Lookup, subtable: number, address: number, rules: number[]): void {
  const { bytes, kind } = lookup;
  const isSingle = isSingleRule(lookup, subtable);
  const valueKind = isSingle ? ValueKind.Coverage : uint16(bytes, subtable);
  const rule = rules.length;
  rules.push(0, 0, 0, 0, 0, 0, 0, 0, 0, valueKind, 0, 0);
  let field = isSingle ? subtable + 2 : address;

  const next = (): number => {
    field += 2;
    return uint16(bytes, field - 2);
  };
  const readSequence = (sequence: Rule, count: number, classField: number): void => {
    // Format 3 lists the first input glyph too, which the subtable's coverage has already matched.
    if (sequence === Rule.Input && isSingle) field += 2;
    rules[rule + sequence + Rule.Values] = field;
    rules[rule + sequence + Rule.Count] = count;
    rules[rule + sequence + Rule.Table] = isSingle ? subtable : follow16(bytes, subtable, subtable + classField);
    field += count * 2;
  };
  const nextInputCount = (): number => Math.max(next() - 1, 0);

  let actionCount = 0;
  let result = 0;
  if (kind === Kind.Ligature) {
    result = next();
    readSequence(Rule.Input, nextInputCount(), 0);
  } else if (kind === Kind.Context) {
    const inputCount = nextInputCount();
    actionCount = next();
    readSequence(Rule.Input, inputCount, 4);
  } else {
    if (kind === Kind.ReverseChain) next();
    readSequence(Rule.Backtrack, next(), 4);
    if (kind === Kind.ChainedContext) readSequence(Rule.Input, nextInputCount(), 6);
    readSequence(Rule.Lookahead, next(), 8);
    if (kind === Kind.ChainedContext) actionCount = next();
    else result = address < next() ? uint16(bytes, field + address * 2) : -1;
  }
  rules[rule + Rule.Actions] = kind === Kind.Ligature || kind === Kind.ReverseChain ? result : field;
  rules[rule + Rule.ActionCount] = actionCount;

  const isWhole = field + actionCount * 4 <= bytes.length;
  if (!isWhole) lookup.table.report(`lookup ${lookup.index} is damaged`);
  if (!isWhole || result < 0 || rules[rule + Rule.Input + Rule.Count] >= MAXIMUM_INPUT) rules.length = rule;
}
