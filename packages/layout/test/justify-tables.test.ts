// No engine at hand follows JSTF or `just`. The expected values are worked out from the two specifications.
import { shaper } from "@x/all";
import * as builder from "@x/font-builder";
import { layoutText } from "@x/layout";
import { ARABIC_EXAMPLE, ROMAN_EXAMPLE } from "@x/testing/just-examples";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { evenFont, glyphOf, glyphsOf, lay } from "./fixtures.ts";

const [A, B, C, F, I, SPACE, MARK, BEH, DAL, TATWEEL] = [..."abcfi \u0301بد\u0640"].map(glyphOf);
const LETTERS = "abcfi \u0301بد\u0640";
const all = (line) => line.runs.flatMap((run) => [...run.glyphs]);
const advances = (line) => all(line).map(({ xAdvance }) => xAdvance);
const offsets = (line) => all(line).map(({ xOffset }) => xOffset);
const fontWith = (tables, widths = {}) => evenFont(LETTERS, { tables, advances: { [MARK]: 0, ...widths } });

/** A letter is 500 units, and 1 wide. A long word follows, so that the text is a wrapped line. */
function justified(fonts, text, width, options = {}) {
  const layout = lay(`${text} ${text[0].repeat(40)}`, { width, align: "justify", ...options }, [fonts].flat());
  return Object.assign(layout.lines[0], { layout });
}

describe("JSTF's extenders", () => {
  const [SHORT, LONG] = [200, 201];
  const JSTF = builder.jstfTable({ arab: { extenders: [SHORT, LONG, 0xffff] } });
  const widths = { [SHORT]: 100, [LONG]: 400 };

  it("stand in for the tatweel, the longest first", () => {
    const line = justified(fontWith({ JSTF }, widths), "بد بد", 7.1);
    expect(glyphsOf(line)).toEqual([DAL, SHORT, LONG, BEH, SPACE, DAL, SHORT, LONG, BEH]);
    expect(advances(line)).toEqual([500, 100, 400, 500, 550, 500, 100, 400, 500]);
  });

  it("serve a font that has no tatweel", () => {
    const line = justified(evenFont(" بد", { tables: { JSTF }, advances: widths }), "بد", 2.9);
    expect(glyphsOf(line)).toEqual([DAL, SHORT, LONG, BEH]);
    expect(advances(line)).toEqual([500, 50, 400, 500]);
  });

  it("are for their own script, and are not used if `tatweel` is off", () => {
    const syriac = fontWith({ JSTF: builder.jstfTable({ syrc: { extenders: [SHORT] } }) });
    expect(glyphsOf(justified(syriac, "بد", 3))).toEqual([DAL, TATWEEL, BEH]);
    expect(glyphsOf(justified(fontWith({ JSTF }), "بد", 3, { tatweel: false }))).toEqual([DAL, BEH]);
  });
});

describe("JSTF's priorities", () => {
  const [FI, WIDE_A] = [200, 201];
  const GSUB = builder.layoutTable({
    features: { liga: [0] },
    lookups: [builder.ligatureSubstitution([[[F, I], FI]]), builder.singleSubstitution({ [A]: WIDE_A })],
  });
  const GPOS = builder.layoutTable({
    features: { kern: [0] },
    lookups: [builder.pairPositioning([[A, B, -100]]), builder.uniformPositioning([F, FI], 50)],
  });
  const prioritiesOf = (suggestions) => suggestions.map((extension) => ({ extension }));
  const fontOf = (...suggestions) => {
    const languages = { TRK: prioritiesOf([{ enabledPositionings: [1] }]) };
    const JSTF = builder.jstfTable({ latn: { priorities: prioritiesOf(suggestions), languages } });
    return fontWith({ GSUB, GPOS, JSTF }, { [WIDE_A]: 1500 });
  };
  const [NO_LIGATURE, WIDE_LETTER] = [{ disabledSubstitutions: [0] }, { enabledSubstitutions: [1, 99] }];
  const upTo = (...maximums) => ({ maximums });

  it.each([
    [NO_LIGATURE, [500, 500, 1600, 400, 500]],
    [WIDE_LETTER, [500, 1000, 1500, 500]],
    [{ disabledPositionings: [0] }, [500, 2000, 500, 500]],
    [{ enabledPositionings: [1] }, [550, 2050, 400, 500]],
  ])("turn lookups on and off before spaces stretch: %j", (suggestion, expected) => {
    const line = justified(fontOf(suggestion), "fi ab", 7);
    expect([advances(line), line.width, line.runs[0].width]).toEqual([expected, 7, expect.closeTo(7, 9)]);
  });

  it("stand alone: a line takes the first that fills it, or else the nearest that fits", () => {
    const font = fontOf(NO_LIGATURE, WIDE_LETTER, upTo(builder.uniformPositioning([SPACE], 700)));
    const shown = (width) => glyphsOf(justified(font, "fi ab", width));
    expect(shown(4.5)).toEqual([FI, SPACE, A, B]);
    expect(shown(4.8)).toEqual([F, I, SPACE, A, B]);
    expect(shown(5)).toEqual([FI, SPACE, A, B]);
    expect(shown(9)).toEqual([FI, SPACE, WIDE_A, B]);
  });

  it("are the language's own, and leave later shaping as it was", () => {
    const font = fontOf(NO_LIGATURE);
    expect(advances(justified(font, "fi ab", 5, { language: "tr-TR" }))).toEqual([550, 1050, 400, 500]);
    expect(glyphsOf(justified(font, "fi ab", 5))).toEqual([F, I, SPACE, A, B]);
    expect(shaper.shape(font, "fi").length).toBe(1);
  });

  it("use the same part of every maximum, keep marks on their letters, and add nothing after the last", () => {
    const font = fontOf(upTo(builder.singlePositioning({ [C]: { xAdvance: 100 }, [SPACE]: { xAdvance: 360 } })));
    expect(advances(justified(font, "c\u0301c c", 4.56))).toEqual([500, 50, 550, 680, 500]);
    expect(advances(justified(font, "c\u0301c c", 6))).toEqual([500, 100, 600, 1300, 500]);
  });

  it("have maximums for pairs of glyphs and of classes", () => {
    const pairs = builder.pairPositioning([[B, C, 100, { xPlacement: 40, xAdvance: 40 }]]);
    const classes = builder.classPairPositioning({
      firstClasses: { [C]: 1 },
      secondClasses: { [A]: 1 },
      pairs: [[1, 1, 60]],
    });
    const line = justified(fontOf(upTo(pairs, classes)), "bcab", 4);
    expect(advances(line)).toEqual([550, 550, 400, 500]);
    expect(offsets(line)).toEqual([0, 20, 0, 0]);
  });

  it("leave carets and paint on the letters of a ligature that came apart", () => {
    const line = justified(fontOf(NO_LIGATURE), "fi ab", 6, { spans: [{ start: 1, end: 2, color: "red" }] });
    expect([0, 1, 2, 3].map((index) => line.layout.caretAt(index).x)).toEqual([0, 1, 2, 4.2]);
    expect([...line.runs[1].glyphs].map(({ glyph }) => glyph)).toEqual([I]);
  });
});

describe("Apple's examples of `just`", () => {
  const KASHIDA = 226;
  const fontOf = (just) =>
    evenFont("", { characters: { " ": 2, a: 3, b: 4, ب: 5, د: 6 }, advances: { [KASHIDA]: 200 }, tables: { just } });

  it("Roman: spaces grow by up to an em, then letters by 0.145 on each inner side, then spaces again", () => {
    const font = fontOf(ROMAN_EXAMPLE);
    expect(advances(justified(font, "ab ab", 7))).toEqual([500, 500, 1500, 500, 500]);
    const line = justified(font, "ab ab", 8.2);
    expect(advances(line)).toEqual([600, 700, 1500, 700, 600]);
    expect(offsets(line)).toEqual([0, 100, 0, 100, 100]);
    expect(advances(justified(font, "ab ab", 10))).toEqual([644, 789, 2133, 789, 645]);
  });

  it("Arabic: kashidas after each word's leftmost glyph take all the room", () => {
    const line = justified(fontOf(ARABIC_EXAMPLE), "ببد بد", 8);
    const kashidas = [KASHIDA, KASHIDA, KASHIDA];
    expect(glyphsOf(line)).toEqual([6, ...kashidas, 5, 2, 6, ...kashidas, 5, 5]);
    expect(advances(line)).toEqual([500, 150, 150, 200, 500, 500, 500, 150, 150, 200, 500, 500]);
    expect([0, 1, 2, 3, 4, 5].map((index) => line.layout.caretAt(index).x)).toEqual([8, 7, 6, 4, 3, 2]);
  });

  it("Arabic: a kashida that is too long overlaps both letters, and `tatweel: false` adds none", () => {
    const font = fontOf(ARABIC_EXAMPLE);
    expect(all(justified(font, "بد", 2.2))[1]).toMatchObject({ glyph: KASHIDA, xAdvance: 100, xOffset: -50 });
    expect(advances(justified(font, "بد بد", 6, { tatweel: false }))).toEqual([500, 500, 1000, 500, 500]);
  });

  it("every line is filled, beside another font too", () => {
    const words = fc.array(fc.stringMatching(/^[abcبد]{1,5}$/), { minLength: 9, maxLength: 20 });
    const tables = fc.constantFrom(...[ROMAN_EXAMPLE, ARABIC_EXAMPLE].map(fontOf));
    const other = evenFont();
    const property = fc.property(words, tables, fc.integer({ min: 120, max: 200 }), (list, font, tenths) => {
      const width = tenths / 10;
      const { lines } = lay(list.join(" "), { width, align: "justify" }, [font, other]);
      for (const line of lines.slice(0, -1)) {
        expect(advances(line).reduce((sum, advance) => sum + advance)).toBe(tenths * 50);
        expect(line.runs.reduce((sum, run) => sum + run.width, 0)).toBeCloseTo(width, 6);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe("the actions of `just`", () => {
  const { add, addConditionally, addRepeatedly, decompose } = builder.justActions;
  const [BAR, WIDE] = [200, 201];
  const unlimited = { 0: { grow: { after: 1, unlimited: true } } };
  const byGlyph = (actions) => Object.fromEntries(Object.entries(actions).map(([glyph, one]) => [glyph, { 0: one }]));
  const fontOf = (actions, limits = { [A]: unlimited }) =>
    fontWith({ just: builder.justTable({ limits, actions: byGlyph(actions) }) }, { [BAR]: 250, [WIDE]: 900 });

  it("leave the joins to the tatweel if the table rules only the space, and not if it rules a letter", () => {
    const space = { [SPACE]: { 0: { grow: { before: 1, after: 1 } } } };
    const line = justified(fontOf({}, space), "بد بد", 7.5);
    expect(glyphsOf(line)).toEqual([DAL, TATWEEL, BEH, SPACE, DAL, TATWEEL, BEH]);
    expect(advances(line)[3]).toBe(750);
    expect(glyphsOf(justified(fontOf({}, { ...space, [DAL]: unlimited }), "بد بد", 7.5))).not.toContain(TATWEEL);
  });

  it("add a glyph after a letter and its marks, and none at the edge of the line", () => {
    const line = justified(fontOf({ [A]: addRepeatedly(BAR) }), "a\u0301ba", 4);
    expect(glyphsOf(line)).toEqual([A, MARK, BAR, BAR, B, A]);
    expect(all(line).map(({ cluster }) => cluster)).toEqual([0, 0, 0, 0, 2, 3]);
  });

  it("substitute from the threshold on, if there is room, and fill what is left", () => {
    const font = fontOf({ [A]: addConditionally(0.5, BAR, WIDE) });
    expect(glyphsOf(justified(font, "ab", 2.9))).toEqual([A, BAR, BAR, B]);
    expect(advances(justified(font, "ab", 3))).toEqual([900, 100, 500]);
    expect(glyphsOf(justified(font, "ab", 3))).toEqual([WIDE, BAR, B]);
    const eager = fontOf({ [A]: addConditionally(0, undefined, WIDE) });
    expect([2.5, 3].map((width) => advances(justified(eager, "ab", width)))).toEqual([
      [750, 500],
      [1000, 500],
    ]);
    expect([2.5, 3].map((width) => glyphsOf(justified(eager, "ab", width))[0])).toEqual([A, WIDE]);
  });

  it("keep a mark where it was over a letter that is replaced", () => {
    const line = justified(fontOf({ [A]: addConditionally(0, undefined, WIDE) }), "a\u0301b", 2.8);
    expect([glyphsOf(line), advances(line), offsets(line)]).toEqual([
      [WIDE, MARK, B],
      [900, 0, 500],
      [0, -400, 0],
    ]);
  });

  it("take ligatures apart in their order, until the rest have little enough room", () => {
    const actions = { [A]: decompose(-1, 0.25, 2, [F, F]), [B]: decompose(-1, 0.25, 1, [F, I]) };
    const font = fontOf(actions, { [A]: unlimited, [B]: unlimited, [F]: unlimited });
    const shown = (width) => String.fromCodePoint(...glyphsOf(justified(font, "abc", width)));
    expect([4, 4.2, 6].map(shown)).toEqual(["abc", "afic", "fffic"]);
  });

  it("are passed over, and reported, if they name a glyph that the font lacks", () => {
    const font = fontOf({ [A]: add(0x2000) });
    expect(advances(justified(font, "ab", 3))).toEqual([1000, 500]);
    expect(font.problems).toMatchObject([{ table: "just" }]);
  });

  it("leave a damaged table's text to the spaces", () => {
    const font = fontWith({ just: [1, 0, 0, 900, 0] });
    expect(advances(justified(font, "a b", 4))).toEqual([500, 1000, 500]);
    expect(font.problems).toMatchObject([{ table: "just" }]);
  });

  it("follow the vertical table in upright text", () => {
    const just = builder.justTable(undefined, { limits: { 1: { 0: { grow: { before: 1, after: 1 } } } } });
    const font = evenFont("", { characters: "一二", tables: { just } });
    const options = { size: 2, width: 6.5, align: "justify", writingMode: "vertical-rl" };
    const [ragged, line] = ["start", "justify"].map(
      (align) => layoutText(shaper, [font], "二一二二", { ...options, align }).lines[0],
    );
    expect(all(line).map(({ yAdvance }) => yAdvance)).toEqual([-1000, -1250, -1000]);
    expect(all(line)[1].yOffset - all(ragged)[1].yOffset).toBe(-125);
  });
});
