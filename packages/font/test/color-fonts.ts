// Small fonts with each kind of colour glyph.
import * as build from "@x/font-builder";
import { encode } from "fast-png";

const { buildFont, cbdtTables, colrTable, f2dot14, paintComposite, paintGlyph, paintSolid, paintTransform } = build;

const png = (width: number, height: number) => encode({ width, height, data: new Uint8Array(4 * width * height) });

export const rectangle = (left: number, bottom: number, right: number, top: number): build.OutlinePoint[] => [
  [left, bottom],
  [left, top],
  [right, top],
  [right, bottom],
];

const GLYPH_COUNT = 24;
const fill = paintSolid(0);
const [first, second] = [paintGlyph(1, fill), paintGlyph(2, fill)];

const withOutlines = (tables: Record<string, build.Data>) =>
  buildFont({
    glyphCount: GLYPH_COUNT,
    tables: {
      ...build.glyfTables([
        [],
        build.simpleGlyph(rectangle(0, -100, 400, 500)),
        build.simpleGlyph(rectangle(0, 300, 250, 800)),
        ...Array(GLYPH_COUNT - 3).fill([]),
      ]),
      ...tables,
    },
  });

export const COLOR_FONTS = {
  sbix: withOutlines({
    sbix: build.sbixTable(GLYPH_COUNT, {
      20: { 3: { file: png(21, 19), origin: [1, -3] } },
      109: {
        1: { file: png(50, 60), origin: [-7, 5] },
        3: { file: png(136, 128), origin: [3, -27] },
        4: { type: "dupe", file: 3 },
        5: { type: "dupe", file: 5 },
      },
    }),
  }),
  CBDT: buildFont({
    glyphCount: 6,
    tables: cbdtTables(
      { ppem: 20, indexFormat: 3, imageFormat: 18, metrics: [19, 21, 1, 16], images: { 3: png(1, 1) } },
      {
        ppem: 109,
        indexFormat: 1,
        imageFormat: 17,
        metrics: [128, 136, -3, 101],
        images: { 3: png(1, 1), 4: png(1, 1) },
      },
    ),
  }),
  COLR: withOutlines({
    fvar: build.fvarTable({ wght: [0, 0, 100] }),
    CPAL: build.cpalTable(["ff0000ff"]),
    COLR: colrTable({
      layered: {
        3: [
          [1, 0],
          [2, 0],
        ],
      },
      layers: [first, second],
      paints: {
        4: first,
        5: first,
        6: build.paintLayers(0, 2),
        7: build.paintMatrix([1, 0.5, -0.25, 2, 30, 40], first),
        8: paintTransform(14, [100, -50], first, 0),
        9: paintTransform(16, [0.5, 1.5].map(f2dot14), first),
        10: paintTransform(18, [f2dot14(0.5), f2dot14(1.5), 100, 200], first),
        11: paintTransform(22, [f2dot14(0.5), 100, 200], first),
        12: paintTransform(24, [f2dot14(0.25)], first),
        13: paintTransform(26, [f2dot14(0.5), 100, 200], first),
        14: paintTransform(30, [f2dot14(0.125), f2dot14(0.0625), 100, 200], first),
        15: paintComposite(3, first, second),
        16: paintComposite(5, first, second),
        17: paintComposite(8, first, second),
        18: paintGlyph(1, second),
        19: paintTransform(14, [10, 10], build.paintColorGlyph(4)),
      },
      clips: { 4: [-33, 7, 333, 901], 5: [0, 0, 500, 500, 0] },
      store: build.itemVariationStore([[1]], [[[-25], [31], [101], [-7]]]),
    }),
  }),
};
