import { buildFont, deviceTable, mathTable, variationIndex } from "@x/font-builder";

const hinted = (value) => ({ value, device: deviceTable(11, [1, -2, 3]) });
const stairs = (first) => ({ heights: [-50, hinted(100), 400], values: [first, hinted(-20), 30, -40] });
const growing = (first) => ({
  variants: [
    [first, 300],
    [first + 1, 40000],
  ],
  parts: [
    [4, 0, 150, 600],
    [5, 100, 110, 400, 1],
    [6, 160, 0, 700, 0xfffe],
  ],
  italicsCorrection: hinted(first),
});

/** Has every kind of value, with a device table wherever one may stand. */
export const builtMathFont = buildFont({
  glyphCount: 7,
  advances: { 3: 333 },
  tables: {
    MATH: mathTable({
      constants: [80, 60, 40000, 1300, ...Array.from({ length: 51 }, (_, index) => hinted(index * 13 - 99)), 65],
      italicsCorrections: { 1: hinted(25), 2: -7, 3: { value: 9, device: variationIndex(0, 0) } },
      topAccentAttachments: { 1: 0, 2: hinted(301) },
      extendedShapes: [2, 4],
      kerns: { 1: [1, 2, 3, 4].map(stairs), 2: [undefined, { heights: [], values: [17] }] },
      minConnectorOverlap: 35,
      vertical: { 1: growing(1), 2: { variants: [[2, 77]] } },
      horizontal: { 2: growing(2) },
    }),
  },
});
