// Stage 1 of the Indic model. The package's README lists where these rules differ from the shaping document's.

import type { Grammar } from "../../../tools/generate/grammar/compile.ts";
import { Class, SyllableKind } from "../src/classes.ts";

export const INDIC_GRAMMAR: Grammar = {
  categories: Class,
  rules: {
    joiner: "Joiner | NonJoiner",
    modifier: "SyllableModifier | SpacingModifier",
    nuktas: "Nukta{0,2}",
    reph: "Ra Halant | Repha",
    prefix: "Repha | ConsonantWithStacker",
    consonant: "(Consonant | Ra) Joiner? nuktas",
    halantGroup: "joiner? Halant (Joiner Nukta?)?",
    finalHalantGroup: "halantGroup | Halant NonJoiner",
    matraGroup: "joiner* (Matra | modifier? MatraAfterModifier) Nukta? Halant?",
    syllableTail: "(joiner? modifier{1,2} NonJoiner?)? VedicSign*",
    afterFirstLetter: "(halantGroup consonant)* ConsonantMedial? (finalHalantGroup | matraGroup*) syllableTail",

    consonantSyllable: "prefix? consonant afterFirstLetter",
    vowelSyllable: "reph? Vowel nuktas (Joiner | afterFirstLetter)",
    standaloneSyllable: "(prefix? Placeholder | reph? DottedCircle) nuktas afterFirstLetter",
    symbolSyllable: "Symbol Nukta? syllableTail",
    brokenSyllable: "reph? nuktas afterFirstLetter",
  },
  syllables: [
    [SyllableKind.Based, "consonantSyllable | vowelSyllable | standaloneSyllable"],
    [SyllableKind.Other, "symbolSyllable | SpacingModifier"],
    [SyllableKind.Broken, "brokenSyllable"],
    [SyllableKind.Other, "any"],
  ],
};
