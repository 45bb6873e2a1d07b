import { describe, expect, it, vi } from "vitest";
import { breakOpportunities } from "../src/breaks/opportunities.ts";
import { lay, lineTexts } from "./fixtures.ts";
import { breakTests } from "./unicode-data.ts";

const breaksOf = (text, segmenter?) =>
  [...breakOpportunities(text, segmenter)].flatMap((isBreak, index) => (isBreak ? [index] : []));

describe("UAX #14", () => {
  // The test file is of Unicode 16, and the library's rules and classes are of Unicode 18.
  const CHANGED_SINCE_16 = [
    // LB12a no longer allows a break between BA and GL.
    /^× (3000|0009)( × 0308)? ÷ (16FE4|00A0) ÷$/,
    // LB20a now keeps a word's first hyphen with a Hebrew letter too.
    /^× (002D|2010)( × 0308)? ÷ 05D0 ÷$/,
    // The middle dot is now of class IS, and so starts no line.
    /7279 ÷ 00B7/,
  ];

  it("passes LineBreakTest, but for the rules that have changed", () => {
    const tests = breakTests("LineBreakTest");
    const noWords = { segment: () => [] };
    const failures = tests.filter(({ text, breaks }) => `${breaksOf(text, noWords)}` !== `${breaks}`);
    const unexplained = failures.filter(({ line }) => !CHANGED_SINCE_16.some((pattern) => pattern.test(line)));
    expect(unexplained.map(({ line }) => line)).toEqual([]);
    expect(tests.length).toBeGreaterThan(16_000);
  });

  it("breaks between ideographs and emoji above U+FFFF, and never inside one", () => {
    expect(lineTexts("𠀀𠀁😀👍🏽👩‍💻🇮🇳🇫🇷", { width: 0 })).toEqual(["𠀀", "𠀁", "😀", "👍🏽", "👩‍💻", "🇮🇳", "🇫🇷"]);
  });

  it("never parts a space from its mark", () => {
    expect(lineTexts("a \u0301b c", { width: 0 })).toEqual(["a \u0301b ", "c"]);
  });
});

describe("scripts without spaces", () => {
  it.each([
    ["Thai", ["ฉัน", "ชอบ", "กิน", "ข้าว"]],
    ["Lao", ["ຂ້ອຍ", "ມັກ", "ແມວ"]],
    ["Khmer", ["ខ្ញុំ", "ស្រឡាញ់", "អ្នក"]],
    ["Myanmar", ["ကျွန်တော်", "စာအုပ်"]],
  ])("breaks %s between words", (_, words) => {
    expect(lineTexts(words.join(""), { width: 0 })).toEqual(words);
  });

  it("finds the same words all through a long text", () => {
    const words = Array.from({ length: 1000 }, () => ["ฉัน", "ชอบ", "กิน", "ข้าว"]).flat();
    expect(lineTexts(words.join(""), { width: 0 })).toEqual(words);
  });

  it("asks the caller's segmenter, about those scripts alone, and keeps graphemes whole", () => {
    const segment = vi.fn((text) => [...text].map((_, index) => ({ index })));
    expect(lineTexts("ab กินข ab", { width: 0, segmenter: { segment } })).toEqual(["ab ", "กิ", "น", "ข ", "ab"]);
    expect(segment.mock.calls).toEqual([["กินข"]]);
  });

  it("asks for a segmenter where the host has none, and only if one is needed", () => {
    vi.stubGlobal("Intl", {});
    try {
      expect(() => lay("กินข้าว", { width: 1 })).toThrow(/segmenter must be given/);
      expect(lineTexts("a b", { width: 1 })).toEqual(["a ", "b"]);
    } finally {
      vi.unstubAllGlobals();
    }
  });
});
