import { CharacterKind, Property } from "@x/buffer/bits";
import { PagedTable } from "@x/buffer/internal";
import { compressedRuns } from "./encoding/compressed-runs.ts";
import { markOrderOf } from "./mark-order.ts";
import { COMBINING_CLASS_RUNS, IGNORABLE_RUNS, KIND_RUNS, MIRROR_RUNS } from "./properties.generated.ts";

/** How shaping treats a default ignorable. The generator says which is which. */
export enum Ignorable {
  No,
  Drawn,
  Plain,
  Opaque,
}

const kindAt = /* @__PURE__ */ compressedRuns(KIND_RUNS);
const combiningClassAt = /* @__PURE__ */ compressedRuns(COMBINING_CLASS_RUNS);
const ignorableAt = /* @__PURE__ */ compressedRuns(IGNORABLE_RUNS);
const propertyWords = /* @__PURE__ */ new PagedTable(makePropertyWord);
const mirrorStepAt = /* @__PURE__ */ compressedRuns(MIRROR_RUNS);
const mirrors = /* @__PURE__ */ new PagedTable((codePoint) => {
  const step = mirrorStepAt(codePoint);
  return codePoint + ((step >> 1) ^ -(step & 1));
});

/** Canonical_Combining_Class. */
export function combiningClass(codePoint: number): number {
  return propertyWords.get(codePoint) & Property.UnicodeMark ? combiningClassAt(codePoint) : 0;
}

/** Default_Ignorable_Code_Point. */
export function isDefaultIgnorable(codePoint: number): boolean {
  return ignorableAt(codePoint) !== Ignorable.No;
}

/** Bidi_Mirroring_Glyph, or the character itself if it has none. */
export function mirrorOf(codePoint: number): number {
  return mirrors.get(codePoint) || codePoint;
}

/** The word that `Property` of `@x/buffer` describes, as a character has it before shaping. */
export function characterProperties(codePoint: number): number {
  return propertyWords.get(codePoint);
}

function makePropertyWord(codePoint: number): number {
  const kind = kindAt(codePoint);
  let word = kind;
  if (kind >= CharacterKind.NonspacingMark && kind <= CharacterKind.EnclosingMark) {
    const order = markOrderOf(codePoint, combiningClassAt(codePoint));
    word |= Property.UnicodeMark | Property.Continuation | (order << Property.MarkOrderShift);
  }
  const ignorable = ignorableAt(codePoint);
  if (ignorable > Ignorable.Drawn) word |= Property.Ignorable | (ignorable === Ignorable.Opaque ? Property.Opaque : 0);
  if (codePoint === 0x200c) word |= Property.NonJoiner;
  if (codePoint === 0x200d) word |= Property.Joiner | Property.Continuation;
  // The halfwidth katakana voicing marks are letters that extend a grapheme.
  if (codePoint === 0xff9e || codePoint === 0xff9f) word |= Property.Continuation;

  return word;
}
