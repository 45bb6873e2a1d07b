import { layoutTable, pairPositioning } from "@x/font-builder";
import { layoutText } from "@x/layout";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { evenFont, lay, realFont, recordingShaper } from "./fixtures.ts";

const PARTS = [
  ..."af i-(),1\t\n\r\u00ad\u00a0\u200b\u200d\u0301\u2067\u2069\u202e\u202c\u2028\u001c\u0600\u3000אبلاَકિ્กำ日😀\ud800",
  ...["   ", "ffi", "\r\n", "🇮🇳", "مرحبا", "ક્ષ"],
];

it("keeps its promises for any text", () => {
  const fonts = ["Amiri", "Noto Sans Gujarati", "Noto Emoji"].map(realFont);
  const options = fc.record({
    width: fc.option(fc.integer({ min: 0, max: 120 }), { nil: undefined }),
    direction: fc.constantFrom("auto", "ltr", "rtl"),
    align: fc.constantFrom("start", "center", "justify"),
    overflowWrap: fc.constantFrom("normal", "break-word"),
  });
  const texts = fc.string({ unit: fc.constantFrom(...PARTS), maxLength: 40, size: "max" });
  const property = fc.property(texts, options, (text, chosen) => {
    const layout = lay(text, { size: 16, ...chosen }, fonts);
    expect(layout.lines.map(({ start, end }) => text.slice(start, end)).join("")).toBe(text);
    for (const line of layout.lines) {
      let end = line.start;
      for (const run of line.runs.toSorted((a, b) => a.start - b.start)) {
        expect([run.start, run.end > run.start]).toEqual([end, true]);
        end = run.end;
        expect([...run.glyphs].filter(({ cluster }) => cluster < run.start || cluster >= run.end)).toEqual([]);
      }
      expect(text.slice(end, line.end)).toMatch(/^[\s\p{Default_Ignorable_Code_Point}]*$/u);
      expect(line.runs.reduce((sum, run) => sum + run.width, 0)).toBeCloseTo(line.width, 1);
    }
    for (let index = 0; index <= text.length; index++) {
      const caret = layout.caretAt(index);
      const found = layout.caretAt(layout.indexAt(caret.x, caret.y));
      // The end of a wrapped line has its caret on the next.
      if (found.y === caret.y) expect(found.x).toBeCloseTo(caret.x, 3);
      else expect(found.y).toBeCloseTo(caret.y + caret.height);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

describe("long text", () => {
  const LENGTH = 200_000;
  const GPOS = layoutTable({ features: { kern: [0] }, lookups: [pairPositioning([[107, 107, -50]])] });
  const fonts = [evenFont("ak1() א\u0301", { tables: { GPOS } })];

  it.each([
    ["words", "aaa ", {}],
    ["an endless word", "a", {}],
    ["an endless word that is nowhere safe to split", "k", { overflowWrap: "break-word" }],
    ["endless marks", "\u0301", { overflowWrap: "break-word" }],
    ["endless spaces", " ", {}],
    ["a number in right-to-left text", "1", { direction: "rtl" }],
    ["open isolates and brackets", "\u2068(א", {}],
    ["breaks that take no room", "\u2061\u200b", {}],
  ])("shapes %s no more than a few times over", (_, unit, options) => {
    const text = `a${unit.repeat(LENGTH / unit.length)}`;
    const recorder = recordingShaper();
    const layout = layoutText(recorder, fonts, text, { size: 2, width: 80, align: "justify", ...options });
    expect(layout.lines.at(-1).end).toBe(text.length);
    expect(recorder.calls.reduce((sum, call) => sum + call.length, 0)).toBeLessThan(6 * LENGTH);
  });

  it("stops at a font that fits every break in the text and none at a line's end", () => {
    const lookups = [pairPositioning([[97, 32, -1000]])];
    const font = evenFont("a ", { tables: { GPOS: layoutTable({ features: { kern: [0] }, lookups }) } });
    expect(() => lay("a ".repeat(2000), { width: 0.75 }, [font])).toThrow(/limit of 64 visits/);
  });
});
