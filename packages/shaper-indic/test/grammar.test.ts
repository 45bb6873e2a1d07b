import { GlyphBuffer } from "@x/buffer";
import { SyllableScanner, syllableEnd, syllableKind } from "@x/script-kit";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { scriptOf } from "@x/unicode";
import { expect, test } from "vitest";
import { compileGrammar } from "../../../tools/generate/grammar/compile.ts";
import { DEPARTURES, indicGrammar } from "../generator/grammar.ts";
import { classifyAndTagMatras } from "../src/characters.ts";
import { SyllableKind } from "../src/classes.ts";
import { SYLLABLE_TABLE } from "../src/tables.generated.ts";
import { notoSans } from "./fonts.ts";

const FONTS = { Deva: "Devanagari", Gujr: "Gujarati", Guru: "Gurmukhi" };

function brokenSyllables(table, text) {
  const buffer = new GlyphBuffer();
  buffer.insert(0, 0, text.length);
  for (let index = 0; index < text.length; index++) buffer.setCodePoint(index, text.charCodeAt(index), 0);
  classifyAndTagMatras(buffer);
  new SyllableScanner(table).scan(buffer);
  let count = 0;
  for (let start = 0; start < buffer.length; start = syllableEnd(buffer, start)) {
    if (syllableKind(buffer, start) === SyllableKind.Broken) count++;
  }
  return count;
}

function circlesInHarfBuzz(text) {
  const font = openReferenceFont(notoSans(FONTS[scriptOf(text.charCodeAt(0))]));
  const [circle] = referenceShape(font, "◌");
  return referenceShape(font, text).filter(({ glyph }) => glyph === circle.glyph).length;
}

test.each(DEPARTURES)("$name, in HarfBuzz but not in the document", (departure) => {
  const without = compileGrammar(indicGrammar(DEPARTURES.filter((other) => other !== departure)));
  const circles = circlesInHarfBuzz(departure.example);
  expect(brokenSyllables(SYLLABLE_TABLE, departure.example)).toBe(circles);
  expect(brokenSyllables(without, departure.example)).not.toBe(circles);
});
