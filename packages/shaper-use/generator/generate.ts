import { compileGrammar } from "../../../tools/generate/grammar/compile.ts";
import { byName, codePointsIn, invalidSequences, withOverrides } from "../../../tools/generate/listings.ts";
import type { GeneratedFiles } from "../../../tools/generate/main.ts";
import { constant, packRuns } from "../../../tools/generate/pack.ts";
import { readProperty, readSet } from "../../../tools/generate/ucd.ts";
import { Class } from "../src/classes.ts";
import { USE_GRAMMAR } from "./grammar.ts";
import { FORBIDDEN_ENDINGS } from "./invalid-sequences.ts";
import { FOREIGN_BLOCKS, POSITIONAL_OVERRIDES, SYLLABIC_OVERRIDES } from "./overrides.ts";

/** A class, or a family of classes that is divided by position. */
type Family =
  | keyof typeof Class
  | "ConsonantModifier"
  | "SymbolModifier"
  | "Medial"
  | "Vowel"
  | "VowelModifier"
  | "Final"
  | "FinalModifier";

/** The syllabic categories in each family. */
const FAMILIES: Partial<Record<Family, string>> = {
  Base: "Consonant Consonant_Head_Letter Number Tone_Letter Vowel_Independent",
  GenericBase: "Consonant_Placeholder",
  Transparent: "Joiner",
  NonJoiner: "Non_Joiner",
  ConsonantWithStacker: "Consonant_With_Stacker",
  Repha: "Consonant_Preceding_Repha Consonant_Prefixed",
  Subjoined: "Consonant_Subjoined",
  ConsonantModifier: "Consonant_Killer Gemination_Mark Nukta",
  Medial: "Consonant_Initial_Postfixed Consonant_Medial",
  Vowel: "Pure_Killer Vowel Vowel_Dependent",
  VowelModifier: "Bindu Cantillation_Mark Register_Shifter Tone_Mark Visarga",
  Final: "Consonant_Final Consonant_Succeeding_Repha",
  FinalModifier: "Syllable_Modifier",
  SymbolModifier: "Symbol_Modifier",
  Halant: "Virama",
  HalantOrVowelModifier: "Halant_Or_Vowel_Modifier",
  InvisibleStacker: "Invisible_Stacker",
  Sakot: "Sakot",
  ReorderingKiller: "Reordering_Killer",
  JoiningNumber: "Brahmi_Joining_Number",
  NumberJoiner: "Number_Joiner",
  Hieroglyph: "Hieroglyph",
  HieroglyphJoiner: "Hieroglyph_Joiner",
  HieroglyphMirror: "Hieroglyph_Mirror",
  HieroglyphModifier: "Hieroglyph_Modifier",
  SegmentBegin: "Hieroglyph_Segment_Begin",
  SegmentEnd: "Hieroglyph_Segment_End",
};

/** The syllabic categories whose letters are bases, though their marks are not. */
const BASES_IF_LETTERS = /^(Avagraha|Bindu|Consonant_(Final|Medial|Subjoined)|Vowel|Vowel_Dependent)$/;
/** Default ignorable, but with glyphs that fonts count on: the Hangul fillers and the shorthand format controls. */
const VISIBLE_IGNORABLES = "115F..1160 3164 FFA0 1BCA0..1BCA3";

/** A mark with parts on several sides counts as being on the first of left, top, bottom and right. */
function sideOf(family: Family, position: string): string {
  // A medial that wraps the base from below is not reordered.
  if (family === "Medial" && position === "Bottom_And_Left") return "Below";
  if (position.includes("Left")) return "Pre";
  if (position.includes("Top")) return "Above";
  return /Bottom|Overstruck/.test(position) ? "Below" : "Post";
}

function classifier(): (codePoint: number) => Class {
  const syllabic = withOverrides(readProperty("IndicSyllabicCategory", "syllabicCategory"), SYLLABIC_OVERRIDES);
  const positional = withOverrides(readProperty("IndicPositionalCategory", "positionalCategory"), POSITIONAL_OVERRIDES);
  const general = readProperty("extracted/DerivedGeneralCategory", "category");
  const joining = readProperty("extracted/DerivedJoiningType", "type");
  const ignorables = readSet("DerivedCoreProperties", "Default_Ignorable_Code_Point");
  const unclassified = new Set(codePointsIn(`${FOREIGN_BLOCKS} ${VISIBLE_IGNORABLES}`));
  const families = byName(Object.entries(FAMILIES) as [Family, string][]);

  function familyOf(codePoint: number): Family {
    const category = syllabic.get(codePoint) ?? "";
    if (unclassified.has(codePoint)) return "Other";
    if (ignorables.has(codePoint)) {
      return general.get(codePoint) === "Mn" ? "Transparent" : (families.get(category) ?? "WordJoiner");
    }
    if (/[CDLR]/.test(joining.get(codePoint) ?? "")) return "Base";
    if (general.get(codePoint) === "Lo" && BASES_IF_LETTERS.test(category)) return "Base";
    return families.get(category) ?? "Other";
  }

  return (codePoint) => {
    const family = familyOf(codePoint);
    const name = family in Class ? family : family + sideOf(family, positional.get(codePoint) ?? "");
    if (!(name in Class)) throw new Error(`U+${codePoint.toString(16)} would be in the unknown class ${name}`);
    return Class[name as keyof typeof Class];
  };
}

export function generate(): GeneratedFiles {
  return {
    "src/tables.generated.ts":
      constant("CLASS_RUNS", packRuns(classifier())) +
      constant("GRAMMAR", compileGrammar(USE_GRAMMAR)) +
      constant("INVALID_SEQUENCES", invalidSequences(FORBIDDEN_ENDINGS)),
  };
}
