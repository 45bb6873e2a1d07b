import { describe, expect, it } from "vitest";
import { evenFont, glyphOf, glyphsOf, lay, lineTexts, shown } from "./fixtures.ts";

describe("wrapping", () => {
  it("puts on each line as many words as fit", () => {
    expect(lineTexts("aa bb cc d e", { width: 5 })).toEqual(["aa bb ", "cc d ", "e"]);
    expect(lineTexts("aa bb cc d e", { width: 4.99 })).toEqual(["aa ", "bb ", "cc d ", "e"]);
  });

  it("does not wrap without a width, or at its own width", () => {
    const text = "some words to measure";
    const { width, lines } = lay(text, { size: 0.7 });
    expect([lines.length, width]).toEqual([1, expect.closeTo(21 * 0.35)]);
    expect(lineTexts(text, { size: 0.7, width: 21 * 0.35 })).toEqual([text]);
    expect(lay(text, { width: Infinity }).width).toBe(21);
  });

  it("lets trailing spaces hang, outside the width and the runs", () => {
    const { lines } = lay("aa    \t bb  ", { width: 2 });
    expect(lines.map((line) => [line.start, line.end, line.width, shown(line)])).toEqual([
      [0, 8, 2, "aa"],
      [8, 12, 2, "bb"],
    ]);
  });

  it("keeps leading spaces, and no-break spaces", () => {
    expect(lay("  a").lines[0].width).toBe(3);
    expect(lay("a\u00a0").lines[0].width).toBe(2);
    expect(lineTexts("a b\u00a0c", { width: 3 })).toEqual(["a ", "b\u00a0c"]);
  });
});

describe("hard breaks", () => {
  it.each(["\n", "\r", "\r\n", "\v", "\f", "\u0085", "\u2028", "\u2029"])("ends a line at %j, unseen", (end) => {
    const layout = lay(`a${end}${end}b`);
    expect(layout.lines.map(shown)).toEqual(["a", "", "b"]);
    expect(layout.lines.map((line) => line.end)).toEqual([1 + end.length, 1 + 2 * end.length, 2 + 2 * end.length]);
    expect(layout.missing).toEqual([]);
  });

  it("has an empty line for no text, and after a final break", () => {
    expect(lineTexts("")).toEqual([""]);
    expect(lineTexts("a\n", { width: 5 })).toEqual(["a\n", ""]);
  });

  it("makes no extra line of a full one", () => {
    expect(lineTexts("aa \nbb", { width: 2 })).toEqual(["aa \n", "bb"]);
  });

  it("starts a new bidi paragraph, but not at a line separator", () => {
    expect(lay("א\na\nב\u2028b").lines.map((line) => line.direction)).toEqual(["rtl", "ltr", "rtl", "rtl"]);
  });
});

describe("soft hyphens", () => {
  const text = "ab\u00adcd\u00adef";

  it("shows a hyphen only where the line ends", () => {
    const [first, second] = lay(text, { width: 5 }).lines;
    expect([first.end, first.width, second.width]).toEqual([6, 5, 2]);
    expect(first.runs.at(-1)).toMatchObject({ start: 5, end: 6, x: 4, width: 1 });
    expect([...first.runs.at(-1).glyphs]).toMatchObject([{ glyph: glyphOf("-"), cluster: 5 }]);
    expect(lay(text, { width: 6 }).lines.map((line) => line.width)).toEqual([6]);
  });

  it("leaves room for the hyphen", () => {
    expect(lineTexts(text, { width: 4.5 })).toEqual(["ab\u00ad", "cd\u00adef"]);
  });

  it("shows none before a space or a hard break, or at the end", () => {
    expect(lay("ab\u00ad cd\u00ad\nef\u00ad", { width: 3 }).lines.map((line) => line.width)).toEqual([2, 2, 2]);
  });

  it("prefers U+2010, and takes the hyphen from another font if need be", () => {
    const lastGlyph = (...fonts) => glyphsOf(lay("a\u00adb", { width: 0 }, fonts).lines[0]).at(-1);
    expect(lastGlyph(evenFont("ab-\u2010"))).toBe(glyphOf("\u2010"));
    expect(lastGlyph(evenFont("ab"), evenFont("-"))).toBe(glyphOf("-"));
  });

  it("puts the hyphen of a right-to-left word on its left", () => {
    expect(lay("a אב\u00adגד", { width: 5 }).lines.map(shown)).toEqual(["a -בא", "דג"]);
  });
});

describe("a word longer than the line", () => {
  it("sticks out on a line of its own, at the line's end", () => {
    expect(lineTexts("a bbbbbbb c", { width: 3 })).toEqual(["a ", "bbbbbbb ", "c"]);
    expect(lay("bbbbb", { width: 3, align: "right" }).lines[0]).toMatchObject({ x: 0, width: 5 });
    expect(lay("אבגדה", { width: 3, align: "center" }).lines[0]).toMatchObject({ x: -2, width: 5 });
  });

  it("is split between graphemes with break-word, after it has had a line to itself", () => {
    const options = { overflowWrap: "break-word", width: 3 };
    expect(lineTexts("a bbbbbbb c", options)).toEqual(["a ", "bbb", "bbb", "b c"]);
    expect(lineTexts("a\u0301\u0301b  c", { ...options, width: 0 })).toEqual(["a\u0301\u0301", "b  ", "c"]);
  });
});

describe("tabs", () => {
  const xOfLast = (text, options?) => lay(text, options).lines.at(-1).runs.at(-1).x;

  it("reach the next stop, counted from the start of the line", () => {
    expect(["\tb", "aaa\tb", "aaaaaaaa\tb", "a\t\tb"].map((text) => xOfLast(text))).toEqual([8, 8, 16, 16]);
    expect(xOfLast("aaaaa a\tb", { width: 5, tabSize: 3 })).toBe(3);
    expect(xOfLast("a\tb", { tabSize: 0 })).toBe(1);
    expect(lay("א\tב", { width: 20 }).lines[0].runs.map((run) => run.x)).toEqual([11, 12, 19]);
  });

  it("pass over a stop that is nearer than half a space", () => {
    expect(xOfLast("aa\tb", { tabSize: 2.25 })).toBe(4.5);
  });

  it("are drawn as a wide space, and count when wrapping", () => {
    const layout = lay("a\tb");
    expect([...layout.lines[0].runs[1].glyphs]).toMatchObject([{ glyph: 32, cluster: 1, xAdvance: 3500 }]);
    expect(layout.missing).toEqual([]);
    expect(lineTexts("a\tb", { width: 8 })).toEqual(["a\t", "b"]);
  });
});
