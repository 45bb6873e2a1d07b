import { compileGrammar } from "../../../tools/generate/grammar/compile.ts";
import { byName, codePointsIn, withOverrides } from "../../../tools/generate/listings.ts";
import type { GeneratedFiles } from "../../../tools/generate/main.ts";
import { constant, packRuns } from "../../../tools/generate/pack.ts";
import { readProperty } from "../../../tools/generate/ucd.ts";
import { Class } from "../src/classes.ts";
import { EXCEPTIONS, SHARED_BLOCKS, SYLLABIC_CATEGORIES, VOWEL_BLOCKS } from "./characters.ts";
import { MYANMAR_GRAMMAR } from "./grammar.ts";

function vowelClass(position = ""): string {
  if (position.includes("Right")) return "VowelPost";
  if (position === "Left") return "VowelPre";
  return position === "Bottom" ? "VowelBelow" : "VowelAbove";
}

/** The name of each classified character's class. */
function classNames(): Map<number, string> {
  const syllabic = readProperty("IndicSyllabicCategory", "syllabicCategory");
  const positional = readProperty("IndicPositionalCategory", "positionalCategory");
  const byCategory = byName(Object.entries(SYLLABIC_CATEGORIES));
  const names = new Map<number, string>();
  for (const codePoint of codePointsIn(`${VOWEL_BLOCKS} ${SHARED_BLOCKS}`)) {
    const name = byCategory.get(syllabic.get(codePoint));
    if (name) names.set(codePoint, name);
  }
  for (const codePoint of codePointsIn(VOWEL_BLOCKS)) {
    if (syllabic.get(codePoint) === "Vowel_Dependent") names.set(codePoint, vowelClass(positional.get(codePoint)));
  }
  return withOverrides(names, EXCEPTIONS);
}

export function generate(): GeneratedFiles {
  const names = classNames();
  const classOf = (codePoint: number): Class => Class[(names.get(codePoint) ?? "Other") as keyof typeof Class];
  return {
    "src/tables.generated.ts":
      constant("CLASS_RUNS", packRuns(classOf)) + constant("GRAMMAR", compileGrammar(MYANMAR_GRAMMAR)),
  };
}
