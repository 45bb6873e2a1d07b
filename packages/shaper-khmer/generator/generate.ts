import { compileGrammar } from "../../../tools/generate/grammar/compile.ts";
import { byCodePoint } from "../../../tools/generate/listings.ts";
import type { GeneratedFiles } from "../../../tools/generate/main.ts";
import { constant, packRuns } from "../../../tools/generate/pack.ts";
import { Class } from "../src/classes.ts";
import { KHMER_GRAMMAR } from "./grammar.ts";

/** Unicode's Indic categories do not tell Khmer's signs apart as fonts need, so the classes are listed in full. */
const CLASSES = byCodePoint([
  [Class.Letter, "1780..1799 179B..17B3"],
  [Class.Ro, "179A"],
  [Class.Coeng, "17D2"],
  [Class.Joiner, "200C 200D"],
  [Class.Robatic, "17C9 17CA 17CC"],
  // A split vowel has the class of the part that is not on the left.
  [Class.VowelLeft, "17C1..17C3"],
  [Class.VowelBelow, "17BB..17BD"],
  [Class.VowelAbove, "17B7..17BA 17BE"],
  [Class.VowelRight, "17B6 17BF 17C0 17C4 17C5"],
  [Class.Sign, "17C6 17CB 17CD..17D1"],
  [Class.FinalSign, "17C7 17C8 17D3 17DD"],
  // Digits, phnaek muan, and the spaces, dashes and shapes that stand for a letter.
  [Class.Placeholder, "0030..0039 17E0..17E9 17D9 002D 00A0 00D7 2010..2015 2022 25CC 25FB..25FE"],
]);

export function generate(): GeneratedFiles {
  const runs = packRuns((codePoint) => CLASSES.get(codePoint) ?? Class.Other);
  return {
    "src/tables.generated.ts": constant("CLASS_RUNS", runs) + constant("SYLLABLE_TABLE", compileGrammar(KHMER_GRAMMAR)),
  };
}
