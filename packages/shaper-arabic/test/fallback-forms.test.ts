import { buildFont, bytes, layoutTable, offset32, singleSubstitution } from "@x/font-builder";
import { arabic } from "@x/shaper-arabic";
import { sideBySide, spell } from "@x/testing/side-by-side";
import { describe, expect, test } from "vitest";

const [ALEF, BEH, HAH, LAM, MEEM, FATHA, SHADDA] = "\u0627\u0628\u062d\u0644\u0645\u064e\u0651";
const LETTERS = ALEF + BEH + HAH + LAM + MEEM + FATHA + SHADDA;
const FORMS = "\ufe8d\ufe8e\ufe8f\ufe90\ufe91\ufe92\ufea4\ufedf\ufee0\ufee2\ufee4";
const CHARACTERS = `${LETTERS}${FORMS}\ufefb\ufefc\ufd88\ufccc\ufc60`;

function drawn(text: string, options = {}, tables = {}, characters = CHARACTERS) {
  return spell(sideBySide(arabic, buildFont({ characters, tables })).ours(text, options).reverse(), characters);
}

describe("a font without joining features", () => {
  test.each([
    ["the four forms", `${BEH}${BEH}${BEH}\u0621${BEH}`, "\ufe91\ufe92\ufe90?\ufe8f"],
    ["the letter itself for a form that the font lacks", MEEM + ALEF, `${MEEM}\ufe8e`],
    ["lam-alef, isolated", LAM + ALEF, "\ufefb"],
    ["lam-alef, final", BEH + LAM + ALEF, "\ufe91\ufefc"],
    ["lam-alef across a mark", LAM + FATHA + ALEF, `\ufefb${FATHA}`],
    ["three letters rather than two", LAM + MEEM + HAH + ALEF, "\ufd88\ufe8e"],
    ["two letters", LAM + MEEM + ALEF, "\ufccc\ufe8e"],
    ["shadda with a vowel", BEH + FATHA + SHADDA, "\ufe8f\ufc60"],
  ])("gets %s", (_, text, expected) => expect(drawn(text)).toBe(expected));

  test("forms no ligature that it lacks, or with rlig turned off", () => {
    expect(drawn(LAM + ALEF, {}, {}, LETTERS + FORMS)).toBe("\ufedf\ufe8e");
    expect(drawn(LAM + ALEF, { features: "-rlig" })).toBe("\ufedf\ufe8e");
  });

  test("gets no forms once it has one of the features", () => {
    const GSUB = layoutTable({ scripts: ["arab"], features: { medi: [0] }, lookups: [singleSubstitution({ 90: 91 })] });
    expect(drawn(BEH + BEH, {}, { GSUB })).toBe(BEH + BEH);
  });

  test("gets no forms in Syriac text", () => {
    expect(drawn(BEH + BEH, { script: "Syrc" })).toBe(BEH + BEH);
  });
});

describe("a legacy encoding", () => {
  /** A font in which each code from `first` on has its low byte for a glyph. */
  function glyphs(text: string, fontPage: number, first: number, { version = 0, encoding = 0 } = {}) {
    const lowBytes = Array.from({ length: 256 }, (_, glyph) => glyph);
    const cmap = [0, 1, 3, encoding, offset32([6, 522, 0, first, 256, lowBytes])];
    const metrics = [version, new Uint8Array(60), bytes(fontPage, 0), new Uint8Array(22)];
    const { ours } = sideBySide(arabic, buildFont({ glyphCount: 256, tables: { cmap, "OS/2": metrics } }));
    return ours(text, { direction: "rtl" })
      .map(({ glyph }) => glyph)
      .reverse();
  }

  test("Simplified Arabic", () => {
    expect(glyphs(`${BEH}${BEH} ${LAM}${ALEF}`, 0xb2, 0xf100)).toEqual([0x49, 0x4a, 0x20, 0xbd]);
  });

  test("Traditional Arabic, with its private-use ligatures", () => {
    expect(glyphs(`${BEH}${BEH} ${LAM}${LAM}\u0647`, 0xb3, 0xf200)).toEqual([0x49, 0x4b, 0x20, 0x01]);
  });

  test("serves text of any script", () => {
    expect(glyphs("7%", 0xb2, 0xf100)).toEqual([0xb7, 0x25]);
  });

  test("needs version 0 of OS/2, an Arabic font page and a symbol cmap", () => {
    expect(glyphs(BEH, 0xb2, 0xf100, { version: 1 })).toEqual([0]);
    expect(glyphs(BEH, 0xb1, 0xf100)).toEqual([0]);
    expect(glyphs(BEH, 0xb2, 0xf100, { encoding: 1 })).toEqual([0]);
  });
});
