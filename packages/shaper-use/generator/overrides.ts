// Where the Universal Shaping Engine departs from Unicode's Indic categories, or fills their gaps. The facts are from
// Microsoft's lists of additional values, and from HarfBuzz's output.
// Each entry gives code points and ranges, separated by spaces.

/** For Indic_Syllabic_Category. The values from `Symbol_Modifier` on are the engine's own. */
export const SYLLABIC_OVERRIDES: Record<string, string> = {
  Bindu: "193A AA29 10A0D 113CE",
  Cantillation_Mark: "1CE2..1CE8 1CF8..1CF9",
  Consonant: `0640 0840..0858 0F00..0F01 0F04..0F06 1800 1807 180A 1820..1878 19C1..19C7 25CC 2D30..2D67 2D6F
    10570..1057A 1057C..1058A 1058C..10592 10594..10595 10597..105A1 105A3..105B1 105B3..105B9 105BB..105BC
    10AC0..10AC7 10AC9..10AE4 10D00..10D23 10D4A..10D65 10D6F..10D85 10E80..10EA9 10EB0..10EB1 10F30..10F45
    10F70..10F81 111DA 16B00..16B2F 16F00..16F4A 16FE4 18B00..18CD5 18CFF 1BC00..1BC6A 1BC70..1BC7C 1BC80..1BC88
    1BC90..1BC99 1E100..1E12C 1E137..1E13D 1E14E..1E14F 1E290..1E2AD 1E2C0..1E2EB 1E4D0..1E4EB 1E5D0..1E5ED 1E5F0
    1E900..1E943 1E94B`,
  Consonant_Dead: "0F7F",
  Consonant_Placeholder: "1880..1884",
  Consonant_Subjoined: "11A3B..11A3E",
  Consonant_With_Stacker: "11A3A",
  Gemination_Mark: "10D27 11134",
  Modifying_Letter: "16F50",
  Nukta: "0859..085B 0F39 0F71 1885..1886 18A9 10AE5..10AE6 10F82..10F85 113CF 16F4F 1BC9D..1BC9E 1E944..1E94A",
  Number: "10D30..10D39 10F51..10F54 16AC0..16AC9 1E140..1E149 1E2F0..1E2F9 1E4F0..1E4F9 1E5F1..1E5FA 1E950..1E959",
  Syllable_Modifier: "1C36",
  Tone_Mark: `07EB..07F3 07FD 0F86..0F87 17CF 1A7B..1A7C 1A7F 1CED 10D24..10D26 10F46..10F50 16B30..16B36 16F8F..16F92
    1E130..1E136 1E2AE 1E2EC..1E2EF`,
  Virama: "2D7F",
  Vowel_Dependent: "0B55 0F18..0F19 0F3E..0F3F 10D69..10D6D 10EAB..10EAC 16F51..16F87 1E4EC..1E4EF 1E5EE..1E5EF",
  Vowel_Independent: "AAB1 AABA AABD",
  Symbol_Modifier: "1B6B..1B73",
  Sakot: "1A60",
  Halant_Or_Vowel_Modifier: "0DCA",
  Hieroglyph: "13000..1342F 1343C..1343F 13441..13446 13460..143FA",
  Hieroglyph_Joiner: "13430..13436 13439..1343B",
  Hieroglyph_Mirror: "13440",
  Hieroglyph_Modifier: "13447..13455",
  // The editorial brackets enclose hieroglyphs as the segment controls do.
  Hieroglyph_Segment_Begin: "005B 007B 27E6 27E8 2E22 2E24 13437",
  Hieroglyph_Segment_End: "005D 007D 27E7 27E9 2E23 2E25 13438",
};

/**
 * For Indic_Positional_Category. Many are not where the mark is drawn: they let the grammar accept the order that a
 * script is typed in, or that normalization leaves.
 */
export const POSITIONAL_OVERRIDES: Record<string, string> = {
  Bottom: `0859..085B 0F72 0F7A..0F7D 0F80 18A9 1BF2..1BF3 A9BF AAB0 AAB2..AAB3 AAB7..AAB8 AABE 10A38 10AE5..10AE6
    10F46..10F50 10F82..10F85 11127..11129 1112D 11130 113CF 16F4F 16F51..16F87 16F8F..16F92 1E5EE..1E5EF`,
  Left: "103C 1C29",
  Overstruck: "1BC9D..1BC9E",
  Right: "A9BE 10A0C 11942",
  Top: `07EB..07F3 07FD 0F74 1885..1886 1A18 1B6C 1CF8..1CF9 AA35 AAB4 10D24..10D27 10D69..10D6D 10EAB..10EAC
    1112A..1112B 11131..11132 11302..11303 114C1 16B30..16B36 1E130..1E136 1E2AE 1E2EC..1E2EF 1E4EC..1E4EF 1E944..1E94A`,
};

/** Arabic but for its tatweel, Syriac, Samaritan, Thai and Lao: characters that the engine leaves unclassified. */
export const FOREIGN_BLOCKS = "0600..063F 0641..077F 0800..083F 0860..08FF 0E00..0EFF 10EC0..10EFF";
