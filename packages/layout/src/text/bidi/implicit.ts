// UAX #9, rules W1 to I2: the levels that the characters of one isolating run sequence take from each other.
import { BidiClass, directionOfLevel, strongDirection } from "./classes.ts";
import type { BidiParagraph, RunSequence } from "./explicit.ts";
import { bracketOf } from "./properties.ts";

const DEEPEST_BRACKETS = 63;

/** Sets the levels of the sequence's characters. */
export function resolveSequence(text: string, paragraph: BidiParagraph, sequence: RunSequence): void {
  resolveMarksAndArabic(sequence);
  resolveNumbers(sequence);
  resolveBrackets(text, paragraph, sequence);
  resolveNeutrals(sequence);
  const { indices, types, level } = sequence;
  for (let place = 0; place < types.length; place++) {
    const type = types[place];
    const isNumber = type !== BidiClass.L && type !== BidiClass.R;
    const rise = level & 1 ? Number(type !== BidiClass.R) : isNumber ? 2 : Number(type === BidiClass.R);
    paragraph.levels[indices[place]] = level + rise;
  }
}

/** W1 to W3. */
function resolveMarksAndArabic({ types, before }: RunSequence): void {
  let previous = before;
  let strong = before;
  for (let place = 0; place < types.length; place++) {
    let type = types[place];
    if (type === BidiClass.NSM) type = previous >= BidiClass.LRI ? BidiClass.ON : previous;
    previous = type;
    if (type <= BidiClass.AL) strong = type;
    if (type === BidiClass.EN && strong === BidiClass.AL) type = BidiClass.AN;
    types[place] = type === BidiClass.AL ? BidiClass.R : type;
  }
}

/** W4 to W7. The separators and terminators that are left count as neutral. */
function resolveNumbers({ types, before }: RunSequence): void {
  for (let place = 1; place < types.length - 1; place++) {
    const [type, neighbour] = [types[place], types[place - 1]];
    if (neighbour !== types[place + 1]) continue;
    if (neighbour === BidiClass.EN && (type === BidiClass.ES || type === BidiClass.CS)) types[place] = neighbour;
    if (neighbour === BidiClass.AN && type === BidiClass.CS) types[place] = neighbour;
  }
  for (let start = 0, end = 0; start < types.length; start = ++end) {
    while (types[end] === BidiClass.ET) end++;
    if (end > start && (types[start - 1] === BidiClass.EN || types[end] === BidiClass.EN)) {
      types.fill(BidiClass.EN, start, end);
    }
  }
  for (let place = 0, strong = before; place < types.length; place++) {
    if (types[place] <= BidiClass.R) strong = types[place];
    else if (types[place] === BidiClass.EN && strong === BidiClass.L) types[place] = BidiClass.L;
  }
}

/** BD16: the places of the bracket pairs, in the order in which they open. */
function findBracketPairs(text: string, { indices, types }: RunSequence): [opening: number, closing: number][] {
  const pairs: [number, number][] = [];
  const openBrackets: number[] = [];
  const openPairs: [number, number][] = [];
  for (let place = 0; place < types.length; place++) {
    const bracket = types[place] === BidiClass.ON ? bracketOf(text.charCodeAt(indices[place])) : 0;
    if (bracket > 0) {
      if (openBrackets.push(bracket) > DEEPEST_BRACKETS) return [];
      pairs.push([place, 0]);
      openPairs.push(pairs[pairs.length - 1]);
    }
    const depth = bracket < 0 ? openBrackets.lastIndexOf(-bracket) : -1;
    if (depth < 0) continue;
    openPairs[depth][1] = place;
    openPairs.length = openBrackets.length = depth;
  }
  return pairs.filter(([, closing]) => closing > 0);
}

/** The direction that N0 gives to a pair of brackets; ON if it gives none. */
function directionOfPair({ types, level, before }: RunSequence, opening: number, closing: number): BidiClass {
  let inside = BidiClass.ON;
  for (let place = opening + 1; place < closing; place++) {
    const direction = strongDirection(types[place]);
    if (direction === directionOfLevel(level)) return direction;
    if (direction !== BidiClass.ON) inside = direction;
  }
  if (inside === BidiClass.ON) return inside;
  // With only the opposite direction inside, whichever direction came last before the pair wins.
  for (let place = opening - 1; place >= 0; place--) {
    if (strongDirection(types[place]) !== BidiClass.ON) return strongDirection(types[place]);
  }
  return before;
}

/** N0. */
function resolveBrackets(text: string, { classes }: BidiParagraph, sequence: RunSequence): void {
  const { indices, types } = sequence;
  for (const pair of findBracketPairs(text, sequence)) {
    const direction = directionOfPair(sequence, ...pair);
    if (direction === BidiClass.ON) continue;
    for (let place of pair) {
      do types[place++] = direction;
      while (place < types.length && classes[indices[place]] === BidiClass.NSM);
    }
  }
}

/** N1 and N2. */
function resolveNeutrals({ types, level, before, after }: RunSequence): void {
  for (let start = 0, end = 0; start < types.length; start = ++end) {
    while (end < types.length && strongDirection(types[end]) === BidiClass.ON) end++;
    if (end === start) continue;
    const leading = start > 0 ? strongDirection(types[start - 1]) : before;
    const trailing = end < types.length ? strongDirection(types[end]) : after;
    types.fill(leading === trailing ? leading : directionOfLevel(level), start, end);
  }
}
