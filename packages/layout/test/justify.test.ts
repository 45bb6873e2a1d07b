import { contextualMorph, morxTable } from "@x/font-builder";
import { paragraphsOf } from "@x/testing/real-text";
import { describe, expect, it } from "vitest";
import { evenFont, glyphsOf, lay, realFont } from "./fixtures.ts";

const advances = (line) => line.runs.flatMap((run) => [...run.glyphs].map((glyph) => glyph.xAdvance));

/** Where the pen ends up for a caller who draws each run from its `x`. Checks that the runs meet. */
function drawnEnd({ size }, line) {
  let pen = line.x;
  for (const run of line.runs) {
    expect(run.x).toBeCloseTo(pen, 6);
    for (const { xAdvance } of run.glyphs) {
      expect(Number.isInteger(xAdvance)).toBe(true);
      pen += (xAdvance * size) / run.font.unitsPerEm;
    }
  }
  return pen;
}

describe("by spaces", () => {
  it("shares the room among the spaces, no-break spaces included", () => {
    const [line] = lay("a b\u00a0c ddddd", { width: 8, align: "justify" }).lines;
    expect(advances(line)).toEqual([500, 1250, 500, 1250, 500]);
    expect(line).toMatchObject({ x: 0, width: 8 });
  });

  it("leaves the last line of a paragraph, and a line without spaces", () => {
    const { lines } = lay("a b\nccc dd e f", { width: 5, align: "justify" });
    expect(lines.map((line) => line.width)).toEqual([3, 3, 5, 1]);
  });

  it("leaves tab stops where they are", () => {
    const [line] = lay("a b\tc d eeeeee", { width: 12, align: "justify" }).lines;
    expect(advances(line)).toEqual([500, 500, 500, 2500, 500, 1000, 500]);
  });

  it("fills the line across fonts of different units", () => {
    const fonts = [evenFont("a", { unitsPerEm: 2048 }), evenFont("b ", { unitsPerEm: 1000 })];
    const layout = lay("ab a b ab ba a aab b".repeat(5), { size: 13, width: 70.1, align: "justify" }, fonts);
    expect(layout.lines.length).toBeGreaterThan(4);
    for (const line of layout.lines.slice(0, -1)) expect(Math.abs(drawnEnd(layout, line) - 70.1)).toBeLessThan(0.013);
  });
});

describe("by tatweel", () => {
  const JOINING = evenFont(" بدر\u0640\u064e");
  const [BEH, DAL, TATWEEL, FATHA] = [0x628, 0x62f, 0x640, 0x64e];
  const firstLine = (text, width, options?, font = JOINING) =>
    lay(`${text} ${"ر".repeat(30)}`, { width, align: "justify", ...options }, [font]).lines[0];

  it("lengthens each word at its last join, and gives the rest to the spaces", () => {
    const line = firstLine("ببد بد", 8.5);
    expect(glyphsOf(line)).toEqual([DAL, TATWEEL, BEH, 32, DAL, TATWEEL, BEH, BEH]);
    expect(advances(line)).toEqual([500, 500, 500, 750, 500, 500, 500, 500]);
    expect([...line.runs[0].glyphs].map((glyph) => glyph.cluster)).toEqual([5, 4, 4, 3, 2, 1, 1, 0]);
  });

  it("lengthens a word by an em at most, and never where letters do not join", () => {
    expect(glyphsOf(firstLine("بد دب", 20))).toEqual([BEH, DAL, 32, DAL, TATWEEL, TATWEEL, BEH]);
  });

  it("keeps a mark with its letter", () => {
    expect(glyphsOf(firstLine("بَد د", 5.5))).toEqual([DAL, 32, DAL, TATWEEL, FATHA, BEH]);
  });

  it("fills a line of one word with tatweels alone", () => {
    const line = firstLine("بد", 5.5);
    expect(advances(line)).toEqual([500, 250, 500, 500, 500, 500]);
    expect(line).toMatchObject({ x: 0, width: 5.5 });
  });

  it("uses only spaces if told to, or if the font has no tatweel", () => {
    expect(advances(firstLine("بد بد", 8, { tatweel: false }))).toEqual([500, 500, 2000, 500, 500]);
    expect(advances(firstLine("بد بد", 8, {}, evenFont(" بدر")))).toEqual([500, 500, 2000, 500, 500]);
  });

  it("fills the lines of real text, and changes no letter", () => {
    const font = realFont("Amiri");
    const text = paragraphsOf("arb").slice(1, 6).join(" ");
    const [ragged, justified] = ["start", "justify"].map((align) => lay(text, { size: 16, width: 300, align }, [font]));
    expect(justified.lines.length).toBe(ragged.lines.length);
    const added = justified.lines.slice(0, -1).flatMap((line, number) => {
      expect([line.x, drawnEnd(justified, line)]).toEqual([0, expect.closeTo(300, 1)]);
      const letters = glyphsOf(ragged.lines[number]);
      const extra = glyphsOf(line).filter((glyph) => (glyph === letters[0] ? letters.shift() < 0 : true));
      expect(letters).toEqual([]);
      return extra;
    });
    expect(added.length).toBeGreaterThan(20);
    expect(new Set(added).size).toBe(1);
  });
});

describe("between ideographs", () => {
  const fonts = [evenFont("日本語。ab한 ")];
  const firstLine = (text, width) => lay(`${text} ${"a".repeat(20)}`, { width, align: "justify" }, fonts).lines[0];

  it("fills the line, with no room at its ends", () => {
    const [line] = lay("日本語日", { width: 3.5, align: "justify" }, fonts).lines;
    expect([advances(line), line.width]).toEqual([[625, 625, 500], 3.5]);
  });

  it("adds room on both sides of one, and none inside a word of letters or Hangul", () => {
    const line = firstLine("ab日한한", 7);
    expect(advances(line)).toEqual([500, 500, 1500, 500, 500]);
    expect(line.runs[1].glyphs.xOffset(0)).toBe(500);
  });
});

describe("by the strokes of other scripts and tables", () => {
  it.each([
    ["Noto Sans NKo", "ߓߏߟߏ ߛߓߍߟߌ", 0x7fa],
    ["Noto Sans Mongolian", "ᠬᠦᠮᠦᠨ ᠪᠦᠷ", 0x180a],
  ])("lengthens each word, and changes no letter: %s", (family, words, stroke) => {
    const fonts = [realFont(family)];
    const natural = lay(words, {}, fonts);
    const width = natural.width + 4;
    const [line] = lay(`${words} ${words.replace(" ", "")}`, { width, align: "justify" }, fonts).lines;
    const isStroke = (glyph) => glyph === fonts[0].face.glyphFor(stroke);
    const stretches = glyphsOf(line).filter((glyph, place, all) => isStroke(glyph) && !isStroke(all[place - 1]));
    expect([stretches.length, line.width]).toEqual([2, width]);
    expect(glyphsOf(line).filter((glyph) => !isStroke(glyph))).toEqual(glyphsOf(natural.lines[0]));
  });

  it("lengthens the joins of a morx font that a tatweel leaves as they are", () => {
    const [BEH, DAL, TATWEEL, TIGHT_DAL] = [0x628, 0x62f, 0x640, 1];
    // Straight after a beh, a dal takes another form.
    const states = [{ 4: { next: 2 } }, {}, { 4: { next: 2 }, 5: { current: { [DAL]: TIGHT_DAL } } }];
    const machine = contextualMorph({ classes: { [BEH]: 4, [DAL]: 5 }, states });
    const font = evenFont(" بدر\u0640", {
      tables: { morx: morxTable({ subtables: [{ ...machine, logical: true }] }) },
    });
    const [line] = lay(`ببد دب ${"ر".repeat(9)}`, { width: 7, align: "justify" }, [font]).lines;
    expect(glyphsOf(line)).toEqual([BEH, DAL, 32, TIGHT_DAL, BEH, TATWEEL, BEH]);
  });
});
