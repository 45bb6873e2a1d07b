export interface Sample {
  label: string;
  /** `Family-Regular.ttf` for a font of `@expo-google-fonts`, or the path of a file in any npm package. */
  font: string;
  text: string;
}

export const SAMPLES: readonly Sample[] = [
  { label: "Latin", font: "Amiri-Regular.ttf", text: "Waffle office" },
  {
    label: "Latin, variable WOFF2",
    font: "@fontsource-variable/source-serif-4/files/source-serif-4-latin-standard-normal.woff2",
    text: "Typefaces fit",
  },
  { label: "Latin, in colour", font: "Honk-Regular.ttf", text: "Honk!" },
  { label: "Arabic", font: "Amiri-Regular.ttf", text: "مَرْحَبًا بالعالم" },
  { label: "Arabic inside English", font: "Amiri-Regular.ttf", text: "Say سلام first" },
  { label: "Bengali", font: "NotoSansBengali-Regular.ttf", text: "শ্রীকৃষ্ণ কোথায়" },
  { label: "Devanagari", font: "NotoSansDevanagari-Regular.ttf", text: "हिन्दी कीर्ति" },
  { label: "Emoji", font: "NotoEmoji-Regular.ttf", text: "👩‍💻👍🏽🇮🇳" },
  { label: "Gujarati", font: "NotoSansGujarati-Regular.ttf", text: "ગુજરાતી લિપિ" },
  { label: "Hangul", font: "Jua-Regular.ttf", text: "한글 안녕" },
  { label: "Hebrew", font: "NotoSansHebrew-Regular.ttf", text: "שָׁלוֹם עוֹלָם" },
  { label: "Javanese", font: "NotoSansJavanese-Regular.ttf", text: "ꦲꦏ꧀ꦱꦫꦗꦮ" },
  { label: "Khmer", font: "NotoSansKhmer-Regular.ttf", text: "ភាសាខ្មែរ" },
  { label: "Mongolian", font: "NotoSansMongolian-Regular.ttf", text: "ᠮᠣᠩᠭᠣᠯ ᠪᠢᠴᠢᠭ" },
  { label: "Myanmar", font: "NotoSansMyanmar-Regular.ttf", text: "မြန်မာဘာသာ" },
  { label: "N'Ko", font: "NotoSansNKo-Regular.ttf", text: "ߒߞߏ ߞߊ߲ߜߍ" },
  { label: "Syriac", font: "NotoSansSyriac-Regular.ttf", text: "ܫܠܡܐ ܥܠܡܐ" },
  { label: "Tamil", font: "NotoSansTamil-Regular.ttf", text: "தமிழ் மொழி" },
  { label: "Thai", font: "NotoSansThai-Regular.ttf", text: "น้ำที่ญี่ปุ่น" },
  { label: "Urdu, in Nastaliq", font: "NotoNastaliqUrdu-Regular.ttf", text: "نستعلیق خط" },
];

export function fileNameOf({ font }: Pick<Sample, "font">): string {
  return font.slice(font.lastIndexOf("/") + 1);
}
