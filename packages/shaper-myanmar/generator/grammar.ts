import type { Grammar } from "../../../tools/generate/grammar/compile.ts";
import { Class, Syllable } from "../src/classes.ts";

export const MYANMAR_GRAMMAR: Grammar = {
  categories: Class,
  rules: {
    letter: "Letter | KinziLetter",
    kinzi: "KinziLetter Asat Virama",
    stack: "VariationSelector? (Virama letter VariationSelector?)*",
    lowerMedials: "MedialWa MedialHa? MedialLa? | MedialHa MedialLa? | MedialLa",
    medials: "Asat* MedialYa? Asat? MedialRa? (lowerMedials Asat?)?",
    vowelSigns: "Anusvara* (DotBelow Asat?)?",
    mainVowel: "(VowelPre VariationSelector?)* VowelAbove* VowelBelow* vowelSigns",
    postBaseVowel: "VowelPost MedialHa? MedialLa? Asat* VowelAbove* vowelSigns",
    tone: "Tone | ToneDigit | PwoTone Anusvara* DotBelow? Asat?",
    marks: "stack (Virama | medials mainVowel postBaseVowel* tone* Joiner?)",
  },
  syllables: [
    [Syllable.Consonant, "(kinzi | ConsonantWithStacker)? (letter | GenericBase) marks"],
    [Syllable.Other, "Joiner | ToneDigit"],
    [Syllable.Broken, "kinzi? marks"],
    [Syllable.Other, "any"],
  ],
};
