// The cluster grammar of the Universal Shaping Engine.

import type { Grammar } from "../../../tools/generate/grammar/compile.ts";
import { Class, Syllable } from "../src/classes.ts";

export const USE_GRAMMAR: Grammar = {
  categories: Class,
  ignored: [Class.Transparent],
  rules: {
    head: "(Repha | ConsonantWithStacker)? (Base | GenericBase)",
    stacker: "Halant | HalantOrVowelModifier | InvisibleStacker | Sakot",
    consonantModifiers: "ConsonantModifierAbove* ConsonantModifierBelow*",
    stack: "consonantModifiers ((stacker Base | Subjoined) consonantModifiers)*",
    medials: "MedialPre? MedialAbove? MedialBelow? MedialPost?",
    vowels: "VowelPre* VowelAbove* VowelBelow* VowelPost*",
    vowelModifiers:
      "HalantOrVowelModifier? VowelModifierPre* VowelModifierAbove* VowelModifierBelow* VowelModifierPost*",
    // Tai Tham stacks a final consonant after the vowels.
    rhyme: "medials (vowels | Halant) vowelModifiers (Sakot Base)*",
    finals: "FinalAbove* FinalBelow* FinalPost* (FinalModifierAbove* FinalModifierBelow* | FinalModifierPost)",
    letterMarks: "stack (InvisibleStacker | ReorderingKiller | rhyme (Sakot | finals))",
    symbolMarks: "SymbolModifierAbove* SymbolModifierBelow*",
    joinedNumbers: "(NumberJoiner JoiningNumber)* NumberJoiner?",
    sign: "Hieroglyph HieroglyphMirror? HieroglyphModifier? SegmentEnd*",
    quadrat: "SegmentBegin* sign (HieroglyphJoiner SegmentBegin* sign?)*",
  },
  syllables: [
    [Syllable.Standard, "head letterMarks NonJoiner?"],
    [Syllable.Numeral, "JoiningNumber joinedNumbers NonJoiner?"],
    [Syllable.Symbol, "(Other | GenericBase | SegmentBegin) (letterMarks | symbolMarks) NonJoiner?"],
    [Syllable.Hieroglyphs, "quadrat NonJoiner?"],
    // Superscript digits are in this class, and need no base in ordinary text.
    [Syllable.Isolated, "FinalModifierPost"],
    [Syllable.Broken, "Repha? (letterMarks | symbolMarks | joinedNumbers) NonJoiner?"],
    [Syllable.Isolated, "any"],
  ],
};
