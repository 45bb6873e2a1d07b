import { shaper } from "@x/all";
import { fontMetrics } from "@x/font";
import { layoutText, prepareText } from "@x/layout";
import { HostText } from "@x/layout/internal";
import { paragraphsOf } from "@x/testing/real-text";
import fc from "fast-check";
import { hyphenateSync } from "hyphen/en/index.js";
import { describe, expect, it, vi } from "vitest";
import { breakOpportunities } from "../src/breaks/opportunities.ts";
import { evenFont, kerningFont, lay, lineTexts, realFont, recordingShaper, shown } from "./fixtures.ts";

const FONTS = [evenFont()];
const shownLines = (...args: Parameters<typeof lay>) => lay(...args).lines.map(shown);
const parts = (text, options = {}) => lineTexts(text, { width: 0, ...options }).join("|");

describe("where lines break", () => {
  it("finds, a word at a time, the breaks of the whole text", () => {
    const unit = fc.constantFrom(..."aא  (“”)-‐1.,،$/\u00a0\u200b\u2060日—", "𝐀", "ab ", "\u0301");
    const property = fc.property(fc.string({ unit, minLength: 1, maxLength: 24, size: "max" }), (text) => {
      const { breaks, graphemes } = new HostText(shaper, FONTS, text, { size: 2 }, {}).shaped;
      const all = breakOpportunities(text);
      for (let index = text.length - 1; index > 0; index--) {
        expect(breaks.allows(index)).toBe(all[index] === 1 && graphemes.isBoundary(index) && text[index] !== " ");
      }
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  it.each([
    ["あ|っ", "あっ"],
    ["b/c", "b/|c"],
    ["1-|2", "1-2"],
    ["a |-2", "a |-2"],
    ["a \t|“b", "a \t“b"],
    ["a |!", "a !"],
  ])("has %j in a browser, and %j by UAX #14", (browser, unicode) => {
    const text = browser.replaceAll("|", "");
    expect([parts(text, { lineBreak: "browser" }), parts(text)]).toEqual([browser, unicode]);
  });

  it("gives room to the spaces before a hard break in a browser", () => {
    const xs = (lineBreak) => lay("a  \nb         ", { width: 6, align: "end", lineBreak }).lines.map(({ x }) => x);
    expect([xs("browser"), xs("unicode")]).toEqual([
      [3, 0],
      [5, 5],
    ]);
  });

  it("follows wordBreak", () => {
    expect(parts("ab1, (c) q\u0301d", { wordBreak: "break-all" })).toBe("a|b|1, |(c) |q\u0301|d");
    expect(parts("日本語、한국 말", { wordBreak: "keep-all" })).toBe("日本語、|한국 |말");
  });
});

describe("hyphenate", () => {
  it("takes the function of the hyphen package", () => {
    const { lines } = lay("a hyphenation", { width: 9, hyphenate: hyphenateSync });
    expect(lines.map(shown)).toEqual(["a hyphen-", "ation"]);
    expect(lines[0].runs[1]).toMatchObject({ start: 8, end: 8, width: 1, inserted: "-" });
  });

  it("leaves room for the hyphen, and asks only about words at the end of a line", () => {
    const hyphenate = vi.fn((word) => word.match(/..?/g));
    expect(shownLines("x yy aabbcc", { width: 9, language: "en", hyphenate })).toEqual(["x yy aa-", "bbcc"]);
    expect(hyphenate.mock.calls).toEqual([["aabbcc", { language: "en" }]]);
  });

  it("leaves a word to its soft hyphens", () => {
    expect(shownLines("a\u00adbbbb", { width: 4, hyphenate: (word) => [...word] })).toEqual(["a-", "bbbb"]);
  });

  it("refuses a promise, and other letters", () => {
    expect(() => lay("abc", { width: 1, hyphenate: async (word) => word })).toThrow(/hyphenate must return/);
    expect(() => lay("abc", { width: 1, hyphenate: () => "a-bc" })).toThrow(/keep the letters of "abc"/);
  });
});

describe("the room for a line", () => {
  it("is less by the indent on the first, at its start", () => {
    const { lines } = lay("a b c\nd", { width: 5, textIndent: 2 });
    expect(lines.map(({ start, x }) => [start, x])).toEqual([
      [0, 2],
      [4, 0],
      [6, 0],
    ]);
    expect(lay("א", { width: 5, textIndent: 2 }).lines[0].x).toBe(2);
    expect(lay("ab", { textIndent: 2 }).width).toBe(4);
  });

  it("flows round a picture, and past one", () => {
    const lineBounds = (line, top) => (top < 3 ? { x: 4, width: 3 } : line === 3 ? { width: 7, top: 10 } : undefined);
    const layout = lay("a b c d e f g h i", { width: 7, lineBounds });
    expect(layout.lines.map((line) => [shown(line), line.x, line.top])).toEqual([
      ["a b", 4, 0],
      ["c d", 4, 2],
      ["e f g h", 0, 4],
      ["i", 0, 10],
    ]);
    expect(layout.height).toBe(12);
  });

  it("is shared evenly by balance, in each paragraph", () => {
    const options = { width: 12, textWrap: "balance" };
    expect(shownLines("aa bb cc dd ee ff\na b c d e f g h", options)).toEqual([
      "aa bb cc",
      "dd ee ff",
      "a b c d",
      "e f g h",
    ]);
    expect(shownLines("aaaaaaaaaaaaaaa b c d e f g h i", options)).toEqual(["aaaaaaaaaaaaaaa", "b c d e", "f g h i"]);
  });
});

describe("maxLines", () => {
  const clamp = { maxLines: 2, ellipsis: "~" };

  it("cuts the last line until the ellipsis fits", () => {
    const layout = lay("aaa bb cc dd", { width: 5, ...clamp });
    expect([layout.lines.map(shown), layout.truncated, layout.height]).toEqual([["aaa", "bb c~"], true, 4]);
    expect(layout.lines[1]).toMatchObject({ end: 8, width: 5, runs: [{}, { start: 8, end: 8, inserted: "~" }] });
  });

  it("does nothing to a text that fits", () => {
    for (const text of ["aaa bb cc", "aaa bb cc\n"]) {
      const { lines, truncated } = lay(text, { width: 5, ...clamp });
      expect([lines.map(shown), truncated]).toEqual([["aaa", "bb cc"], false]);
    }
  });

  it("cuts at the logical end of right-to-left text", () => {
    expect(shownLines("אבג דהו אבג", { width: 7, ...clamp, maxLines: 1 })).toEqual(["~הד גבא"]);
  });

  it.each([
    ["Noto Emoji", "😀👩‍💻🇮🇳👍🏽"],
    ["Noto Sans Devanagari", "नई प्रति है"],
  ])("cuts between graphemes at any width: %s", (family, text) => {
    const fonts = [realFont(family), evenFont()];
    const ends = Array.from(
      { length: 120 },
      (_, step) => lay(text.repeat(3), { width: 1 + step / 10, maxLines: 1, ellipsis: "~" }, fonts).lines[0].end,
    );
    const starts = Array.from(new Intl.Segmenter().segment(text.repeat(3)), ({ index }) => index);
    expect(ends.filter((end) => !starts.includes(end))).toEqual([]);
    expect(new Set(ends).size).toBeGreaterThan(3);
  });

  it("cuts a word that sticks out, and ends a line before a hard break", () => {
    expect(shownLines("abcdefgh", { width: 4, ...clamp, maxLines: 1 })).toEqual(["abc~"]);
    expect(shownLines("a\nb\nc", clamp)).toEqual(["a", "b~"]);
  });

  it("drops the space before the ellipsis, which a browser keeps", () => {
    const last = (lineBreak) => shownLines("a b cccc", { width: 6, ...clamp, maxLines: 1, lineBreak })[0];
    expect([last("unicode"), last("browser")]).toEqual(["a b~", "a b ~"]);
  });

  it("uses three dots where no font has an ellipsis, and lists only what is missing from view", () => {
    expect(shownLines("a\nb", { maxLines: 1, ellipsis: "…" })).toEqual(["a..."]);
    expect(lay("é\nü", { maxLines: 1, ellipsis: "→" }).missing).toEqual([
      { index: 0, codePoint: 0xe9 },
      { index: 1, codePoint: 0x2192 },
    ]);
  });
});

describe("prepareText", () => {
  const prepare = (text, options = {}) => prepareText(shaper, FONTS, text, { size: 2, ...options });

  it("tells the least and the most width", () => {
    expect(prepare("aa bbbb c \nd")).toMatchObject({ minWidth: 4, maxWidth: 9 });
    expect(prepare("aa bbb\u00adb", { textIndent: 1 })).toMatchObject({ minWidth: 4, maxWidth: 8 });
    expect(prepare("")).toMatchObject({ minWidth: 0, maxWidth: 0 });
  });

  it.each(["eng", "arb"])("gives what layoutText gives, in any order: %s", (code) => {
    const [fonts, text] = [[realFont("Amiri")], paragraphsOf(code).slice(2, 4).join("\n")];
    const prepared = prepareText(shaper, fonts, text, { size: 16 });
    const view = (layout) =>
      JSON.stringify({ ...layout }, (key, value) => (key.startsWith("font") ? undefined : value));
    for (const options of [
      { width: 200, align: "justify" },
      { width: 200 },
      { width: 90, maxLines: 3, ellipsis: "…" },
    ]) {
      const expected = layoutText(shaper, fonts, text, { size: 16, ...options });
      expect(JSON.parse(view(prepared.layout(options)))).toEqual(JSON.parse(view(expected)));
    }
    const { minWidth, maxWidth } = prepared;
    const widest = (width) => Math.max(...prepared.layout({ width }).lines.map((line) => line.width));
    expect([widest(0), widest(minWidth)]).toEqual([minWidth, minWidth]);
    expect([maxWidth, maxWidth - 0.01].map((width) => prepared.layout({ width }).lines.length)).toEqual([2, 3]);
  });

  it("shapes nothing for a new width but the edges of an unsafe break, and those once", () => {
    const recorder = recordingShaper();
    const text = `cc ${"c".repeat(20)}-a${"c".repeat(20)}`;
    const prepared = prepareText(recorder, kerningFont("-a", -250), text, { size: 2 });
    expect([prepared.layout({ width: 50 }).height, recorder.calls]).toEqual([2, [text]]);
    for (const width of [30, 31]) expect(prepared.layout({ width }).lines.length).toBe(2);
    expect(recorder.calls.slice(1)).toEqual(["cccccccc-", "acccccccc"]);
  });

  it("keeps the options that it was given, whatever becomes of them", () => {
    const span = { start: 0, end: 1, size: 4 };
    const prepared = prepare("a b", { width: 3, spans: [span] });
    span.size = 100;
    expect([prepared.layout().lines.length, prepared.layout({ width: 4 }).lines.length]).toEqual([2, 1]);
  });
});

it("gives glyphs that clone and stringify as a list", () => {
  const { glyphs } = lay("a b", { width: 1 }).lines[1].runs[0];
  const b = { glyph: 98, cluster: 2, xAdvance: 500, yAdvance: 0, xOffset: 0, yOffset: 0, flags: 0 };
  const expected = { glyphs: [b], direction: "ltr", script: "Latn", length: 1 };
  expect([structuredClone(glyphs), JSON.parse(JSON.stringify(glyphs))]).toEqual([expected, expected]);
});

describe("a host's own rules", () => {
  function linesOf(text, width, rules) {
    const paragraph = new HostText(shaper, FONTS, text, { size: 2 }, rules);
    const ends = [0];
    while (ends.at(-1) < text.length) ends.push(paragraph.fit(ends.at(-1), width));
    return ends.slice(1).map((end, line) => text.slice(ends[line], end));
  }

  it("decide the breaks, and the room of spaces and tabs", () => {
    expect(linesOf("a-b c", 1, { canBreak: (index) => index === 4 })).toEqual(["a-b ", "c"]);
    expect(linesOf("a b c", 3, { spacesMustFit: true })).toEqual(["a ", "b c"]);
    expect(linesOf("a\tb", 3, { tabIsSpace: true })).toEqual(["a\tb"]);
  });
});

describe("vertical lines", () => {
  const fonts = [evenFont("ab 日本")];
  const rectangles = (writingMode) =>
    lay("日本ab 日", { width: 6, writingMode }, fonts).lines.map(({ x, top, width, height, baseline }) => [
      x,
      top,
      width,
      height,
      baseline,
    ]);

  it("follow each other from the right, or from the left", () => {
    expect(rectangles("vertical-rl")).toEqual([
      [2, 0, 2, 6, 3],
      [0, 0, 2, 2, 1],
    ]);
    expect(rectangles("vertical-lr")).toEqual([
      [0, 0, 2, 6, 1],
      [2, 0, 2, 2, 3],
    ]);
  });

  it("stand ideographs upright, and turn letters", () => {
    const layout = lay("日本ab", { writingMode: "vertical-rl", letterSpacing: 1 }, fonts);
    const [upright, sideways] = layout.lines[0].runs;
    expect([layout.width, layout.height]).toEqual([2, 10]);
    expect(upright).toMatchObject({ orientation: "upright", x: 1, penY: 0, width: 6 });
    expect([...upright.glyphs][0]).toMatchObject({ xAdvance: 0, yAdvance: -1500, xOffset: -250 });
    expect(sideways).toMatchObject({ orientation: "sideways", x: expect.closeTo(0.4), penY: 6, width: 4 });
    expect([layout.selection(1, 3), layout.indexAt(1, 6.2)]).toEqual([[{ x: 0, y: 3, width: 2, height: 5 }], 2]);
  });

  it("put a colour glyph that has no outline below its pen", () => {
    const font = realFont("Noto Color Emoji");
    const [glyph] = lay("😀", { writingMode: "vertical-rl" }, [font]).lines[0].runs[0].glyphs;
    const { ascender, descender } = fontMetrics(font);
    expect((ascender + descender) / 2 + glyph.yOffset).toBeCloseTo(glyph.yAdvance / 2, -0.1);
  });

  it("centre a box", () => {
    const { boxes, width } = lay(
      "日\ufffc",
      { writingMode: "vertical-rl", boxes: [{ index: 1, width: 6, height: 1 }] },
      fonts,
    );
    expect([width, boxes[0]]).toMatchObject([6, { x: 0, y: 2, width: 6, height: 1 }]);
  });
});

describe("odd places to break", () => {
  const narrow = (text, options) => lineTexts(text, { width: 0, ...options }).join("¦");

  // The lines are Chromium's.
  it.each(["x¦a\u2010¦b", "x¦a\u2013¦b", "x¦a¦-$b", "x¦a\u2010-¦b"])(
    "has break-all set %s as a browser does",
    (lines) => {
      expect(narrow(lines.replaceAll("¦", ""), { lineBreak: "browser", wordBreak: "break-all" })).toBe(lines);
    },
  );

  it.each(["\u200c", "\u200d"])("breaks between a space and a joiner or non-joiner in a browser", (joiner) => {
    expect(narrow(`ab ${joiner}cd`, { lineBreak: "browser" })).toBe(`ab ¦${joiner}cd`);
  });

  it("wraps and cuts a long row of spaces that carry marks, which do not hang", () => {
    const text = " \u0301".repeat(6000);
    const fonts = [evenFont(" .\u0301")];
    const { length } = lay(text, { width: 40, overflowWrap: "break-word" }, fonts).lines;
    expect(length).toBe(lay(text, {}, fonts).width / 40);
    expect(lay(text, { width: 40, maxLines: 1, ellipsis: "." }, fonts).lines[0].width).toBeLessThanOrEqual(40);
  });

  it("counts no hyphen in minWidth that is wider than the letters it would move", () => {
    const spans = [{ start: 3, end: 4, size: 1 }];
    const { minWidth, maxWidth } = prepareText(shaper, [evenFont()], "ab\u00adc", { size: 2, spans });
    expect([minWidth, maxWidth]).toEqual([2.5, 2.5]);
  });
});
