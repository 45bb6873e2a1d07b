import { DECOMPOSITIONS } from "./decompositions.generated.ts";
import { lastAtMost, PackedReader } from "./packed.ts";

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

/** The canonical decompositions in code point order, unpacked as far as they have been asked for. */
class Decompositions {
  readonly composites: number[] = [];
  readonly firsts: number[] = [];
  readonly seconds: number[] = [];
  /** By second character, then by first. */
  readonly compositions = new Map<number, Map<number, number>>();
  private readonly readers = DECOMPOSITIONS.map((packed) => new PackedReader(packed));
  private composite = 0;
  private first = 0;
  private second = 0;

  unpackThrough(codePoint: number): void {
    const [composites, firsts, seconds] = this.readers;
    while (this.composite < codePoint && !composites.done) {
      const stepAndExclusion = composites.next();
      this.composite += stepAndExclusion >> 1;
      this.first += firsts.nextSigned();
      this.second += seconds.nextSigned();
      this.composites.push(this.composite);
      this.firsts.push(this.first);
      this.seconds.push(this.second);
      if (stepAndExclusion & 1) continue;
      const bySecond = this.compositions.get(this.second) ?? new Map<number, number>();
      this.compositions.set(this.second, bySecond.set(this.first, this.composite));
    }
  }
}

let unpacked: Decompositions | undefined;

function decompositionsThrough(codePoint: number): Decompositions {
  unpacked ??= new Decompositions();
  unpacked.unpackThrough(codePoint);
  return unpacked;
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
  const { composites, firsts, seconds } = decompositionsThrough(codePoint);
  const index = lastAtMost(composites, codePoint);
  if (index < 0 || composites[index] !== codePoint) return false;
  parts[0] = firsts[index];
  parts[1] = seconds[index];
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
  const reach = second < 0x400 ? Math.max(0x2fff, first | 0xff) : second | 0xff;
  return decompositionsThrough(reach).compositions.get(second)?.get(first) ?? 0;
}
