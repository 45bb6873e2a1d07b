import { shaper } from "@x/all";
import { baseTable, contextualMorph, morxTable } from "@x/font-builder";
import { layoutText } from "@x/layout";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { evenFont, glyphsOf, kerningFont, lay, lineTexts, realFont, realFontBytes } from "./fixtures.ts";

const RED = "#f00";
const runsOf = (...args: Parameters<typeof lay>) => lay(...args).lines.flatMap(({ runs }) => runs);
const advances = (runs) => runs.flatMap((run) => [...run.glyphs].map(({ xAdvance }) => xAdvance));

/** Each glyph with its place on the page. */
function drawn({ lines }) {
  return lines.flatMap(({ runs }) =>
    runs.flatMap((run) => {
      const scale = run.size / run.font.yScale;
      let x = run.x;
      return [...run.glyphs].map(({ glyph, cluster, xAdvance, xOffset, yOffset }) => {
        x += xAdvance * scale;
        return [
          glyph,
          cluster,
          Math.round((x + (xOffset - xAdvance) * scale) * 1e4 + 0.123),
          run.penY - yOffset * scale,
        ];
      });
    }),
  );
}

describe("styles", () => {
  it("lets the later span win, field by field, and hands back the caller's objects", () => {
    const spans = [
      { start: 0, end: 3, size: 4, color: RED, href: "a" },
      { start: 2, end: 4, color: "#00f", underline: true, size: undefined },
    ];
    const runs = runsOf("abcde", { spans });
    expect(runs.map(({ start, end, x, size, style }) => [start, end, x, size, style.color, style.underline])).toEqual([
      [0, 2, 0, 4, RED, false],
      [2, 3, 4, 4, "#00f", true],
      [3, 4, 6, 2, "#00f", true],
      [4, 5, 7, 2, undefined, false],
    ]);
    expect(runs.map((run) => run.spans.map((span) => spans.indexOf(span)))).toEqual([[0], [0, 1], [1], []]);
  });

  it("agrees with looking at every span for each character", () => {
    const index = fc.integer({ min: 0, max: 12 });
    const span = fc.tuple(index, index, fc.option(fc.integer({ min: 1, max: 3 }), { nil: undefined }));
    const property = fc.property(fc.array(span, { maxLength: 80, size: "max" }), (triples) => {
      const spans = triples.map(([a, b, size]) => ({ start: Math.min(a, b), end: Math.max(a, b), size }));
      for (const run of runsOf("abcdefghijkl", { spans })) {
        const over = spans.filter(({ start, end }) => start <= run.start && run.end <= end);
        expect([run.spans, run.size]).toEqual([over, over.findLast(({ size }) => size)?.size ?? 2]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it("gives a span its own fonts and features", () => {
    const other = evenFont("b");
    expect(runsOf("abc", { spans: [{ start: 1, end: 2, fonts: [other] }] })[1].font).toBe(other);
    const spans = [{ start: 2, end: 4, features: "-kern" }];
    expect(advances(runsOf("ababab", { spans }, kerningFont("ab", -100)))).toEqual([400, 500, 500, 500, 400, 500]);
  });

  it("gives a span its own language", () => {
    const reference = openReferenceFont(realFontBytes("Amiri"));
    const [line] = lay("۴۴", { language: "ar", spans: [{ start: 1, end: 2, language: "ur" }] }, [
      realFont("Amiri"),
    ]).lines;
    const expected = ["ar", "ur"].map((language) => referenceShape(reference, "۴", { language })[0].glyph);
    expect([glyphsOf(line), new Set(expected).size]).toEqual([expected, 2]);
  });

  it("keeps kerning across a span that changes nothing, and loses it at a change of size", () => {
    const fonts = kerningFont("ab", -100);
    const same = { start: 1, end: 2, size: 2, fonts: [...fonts], letterSpacing: 0 };
    expect(advances(runsOf("ab", { spans: [same] }, fonts))).toEqual([400, 500]);
    expect(advances(runsOf("ab", { spans: [{ ...same, size: 3 }] }, fonts))).toEqual([500, 500]);
  });

  it("does not break a line at a change of style", () => {
    expect(lineTexts("a bbcc", { width: 5, spans: [{ start: 4, end: 6, size: 3 }] })).toEqual(["a ", "bbcc"]);
  });

  it("joins Arabic letters across one", () => {
    const fonts = [realFont("Amiri")];
    const reference = openReferenceFont(realFontBytes("Amiri"));
    const [line] = lay("بعد", { spans: [{ start: 1, end: 2, size: 4 }] }, fonts).lines;
    const inContext = [2, 1, 0].map((start) => referenceShape(reference, "بعد", { start, end: start + 1 })[0].glyph);
    expect(glyphsOf(line)).toEqual(inContext);
    expect(inContext[1]).not.toBe(referenceShape(reference, "ع")[0].glyph);
  });

  it("joins them in a font of `morx` too, which sees no context", () => {
    const states = [{ 4: { next: 2, setMark: true } }, {}, { 4: { marked: { 1576: 1 }, current: { 1576: 2 } } }];
    const morx = morxTable({ subtables: [{ ...contextualMorph({ classes: { 1576: 4 }, states }), logical: true }] });
    const fonts = [evenFont("ب", { tables: { morx } })];
    expect(glyphsOf(lay("بب", {}, fonts).lines[0])).toEqual([2, 1]);
    expect(glyphsOf(lay("بب", { spans: [{ start: 1, end: 2, size: 4 }] }, fonts).lines[0])).toEqual([2, 1]);
  });

  it.each([
    ["Noto Sans Devanagari", "कि"],
    ["Noto Sans Myanmar", "ကာ"],
  ])("sets a mark at the size of its base: %s", (family, text) => {
    const fonts = [realFont(family)];
    expect(drawn(lay(text, { spans: [{ start: 1, end: 2, size: 9 }] }, fonts))).toEqual(drawn(lay(text, {}, fonts)));
  });

  it("makes a line as high as its spans, and shifts their baselines", () => {
    const { lines } = lay("ab\nc\n\nd", {
      spans: [
        { start: 1, end: 2, baselineShift: 1 },
        { start: 5, end: 6, size: 6 },
      ],
    });
    expect(lines.map(({ height }) => height)).toEqual([3, 2, 6, 2]);
    expect(lines[0].runs.map(({ penY, shift }) => [lines[0].baseline - penY, shift])).toEqual([
      [0, 0],
      [expect.closeTo(1), 1],
    ]);
  });
});

describe("paint", () => {
  const paints = (family, text, start, end) =>
    runsOf(text, { spans: [{ start, end, color: RED }] }, [realFont(family)]).map(
      ({ style, glyphs }) => `${style.color ? "red" : "black"} ${glyphs.length}`,
    );

  it("follows a vowel sign to the other side of its consonant", () => {
    expect(paints("Noto Sans Devanagari", "कि", 1, 2)).toEqual(["red 1", "black 1"]);
    expect(paints("Noto Sans Tamil", "கொ", 1, 2)).toEqual(["red 1", "black 1", "red 1"]);
  });

  it("paints a ligature as its first character", () => {
    expect(paints("Roboto", "fi", 1, 2)).toEqual(["black 1", "red 0"]);
    expect(paints("Roboto", "fi", 0, 1)).toEqual(["red 1", "black 0"]);
  });

  it("paints a mark apart from its base", () => {
    expect(paints("Amiri", "بَ", 1, 2)).toEqual(["red 1", "black 1"]);
  });

  it("never changes a glyph or its place", () => {
    const fonts = ["Amiri", "Noto Sans Devanagari"].map(realFont);
    const text = "of\u00adfice AV لا بَلْ क्षत्रिय र्कि\tx";
    const index = fc.integer({ min: 0, max: text.length });
    const options = fc.record({ width: fc.integer({ min: 5, max: 150 }), align: fc.constantFrom("start", "justify") });
    const property = fc.property(fc.array(fc.tuple(index, index)), options, (ranges, chosen) => {
      const spans = ranges.map(([a, b]) => ({ start: Math.min(a, b), end: Math.max(a, b), color: RED }));
      const [plain, painted] = [[], spans].map((list) => lay(text, { size: 16, ...chosen, spans: list }, fonts));
      expect(drawn(painted)).toEqual(drawn(plain));
      expect(painted.selection(3, 20)).toEqual(plain.selection(3, 20));
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });
});

describe("spacing", () => {
  it("follows each cluster, the last too, and each space", () => {
    expect(advances(runsOf("a b\u00a0c", { letterSpacing: 1, wordSpacing: 0.5 }))).toEqual([
      1000, 1250, 1000, 1250, 1000,
    ]);
    expect(lineTexts("ab cd", { width: 9, letterSpacing: 1 })).toEqual(["ab ", "cd"]);
  });

  it("does not drift where it is a fraction of a unit", () => {
    const [run] = runsOf("a".repeat(1000), { letterSpacing: 0.0005 });
    expect([run.width, advances([run]).reduce((a, b) => a + b)]).toEqual([expect.closeTo(1000.5), 500_250]);
  });

  it("turns ligatures off, unless the caller turns them on", () => {
    const count = (options) => runsOf("fi", options, [realFont("Roboto")])[0].glyphs.length;
    expect([count({}), count({ letterSpacing: 1 }), count({ letterSpacing: 1, features: { liga: true } })]).toEqual([
      1, 2, 1,
    ]);
  });

  it("leaves joined letters, and marks, where they are", () => {
    expect(advances(runsOf("بب ب", { letterSpacing: 1 }, [evenFont("ب ")]))).toEqual([500, 1000, 500, 500]);
    expect(advances(runsOf("q\u0301", { letterSpacing: 1 }, [evenFont("q\u0301")]))).toEqual([500, 500]);
  });
});

describe("boxes", () => {
  it("stand on the baseline, make the line higher, and let it break", () => {
    const boxes = [
      { index: 2, width: 3, height: 5 },
      { index: 5, width: 1, height: 4, baseline: 1 },
    ];
    const layout = lay("ab\ufffccd\ufffc", { width: 5, boxes });
    expect(layout.lines.map(({ start, width, runs }) => [start, width, runs.length])).toEqual([
      [0, 5, 1],
      [3, 3, 1],
    ]);
    const [first, second] = layout.lines;
    expect(layout.boxes).toEqual([
      { index: 2, line: 0, x: 2, y: 0, width: 3, height: 5, box: boxes[0] },
      { index: 5, line: 1, x: 2, y: second.baseline - 1, width: 1, height: 4, box: boxes[1] },
    ]);
    expect([first.baseline, layout.height - second.baseline, layout.missing]).toEqual([5, expect.closeTo(3), []]);
    expect(layout.selection(2, 3)).toMatchObject([{ x: 2, width: 3 }]);
  });

  it("take their place in right-to-left text", () => {
    expect(lay("א\ufffcבג", { boxes: [{ index: 1, width: 3, height: 1 }] }).boxes[0].x).toBe(2);
  });
});

describe("the shaper's options", () => {
  const fonts = [realFont("Noto Sans Devanagari")];
  const reference = openReferenceFont(realFontBytes("Noto Sans Devanagari"));

  it.each([0, 1, 2])("reports clusters of level %d", (clusterLevel) => {
    const clusters = (glyphs) => [...glyphs].map(({ cluster }) => cluster);
    const expected = referenceShape(reference, "किं को", { clusterLevel });
    expect(clusters(runsOf("किं को", { clusterLevel }, fonts)[0].glyphs)).toEqual(clusters(expected));
  });

  it("leaves out the dotted circle on request", () => {
    expect([true, false].map((dottedCircle) => runsOf("ि", { dottedCircle }, fonts)[0].glyphs.length)).toEqual([2, 1]);
  });
});

describe("baselines", () => {
  const BASE = (hang, ideo) =>
    baseTable({
      horizontal: {
        latn: { baselines: { romn: 0, hang, ideo } },
        deva: { baselines: { hang, romn: 0, ideo } },
        hani: { baselines: { ideo, hang, romn: 0 } },
      },
    });
  const fonts = [
    evenFont("a", { tables: { BASE: BASE(750, -250) } }),
    evenFont("क日", { tables: { BASE: BASE(500, 0) } }),
  ];
  const shifts = (options, list = fonts) => runsOf("aक日", options, list).map(({ shift }) => shift);

  it("puts each script on its own where that is asked for", () => {
    expect(shifts({})).toEqual([0, 0, 0]);
    expect(shifts({ alignBaselines: true })).toEqual([0, 0.5, -0.5]);
    expect(shifts({ alignBaselines: true, spans: [{ start: 1, end: 2, size: 8 }] })).toEqual([0, -2.5, -0.5]);
  });

  it("stays on the Roman one where a font does not say", () => {
    expect(shifts({ alignBaselines: true }, [evenFont("a"), fonts[1]])).toEqual([0, 0, 0]);
  });
});

describe("bad input", () => {
  const ok = { start: 0, end: 1 };
  it.each([
    [{ spans: [ok, { start: 0, end: 9 }] }, RangeError, /^spans\[1\]\.end .* 9/],
    [{ spans: [{ start: 3, end: 1 }] }, RangeError, /^spans\[0\]\.end .* from 3/],
    [{ spans: [{ start: 2, end: 3 }] }, RangeError, /^spans\[0\]\.start .*surrogate pair/],
    [{ spans: [{ start: 0 }] }, TypeError, /^spans\[0\]\.end/],
    [{ spans: [null] }, TypeError, /^spans\[0\] must be an object/],
    [{ spans: ok }, TypeError, /^spans must be an array/],
    [{ spans: [{ ...ok, size: 0 }] }, RangeError, /^spans\[0\]\.size/],
    [{ spans: [{ ...ok, fonts: [] }] }, RangeError, /^spans\[0\]\.fonts/],
    [{ spans: [{ ...ok, features: "a b c" }] }, RangeError, /^spans\[0\]\.features/],
    [{ spans: [{ ...ok, underline: 1 }] }, TypeError, /^spans\[0\]\.underline/],
    [{ boxes: [{ index: 0, width: 1, height: 1 }] }, RangeError, /^boxes\[0\]\.index .*FFFC/],
    [{ boxes: [{ index: 3, width: -1, height: 1 }] }, RangeError, /^boxes\[0\]\.width/],
    [{ letterSpacing: Number.NaN }, RangeError, /^letterSpacing/],
    [{ letterSpacing: 1, features: 5 }, TypeError, /^features/],
    [{ letterSpacing: 1, features: { liga: "1" } }, TypeError, /^features/],
    [{ maxLines: 0 }, RangeError, /^maxLines/],
    [{ ellipsis: true }, TypeError, /^ellipsis/],
    [{ writingMode: "vertical" }, RangeError, /^writingMode/],
    [{ lineBounds: () => ({}) }, TypeError, /width of lineBounds/],
  ])("names what is wrong with %j", (options, kind, message) => {
    expect(() => lay("a😀\ufffc", options)).toThrow(kind);
    expect(() => lay("a😀\ufffc", options)).toThrow(message);
  });
});

it("takes spans that all overlap without listing them for every run", () => {
  const count = 20_000;
  const spans = Array.from({ length: count }, (_, start) => ({ start, end: 2 * count - start, color: `#${start}` }));
  const { runs } = layoutText(shaper, [evenFont()], "a".repeat(2 * count), { size: 2, spans }).lines[0];
  expect([runs.length, runs[count - 1].style.color, runs[99].spans.length]).toEqual([2 * count - 1, "#19999", 100]);
});
