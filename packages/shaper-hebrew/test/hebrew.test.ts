import { buildFont, layoutTable, uniformPositioning } from "@x/font-builder";
import { hebrew } from "@x/shaper-hebrew";
import { npmFont } from "@x/testing";
import { testAgainstReference } from "@x/testing/real-font-tests";
import { sideBySide, spell } from "@x/testing/side-by-side";
import { describe, expect, test } from "vitest";

const [ALEF, BET, HET, LAMED, SHIN] = "אבחלש";
const [SHEVA, HIRIQ, PATAH, QAMATS, HOLAM, DAGESH, METEG, SHIN_DOT, SIN_DOT, MUNAH] =
  "\u05b0\u05b4\u05b7\u05b8\u05b9\u05bc\u05bd\u05c1\u05c2\u05a3";
const POINTS = SHEVA + HIRIQ + PATAH + QAMATS + HOLAM + DAGESH + METEG + SHIN_DOT + SIN_DOT + MUNAH;
const PLAIN = ALEF + BET + HET + LAMED + SHIN + POINTS;
const WITH_FORMS = `${PLAIN}\ufb2a\ufb2b\ufb2c\ufb2d\ufb2e\ufb31\ufb49`;

const positioning = (script: string, tag: string) => ({
  GPOS: layoutTable({ scripts: [script], features: { [tag]: [0] }, lookups: [uniformPositioning([1], 70)] }),
});
const shape = (text: string, characters: string, tables = {}, options = {}) =>
  sideBySide(hebrew, buildFont({ characters, tables })).ours(text, options);
const drawn = (text: string, characters: string, tables = {}, options = {}) =>
  spell(shape(text, characters, tables, options).reverse(), characters);

describe("mark order", () => {
  test.each([
    ["the dot, then dagesh, then the vowel", QAMATS + DAGESH + SHIN_DOT, SHIN_DOT + DAGESH + QAMATS],
    ["meteg follows a single vowel", METEG + PATAH, PATAH + METEG],
    ["hiriq is the second of two vowels", HIRIQ + PATAH, PATAH + HIRIQ],
    ["meteg stands between two vowels", PATAH + HIRIQ + METEG, PATAH + METEG + HIRIQ],
    ["so does an accent below", QAMATS + SHEVA + MUNAH, QAMATS + MUNAH + SHEVA],
    ["but not after holam", HOLAM + HIRIQ + METEG, HOLAM + HIRIQ + METEG],
  ])("%s", (_, typed, expected) => expect(drawn(SHIN + typed, PLAIN)).toBe(SHIN + expected));
});

describe("presentation forms", () => {
  test.each([
    [BET + DAGESH, "\ufb31"],
    [ALEF + PATAH, "\ufb2e"],
    [BET + PATAH + DAGESH, `\ufb31${PATAH}`],
    [SHIN + DAGESH + SHIN_DOT, "\ufb2c"],
    [SHIN + SIN_DOT + DAGESH, "\ufb2d"],
    [HET + DAGESH, HET + DAGESH],
    [LAMED + DAGESH, LAMED + DAGESH],
  ])("%s is drawn as %s in a font that has no more", (text, expected) => {
    expect(drawn(text, WITH_FORMS)).toBe(expected);
  });

  test("are not used where the font positions marks", () => {
    expect(drawn(BET + DAGESH, WITH_FORMS, positioning("hebr", "mark"))).toBe(BET + DAGESH);
    expect(drawn(BET + DAGESH, WITH_FORMS, positioning("hebr", "mark"), { features: "-mark" })).toBe("\ufb31");
  });
});

test("GPOS counts only if it has the Hebrew script", () => {
  expect(shape(ALEF, PLAIN, positioning("hebr", "kern"))[0].xAdvance).toBe(570);
  expect(shape(ALEF, PLAIN, positioning("DFLT", "kern"))[0].xAdvance).toBe(500);
});

describe("Noto Sans Hebrew", () => {
  const font = npmFont("@expo-google-fonts/noto-sans-hebrew/400Regular/NotoSansHebrew_400Regular.ttf");
  testAgainstReference(sideBySide(hebrew, font), `${WITH_FORMS}וירךת  \u034f`, { script: "Hebr", direction: "rtl" });
});
