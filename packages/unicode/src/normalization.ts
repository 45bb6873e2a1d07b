import { PagedTable } from "@x/buffer/internal";
import { CompressedReader } from "./compressed.ts";
import { codePointOf, rankOf, SINGLETON } from "./decomposition-order.ts";
import { DECOMPOSITIONS, LAST_COMPOSITE } from "./decompositions.generated.ts";

// Hangul syllables decompose by arithmetic: Unicode, section 3.12.
const SYLLABLE_BASE = 0xac00;
const LEADING_BASE = 0x1100;
const VOWEL_BASE = 0x1161;
const TRAILING_BASE = 0x11a7;
const LEADING_COUNT = 19;
const VOWEL_COUNT = 21;
const TRAILING_COUNT = 28;
const SYLLABLE_COUNT = 11172;

const FIRST_COMPOSITE = 0xc0;
/** The marks below this serve many scripts. A composite of any other lies near it; the generator checks both. */
const FIRST_SCRIPT_MARK = 0x400;

/** The two parts of each decomposition read so far, after two zeros that stand for none. */
const partsRead = [0, 0];
const places = /* @__PURE__ */ new Map<number, number>();
/** By second character, then by first. */
const compositions = /* @__PURE__ */ new Map<number, Map<number, number>>();
const placeOfParts = /* @__PURE__ */ new PagedTable((codePoint) => {
  // Every script has spaces and digits, which are not worth reading the table for.
  if (codePoint >= FIRST_COMPOSITE) readThrough(codePoint);
  return places.get(codePoint) ?? 0;
});
const mayCompose = /* @__PURE__ */ new PagedTable((second) => {
  if (second < FIRST_SCRIPT_MARK || second >> 8 === LEADING_BASE >> 8) return Number(second >= 0x300);
  readThrough(second | 0xff);
  return Number(compositions.has(second));
});
let reader: CompressedReader | undefined;
let rank = 0;
let stepAndExclusion = 0;
let firstStep = 0;

/** The table is read only as far as it is asked for. */
function readThrough(codePoint: number): void {
  while (rank < rankOf(Math.min(codePoint, LAST_COMPOSITE))) {
    reader ??= new CompressedReader(DECOMPOSITIONS);
    const place = partsRead.length;
    stepAndExclusion = reader.next(0, stepAndExclusion);
    rank += (stepAndExclusion >> 1) + 1;
    const second = partsRead[place - 1] + reader.nextSigned(1, partsRead[place - 1]);
    firstStep = reader.nextSigned(2, second ? firstStep : SINGLETON);
    const first = partsRead[place - 2] + firstStep;
    partsRead.push(first, second);
    places.set(codePointOf(rank), place);
    if (stepAndExclusion & 1) continue;
    compositions.set(second, (compositions.get(second) ?? new Map()).set(first, codePointOf(rank)));
  }
}

function isWithin(value: number, base: number, count: number): boolean {
  return value >= base && value < base + count;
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
  parts[0] = partsRead[place];
  parts[1] = partsRead[place + 1];
  return place > 0;
}

/** One step of canonical decomposition: one or two characters, or `undefined` if there is none. */
export function decompose(codePoint: number): number[] | undefined {
  const parts = new Int32Array(2);
  return decomposeInto(codePoint, parts) ? [...parts].filter(Boolean) : undefined;
}

/** The primary composite of two characters, or 0. Composition exclusions do not compose. */
export function compose(first: number, second: number): number {
  if (mayCompose.get(second) === 0) return 0;
  if (isWithin(first, LEADING_BASE, LEADING_COUNT) && isWithin(second, VOWEL_BASE, VOWEL_COUNT)) {
    return SYLLABLE_BASE + ((first - LEADING_BASE) * VOWEL_COUNT + second - VOWEL_BASE) * TRAILING_COUNT;
  }
  if (isWithin(first, SYLLABLE_BASE, SYLLABLE_COUNT)) {
    const isOpen = (first - SYLLABLE_BASE) % TRAILING_COUNT === 0;
    return isOpen && isWithin(second, TRAILING_BASE + 1, TRAILING_COUNT - 1) ? first + second - TRAILING_BASE : 0;
  }
  if (second < FIRST_SCRIPT_MARK) readThrough(Math.max(0x3000, first | 0xff));
  return compositions.get(second)?.get(first) ?? 0;
}
