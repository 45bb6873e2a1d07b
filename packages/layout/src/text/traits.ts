// All that a layout asks about a character, in one integer, so that the text is looked up once.
import { CharacterKind, Property } from "@x/buffer/bits";
import { PagedTable } from "@x/buffer/internal";
import { characterProperties, FIRST_REAL_SCRIPT, runLookup, scriptNumber } from "@x/unicode/internal";
import { BidiClass } from "./bidi/classes.ts";
import { bidiClassOf } from "./bidi/properties.ts";
import { Character, canHang, codePointAt, isHardBreak, isInvisible } from "./characters.ts";
import { GraphemeClass, isHangulSyllable } from "./grapheme-classes.ts";
import { COMPLEX_CONTEXT_RUNS } from "./line-break.generated.ts";
import { LineClass, lineClassOf } from "./line-classes.ts";
import { GRAPHEME_RUNS } from "./properties.generated.ts";

export enum Trait {
  /** A `GraphemeClass`. */
  GraphemeMask = 15,
  /** The script's number; 0 for a character that takes the script around it. */
  ScriptShift = 4,
  ScriptMask = 255 << ScriptShift,
  Hangs = 1 << 12,
  Invisible = 1 << 13,
  HardBreak = 1 << 14,
  Mark = 1 << 15,
  /** A letter of a script that has spaces between its words. */
  WordLetter = 1 << 16,
  /** Of a script whose words only a dictionary can find. */
  ComplexContext = 1 << 17,
  /** It leaves the level of right-to-left text. */
  NotRightToLeft = 1 << 18,
  /** It leaves the level of left-to-right text. */
  NotLeftToRight = 1 << 19,
  /** Of the line break class ID, as ideographs and most kana are. */
  Ideograph = 1 << 20,

  // The rest is not the character's, but is found out about the place before it in one text.
  InsideGrapheme = 1 << 21,
  /** The text on the two sides would be shaped the same apart. */
  SafeToCut = 1 << 22,
  BreakIsKnown = 1 << 23,
  Break = 1 << 24,
  HyphenIsKnown = 1 << 25,
  Hyphen = 1 << 26,
  ClusterStart = 1 << 27,
  /** The dictionary has been asked. */
  WordIsKnown = 1 << 28,
}

export interface ScannedText {
  /** For each code unit, and one more for the end. The halves of a surrogate pair have the same character's traits. */
  readonly traits: number[];
  /** The traits that any character has. */
  readonly summary: number;
  /** The number of the text's one script; 0 if it has none, and -1 if several. */
  readonly script: number;
}

const graphemeClassAt = /* @__PURE__ */ runLookup(GRAPHEME_RUNS);
const complexContextAt = /* @__PURE__ */ runLookup(COMPLEX_CONTEXT_RUNS);
const characterTraits = /* @__PURE__ */ new PagedTable(traitsOf);

function graphemeClassOf(codePoint: number): GraphemeClass {
  if (!isHangulSyllable(codePoint)) return graphemeClassAt(codePoint);
  return (codePoint - 0xac00) % 28 === 0 ? GraphemeClass.LV : GraphemeClass.LVT;
}

function directionTraits(bidiClass: BidiClass): number {
  if (bidiClass === BidiClass.L || bidiClass === BidiClass.EN) return Trait.NotRightToLeft;
  if (bidiClass === BidiClass.R || bidiClass === BidiClass.AL) return Trait.NotLeftToRight;
  const isExplicit = bidiClass > BidiClass.WS && bidiClass !== BidiClass.BN;
  if (isExplicit || bidiClass === BidiClass.AN) return Trait.NotLeftToRight | Trait.NotRightToLeft;
  // The next paragraph has a direction of its own.
  return bidiClass === BidiClass.B ? Trait.NotRightToLeft : 0;
}

function traitsOf(codePoint: number): number {
  const kind = characterProperties(codePoint) & Property.KindMask;
  const script = scriptNumber(codePoint);
  const lineClass = lineClassOf(codePoint);
  let traits = graphemeClassOf(codePoint) | directionTraits(bidiClassOf(codePoint));
  if (script >= FIRST_REAL_SCRIPT) traits |= script << Trait.ScriptShift;
  if (canHang(codePoint)) traits |= Trait.Hangs;
  if (isInvisible(codePoint)) traits |= Trait.Invisible;
  if (isHardBreak(codePoint)) traits |= Trait.HardBreak;
  if (kind >= CharacterKind.NonspacingMark && kind <= CharacterKind.EnclosingMark) traits |= Trait.Mark;
  if (lineClass === LineClass.ID) traits |= Trait.Ideograph;
  if (complexContextAt(codePoint)) return traits | Trait.ComplexContext;
  const isAlphabetic = lineClass === LineClass.AL || lineClass === LineClass.HL;
  return kind === CharacterKind.Letter && isAlphabetic ? traits | Trait.WordLetter : traits;
}

/** Whether there is white space at `index` that may stick out of its line. One that carries a mark may not. */
export function hangsAt(traits: readonly number[], index: number): boolean {
  return (traits[index] & Trait.Hangs) !== 0 && !((traits[index] | traits[index + 1]) & Trait.InsideGrapheme);
}

export function scanText(text: string): ScannedText {
  const traits = new Array<number>(text.length + 1);
  let summary = 0;
  let script = 0;
  let scriptChanges = 0;
  for (let index = 0; index < text.length; index++) {
    let codePoint = text.charCodeAt(index);
    if (codePoint >= Character.FirstSurrogate) codePoint = codePointAt(text, index);
    const found = characterTraits.get(codePoint);
    traits[index] = found;
    if (codePoint > 0xffff) traits[++index] = found | Trait.InsideGrapheme;
    summary |= found;
    const ownScript = found & Trait.ScriptMask;
    if (ownScript !== script && ownScript !== 0) {
      script = ownScript;
      scriptChanges++;
    }
  }
  traits[text.length] = 0;
  return { traits, summary, script: scriptChanges > 1 ? -1 : script >> Trait.ScriptShift };
}
