import type { Grammar } from "../../../tools/generate/grammar/compile.ts";
import { Class, SyllableKind } from "../src/classes.ts";

export const KHMER_GRAMMAR: Grammar = {
  categories: Class,
  rules: {
    letter: "Letter | Ro",
    shiftedLetter: "letter (Joiner? Robatic)?",
    subscripts: "(Coeng shiftedLetter)*",
    signs: "(Joiner* Sign)*",
    vowels: "signs VowelLeft? signs VowelBelow? signs (Joiner? VowelAbove)? signs VowelRight? signs",
    afterBase: "Robatic? subscripts (Coeng | vowels (Coeng letter)? FinalSign*)",
  },
  syllables: [
    [SyllableKind.Based, "(shiftedLetter | Placeholder) afterBase"],
    [SyllableKind.Broken, "afterBase"],
    [SyllableKind.Other, "any"],
  ],
};
