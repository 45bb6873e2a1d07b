// How the Indic model sees each character. It follows Unicode's Indic categories, but for the exceptions listed here.
import { Class, Place } from "../src/classes.ts";

/** The characters that take part in syllables. Ranges are written as in Unicode's files. */
export const COVERED = "0000..00FF 0900..0D7F 1CD0..1CFF 2000..209F A8E0..A8FF";

/** By Indic_Syllabic_Category. */
export const CATEGORIES: readonly (readonly [Class, string])[] = [
  [Class.Consonant, "Consonant Consonant_Dead"],
  [Class.Vowel, "Vowel_Independent"],
  [Class.Placeholder, "Consonant_Placeholder Number"],
  [Class.ConsonantWithStacker, "Consonant_With_Stacker"],
  [Class.ConsonantMedial, "Consonant_Medial"],
  [Class.Repha, "Consonant_Preceding_Repha"],
  [Class.Nukta, "Nukta"],
  [Class.Halant, "Virama"],
  [Class.Joiner, "Joiner"],
  [Class.NonJoiner, "Non_Joiner"],
  [Class.Matra, "Vowel_Dependent Pure_Killer"],
  [Class.SyllableModifier, "Bindu Visarga Gemination_Mark Syllable_Modifier"],
  [Class.VedicSign, "Cantillation_Mark"],
  [Class.Symbol, "Avagraha"],
];

export const EXCEPTIONS: readonly (readonly [Class, string])[] = [
  [Class.Ra, "0930 09B0 09F0 0A30 0AB0 0B30 0BB0 0C30 0CB0 0D30"],
  [Class.DottedCircle, "25CC"],
  // Dashes, bullets and squares that stand for a letter, and three nasal signs that are letters and carry marks.
  [Class.Placeholder, "2015 2022 25FB..25FE 09FC 0C80 0D04"],
  // Gurmukhi's vowel bearers.
  [Class.Consonant, "0A72 0A73"],
  // Gurmukhi's udaat.
  [Class.Matra, "0A51"],
  [Class.MatraAfterModifier, "0A40"],
  // Devanagari's grave and acute accents, and the Grantha signs that Tamil borrows.
  [Class.SyllableModifier, "0953 0954 11301..11303"],
  // Gujarati's shadda, Oriya's overline, and the Grantha dots that Tamil borrows.
  [Class.Nukta, "0AFB 0B55 1133B 1133C"],
  // The Vedic visargas and tiryak.
  [Class.VedicSign, "1CE2..1CE8 1CED"],
  // Spacing Vedic signs, which carry marks as the avagraha does.
  [Class.Symbol, "1CE9..1CEC 1CEE..1CF1 A8F2..A8F7"],
];

const { AfterMain, BeforeSubjoined, BelowBaseConsonant, AfterSubjoined, AfterPost } = Place;

/** By script, the places of the matras that are drawn above, below and to the right of the base. */
export const MATRA_PLACES: Readonly<Record<string, readonly [top: Place, bottom: Place, right: Place]>> = {
  Deva: [AfterSubjoined, AfterSubjoined, AfterSubjoined],
  Beng: [AfterSubjoined, AfterSubjoined, AfterPost],
  Guru: [AfterPost, AfterPost, AfterPost],
  Gujr: [AfterSubjoined, AfterPost, AfterPost],
  Orya: [AfterMain, AfterSubjoined, AfterPost],
  Taml: [AfterSubjoined, AfterPost, AfterPost],
  Telu: [BeforeSubjoined, BeforeSubjoined, BeforeSubjoined],
  Knda: [BeforeSubjoined, BeforeSubjoined, BeforeSubjoined],
  Mlym: [AfterSubjoined, AfterPost, AfterPost],
};

export const PLACE_EXCEPTIONS: readonly (readonly [Place, string])[] = [
  // The vocalic R signs of Telugu and Kannada, and Kannada's length marks with the vowels that end in one.
  [AfterSubjoined, "0C43 0C44 0CC3 0CC4 0CC7 0CC8 0CCA 0CCB 0CD5 0CD6"],
  // Gurmukhi's udaat.
  [BelowBaseConsonant, "0A51"],
  // Oriya's candrabindu, which Microsoft's specification puts before below-base forms.
  [BeforeSubjoined, "0B01"],
];
