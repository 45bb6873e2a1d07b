import { COMPOSITES, FIRST_PARTS, SECOND_PARTS } from "./decompositions.generated.ts";
import { PackedReader } from "./packed.ts";

// Hangul syllables decompose by arithmetic: Unicode, section 3.12.
const SYLLABLE_BASE = 0xac00;
const LEADING_BASE = 0x1100;
const VOWEL_BASE = 0x1161;
const TRAILING_BASE = 0x11a7;
const LEADING_COUNT = 19;
const VOWEL_COUNT = 21;
const TRAILING_COUNT = 28;
const SYLLABLE_COUNT = 11172;

/** No pair that composes has a second character below this. */
const FIRST_COMBINING = 0x300;

const compositeReader = /* @__PURE__ */ new PackedReader(COMPOSITES);
const firstReader = /* @__PURE__ */ new PackedReader(FIRST_PARTS);
const secondReader = /* @__PURE__ */ new PackedReader(SECOND_PARTS);
const decompositions = /* @__PURE__ */ new Map<number, [first: number, second: number]>();
/** By second character, then by first. */
const compositions = /* @__PURE__ */ new Map<number, Map<number, number>>();
let lastComposite = 0;
let lastFirst = 0;
let lastSecond = 0;

/** The table is in code point order, and is unpacked only as far as it is asked for. */
function unpackThrough(codePoint: number): void {
  while (lastComposite < codePoint && !compositeReader.done) {
    const stepAndExclusion = compositeReader.next();
    lastComposite += stepAndExclusion >> 1;
    lastFirst += firstReader.nextSigned();
    lastSecond += secondReader.nextSigned();
    decompositions.set(lastComposite, [lastFirst, lastSecond]);
    if (stepAndExclusion & 1) continue;
    compositions.set(lastSecond, (compositions.get(lastSecond) ?? new Map()).set(lastFirst, lastComposite));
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
  unpackThrough(codePoint);
  const pair = decompositions.get(codePoint);
  if (!pair) return false;
  parts[0] = pair[0];
  parts[1] = pair[1];
  return true;
}

/** One step of canonical decomposition: one or two characters, or `undefined` if there is none. */
export function decompose(codePoint: number): number[] | undefined {
  const parts = new Int32Array(2);
  return decomposeInto(codePoint, parts) ? [...parts].filter(Boolean) : undefined;
}

/** The primary composite of two characters, or 0. Composition exclusions do not compose. */
export function compose(first: number, second: number): number {
  if (second < FIRST_COMBINING) return 0;
  if (isWithin(first, LEADING_BASE, LEADING_COUNT) && isWithin(second, VOWEL_BASE, VOWEL_COUNT)) {
    return SYLLABLE_BASE + ((first - LEADING_BASE) * VOWEL_COUNT + second - VOWEL_BASE) * TRAILING_COUNT;
  }
  if (isWithin(first, SYLLABLE_BASE, SYLLABLE_COUNT)) {
    const isOpen = (first - SYLLABLE_BASE) % TRAILING_COUNT === 0;
    return isOpen && isWithin(second, TRAILING_BASE + 1, TRAILING_COUNT - 1) ? first + second - TRAILING_BASE : 0;
  }
  // A composite lies near its parts, or in the Latin, Greek and symbol blocks. The generator checks that.
  unpackThrough(second < 0x400 ? Math.max(0x2fff, first | 0xff) : second | 0xff);
  return compositions.get(second)?.get(first) ?? 0;
}
