import { detailedMetrics, loadFont, verticalMetrics } from "@x/font";
import { buildFont, fixed, fvarTable, glyfTables, itemVariationStore, mvarTable, simpleGlyph } from "@x/font-builder";
import { expect, test } from "vitest";

const zeros = (count: number): number[] => Array(count).fill(0);
const header = (base: number) => [
  fixed(1),
  base,
  -base - 1,
  [2, 3, 4, 5, 6, 7, 8, 9].map((n) => base + n),
  zeros(5),
  1,
];
const STATED = {
  fvar: fvarTable({ wght: [0, 0, 100] }),
  hhea: header(800),
  vhea: header(400),
  "OS/2": [
    [4, 520, 400, 5, 0],
    [601, 602, -3, 140, 605, 606, 7, 350, 49, 260],
    zeros(19),
    [750, -250, 90, 1100, 300, zeros(4), 480, 690, zeros(3)],
  ],
  post: [fixed(3), fixed(-11.5), -120, 45, zeros(10)],
};

test("each field is read from the place that OpenType gives it", () => {
  const along = (base: number) => ({
    ascender: base,
    descender: -base - 1,
    lineGap: base + 2,
    maxAdvance: base + 3,
    minStartBearing: base + 4,
    minEndBearing: base + 5,
    maxExtent: base + 6,
    caret: { rise: base + 7, run: base + 8, offset: base + 9 },
  });
  expect(detailedMetrics(loadFont(buildFont({ tables: STATED })))).toEqual({
    xHeight: 480,
    capHeight: 690,
    underline: { offset: -120, thickness: 45 },
    strikeout: { offset: 260, thickness: 49 },
    subscript: { xSize: 601, ySize: 602, xOffset: -3, yOffset: -140 },
    superscript: { xSize: 605, ySize: 606, xOffset: 7, yOffset: 350 },
    italicAngle: -11.5,
    averageAdvance: 520,
    box: { xMin: 0, yMin: 0, xMax: 0, yMax: 0 },
    typographic: { ascender: 750, descender: -250, lineGap: 90 },
    clipping: { ascender: 1100, descender: -300 },
    horizontal: along(800),
    vertical: along(400),
  });
});

test("MVAR varies them, and each takes the scale of its own axis", () => {
  const tags = ["cpht", "hcla", "hcld", "sbxs", "sbyo", "stro", "unds", "vasc", "vcof", "xhgt"];
  const MVAR = mvarTable(tags, itemVariationStore([[1]], [tags.map((_, index) => [20 * (index + 1)])]));
  const font = loadFont(buildFont({ tables: { ...STATED, MVAR } })).with({
    variations: { wght: 50 },
    scale: [2000, 3000],
  });
  expect(detailedMetrics(font)).toMatchObject({
    capHeight: 3 * 700,
    clipping: { ascender: 3 * 1120, descender: 3 * -330 },
    subscript: { xSize: 2 * 641, yOffset: 3 * -190 },
    strikeout: { offset: 3 * 320 },
    underline: { thickness: 3 * 115 },
    vertical: { ascender: 2 * 480, caret: { offset: 3 * 499 } },
    xHeight: 3 * 580,
  });
  expect(verticalMetrics(font)).toEqual({ ascender: 960, descender: -802, lineGap: 804 });
});

// The values are those of hb_ot_metrics_get_position_with_fallback in HarfBuzz 14.6, for a font without the tables.
test.each([{}, { "OS/2": [4, zeros(47)], post: [fixed(3), zeros(14)] }])("what is left out is estimated", (tables) => {
  const font = loadFont(buildFont({ tables })).with({ scale: [3000, 7000] });
  expect(detailedMetrics(font)).toMatchObject({
    xHeight: 3500,
    capHeight: 4666,
    underline: { offset: -388, thickness: 388 },
    strikeout: { offset: 2800, thickness: 388 },
    subscript: { xSize: 2500, ySize: 5833, xOffset: 0, yOffset: -1400 },
    superscript: { xSize: 2500, ySize: 5833, xOffset: 0, yOffset: 1400 },
    clipping: { ascender: 5600, descender: -1400 },
  });
  expect(verticalMetrics(font)).toEqual({ ascender: 1500, descender: -1500, lineGap: 0 });
});

test("the heights of letters are measured if the font does not state them", () => {
  const letter = (bottom: number, top: number) =>
    simpleGlyph([
      [0, bottom],
      [0, top],
      [400, top],
    ]);
  const tables = glyfTables([[], letter(0, 508), letter(-10, 696)]);
  expect(detailedMetrics(loadFont(buildFont({ characters: "xO", tables })))).toMatchObject({
    xHeight: 508,
    capHeight: 686,
  });
});
