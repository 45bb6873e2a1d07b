import { coverageIndex, glyphClass, uint16 } from "@x/buffer/internal";

/**
 * A ligature, or a contextual rule of any format, is `Rule.Size` integers in an array that it shares with others.
 * The first three fields have an integer for each `Sequence`.
 */
export enum Rule {
  /** The address of the sequence's 16-bit values. */
  Values = 0,
  /** How many values it has. */
  Lengths = 3,
  /** The table that gives them their meaning. */
  Tables = 6,
  /** What the values are: a `ValueKind`. */
  ValueKind = 9,
  /** The address and count of its actions, which the specification calls sequence lookup records. */
  Actions,
  ActionCount,
  /** The glyph that a ligature or a reverse chain makes. */
  Substitute,
  Size,
}

/** The glyphs that a rule asks for, each list from the nearest outwards. */
export enum Sequence {
  /** The input after its first glyph. */
  Input,
  Lookahead,
  Backtrack,
}

/** Equal to the subtable format that uses it. */
export enum ValueKind {
  Glyph = 1,
  Class,
  Coverage,
}

/** A rule with more input glyphs than this never matches. */
export const MAXIMUM_INPUT = 64;
/** In bytes: a position in the input, and a lookup. */
export const ACTION_SIZE = 4;

export function lengthOf(rules: ArrayLike<number>, rule: number, sequence: Sequence): number {
  return rules[rule + Rule.Lengths + sequence];
}

export function valueAddress(rules: Int32Array, rule: number, sequence: Sequence, position: number): number {
  return rules[rule + Rule.Values + sequence] + position * 2;
}

/** Whether a glyph fits value `position` of one sequence of the rule at `rule`. A caller may know its class there. */
export function accepts(
  bytes: Uint8Array,
  rules: Int32Array,
  rule: number,
  sequence: Sequence,
  position: number,
  glyph: number,
  knownClass?: number,
): boolean {
  const value = uint16(bytes, valueAddress(rules, rule, sequence, position));
  const kind = rules[rule + Rule.ValueKind];
  if (kind === ValueKind.Glyph) return glyph === value;
  const table = rules[rule + Rule.Tables + sequence];
  if (kind === ValueKind.Class) return (knownClass ?? glyphClass(bytes, table, glyph)) === value;
  return coverageIndex(bytes, value && table + value, glyph) >= 0;
}
