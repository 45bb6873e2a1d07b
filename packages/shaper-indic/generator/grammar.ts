// Stage 1 of the Indic model: the expressions of "Gujarati shaping in OpenType", then HarfBuzz's departures from them.

import type { Grammar } from "../../../tools/generate/grammar/compile.ts";
import { Class, SyllableKind } from "../src/classes.ts";

/** The document's expressions. Those in capitals have its names; the others are parts of them that a departure changes. */
const DOCUMENT = {
  modifier: "SyllableModifier | SpacingModifier",
  letterNukta: "Nukta?",
  vedicSigns: "VedicSign{0,3}",
  matra: "Matra | MatraAfterModifier",

  C: "Consonant | Ra",
  Z: "Joiner | NonJoiner",
  REPH: "(Ra Halant) | Repha",
  CN: "C Joiner? letterNukta",
  FORCED_RAKAR: "Joiner Halant Joiner Ra",
  S: "Symbol Nukta?",
  beforeMatra: "Z{0,3}",
  afterMatra: "Halant | FORCED_RAKAR",
  MATRA_GROUP: "beforeMatra matra Nukta? afterMatra?",
  SYLLABLE_TAIL: "(Z? modifier modifier? NonJoiner?)? vedicSigns",
  HALANT_GROUP: "Z? Halant (Joiner Nukta?)?",
  FINAL_HALANT_GROUP: "HALANT_GROUP | (Halant NonJoiner)",
  MEDIAL_GROUP: "ConsonantMedial?",
  HALANT_OR_MATRA_GROUP: "FINAL_HALANT_GROUP | MATRA_GROUP*",

  consonantBased:
    "(Repha | ConsonantWithStacker)? (CN HALANT_GROUP)* CN MEDIAL_GROUP HALANT_OR_MATRA_GROUP SYLLABLE_TAIL",
  vowelBased: "REPH? Vowel letterNukta (Joiner | (HALANT_GROUP CN)* MEDIAL_GROUP HALANT_OR_MATRA_GROUP SYLLABLE_TAIL)",
  standalone: `((Repha | ConsonantWithStacker)? Placeholder | REPH? DottedCircle) letterNukta
    (HALANT_GROUP CN)* MEDIAL_GROUP HALANT_OR_MATRA_GROUP SYLLABLE_TAIL`,
  symbolBased: "S SYLLABLE_TAIL",
  broken: "REPH? letterNukta (HALANT_GROUP CN)* MEDIAL_GROUP HALANT_OR_MATRA_GROUP SYLLABLE_TAIL",
};

export interface Departure {
  name: string;
  /** The expression that it replaces, and with what. */
  rule: keyof typeof DOCUMENT;
  expression: string;
  /** A text in which HarfBuzz puts more or fewer dotted circles than the document would. */
  example: string;
}

export const DEPARTURES: readonly Departure[] = [
  { name: "A letter may have two nuktas", rule: "letterNukta", expression: "Nukta{0,2}", example: "ક\u0abc\u0abc" },
  {
    name: "Any number of joiners may precede a matra",
    rule: "beforeMatra",
    expression: "Z*",
    example: "ક\u200c\u200c\u200c\u200cા",
  },
  {
    name: "Any number of Vedic signs may end a syllable",
    rule: "vedicSigns",
    expression: "VedicSign*",
    example: "क\u0951\u0951\u0951\u0951",
  },
  {
    name: "A forced rakaar after a matra starts a broken syllable",
    rule: "afterMatra",
    expression: "Halant",
    example: "કા\u200d\u0acd\u200dર",
  },
  {
    name: "A modifier may precede Gurmukhi's vowel sign II",
    rule: "matra",
    expression: "Matra | modifier? MatraAfterModifier",
    example: "ਕ\u0a02\u0a40",
  },
  {
    name: "A superscript digit needs no base",
    rule: "symbolBased",
    expression: "S SYLLABLE_TAIL | SpacingModifier",
    example: "ક ²",
  },
];

export function indicGrammar(departures: readonly Departure[]): Grammar {
  return {
    categories: Class,
    rules: { ...DOCUMENT, ...Object.fromEntries(departures.map(({ rule, expression }) => [rule, expression])) },
    syllables: [
      [SyllableKind.Based, "consonantBased | vowelBased | standalone"],
      [SyllableKind.Other, "symbolBased"],
      [SyllableKind.Broken, "broken"],
      [SyllableKind.Other, "any"],
    ],
  };
}
