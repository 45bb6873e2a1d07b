// Reads the lists that generator inputs are written in.
import { codePointsOf, hex } from "./ucd.ts";

/** Each value with the names or ranges that have it, separated by spaces. */
export type Listing<Value> = readonly (readonly [Value, string])[];

/** The code points of a list such as `0930 1CE2..1CE8`. */
export function codePointsIn(ranges: string): number[] {
  return ranges.split(/\s+/).flatMap((range) => [...codePointsOf(range.split(".."))]);
}

export function byCodePoint<Value>(listing: Listing<Value>): Map<number, Value> {
  return new Map(listing.flatMap(([value, ranges]) => codePointsIn(ranges).map((codePoint) => [codePoint, value])));
}

export function byName<Value>(listing: Listing<Value>): Map<string | undefined, Value> {
  return new Map(listing.flatMap(([value, names]) => names.split(" ").map((name) => [name, value])));
}

/** A copy of a property, in which the code points listed under each value have that value. */
export function withOverrides(property: Map<number, string>, lists: Record<string, string>): Map<number, string> {
  return new Map([...property, ...byCodePoint(Object.entries(lists))]);
}

/** By script, then by the start of a sequence: the characters that may not come next. */
export type ForbiddenEndings = Record<string, Record<string, string>>;

/** Each script's forbidden sequences, in the form that `invalidSequenceBreaker` of @x/script-kit takes. */
export function invalidSequences(byScript: ForbiddenEndings): Record<string, string> {
  const spellOut = (endingsByStart: Record<string, string>): string =>
    Object.entries(endingsByStart)
      .flatMap(([start, endings]) => endings.split(" ").map((ending) => [...start.split(" "), ending]))
      .map((sequence) => String.fromCodePoint(...sequence.map(hex)))
      .join(" ");
  return Object.fromEntries(Object.entries(byScript).map(([script, endings]) => [script, spellOut(endings)]));
}
