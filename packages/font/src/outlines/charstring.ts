import { uint16 } from "@x/buffer";
import { spendSteps } from "@x/buffer/internal";
import { Cursor } from "../file/cursor.ts";
import type { Instance } from "../instance.ts";
import { checkLimit, Limit } from "../limits.ts";
import { columnScalar, itemData } from "../variations/variation-store.ts";
import { type Cff, cffOf, charsetOf, entry, type Index, Key, privateData, readInteger } from "./cff.ts";
import { charstringPath, Operator } from "./charstring-path.ts";
import { DAMAGED_GLYPH, outlineBudget, type Point, type Spend } from "./outline.ts";

/** The codes of the Standard Encoding past ASCII, each less 128. Their string identifiers count up from 96. */
const UPPER_STANDARD_CODES = "!\"#$%&'()*+,-./12346789:;<=?ABCDEFGHJKMNOPachijkquxyz{";

const STEM_OPERATORS = [
  Operator.HStem,
  Operator.VStem,
  Operator.HStemHM,
  Operator.VStemHM,
  Operator.HintMask,
  Operator.CntrMask,
];

/** What a glyph shares with the two glyphs that it may be built of. */
interface Drawing {
  font: Instance;
  cff: Cff;
  points: Point[];
  spend: Spend;
}

/** The weights of the regions that `blend` has deltas for. */
function blendScalars({ font, cff, spend }: Drawing, variationIndex: number): number[] {
  const offset = entry(cff.top, Key.VariationStore);
  const store = offset && offset + 2;
  const data = itemData(cff.bytes, store, variationIndex);
  return Array.from({ length: data && uint16(cff.bytes, data + 4) }, (_, column) => {
    spend(1 + (uint16(cff.bytes, store + uint16(cff.bytes, store + 4)) >> 3));
    return font.coordinates.length && columnScalar(cff.bytes, store, data, column, font.coordinates);
  });
}

/** Replaces default values and their deltas with the varied values. Tells whether the stack held them all. */
function blend(stack: number[], scalars: number[]): boolean {
  const count = Math.trunc(stack.pop() ?? -1);
  const first = stack.length - count * (scalars.length + 1);
  if (count < 0 || first < 0) return false;
  stack.splice(first + count).forEach((delta, index) => {
    stack[first + Math.floor(index / scalars.length)] += delta * scalars[index % scalars.length];
  });
  return true;
}

function subroutine(subroutines: Index, number = Number.NaN): Uint8Array {
  const { count } = subroutines;
  return subroutines.item(Math.trunc(number) + (count < 1240 ? 107 : count < 33900 ? 1131 : 32768));
}

function standardGlyph(font: Instance, code: number): number {
  spendSteps(font.face.glyphCount >> 2);
  const upper = UPPER_STANDARD_CODES.indexOf(String.fromCharCode(code - 128));
  return charsetOf(font.face).indexOf(code < 127 ? code - 31 : upper < 0 ? -1 : 96 + upper);
}

/** Adds the points of a glyph whose origin is at (x, y), and tells whether its charstring is sound. */
function interpret(drawing: Drawing, glyph: number, x: number, y: number, isPart: boolean): boolean {
  const { font, cff, spend } = drawing;
  const apply = charstringPath(drawing.points, x, y);
  let { subroutines, variationIndex } = privateData(cff, glyph);
  let scalars: number[] | undefined;
  let stack: number[] = [];
  let stemCount = 0;
  const calls = [new Cursor(cff.charStrings.item(glyph))];
  for (let cursor = calls.at(-1); cursor; cursor = calls.at(-1)) {
    spend(1);
    if (cursor.left < 0) return false;
    const first = cursor.left ? cursor.nextUint8() : Operator.Return;
    if (first === 255) stack.push(cursor.nextInt32() / 0x10000);
    else if (first > 31 || first === Operator.ShortInt) stack.push(readInteger(cursor, first));
    else if (first === Operator.Return) calls.pop();
    else if (first === Operator.EndChar && !cff.isVersion2) break;
    else if (first === Operator.CallSubr || first === Operator.CallGSubr) {
      checkLimit(calls.length, Limit.SubroutineDepth, "levels of charstring subroutines");
      const code = subroutine(first === Operator.CallSubr ? subroutines : cff.globalSubroutines, stack.pop());
      if (!code.length && !cff.isVersion2) return false;
      calls.push(new Cursor(code));
    } else if (first === Operator.Blend) {
      scalars ??= blendScalars(drawing, variationIndex);
      if (!blend(stack, scalars)) return false;
    } else {
      if (first === Operator.VSIndex) variationIndex = stack.pop() ?? 0;
      if (STEM_OPERATORS.includes(first)) stemCount += stack.length >> 1;
      if (first === Operator.HintMask || first === Operator.CntrMask) cursor.at += (stemCount + 7) >> 3;
      apply(first === Operator.Escape ? Operator.Escaped + cursor.nextUint8() : first, stack);
      stack = [];
    }
  }
  // This ends the last contour.
  apply(Operator.RMoveTo, []);
  if (stack.length < 4 || cff.isVersion2) return true;
  // With four operands, `endchar` builds an accented letter from two glyphs of the Standard Encoding.
  const [accentX, accentY, ...codes] = stack.slice(-4);
  const [base, accent] = codes.map((code) => standardGlyph(font, code));
  if (isPart || base < 1 || accent < 1) return false;
  return interpret(drawing, base, 0, 0, true) && interpret(drawing, accent, accentX, accentY, true);
}

/** The glyph's points from `CFF ` or `CFF2`; undefined if it has no sound charstring. */
export function cffPoints(font: Instance, glyph: number, spend = outlineBudget()): Point[] | undefined {
  const cff = cffOf(font.face);
  if (!cff || glyph >= cff.charStrings.count) return undefined;
  const points: Point[] = [];
  if (interpret({ font, cff, points, spend }, glyph, 0, 0, false)) return points;
  font.face.reportProblem(cff.tag, DAMAGED_GLYPH);
}
