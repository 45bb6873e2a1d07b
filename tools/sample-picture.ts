// Draws a few words in several scripts: sample-picture.ts OUTPUT.png
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { loadFont, shape } from "@x/all";
import { encodePng, type PlacedRun, renderRgba } from "@x/render";
import { googleFontPath } from "@x/testing/google-fonts";

function place(family: string, text: string, x: number, y: number, size = 40): PlacedRun {
  const font = loadFont(readFileSync(googleFontPath(`${family.replaceAll(" ", "")}-Regular.ttf`) as string));
  return { font, glyphs: shape(font, text), size, x, y };
}

// Most are the names of their languages or scripts.
const runs = [
  place("Noto Sans Gujarati", "ગુજરાતી લિપિ", 0, 0),
  place("Noto Sans Devanagari", "हिन्दी संस्कृतम्", 0, 80),
  place("Noto Sans Javanese", "ꦲꦏ꧀ꦱꦫꦗꦮ", 0, 160, 32),
  place("Noto Nastaliq Urdu", "اردو نستعلیق", 275, 0),
  place("Amiri", "اَلْعَرَبِيَّةُ", 275, 80, 46),
  place("Noto Sans Khmer", "ភាសាខ្មែរ", 275, 160),
  place("Noto Sans Malayalam", "മലയാളം", 500, 0),
  place("Noto Sans Thai", "ภาษาไทยที่นี่", 500, 80),
  place("Honk", "Shaping", 500, 160, 56),
  { ...place("Noto Sans Mongolian", "ᠮᠣᠩᠭᠣᠯ ᠪᠢᠴᠢᠭ", 745, -45, 36), sideways: true },
];

const path = resolve(process.argv[2] ?? "sample.png");
writeFileSync(path, encodePng(renderRgba(runs, { background: "#fff", foreground: "#1b2a41", margin: [0, 28] })));
console.log(`\nA picture of several scripts is in ${path}\nDraw your own: npx x-view FONT TEXT -o out.png`);
