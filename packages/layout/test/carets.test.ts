import { gdefTable, layoutTable, ligatureSubstitution } from "@x/font-builder";
import { describe, expect, it } from "vitest";
import { evenFont, glyphOf, lay, realFont } from "./fixtures.ts";

const caretXs = (text, options?, fonts?) => {
  const layout = lay(text, options, fonts);
  return Array.from({ length: text.length + 1 }, (_, index) => layout.caretAt(index).x);
};
const stretches = (layout, start, end) => layout.selection(start, end).map(({ x, y, width }) => [x, x + width, y]);

/** Its ligature of three letters is 6 wide. */
function ligatureFont(letters, carets?) {
  const GSUB = layoutTable({
    features: { liga: [0] },
    lookups: [ligatureSubstitution([[[...letters].map(glyphOf), 1]])],
  });
  const GDEF = carets && gdefTable({ carets: { 1: carets } });
  return [evenFont(`${letters} `, { advances: { 1: 3000 }, tables: { GSUB, GDEF } })];
}

describe("caretAt", () => {
  it("stands between graphemes, and never inside one", () => {
    const font = evenFont("ab\u0301😀", { advances: { [glyphOf("\u0301")]: 0 } });
    expect(caretXs("a\u0301😀b", {}, [font])).toEqual([0, 0, 1, 1, 2, 3]);
  });

  it("runs from right to left in such a paragraph", () => {
    expect(caretXs("אב ", { width: 10 })).toEqual([10, 9, 8, 7]);
    expect(caretXs("", { width: 10, direction: "rtl" })).toEqual([10]);
  });

  it("stays with the outer text where the direction changes", () => {
    expect(caretXs("aאבגb")).toEqual([0, 1, 3, 2, 4, 5]);
    expect(caretXs("א123ב")).toEqual([5, 4, 2, 3, 1, 0]);
    expect(caretXs("אבג", { direction: "ltr" })).toEqual([0, 2, 1, 3]);
  });

  it("is on the next line at a wrap, and on the same line before a hard break", () => {
    const layout = lay("aa b\r\n", { width: 3, lineHeight: 5 });
    expect([2, 3, 4, 5, 6].map(layout.caretAt)).toEqual([
      { x: 2, y: 0, height: 5 },
      { x: 0, y: 5, height: 5 },
      { x: 1, y: 5, height: 5 },
      { x: 1, y: 5, height: 5 },
      { x: 0, y: 10, height: 5 },
    ]);
  });

  it("moves through trailing spaces and tabs, as far as the edge of a wrapped line", () => {
    expect(caretXs("a \t ")).toEqual([0, 1, 2, 8, 9]);
    expect(caretXs("a    b", { width: 3 })).toEqual([0, 1, 2, 3, 3, 0, 1]);
  });

  it("follows justified spaces", () => {
    expect(caretXs("a b cccc", { width: 6, align: "justify" }).slice(0, 4)).toEqual([0, 1, 5, 6]);
  });

  it("splits a ligature evenly, or where GDEF says", () => {
    expect(caretXs("abc", {}, ligatureFont("abc"))).toEqual([0, 2, 4, 6]);
    expect(caretXs("abc", {}, ligatureFont("abc", [500, 1500]))).toEqual([0, 1, 3, 6]);
    expect(caretXs("אבג", {}, ligatureFont("אבג"))).toEqual([6, 4, 2, 0]);
    expect(caretXs("אבג", {}, ligatureFont("אבג", [500, 1500]))).toEqual([6, 3, 1, 0]);
  });

  it("passes over GDEF's carets if they do not suit the ligature", () => {
    expect(caretXs("abc", {}, ligatureFont("abc", [500]))).toEqual([0, 2, 4, 6]);
    expect(caretXs("abc", {}, ligatureFont("abc", [500, 9000]))).toEqual([0, 2, 4, 6]);
  });

  it("gives an invisible character no share of a ligature", () => {
    expect(caretXs("a\u00adbc", {}, ligatureFont("abc", [500, 1500]))).toEqual([0, 1, 1, 3, 6]);
  });

  it("treats a conjunct and its reordered vowel as one", () => {
    const xs = caretXs("ક્ષિક", {}, [realFont("Noto Sans Gujarati")]);
    expect(xs.slice(0, 4)).toEqual([0, 0, 0, 0]);
    expect(xs[4]).toBeGreaterThan(0);
    expect(xs[5]).toBeGreaterThan(xs[4]);
  });
});

describe("indexAt", () => {
  it("gives the nearest caret on the nearest line", () => {
    const { indexAt } = lay("abc\ndef");
    expect([indexAt(0.4, 1), indexAt(0.6, 1), indexAt(2.2, 3)]).toEqual([0, 1, 6]);
    expect([indexAt(-5, -5), indexAt(99, -5), indexAt(-Infinity, 99), indexAt(Infinity, Infinity)]).toEqual([
      0, 3, 4, 7,
    ]);
  });

  it("gives, past the end of a wrapped line, the place before its space, or else its end", () => {
    expect(lay("aa bb", { width: 3 }).indexAt(9, 0)).toBe(2);
    expect(lay("aa-bb", { width: 3 }).indexAt(9, 0)).toBe(3);
    expect(lay("אב גד", { width: 3 }).indexAt(-9, 0)).toBe(2);
  });

  it.each(["ltr", "rtl"])("undoes caretAt in mixed text, %s", (direction) => {
    const text = "ab אבג 123 דה, cd (ו)\nאב\tef ";
    const { caretAt, indexAt } = lay(text, { direction, width: 12, align: "justify" });
    const indices = Array.from({ length: text.length + 1 }, (_, index) => index);
    expect(indices.map((index) => indexAt(caretAt(index).x, caretAt(index).y))).toEqual(indices);
  });
});

describe("selection", () => {
  it("has one rectangle for each line", () => {
    const layout = lay("aaa bbb ccc", { width: 3 });
    expect(layout.selection(1, 2)).toEqual([{ x: 1, y: 0, width: 1, height: 2 }]);
    expect(stretches(layout, 1, 9)).toEqual([
      [1, 3, 0],
      [0, 3, 2],
      [0, 1, 4],
    ]);
  });

  it("comes apart across a change of direction, and joins up again", () => {
    const layout = lay("abאבגcd");
    expect(stretches(layout, 1, 3)).toEqual([
      [1, 2, 0],
      [4, 5, 0],
    ]);
    expect(stretches(layout, 1, 6)).toEqual([[1, 6, 0]]);
  });

  it("takes part of a ligature, and the whole of a grapheme", () => {
    expect(stretches(lay("abc", {}, ligatureFont("abc")), 1, 2)).toEqual([[2, 4, 0]]);
    expect(stretches(lay("a😀😀b"), 2, 4)).toEqual([[1, 3, 0]]);
  });

  it("is empty for no text, and takes its ends in either order", () => {
    const layout = lay("abc");
    expect(layout.selection(1, 1)).toEqual([]);
    expect(stretches(layout, 3, 1)).toEqual([[1, 3, 0]]);
  });
});

it("names a bad argument", () => {
  const { caretAt, indexAt, selection } = lay("abc");
  expect(() => caretAt(4)).toThrow(RangeError);
  expect(() => caretAt(0.5)).toThrow(/^index/);
  expect(() => caretAt("1")).toThrow(TypeError);
  expect(() => indexAt(Number.NaN, 0)).toThrow(/^x/);
  expect(() => indexAt(0)).toThrow(/^y/);
  expect(() => selection(-1, 2)).toThrow(/^start/);
  expect(() => selection(0, 4)).toThrow(/^end/);
});
