import { paragraphsOf } from "@x/testing/real-text";
import { describe, expect, test } from "vitest";
import { LINE_WRITERS, lettersOf, pdfjsText, pdfkitFile, wordsOf } from "./documents.ts";
import { expectSameInk, inkOf, readPage, referenceLine } from "./ink.ts";
import { fontPath, referenceRuns, SAMPLES, TRANSLATIONS } from "./samples.ts";

describe.each(LINE_WRITERS)("with %s", (_, write) => {
  test.each(SAMPLES)("$name: the outlines are where HarfBuzz puts them, and pdf.js copies the text", async (sample) => {
    const file = await write(fontPath(sample.family), sample.text);
    expectSameInk(await inkOf(file), referenceLine(referenceRuns(sample), 20, 50, 700).ink);
    expect(await pdfjsText(file)).toBe(sample.text);
  });

  test("text that looks like PDF syntax stays text", async () => {
    const text = "a) Tj ET (\\ <41> >> EMC %e\u0301) endstream";
    expect(await pdfjsText(await write(fontPath("Amiri"), text))).toBe(text);
  });

  test("characters that the font lacks are drawn as its missing glyph, and copy out", async () => {
    const file = await write(fontPath("NotoSansThai"), "Жук 日本");
    const runs = referenceRuns({ family: "NotoSansThai", runs: ["Жук 日本"] });
    expectSameInk(await inkOf(file), referenceLine(runs, 20, 50, 700).ink);
    expect(await pdfjsText(file)).toBe("Жук 日本");
  });

  test("a lone surrogate copies out as U+FFFD", async () => {
    expect(await pdfjsText(await write(fontPath("Amiri"), "a\ud800b"))).toBe("a\ufffdb");
  });

  test("ActualText holds the words whose glyphs were reordered, split or shared, and no others", async () => {
    const { content } = await readPage(await write(fontPath("NotoSansTamil"), "பல கொடு படம் abc க்ஷ"));
    const spans = [...content.matchAll(/ActualText <feff(\w+)>/g)].map(([, digits]) => Buffer.from(digits, "hex"));
    expect(spans.map((bytes) => bytes.swap16().toString("utf16le"))).toEqual(["கொடு", "படம்", "க்ஷ"]);
    expect(content.match(/\bEMC\b/g)).toHaveLength(3);
  });

  test("a stack of marks taller than a font program can hold is still in place", async () => {
    const text = `ก${"\u0e49".repeat(150)}ข`;
    const file = await write(fontPath("NotoSansThai"), text);
    const expected = referenceLine(referenceRuns({ family: "NotoSansThai", runs: [text] }), 20, 50, 700);
    expect(Math.max(...expected.glyphs.map(({ y }) => y)) - 700).toBeGreaterThan(20 * 33);
    expectSameInk(await inkOf(file), expected.ink);
    expect(await pdfjsText(file)).toBe(text);
  });
});

describe("pdf.js copies wrapped paragraphs", () => {
  const copy = async (code, family) => {
    const text = paragraphsOf(code).slice(0, 12).join("\n");
    return [await pdfjsText(await pdfkitFile((doc) => doc.font(fontPath(family)).text(text))), text];
  };

  test.each(TRANSLATIONS.slice(0, 6))("%s, word for word", async (code, family) => {
    const [copied, typed] = await copy(code, family);
    // It drops joiners.
    expect(wordsOf(copied)).toEqual(wordsOf(typed.replace(/\p{Cf}/gu, "")));
  });

  test.each([...TRANSLATIONS.slice(6, 9), TRANSLATIONS[11]])("%s, letter for letter", async (code, family) => {
    const [copied, typed] = await copy(code, family);
    expect(lettersOf(copied)).toBe(lettersOf(typed));
  });
});
