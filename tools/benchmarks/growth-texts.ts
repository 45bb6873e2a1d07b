// Prose and degenerate text of any length, and the options that it is shaped with.
import type { ShapeOptions } from "@x/all";
import { paragraphsOf } from "@x/testing/real-text";

export interface GrowthCase {
  name: string;
  /** An `@expo-google-fonts` package. */
  family: string;
  /** `length` is in UTF-16 code units. */
  text(length: number): string;
}

export const VARIANTS: Record<string, ShapeOptions> = {
  default: {},
  "level 1": { clusterLevel: 1 },
  "level 2": { clusterLevel: 2 },
  "level 3": { clusterLevel: 3 },
  concatFlags: { concatFlags: true },
  remove: { defaultIgnorables: "remove" },
  "level 1, concatFlags, remove": { clusterLevel: 1, concatFlags: true, defaultIgnorables: "remove" },
};

function endless(name: string, family: string, start: string, unit: string, end = ""): GrowthCase {
  return { name, family, text: (length) => start.padEnd(length - end.length, unit) + end };
}

function prose(name: string, family: string, translation: string): GrowthCase {
  return { name, family, text: (length) => "".padEnd(length, paragraphsOf(translation).join(" ")) };
}

export const GROWTH_CASES: GrowthCase[] = [
  prose("English prose", "amiri", "eng"),
  prose("Arabic prose", "amiri", "arb"),
  prose("Urdu prose in Nastaliq", "noto-nastaliq-urdu", "urd"),
  prose("Hindi prose", "noto-sans-devanagari", "hin"),
  prose("Javanese prose", "noto-sans-javanese", "jav_java"),
  endless("Latin letter with marks", "amiri", "a", "\u0301\u0323"),
  endless("Arabic letter with marks", "amiri", "ب", "\u064e\u0651"),
  endless("Hebrew letter with marks", "noto-sans-hebrew", "ב", "\u05bc\u05b7"),
  endless("Thai letter with marks", "noto-sans-thai", "ป", "\u0e48\u0e34", "ำ"),
  endless("Gujarati letter with marks", "noto-sans-gujarati", "ક", "\u0abc\u0abf"),
  endless("Latin letter with joiners", "amiri", "f", "\u200d", "i"),
  endless("Arabic letter with joiners", "amiri", "ل", "\u200d", "ا"),
  endless("Devanagari letter with joiners", "noto-sans-devanagari", "क्", "\u200d\u200c", "ष"),
  {
    name: "Arabic non-joiners, then marks",
    family: "amiri",
    text: (length) => `${"ب".padEnd(length / 2, "\u200c")}ب`.padEnd(length, "\u0654"),
  },
  endless("Arabic word", "amiri", "", "بِسْمِلَّه"),
  endless("Nastaliq word", "noto-nastaliq-urdu", "", "نستعلیق"),
  endless("Mongolian word", "noto-sans-mongolian", "", "ᠮᠣᠩᠭᠣᠯ"),
  endless("Devanagari conjunct", "noto-sans-devanagari", "", "र्क्ष्", "कि"),
  endless("Malayalam conjunct", "noto-sans-malayalam", "", "ക്ര്", "കൊ"),
  endless("Khmer conjunct", "noto-sans-khmer", "ក", "្រ្ក", "េ"),
  endless("Myanmar conjunct", "noto-sans-myanmar", "က", "္က", "ြေ"),
  endless("Javanese conjunct", "noto-sans-javanese", "ꦏ", "꧀ꦏ", "ꦺ"),
  endless("Devanagari vowel signs with no base", "noto-sans-devanagari", "", "ि"),
  endless("Bengali vowel signs with no base", "noto-sans-bengali", "", "ো"),
  endless("Myanmar vowel signs with no base", "noto-sans-myanmar", "", "ေ"),
  endless("Javanese vowel signs with no base", "noto-sans-javanese", "", "ꦺ"),
  endless("Emoji ZWJ chain", "noto-emoji", "", "👩\u200d👧\u200d", "👦"),
];
