// What hb-shape 6 lacks. The expected values are worked out from Apple's manual and the tables' numbers.
import { loadFont, shape } from "@x/all";
import * as builder from "@x/font-builder";
import { describe, expect, test } from "vitest";
import { contextual, FEAT, FEATURE_CHAIN, insertions, ligating } from "./metamorphosis-cases.ts";
import { attaching } from "./positioning-cases.ts";
import { A, B, C, fontWith, type Options, shaped, type Tables, VERTICAL_METRICS } from "./test-font.ts";

const glyphs = (tables: Tables, text: string, options?: Options) =>
  shaped(fontWith(tables), text, options)
    .replace(/=[^|]*/g, "")
    .slice(1)
    .replaceAll("|", " ");

test("morx: classes and substitutes in lookup format 10", () => {
  const morx = builder.morxTable({ subtables: [contextual(10), builder.noncontextualMorph({ [C]: 4 }, 10)] });
  expect(glyphs({ morx }, "abca")).toBe("10 11 4 12");
});

test("morx: a substitute of four bytes counts by its last two", () => {
  const morx = builder.morxTable({ subtables: [{ type: 4, body: () => [10, 4, A, 1, 2, 4] }] });
  expect(glyphs({ morx }, "ab")).toBe("4 2");
});

test("mort: insertion lists named by byte offsets", () => {
  const mort = builder.mortTable({ subtables: [builder.insertionMorph(insertions, true)] });
  expect(glyphs({ mort }, "afb")).toBe("1 4 6 10 2");
});

test("mort: a per-glyph table at a negative offset, and an offset of 0 for none", () => {
  const subtables = [
    builder.noncontextualMorph({ [A]: 200, [B]: 21 }),
    builder.contextualMorph({ classes: { 200: 4 }, states: [{ 4: { current: { 200: 10, 230: 11 } } }] }),
  ];
  expect(glyphs({ mort: builder.mortTable({ subtables }) }, "ab")).toBe("10 21");
});

test("morx: a ligature and an inserted glyph take their classes from GDEF", () => {
  const GDEF = builder.gdefTable({ marks: [10] });
  const fontOf = (subtable: builder.MorphSubtableDescription) =>
    fontWith({ morx: builder.morxTable({ subtables: [subtable] }), GDEF });
  expect(shaped(fontOf(ligating), "ab")).toBe("[10=0+0]");
  expect(shaped(fontOf(builder.insertionMorph(insertions)), "ab")).toBe("[1=0+100|4=0+400|10=1+0|2=1+200]");
});

test("kerx format 4 in a subtable that runs against logical order", () => {
  const kerx = builder.kerxTable(builder.kerxAttachments(attaching([70, 300, 10, 20]), "coordinates"));
  // From the left come a and then the mark, whose point at 10 goes back over a's advance to a's point at 70.
  expect(shaped(fontWith({ kerx }), "\u0323א", { clusterLevel: 1 })).toBe("[1=1+100|7=0@-40,280+700]");
});

describe("feature ranges", () => {
  const tables = { morx: builder.morxTable(FEATURE_CHAIN), feat: FEAT };

  test.each([
    ["-liga[1:3]", "aaaa", "10 1 1 10"],
    ["-liga[2:]", "aaaa", "10 10 1 1"],
    ["smcp[1:3],pcap[2:4]", "bbbbb", "2 11 11 12 2"],
    ["smcp[1:1]", "bb", "2 2"],
    ["-liga[0:1]", "אאא", "10 10 1"],
  ])("%s", (features, text, expected) => {
    expect(glyphs(tables, text, { features })).toBe(expected);
  });

  test("one plan serves different ranges", () => {
    const font = loadFont(fontWith(tables));
    const results = ["-liga[0:1]", "-liga[1:2]"].map((features) => shape(font, "aa", { features }).glyph(0));
    expect(results).toEqual([1, 10]);
  });

  test("a machine starts afresh after the glyphs that it is off for", () => {
    const morx = builder.morxTable({ features: FEATURE_CHAIN.features, subtables: [ligating] });
    expect(glyphs({ morx, feat: FEAT }, "abadbab", { features: "-liga[3:4]" })).toBe("10 1 4 2 10");
    expect(glyphs({ morx, feat: FEAT }, "abab", { features: "-liga[1:3]" })).toBe("1 2 1 2");
  });
});

describe("trak", () => {
  const STAT = [1, 1, new Uint8Array(16)];
  const sizes = [9, 12, 24];
  const trak = builder.trakTable(
    {
      sizes,
      tracks: [
        [-1, [0, 0, 0]],
        [0, [50, 20, -40]],
        [1, [90, 90, 90]],
      ],
    },
    { sizes: [12], tracks: [[0, [30]]] },
  );
  const font = fontWith({ trak, STAT, ...VERTICAL_METRICS });

  test.each([
    [undefined, 120],
    [1, 150],
    [9, 150],
    [10, 140],
    [18, 90],
    [500, 60],
  ])("at %s points", (pointSize, advance) => {
    expect(shaped(font, "a", { pointSize })).toBe(`[1=0+${advance}]`);
  });

  test("is scaled, and added once for each grapheme", () => {
    expect(shaped(font, "a\u200db", { scale: 2000 })).toBe("[1=0+240|9=0+0|2=2+440]");
    expect(shaped(font, "a\u093f", { script: "Latn" })).toBe("[1=0+120|2=0+200]");
  });

  test("vertical text has its own data", () => {
    expect(shaped(font, "a", { direction: "ttb" })).toBe("[1=0@-50,-800+0,-970]");
  });

  test("a missing normal track lies between its neighbours", () => {
    const tracks: [number, number[]][] = [
      [-1, [0]],
      [3, [80]],
    ];
    expect(shaped(fontWith({ trak: builder.trakTable({ sizes: [12], tracks }), STAT }), "a")).toBe("[1=0+120]");
  });

  test("a font without STAT is not tracked", () => {
    expect(shaped(fontWith({ trak }), "a", { pointSize: 9 })).toBe("[1=0+100]");
  });
});
