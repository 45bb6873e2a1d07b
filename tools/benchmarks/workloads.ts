// Fonts and real text from npm.
import { readFileSync } from "node:fs";
import { npmFont } from "@x/testing";
import { googleFontPath } from "@x/testing/google-fonts";
import { paragraphsOf } from "@x/testing/real-text";
import type { Workload } from "./tasks.ts";

const google = (family: string): Uint8Array => readFileSync(googleFontPath(`${family}-Regular.ttf`) ?? "");

export function wordsOf(lines: string[]): string[] {
  return lines.flatMap((line) => line.split(" ")).filter(Boolean);
}

export function countCharacters(lines: string[]): number {
  return lines.reduce((sum, line) => sum + [...line].length, 0);
}

function emojiSequences(): string[] {
  const entries: { emoji: string; skins?: { emoji: string }[] }[] = JSON.parse(
    readFileSync(new URL("../../node_modules/emojibase-data/en/data.json", import.meta.url), "utf8"),
  );
  return entries.flatMap((entry) => [entry, ...(entry.skins ?? [])]).map(({ emoji }) => emoji);
}

export function standardWorkloads(): Workload[] {
  const english = paragraphsOf("eng");
  const code = readFileSync(new URL("../../packages/buffer/src/glyph-records.ts", import.meta.url), "utf8");
  const prose = (name: string, family: string, translation: string): Workload => ({
    name,
    bytes: google(family),
    lines: paragraphsOf(translation),
  });
  return [
    prose("Latin prose", "Roboto", "eng"),
    { name: "Latin words", bytes: google("Roboto"), lines: wordsOf(english) },
    { name: "Latin, CFF", bytes: npmFont("source-code-pro/OTF/SourceCodePro-Regular.otf"), lines: english },
    {
      name: "Latin, variable",
      bytes: npmFont("source-code-pro/VF/SourceCodeVF-Upright.ttf"),
      lines: english,
      variations: { wght: 600 },
    },
    { name: "Code, Fira Code", bytes: google("FiraCode"), lines: code.split("\n").filter(Boolean) },
    prose("Korean", "Jua", "kor"),
    prose("Hebrew", "NotoSansHebrew", "heb"),
    prose("Arabic, Naskh", "Amiri", "pes_1"),
    prose("Arabic, Nastaliq", "NotoNastaliqUrdu", "urd"),
    prose("Devanagari", "NotoSansDevanagari", "hin"),
    prose("Gujarati", "NotoSansGujarati", "guj"),
    prose("Tamil", "NotoSansTamil", "tam"),
    prose("Javanese", "NotoSansJavanese", "jav_java"),
    prose("Khmer", "NotoSansKhmer", "khm"),
    prose("Myanmar", "NotoSansMyanmar", "mya"),
    prose("Thai", "NotoSansThai", "tha"),
    { name: "Emoji", bytes: google("NotoEmoji"), lines: emojiSequences() },
  ];
}
