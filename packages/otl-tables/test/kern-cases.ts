// harfbuzzjs lacks `kern`, so the expected values are `hb-shape`'s: kern.system.test.ts checks that.
import { classKerning, compactKerning, kernTable, layoutTable, pairKerning, singlePositioning } from "@x/font-builder";
import { a, b, c, d } from "./fonts.ts";

const pairs = pairKerning([
  [a, b, -41],
  [b, c, 20],
]);
const classes = {
  left: { [a]: 1, [b]: 2 },
  right: { [b]: 1, [c]: 2 },
  values: [
    [0, 0, 0],
    [0, -41, 0],
    [0, 0, 20],
  ],
};
const gposWith = (tag) => ({
  GPOS: layoutTable({ features: { [tag]: [0] }, lookups: [singlePositioning({ [d]: 1 })] }),
});
const KERNED = "a+479 b@-20,0+490 c@10,0+510 d";

export const KERN_CASES = ["opentype", "apple"].flatMap((header) =>
  [
    { name: "format 0", subtables: [pairs], expected: KERNED },
    { name: "format 2", subtables: [classKerning(classes)], expected: KERNED },
    { name: "format 3", subtables: [compactKerning(classes)], expected: KERNED },
    { name: "subtables add up", subtables: [pairs, pairKerning([[b, c, 20]])], expected: "a+479 b@-20,0 c@20,0+520 d" },
    { name: "a vertical subtable", subtables: [{ ...pairs, vertical: true }], expected: "a b c d" },
    {
      name: "a cross-stream subtable",
      subtables: [{ ...pairs, crossStream: true }],
      expected: "a b@0,-41 c@0,-21 d@0,-21",
    },
    { name: "past a mark", subtables: [pairs], text: "amb", expected: "a+479 m@-500,0+0 b@-20,0+480" },
    { name: "right to left", subtables: [pairs], text: "dcba", options: { direction: "rtl" }, expected: KERNED },
    {
      name: "turned off in a range",
      subtables: [pairs],
      options: { features: "-kern[0]" },
      expected: "a b+510 c@10,0+510 d",
    },
    { name: "beside a GPOS with kerning", subtables: [pairs], tables: gposWith("kern"), expected: "a b c d+501" },
    { name: "beside a GPOS without", subtables: [pairs], tables: gposWith("dist"), expected: `${KERNED}+501` },
  ].map(({ name, subtables, tables, text = "abcd", options = {}, expected }) => ({
    name: `${name}, under the ${header} header`,
    tables: { ...tables, kern: kernTable(subtables, header) },
    text,
    options,
    expected,
  })),
);
