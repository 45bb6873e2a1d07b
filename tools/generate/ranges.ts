// Reads the lists of code points in the generators' input.
import { codePointsOf } from "./ucd.ts";

/** The code points of a list such as `0F72 0F7A..0F7D`. */
export function parseRanges(list: string): number[] {
  return list.split(/\s+/).flatMap((range) => [...codePointsOf(range.split(".."))]);
}

/** A copy of a property, in which the code points listed under each value have that value. */
export function withOverrides(property: Map<number, string>, lists: Record<string, string>): Map<number, string> {
  const values = new Map(property);
  for (const [value, list] of Object.entries(lists)) {
    for (const codePoint of parseRanges(list)) values.set(codePoint, value);
  }
  return values;
}
