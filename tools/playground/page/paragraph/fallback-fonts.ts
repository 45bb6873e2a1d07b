export interface FallbackFont {
  /** `Family-Regular.ttf`, for a font of `@expo-google-fonts`. */
  font: string;
  /** It is fetched once the text has one of these characters. */
  serves: RegExp;
}

const NOTO_SCRIPTS = [
  ...["Adlam", "Bengali", "Devanagari", "Gujarati", "Gurmukhi", "Hebrew", "Javanese", "Kannada", "Khmer", "Lao"],
  ...["Malayalam", "Mongolian", "Myanmar", "Oriya", "Sinhala", "Syriac", "Tamil", "Telugu", "Thai"],
];

/** In the order in which they are tried. */
export const FALLBACK_FONTS: readonly FallbackFont[] = [
  { font: "Roboto-Regular.ttf", serves: /^/ },
  { font: "Amiri-Regular.ttf", serves: /\p{Script_Extensions=Arabic}/u },
  ...NOTO_SCRIPTS.map((script) => ({
    font: `NotoSans${script}-Regular.ttf`,
    serves: new RegExp(`\\p{Script=${script}}`, "u"),
  })),
  { font: "NotoSansNKo-Regular.ttf", serves: /\p{Script=Nko}/u },
  { font: "NotoColorEmoji-Regular.ttf", serves: /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u },
  {
    font: "KosugiMaru-Regular.ttf",
    serves: /[\p{Script_Extensions=Han}\p{Script_Extensions=Katakana}\p{Script=Hiragana}\uff00-\uffef]/u,
  },
  { font: "ZCOOLXiaoWei-Regular.ttf", serves: /\p{Script=Han}/u },
  { font: "Jua-Regular.ttf", serves: /\p{Script=Hangul}/u },
];
