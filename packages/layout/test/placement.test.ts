import { loadFont, shaper } from "@x/all";
import { buildFont, fixed } from "@x/font-builder";
import { layoutText } from "@x/layout";
import { describe, expect, it } from "vitest";
import { evenFont, lay, shown } from "./fixtures.ts";

describe("alignment", () => {
  it.each([
    [undefined, 0, 8],
    ["start", 0, 8],
    ["end", 8, 0],
    ["left", 0, 0],
    ["right", 8, 8],
    ["center", 4, 4],
    ["justify", 0, 8],
  ])("%s", (align, ltr, rtl) => {
    expect(lay("ab \nאב ", { width: 10, align }).lines.map((line) => line.runs[0].x)).toEqual([ltr, rtl]);
  });

  it("aligns to the widest line if there is no width", () => {
    const layout = lay("aaaa\naa", { align: "center" });
    expect([layout.width, layout.lines[1].x]).toEqual([4, 1]);
  });
});

describe("directions", () => {
  it("orders each line's runs after wrapping", () => {
    expect(lay("a אב גד הו b", { width: 7 }).lines.map(shown)).toEqual(["a דג בא", "וה b"]);
    expect(lay("אב ab cd גד", { width: 5 }).lines.map(shown)).toEqual(["ab בא", "דג cd"]);
  });

  it("takes the paragraph's direction from the option, and mirrors brackets", () => {
    expect(shown(lay("ab (אב)!", { direction: "rtl" }).lines[0])).toBe("!(בא) ab");
    expect(shown(lay("אב 12 ab", { direction: "ltr" }).lines[0])).toBe("12 בא ab");
  });

  it("describes each run", () => {
    expect(lay("a אב").lines[0].runs).toMatchObject([
      { start: 0, end: 2, x: 0, width: 2, level: 0, direction: "ltr", script: "Latn" },
      { start: 2, end: 4, x: 2, width: 2, level: 1, direction: "rtl", script: "Hebr" },
    ]);
  });
});

describe("line heights", () => {
  /** Ascender 1000, descender 500 and line gap 500. */
  const hhea = [fixed(1), 1000, -500, 500, 1000, new Uint8Array(22), 102];
  const fonts = [evenFont("a "), loadFont(buildFont({ characters: "b", tables: { hhea } }))];
  const heights = (layout) => layout.lines.map(({ top, baseline, height }) => [top, baseline, height]);

  it("makes a line as high as its fonts, with half of the gap on each side", () => {
    const layout = lay("a\nab\n", { size: 1000 }, fonts);
    expect(heights(layout)).toEqual([
      [0, 800, 1000],
      [1000, 2250, 2000],
      [3000, 3800, 1000],
    ]);
    expect(layout).toMatchObject({ size: 1000, width: 1000, height: 4000 });
  });

  it("centres the first font in a given height", () => {
    expect(heights(lay("a\nb", { size: 1000, lineHeight: 1200 }, fonts))).toEqual([
      [0, 900, 1200],
      [1200, 2100, 1200],
    ]);
  });
});

describe("units", () => {
  it("gives lengths in the unit of size, and glyph positions in each font's own", () => {
    const fonts = [evenFont("a", { unitsPerEm: 2000 }), evenFont("b").with({ scale: 64 })];
    const { runs, width } = lay("ab", { size: 10 }, fonts).lines[0];
    expect(runs.map((run) => [run.x, run.width, run.glyphs.xAdvance(0)])).toEqual([
      [0, 2.5, 500],
      [2.5, 5, 32],
    ]);
    expect(width).toBe(7.5);
  });

  it("gives runs that read as the shaper's do", () => {
    const font = evenFont();
    const { glyphs } = lay("אבג", {}, [font]).lines[0].runs[0];
    const expected = shaper.shape(font, "אבג");
    expect([...glyphs]).toEqual([...expected]);
    expect(glyphs).toMatchObject({ length: 3, direction: "rtl", script: "Hebr" });
    for (const [name, value] of Object.entries([...expected][1])) expect(glyphs[name](1)).toBe(value);
    expect(() => glyphs.glyph(3)).toThrow(RangeError);
  });
});

describe("bad input", () => {
  const fonts = [evenFont()];

  it.each([
    ["size", undefined, TypeError],
    ["size", "12", TypeError],
    ["size", 0, RangeError],
    ["size", Number.NaN, RangeError],
    ["size", Infinity, RangeError],
    ["width", null, TypeError],
    ["width", -1, RangeError],
    ["width", Number.NaN, RangeError],
    ["direction", "ttb", RangeError],
    ["direction", 1, TypeError],
    ["align", "middle", RangeError],
    ["lineHeight", "1.2", TypeError],
    ["lineHeight", 0, RangeError],
    ["overflowWrap", "anywhere", RangeError],
    ["tabSize", -1, RangeError],
    ["tatweel", "no", TypeError],
    ["segmenter", {}, TypeError],
    ["language", "not a tag", RangeError],
    ["features", "liga=", RangeError],
    ["features", 3, TypeError],
  ])("refuses %s: %o", (name, value, kind) => {
    for (const text of ["", "a"]) {
      expect(() => lay(text, { [name]: value })).toThrow(kind);
      expect(() => lay(text, { [name]: value })).toThrow(name);
    }
  });

  it("names a bad argument", () => {
    expect(() => layoutText({}, fonts, "a", { size: 1 })).toThrow(/^shaper/);
    expect(() => layoutText(shaper, fonts[0], "a", { size: 1 })).toThrow(/^fonts must be an array/);
    expect(() => layoutText(shaper, [null], "a", { size: 1 })).toThrow(/^fonts must be an array/);
    expect(() => layoutText(shaper, [], "a", { size: 1 })).toThrow(RangeError);
    expect(() => layoutText(shaper, fonts, 1, { size: 1 })).toThrow(/^text/);
    expect(() => layoutText(shaper, fonts, "a")).toThrow(/^options.*size/);
    expect(() => lay("กข", { width: 1, segmenter: { segment: () => ["ก"] } })).toThrow(/^segmenter/);
  });
});
