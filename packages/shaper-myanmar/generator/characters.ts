// The character classes of the Myanmar model.
import type { Class } from "../src/classes.ts";

export type ClassLists = Partial<Record<keyof typeof Class, string>>;

/** Myanmar and Khmer, the only blocks whose dependent vowels count as such. */
export const VOWEL_BLOCKS = "1000..109F 1780..17FF A9E0..A9FF AA60..AA7F 116D0..116FF";
/** The other blocks whose syllabic categories count: Latin-1, the Indic scripts, the Vedic signs and punctuation. */
export const SHARED_BLOCKS = "0000..00FF 0900..0D7F 1CD0..1CFF 2000..209F 25A0..25FF A8E0..A8FF";

/** The values of Indic_Syllabic_Category in each class. */
export const SYLLABIC_CATEGORIES: ClassLists = {
  Letter: "Consonant Consonant_Dead Vowel_Independent",
  GenericBase: "Consonant_Placeholder Number",
  ConsonantWithStacker: "Consonant_With_Stacker",
  Virama: "Invisible_Stacker Virama",
  DotBelow: "Nukta Tone_Mark",
  Anusvara: "Cantillation_Mark",
  Tone: "Bindu Gemination_Mark Visarga",
  Joiner: "Joiner Non_Joiner",
};

/** The characters whose class does not follow from Unicode's categories. */
export const EXCEPTIONS: ClassLists = {
  Other: "0A51 17C6..17C8 A8F2..A8F3",
  Letter: "0A72..0A73 104E",
  KinziLetter: "0930 09B0 09F0 0A30 0AB0 0B30 0BB0 0C30 0CB0 0D30 1004 101B 105A 179A",
  GenericBase: "09FC 0C80 0D04 104A 17D9 2015 2022 25FB..25FE",
  Asat: "103A",
  MedialYa: "103B 105E..105F",
  MedialRa: "103C",
  MedialWa: "103D 1082",
  MedialHa: "103E",
  MedialLa: "1060",
  VowelAbove: "17BE",
  Anusvara: "1032 1036 1CE2..1CE8 1CED",
  DotBelow: "0AFB 0B55 1133B..1133C",
  PwoTone: "1063..1064 1069..106D AA7B",
  Tone: "0953..0954 09FE 1087..108D 108F 109A..109C 11301..11303",
  ToneDigit: "00B2..00B3 2074 2082..2084",
  VariationSelector: "FE00..FE0F",
};
