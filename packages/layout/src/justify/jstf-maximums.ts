// The lookups of a JstfMax table, which say how far each letter may move and grow.
import {
  type AdjustmentSubtable,
  deviceDelta,
  type JstfSuggestion,
  type PairValues,
  type ValueRecord,
} from "@x/otl-tables";
import { countWhile } from "../search.ts";
import type { Letter } from "./letters.ts";

/** Each subtable is tried on each letter of a line, at each priority. */
const MOST_SUBTABLES = 64;

/** In the font's output units. */
export interface Maximum {
  readonly letter: Letter;
  readonly x: number;
  readonly y: number;
  readonly advance: number;
}

type Subtable = JstfSuggestion["maximums"][number]["subtables"][number];

function pairValues(subtable: AdjustmentSubtable, first: number, second: number): PairValues | undefined {
  if (subtable.kind === "pair") return subtable.pairs.get(first)?.get(second);
  if (subtable.kind !== "classPair" || !isCovered(subtable.coverage, first)) return undefined;
  return subtable.pairs[subtable.firstClasses.get(first) ?? 0]?.[subtable.secondClasses.get(second) ?? 0];
}

function isCovered(coverage: readonly number[], glyph: number): boolean {
  return coverage[countWhile(coverage.length, (index) => coverage[index] < glyph)] === glyph;
}

/** The values for a glyph, and for the next if it is a pair's second. Attachments add no room, and are left out. */
function valuesOf(subtables: readonly Subtable[], glyph: number, next: number | undefined): readonly ValueRecord[] {
  for (const subtable of subtables) {
    const single = subtable.kind === "single" && subtable.values.get(glyph);
    if (single) return [single];
    const pair = "pairs" in subtable && next !== undefined && pairValues(subtable, glyph, next);
    if (pair) return Object.keys(pair[1]).length > 0 ? pair : [pair[0]];
  }
  return [];
}

function maximumOf(letter: Letter, value: ValueRecord): Maximum {
  const { font, orientation } = letter.piece.item;
  const length = (axis: "x" | "y", kind: "Placement" | "Advance"): number => {
    const units = value[`${axis}${kind}`] ?? 0;
    const device = value[`${axis}${kind}Device`];
    return (axis === "x" ? font.scaleX(units) : font.scaleY(units)) + (device ? deviceDelta(font, device, axis) : 0);
  };
  const advance = length(orientation === "upright" ? "y" : "x", "Advance");
  return { letter, x: length("x", "Placement"), y: length("y", "Placement"), advance };
}

/** The letters are in the order of the text. */
export function maximumsOf({ maximums }: JstfSuggestion, letters: readonly Letter[]): Maximum[] {
  const found: Maximum[] = [];
  let allowed = MOST_SUBTABLES;
  for (const lookup of maximums.slice(0, MOST_SUBTABLES)) {
    const subtables = lookup.subtables.slice(0, allowed);
    allowed -= subtables.length;
    for (let index = 0; index < letters.length; ) {
      const values = valuesOf(subtables, letters[index].base.glyph, letters[index + 1]?.base.glyph);
      for (const value of values) found.push(maximumOf(letters[index++], value));
      if (values.length === 0) index++;
    }
  }
  return found;
}
