// One small font for each thing that COLR can do. Its "a" is the colour glyph.
import {
  colrTable,
  cpalTable,
  deltaSetIndexMap,
  f2dot14,
  fvarTable,
  itemVariationStore,
  paintColorGlyph,
  paintComposite,
  paintGlyph,
  paintLayers,
  paintLinear,
  paintMatrix,
  paintRadial,
  paintSolid,
  paintSweep,
  paintTransform,
} from "@x/font-builder";
import { outlineFont, rectangle } from "./fonts.ts";

export const [SQUARE, LEFT, LOW, FLAG] = [2, 3, 4, 5];
export const [RED, GREEN, BLUE, ORANGE, TEAL, FOREGROUND] = [0, 1, 2, 3, 4, 0xffff];

const GLYPHS = [
  [rectangle(0, 0, 1000, 1000)],
  [rectangle(0, 0, 1000, 1000)],
  [rectangle(0, 0, 600, 1000)],
  [rectangle(0, 0, 1000, 600)],
  [rectangle(300, 300, 400, 700), rectangle(300, 550, 700, 700)],
  [],
];

const CPAL = cpalTable(
  ["ff0000ff", "00ff00ff", "0000ffff", "e69933ff", "3380b3ff"],
  ["102030ff", "405060ff", "70809080", "000000ff", "ffffffff"],
);

/** `deltas` are those of the variation indices 0, 1 and so on, at a `wght` of 900. */
export function colorFont(description, deltas?) {
  const store = deltas && itemVariationStore([[1]], [deltas.map((delta) => [delta])]);
  const fvar = deltas && fvarTable({ wght: [100, 100, 900] });
  return outlineFont(GLYPHS, { COLR: colrTable({ store, ...description }), CPAL, fvar });
}

export const paintFont = (paint, deltas?) => colorFont({ paints: { 1: paint } }, deltas);
export const fillFont = (fill, deltas?) => paintFont(paintGlyph(SQUARE, fill), deltas);
export const shape = (glyph, entry, opacity = 1) => paintGlyph(glyph, paintSolid(entry, opacity));

const line = (extend, [first, middle, last] = [0, 0.5, 1]) => ({
  extend,
  stops: [
    [first, RED],
    [middle, GREEN],
    [last, BLUE],
  ],
});

function gradients(extend) {
  const fills = {
    linear: paintLinear(line(extend), [300, 300, 700, 500, 100, 700]),
    "skewed linear": paintLinear(line(extend), [300, 300, 700, 300, 500, 700]),
    "linear with inner stops": paintLinear(line(extend, [0.25, 0.3, 0.6]), [0, 0, 1000, 0, 0, 1000]),
    "linear with outer stops": paintLinear(line(extend, [-0.5, 1, 1.5]), [400, 0, 600, 0, 400, 1000]),
    radial: paintRadial(line(extend), [500, 500, 0, 500, 500, 300]),
    "shrinking radial": paintRadial(line(extend), [500, 500, 300, 450, 500, 0]),
    "radial with a focus": paintRadial(line(extend), [400, 400, 50, 500, 500, 400]),
    "radial with touching circles": paintRadial(line(extend), [400, 500, 100, 600, 500, 300]),
    cone: paintRadial(line(extend), [300, 400, 80, 700, 600, 200]),
    strip: paintRadial(line(extend), [300, 400, 150, 700, 600, 150]),
    "radial with a negative radius": paintRadial(line(extend, [-0.75, 0.2, 1]), [500, 500, 60, 520, 500, 300]),
    "shrinking radial with a negative radius": paintRadial(line(extend, [0, 0.6, 1.75]), [500, 500, 300, 520, 500, 60]),
    sweep: paintSweep(line(extend), [500, 500, 0, 360]),
    "narrow sweep": paintSweep(line(extend), [400, 600, 30, 150]),
    "backward sweep": paintSweep(line(extend), [500, 500, 250, 100]),
    "sweep with outer stops": paintSweep(line(extend, [-0.25, 0.5, 1.25]), [500, 500, 90, 210]),
  };
  return Object.entries(fills).map(([name, fill]) => [`${name}, ${extend}`, fillFont(fill)]);
}

const flag = paintGlyph(FLAG, paintLinear(line("pad"), [300, 300, 700, 700, 0, 600]));
const center = [450, 550];

/** By format: the fields, and their deltas. */
const TRANSFORMS = {
  14: [
    [200, -150],
    [-300, 200],
  ],
  16: [[1.3, 0.6].map(f2dot14), [-6000, 9000]],
  18: [
    [...[-1.5, 0.6].map(f2dot14), ...center],
    [6000, 9000, 50, -90],
  ],
  20: [[f2dot14(1.3)], [-9000]],
  22: [
    [f2dot14(1.7), ...center],
    [-5000, 80, 100],
  ],
  24: [[f2dot14(0.1)], [-2500]],
  26: [
    [f2dot14(0.4), ...center],
    [7000, 90, -80],
  ],
  28: [[0.08, 0.05].map(f2dot14), [-2000, 700]],
  30: [
    [...[0.2, -0.1].map(f2dot14), ...center],
    [-4500, 3000, 120, -100],
  ],
};

function transforms([format, [fields, deltas]]) {
  return [
    [`format ${format}`, paintFont(paintTransform(+format, fields, flag))],
    [`format ${+format + 1}`, paintFont(paintTransform(+format, fields, flag, 0), deltas)],
  ];
}

function composite(_, mode) {
  const source = paintGlyph(
    LEFT,
    paintLinear(
      {
        stops: [
          [0, ORANGE, 0.8],
          [1, BLUE, 0.8],
        ],
      },
      [0, 0, 0, 1000, 1000, 0],
    ),
  );
  return [`composite mode ${mode}`, paintFont(paintComposite(mode, source, shape(LOW, TEAL, 0.9)))];
}

const variedLine = {
  stops: [
    [0, RED],
    [0.2, GREEN, 1, 6],
    [1, BLUE],
  ],
};
const stopDeltas = [f2dot14(0.5), 0];
const matrix = [0.9, 0.3, -0.2, 1.1, 100, -150];

/** To be drawn at a `wght` of 700. */
export const COLOR_SAMPLES = Object.fromEntries([
  [
    "version 0",
    colorFont({
      layered: {
        1: [
          [LEFT, RED],
          [LOW, TEAL],
          [FLAG, FOREGROUND],
        ],
      },
    }),
  ],
  ["layers", colorFont({ paints: { 1: paintLayers(1, 2) }, layers: [flag, shape(LEFT, RED), shape(LOW, BLUE, 0.5)] })],
  ["nested glyphs", paintFont(paintGlyph(LEFT, paintGlyph(LOW, paintSolid(TEAL))))],
  ["clip box", colorFont({ paints: { 1: paintSolid(ORANGE) }, clips: { 1: [100, 200, 700, 900] } })],
  [
    "variable clip box",
    colorFont({ paints: { 1: paintSolid(ORANGE) }, clips: { 1: [100, 200, 700, 900, 0] } }, [200, -80, 120, -400]),
  ],
  [
    "reused glyph",
    colorFont({ paints: { 1: paintMatrix(matrix, paintColorGlyph(6)), 6: flag }, clips: { 6: [0, 0, 600, 650] } }),
  ],
  ["transformed fill", fillFont(paintMatrix(matrix, paintSweep(line("pad"), [500, 500, 0, 360])))],
  [
    "translucent stops",
    fillFont(
      paintLinear(
        {
          stops: [
            [0, RED, 0],
            [1, BLUE, 1],
          ],
        },
        [0, 0, 1000, 0, 0, 1000],
      ),
    ),
  ],
  [
    "unsorted stops",
    fillFont(
      paintLinear(
        {
          stops: [
            [1, RED],
            [0, BLUE],
            [0.5, GREEN],
            [0.5, TEAL],
          ],
        },
        [0, 0, 1000, 0, 0, 1000],
      ),
    ),
  ],
  ["one stop", fillFont(paintLinear({ stops: [[0.3, TEAL]] }, [0, 0, 1000, 0, 0, 1000]))],
  ["coincident stops", fillFont(paintLinear(line("pad", [0.4, 0.4, 0.4]), [0, 0, 1000, 0, 0, 1000]))],
  ["sweep with no angle", fillFont(paintSweep(line("pad"), [500, 500, 90, 90]))],
  [
    "gradient through a composite",
    paintFont(paintComposite(5, paintRadial(line("reflect"), [500, 500, 0, 500, 500, 200]), flag)),
  ],
  [
    "nested composites",
    paintFont(
      paintComposite(
        7,
        paintComposite(23, shape(LEFT, ORANGE), shape(LOW, TEAL)),
        paintComposite(11, flag, shape(LOW, RED, 0.3)),
      ),
    ),
  ],
  ["variable solid", fillFont(paintSolid(RED, 1, 0), [f2dot14(-0.8)])],
  [
    "variable stop opacity",
    fillFont(
      paintLinear(
        {
          stops: [
            [0, RED, 1, 0],
            [1, RED],
          ],
        },
        [0, 0, 1000, 0, 0, 1000],
        0xffffffff,
      ),
      [0, f2dot14(-1)],
    ),
  ],
  [
    "variable linear",
    fillFont(paintLinear(variedLine, [0, 0, 1000, 0, 0, 1000], 0), [200, 100, -300, 50, 400, -200, ...stopDeltas]),
  ],
  [
    "variable radial",
    fillFont(paintRadial(variedLine, [300, 300, 0, 400, 400, 300], 0), [200, 100, 60, 150, 120, 200, ...stopDeltas]),
  ],
  [
    "variable sweep",
    fillFont(paintSweep(variedLine, [300, 300, 0, 360], 0), [200, 300, 4000, -7000, 0, 0, ...stopDeltas]),
  ],
  ["matrix", paintFont(paintMatrix(matrix, flag))],
  [
    "variable matrix",
    paintFont(paintMatrix(matrix, flag, 0), [20000, -30000, 25000, -10000, -200 * 65536, 300 * 65536]),
  ],
  [
    "mapped deltas",
    colorFont(
      {
        paints: { 1: paintTransform(14, [0, 0], flag, 1) },
        indexMap: deltaSetIndexMap([
          [0, 1],
          [0, 2],
          [0, 0],
        ]),
      },
      [200, 0, -300],
    ),
  ],
  ...["pad", "repeat", "reflect"].flatMap(gradients),
  ...Object.entries(TRANSFORMS).flatMap(transforms),
  ...Array.from({ length: 28 }, composite),
]);
