// Fits the parts of an assembly to a size, by the three steps of the MATH specification.
import { LimitError } from "@x/buffer";
import type { MathPart } from "./variants.ts";

/** A bracket of Latin Modern Math with this many is almost 5,000 ems tall. */
const MOST_PARTS = 10_000;

/** Parts in a row. `offset` is how far a part's start is from the row's. */
export interface Row {
  readonly size: number;
  readonly parts: readonly { readonly glyph: number; readonly offset: number }[];
}

function mostOverlap(first: MathPart, second: MathPart): number {
  return Math.min(first.endConnectorLength, second.startConnectorLength, first.fullAdvance, second.fullAdvance);
}

/** Connectors that are shorter than the font's minimum overlap wholly, and no further. */
function leastOverlap(first: MathPart, second: MathPart, minimum: number): number {
  return Math.min(minimum, mostOverlap(first, second));
}

function repeated(parts: readonly MathPart[], repeats: number): MathPart[] {
  const count = parts.reduce((sum, { isExtender }) => sum + (isExtender ? repeats : 1), 0);
  if (count > MOST_PARTS) throw new LimitError(`A stretched glyph passes the limit of ${MOST_PARTS} parts`);
  return parts.flatMap((part) => (part.isExtender ? new Array<MathPart>(repeats).fill(part) : part));
}

function longestSize(row: readonly MathPart[], minimum: number): number {
  return row.reduce(
    (sum, part, index) => sum + part.fullAdvance - (index && leastOverlap(row[index - 1], part, minimum)),
    0,
  );
}

/** The row with the fewest extenders that can reach the size. */
function chooseRow(parts: readonly MathPart[], size: number, minimum: number): MathPart[] {
  const bare = repeated(parts, 0);
  if (bare.length > 0 && longestSize(bare, minimum) >= size) return bare;
  const growth = parts.reduce(
    (sum, part) => sum + (part.isExtender ? part.fullAdvance - leastOverlap(part, part, minimum) : 0),
    0,
  );
  const missing = Math.max(0, size - longestSize(parts, minimum));
  return repeated(parts, 1 + (growth > 0 ? Math.ceil(missing / growth) : 0));
}

/** Shares an amount equally, but gives no one more than it has room for. */
function shareEqually(amount: number, rooms: readonly number[]): number[] {
  const shares = rooms.map(() => 0);
  const narrowestFirst = [...rooms.keys()].sort((a, b) => rooms[a] - rooms[b]);
  let left = amount;
  narrowestFirst.forEach((index, served) => {
    shares[index] = Math.min(rooms[index], Math.floor(left / (rooms.length - served)));
    left -= shares[index];
  });
  return shares;
}

/** `size` is an integer, and `minimum` the font's least overlap. There is at least one part. */
export function assemble(parts: readonly MathPart[], size: number, minimum: number): Row {
  const row = chooseRow(parts, size, minimum);
  const overlaps = row.slice(1).map((part, index) => mostOverlap(row[index], part));
  const rooms = overlaps.map((overlap) => Math.max(0, overlap - minimum));
  const shortest = longestSize(row, Infinity);
  const openings = shareEqually(Math.max(0, size - shortest), rooms);
  let end = 0;
  const placed = row.map(({ glyph, fullAdvance }, index) => {
    const offset = index && end - overlaps[index - 1] + openings[index - 1];
    end = offset + fullAdvance;
    return { glyph, offset };
  });
  return { size: end, parts: placed };
}
