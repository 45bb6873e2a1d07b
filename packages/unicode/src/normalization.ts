import { PagedTable } from "@x/buffer/internal";
import { DECOMPOSITIONS, GAP_BOUNDS, LAST_COMPOSITE } from "./decompositions.generated.ts";
import { CompressedReader } from "./encoding/compressed-reader.ts";
import { codePointOf, isWithin, rankOf, SINGLETON } from "./encoding/decomposition-order.ts";

// Hangul syllables decompose by arithmetic: Unicode, section 3.12.
const SYLLABLE_BASE = 0xac00;
const LEADING_BASE = 0x1100;
const VOWEL_BASE = 0x1161;
const TRAILING_BASE = 0x11a7;
const LEADING_COUNT = 19;
const VOWEL_COUNT = 21;
const TRAILING_COUNT = 28;
const SYLLABLE_COUNT = 11172;

/** The marks below this serve many scripts. A composite of any other lies near it; the generator checks both. */
const FIRST_SCRIPT_MARK = 0x400;

/** The two parts of each decomposition read so far, after two zeros that stand for none. */
const partsRead = [0, 0];
const places = /* @__PURE__ */ new Map<number, number>();
/** By second character, then by first. */
const compositions = /* @__PURE__ */ new Map<number, Map<number, number>>();
const placeOfParts = /* @__PURE__ */ new PagedTable((codePoint) => {
  if (!isInGap(codePoint)) readThrough(codePoint);
  return places.get(codePoint) ?? 0;
});
const mayCompose = /* @__PURE__ */ new PagedTable((second) => {
  if (second < FIRST_SCRIPT_MARK) return Number(second >= 0x300);
  if (!isInGap(second)) readThrough(second | 0xff);
  return Number(compositions.has(second));
});
let reader: CompressedReader | undefined;
let rank = 0;
let stepAndExclusion = 0;
let firstStep = 0;
/** By the number of a track: the last first part on it. Ideographs keep to a track for each of their blocks. */
const lastFirsts = [0, 0, 0, 0];

/** Whole scripts neither decompose nor compose, and need not read the table to learn that. Even bounds end a gap. */
function isInGap(codePoint: number): boolean {
  return GAP_BOUNDS.findIndex((bound) => bound > codePoint) % 2 === 0;
}

/** The table is read only as far as it is asked for. */
function readThrough(codePoint: number): void {
  while (rank < rankOf(Math.min(codePoint, LAST_COMPOSITE))) {
    reader ??= new CompressedReader(DECOMPOSITIONS);
    const place = partsRead.length;
    stepAndExclusion = reader.next(0, stepAndExclusion);
    rank += (stepAndExclusion >> 1) + 1;
    const second = partsRead[place - 1] + reader.nextDifference(1, partsRead[place - 1]);
    const track = second ? 0 : reader.next(3);
    firstStep = reader.nextDifference(2, second ? firstStep : SINGLETON - track);
    const first = lastFirsts[track] + firstStep;
    lastFirsts[track] = first;
    partsRead.push(first, second);
    places.set(codePointOf(rank), place);
    if (stepAndExclusion & 1) continue;
    compositions.set(second, (compositions.get(second) ?? new Map()).set(first, codePointOf(rank)));
  }
}

/** One step of canonical decomposition: writes two parts, the second 0 for a singleton. False if there is none. */
export function decomposeInto(codePoint: number, parts: Int32Array): boolean {
  if (isWithin(codePoint, SYLLABLE_BASE, SYLLABLE_COUNT)) {
    const trailing = (codePoint - SYLLABLE_BASE) % TRAILING_COUNT;
    const pair = (codePoint - SYLLABLE_BASE - trailing) / TRAILING_COUNT;
    parts[0] = trailing ? codePoint - trailing : LEADING_BASE + Math.floor(pair / VOWEL_COUNT);
    parts[1] = trailing ? TRAILING_BASE + trailing : VOWEL_BASE + (pair % VOWEL_COUNT);
    return true;
  }
  const place = placeOfParts.get(codePoint);
  if (place === 0) return false;
  parts[0] = partsRead[place];
  parts[1] = partsRead[place + 1];
  return true;
}

/** One step of canonical decomposition: one or two characters, or `undefined` if there is none. */
export function decompose(codePoint: number): number[] | undefined {
  const parts = new Int32Array(2);
  return decomposeInto(codePoint, parts) ? [...parts].filter(Boolean) : undefined;
}

/** The primary composite of two characters, or 0. Composition exclusions do not compose. */
export function compose(first: number, second: number): number {
  if (isWithin(first, LEADING_BASE, LEADING_COUNT) && isWithin(second, VOWEL_BASE, VOWEL_COUNT)) {
    return SYLLABLE_BASE + ((first - LEADING_BASE) * VOWEL_COUNT + second - VOWEL_BASE) * TRAILING_COUNT;
  }
  if (isWithin(first, SYLLABLE_BASE, SYLLABLE_COUNT)) {
    const isOpen = (first - SYLLABLE_BASE) % TRAILING_COUNT === 0;
    return isOpen && isWithin(second, TRAILING_BASE + 1, TRAILING_COUNT - 1) ? first + second - TRAILING_BASE : 0;
  }
  return composeByTable(first, second);
}

/** As `compose`, for all but Hangul. */
export function composeByTable(first: number, second: number): number {
  if (mayCompose.get(second) === 0) return 0;
  if (second < FIRST_SCRIPT_MARK) readThrough(Math.max(0x3000, first | 0xff));
  return compositions.get(second)?.get(first) ?? 0;
}
