import { CharacterKind, Property } from "@x/buffer/bits";
import { PagedTable } from "@x/buffer/internal";
import { markOrderOf } from "./mark-order.ts";
import { decomposeInto } from "./normalization.ts";
import { PackedReader, runLookup } from "./packed.ts";
import { COMBINING_CLASS_RUNS, IGNORABLE_RUNS, KIND_RUNS, MIRROR_PAIRS } from "./properties.generated.ts";

const kindAt = /* @__PURE__ */ runLookup(KIND_RUNS);
const combiningClassAt = /* @__PURE__ */ runLookup(COMBINING_CLASS_RUNS);
const ignorableAt = /* @__PURE__ */ runLookup(IGNORABLE_RUNS);
const propertyWords = /* @__PURE__ */ new PagedTable(makePropertyWord);
let mirrors: Map<number, number> | undefined;

/** Canonical_Combining_Class. */
export function combiningClass(codePoint: number): number {
  return propertyWords.get(codePoint) & Property.UnicodeMark ? combiningClassAt(codePoint) : 0;
}

/** Default_Ignorable_Code_Point. */
export function isDefaultIgnorable(codePoint: number): boolean {
  return ignorableAt(codePoint) === 1;
}

/** Bidi_Mirroring_Glyph, or the character itself if it has none. */
export function mirrorOf(codePoint: number): number {
  mirrors ??= unpackMirrors();
  return mirrors.get(codePoint) ?? codePoint;
}

/** The word that `Property` of `@x/buffer` describes, as a character has it before shaping. */
export function characterProperties(codePoint: number): number {
  return propertyWords.get(codePoint);
}

function unpackMirrors(): Map<number, number> {
  const pairs = new Map<number, number>();
  const reader = new PackedReader(MIRROR_PAIRS);
  for (let first = 0; !reader.done; ) {
    first += reader.next();
    const second = first + reader.next();
    pairs.set(first, second).set(second, first);
  }
  return pairs;
}

function makePropertyWord(codePoint: number): number {
  const kind = kindAt(codePoint);
  let word = kind;
  if (kind >= CharacterKind.SpacingMark && kind <= CharacterKind.NonspacingMark) {
    const order = markOrderOf(codePoint, combiningClassAt(codePoint));
    word |= Property.UnicodeMark | Property.Continuation | (order << Property.MarkOrderShift);
  }
  if (isDefaultIgnorable(codePoint) && !isDrawnByFonts(codePoint)) word |= Property.Ignorable;
  if (isOpaque(codePoint)) word |= Property.Opaque;
  if (codePoint === 0x200c) word |= Property.NonJoiner;
  if (codePoint === 0x200d) word |= Property.Joiner | Property.Continuation;
  // The halfwidth katakana voicing marks are letters that extend a grapheme.
  if (codePoint === 0xff9e || codePoint === 0xff9f) word |= Property.Continuation;
  if (decomposeInto(codePoint, new Int32Array(2))) word |= Property.Decomposes;
  return word;
}

/** The Hangul fillers and the shorthand format controls: ignorable to Unicode, but fonts count on their glyphs. */
function isDrawnByFonts(codePoint: number): boolean {
  return [0x115f, 0x1160, 0x3164, 0xffa0].includes(codePoint) || codePoint >> 2 === 0x1bca0 >> 2;
}

/** The grapheme joiner, Mongolian's free variation selectors and the tag characters, which fonts' rules match. */
function isOpaque(codePoint: number): boolean {
  return [0x34f, 0x180b, 0x180c, 0x180d, 0x180f].includes(codePoint) || (codePoint >= 0xe0020 && codePoint <= 0xe007f);
}
