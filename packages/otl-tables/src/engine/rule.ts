import { coverageIndex, follow16, glyphClass, uint16 } from "@x/buffer/internal";
import { Kind } from "./lookup-kind.ts";

/**
 * A ligature, or a contextual rule of any format, is `Rule.Size` integers in an array that it shares with others.
 * The first two fields have an integer for each `Sequence`.
 */
export enum Rule {
  /** The address of the sequence's 16-bit values. */
  Values = 0,
  /** How many values it has. */
  Lengths = 3,
  Subtable = 6,
  /** The address of its actions, which the specification calls sequence lookup records. */
  Actions,
  /** How many actions it has; for a ligature or a reverse chain, the glyph that it makes. */
  Outcome,
  Size,
}

/** The glyphs that a rule asks for, each list from the nearest outwards. */
export enum Sequence {
  /** The input after its first glyph. */
  Input,
  Lookahead,
  Backtrack,
  Count,
}

/** What a rule's values are. Equal to the subtable format that uses it. */
export enum ValueKind {
  Glyph = 1,
  Class,
  Coverage,
}

/** A rule that still fits: its address in the array, and below that the `Sequence` and position of its next value. */
export enum Item {
  RuleShift = 8,
  SequenceShift = 6,
  SequenceMask = 3,
  PositionMask = 63,
}

/** What the automaton reads: a glyph, with these bits above it. */
export enum Reading {
  GlyphMask = 0xffff,
  /** A default ignorable, which a rule takes if it can, and may otherwise look past. */
  Optional = 1 << 16,
  /** No glyph: the text or the syllable ends. */
  End = 1 << 17,
  /** With a state's number above it, a reading is a key of the lookup's memo. */
  StateShift = 18,
}

/** A state of a lookup's automaton: see `rule-states.ts`. */
export interface RuleState {
  /** All that can start on the first glyph. */
  readonly rules: Int32Array;
  /** Those that still fit, in the font's order. */
  readonly items: readonly number[];
  /** Where it reads next: 1 ahead, -1 behind, and 0 if it is done. */
  side: number;
  /** 0 if it is not kept. */
  number: number;
  /** The states that it has led to are a list: the last one made, and from each the one made before. */
  lastChild: RuleState | undefined;
  readonly sibling: RuleState | undefined;
}

/** What matching a rule needs of its lookup. */
export interface RuleOwner {
  readonly kind: Kind;
  readonly bytes: Uint8Array;
  readonly table: { readonly isPositioning: boolean };
  ignores(glyph: number, properties: number): boolean;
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

export function valueKindOf({ bytes, kind }: RuleOwner, subtable: number): ValueKind {
  return kind === Kind.ReverseChain ? ValueKind.Coverage : bytes[subtable + 1];
}

/** What the values of a sequence are held against: the glyph's class there, or else the glyph. */
export function valueFor(lookup: RuleOwner, subtable: number, sequence: Sequence, glyph: number): number {
  if (valueKindOf(lookup, subtable) !== ValueKind.Class) return glyph;
  const field = lookup.kind === Kind.Context || sequence === Sequence.Backtrack ? 4 : 6 + sequence * 2;
  return glyphClass(lookup.bytes, follow16(lookup.bytes, subtable, subtable + field), glyph);
}

/** For a value that is the offset of a coverage from its subtable. A null offset covers nothing. */
export function isCovered(bytes: Uint8Array, subtable: number, value: number, glyph: number): boolean {
  return coverageIndex(bytes, value && subtable + value, glyph) >= 0;
}

/** Whether a glyph fits value `position` of one sequence of the rule at `rule`. */
export function accepts(
  lookup: RuleOwner,
  rules: Int32Array,
  rule: number,
  sequence: Sequence,
  position: number,
  glyph: number,
): boolean {
  const subtable = rules[rule + Rule.Subtable];
  const value = uint16(lookup.bytes, valueAddress(rules, rule, sequence, position));
  if (valueKindOf(lookup, subtable) !== ValueKind.Coverage)
    return value === valueFor(lookup, subtable, sequence, glyph);
  return isCovered(lookup.bytes, subtable, value, glyph);
}
