import {
  chainedPositioning,
  classPairPositioning,
  contextPositioning,
  cursivePositioning,
  deviceTable,
  extensionPositioning,
  gdefTable,
  joinSubtables,
  layoutTable,
  ligatureSubstitution,
  markToBase,
  markToLigature,
  markToMark,
  multipleSubstitution,
  pairPositioning,
  singlePositioning,
  uniformPositioning,
  variationIndex,
  withFlags,
} from "@x/font-builder";
import { describe, expect, test } from "vitest";
import { a, b, c, d, FVAR, firstLookupOn, fontWith, l, m, n, o, variationStore } from "./fonts.ts";
import { DEFINITIONS, describePositions, GDEF, position, shaper } from "./shaping.ts";

const allLookupsOn = (...lookups) => layoutTable({ features: { ccmp: [...lookups.keys()] }, lookups });
const everyField = { xPlacement: 1, yPlacement: 2, xAdvance: 3, yAdvance: 4 };
const raise = uniformPositioning([b, c], { yPlacement: 9 });
const second = [[1, 1]];
const classes = { [a]: 1, [d]: 1, [b]: 2 };
const marks = { [m]: [0, [10, 20]], [n]: [1, [30, 40]] };
const joins = { [a]: { entry: [50, 0], exit: [400, 100] } };

describe.each([
  ["directly", (lookup) => lookup],
  ["through an extension", extensionPositioning],
])("%s", (_, wrap) => {
  test.each([
    ["type 1, format 1", uniformPositioning([a, c], everyField), "abc", "a@1,2+503 b c@1,2+503"],
    ["type 1, format 2", singlePositioning({ [a]: -20, [b]: { yPlacement: -5 } }), "abc", "a+480 b@0,-5 c"],
    [
      "type 2, format 1",
      pairPositioning([
        [a, b, -10],
        [a, c, -20],
        [b, a, -30],
      ]),
      "abacad",
      "a+490 b+470 a+480 c a d",
    ],
    [
      "type 2, where a second value uses up its glyph",
      pairPositioning([[a, a, -10, { xPlacement: 5 }]]),
      "aaa",
      "a+490 a@5,0 a",
    ],
    [
      "type 2, format 2",
      classPairPositioning({
        coverage: [a, c, d],
        firstClasses: classes,
        secondClasses: { [b]: 1 },
        pairs: [
          [1, 1, -10],
          [1, 0, -20],
          [0, 1, -30],
        ],
      }),
      "abdcb",
      "a+490 b d+480 c+470 b",
    ],
    ["type 3", cursivePositioning(joins), "aaab", "a+400 a@-50,100+350 a@-50,200+450 b"],
    [
      "type 3, with the last glyph on the baseline",
      withFlags({ rightToLeft: true }, cursivePositioning(joins)),
      "aaa",
      "a@0,-200+400 a@-50,-100+350 a@-50,0+450",
    ],
    [
      "type 4",
      markToBase(marks, {
        [a]: [
          [250, 700],
          [200, -100],
        ],
      }),
      "amnbm",
      "a m@-260,680+0 n@-330,-140+0 b m+0",
    ],
    [
      "type 4, with an anchor on a contour point",
      markToBase(marks, { [a]: [{ x: 250, y: 700, point: 3 }] }),
      "am",
      "a m@-260,680+0",
    ],
    [
      "type 5, on the last component",
      markToLigature(marks, { [l]: [[[100, 700]], [[400, 600]]] }),
      "lm",
      "l m@-110,580+0",
    ],
    ["type 6", markToMark(marks, { [m]: [[15, 220]] }), "ammmbm", "a m+0 m@5,200+0 m@10,400+0 b m+0"],
    ["type 7, format 1", contextPositioning([{ input: [a, b], apply: second }]), "abb", "a b@0,9 b"],
    [
      "type 7, format 2",
      contextPositioning({ classes, rules: [{ input: [1, 2], apply: second }] }),
      "dbcb",
      "d b@0,9 c b",
    ],
    [
      "type 7, format 3",
      contextPositioning({ input: [[a], [b, c]], apply: [...second, ...second] }),
      "acb",
      "a c@0,18 b",
    ],
    [
      "type 8, format 1",
      chainedPositioning([{ backtrack: [d], input: [a, b], lookahead: [a], apply: second }]),
      "dababa",
      "d a b@0,9 a b a",
    ],
    [
      "type 8, format 2",
      chainedPositioning({ classes, rules: [{ backtrack: [0], input: [1, 2], lookahead: [1], apply: second }] }),
      "cababa",
      "c a b@0,9 a b a",
    ],
    [
      "type 8, format 3",
      chainedPositioning({ backtrack: [[b, d]], input: [[a], [b]], lookahead: [[a]], apply: second }),
      "dabab",
      "d a b@0,9 a b",
    ],
  ])("%s", (_, lookup, text, expected) => {
    expect(position(firstLookupOn(wrap(lookup), wrap(raise)), text)).toBe(expected);
  });
});

test("adjustments add up, and are scaled", () => {
  const lookup = uniformPositioning([a], everyField);
  expect(position(allLookupsOn(lookup, lookup), "a", {}, { scale: 2000 })).toBe("a@4,8+1012");
});

test("vertical text takes the vertical advance, which grows downwards", () => {
  const [plain, adjusted] = shaper.shape(fontWith({ GPOS: firstLookupOn(uniformPositioning([b], everyField)) }), "ab", {
    direction: "ttb",
  });
  const change = (name) => adjusted[name] - plain[name];
  expect(["xOffset", "yOffset", "xAdvance", "yAdvance"].map(change)).toEqual([1, 2, 0, -4]);
});

test("a pair looks past what its flags ignore", () => {
  const GPOS = firstLookupOn(withFlags({ markFilteringSet: 0 }, pairPositioning([[a, b, -10]])));
  expect(position(GPOS, "anbamb")).toBe("a+490 n+0 b a m+0 b");
});

test("a pair that one subtable lacks is sought in the next, but a class matrix has every pair", () => {
  const matrix = classPairPositioning({
    firstClasses: { [a]: 1 },
    secondClasses: { [b]: 1, [c]: 1 },
    pairs: [[1, 1, -20]],
  });
  const lookup = joinSubtables(pairPositioning([[a, b, -10]]), matrix, pairPositioning([[a, d, -30]]));
  expect(position(firstLookupOn(lookup), "abacad")).toBe("a+490 b a+480 c a d");
});

test("a mark keeps to the component that it followed", () => {
  const GSUB = firstLookupOn(withFlags({ ignoreMarks: true }, ligatureSubstitution([[[a, b, c], l]])));
  const GPOS = allLookupsOn(
    markToLigature(marks, { [l]: [[[100, 20]], [[200, 20]], [[300, 20]]] }),
    markToMark(marks, { [m]: [[10, 120]] }),
  );
  expect(position(GPOS, "ambmmcm", {}, {}, { GSUB })).toBe("l m@-410,0+0 m@-310,0+0 m@-310,100+0 m@-210,0+0");
});

test("a rule does not take a mark on a ligature together with the glyph after it", () => {
  const GSUB = firstLookupOn(withFlags({ ignoreMarks: true }, ligatureSubstitution([[[a, a], l]])));
  const GPOS = firstLookupOn(
    withFlags({ ignoreLigatures: true }, contextPositioning([{ input: [m, b], apply: second }])),
    raise,
  );
  expect(position(GPOS, "amabmb", {}, {}, { GSUB })).toBe("l m+0 b m+0 b@0,9");
});

test("a nested lookup that does not cover its glyph has no say in the base of a later mark", () => {
  const GSUB = firstLookupOn(multipleSubstitution({ [a]: [a, l] }));
  const attach = joinSubtables(markToLigature({ [d]: [0, null] }, {}), markToLigature(marks, { [l]: [[[100, 700]]] }));
  const GPOS = firstLookupOn(contextPositioning({ input: [[m, o]], apply: [[0, 1]] }), attach);
  expect(position(GPOS, "aom", {}, {}, { GSUB })).toBe("a l o+0 m@-410,680+0");
});

test("a mark follows a base that was joined and kerned", () => {
  const GPOS = allLookupsOn(
    cursivePositioning(joins),
    singlePositioning({ [a]: 7 }),
    markToBase(marks, { [a]: [[250, 700]] }),
  );
  expect(position(GPOS, "aam")).toBe("a+407 a@-50,100+457 m@-267,780+0");
});

test("a mark on a ring of joined glyphs is refused, and does not hang", () => {
  const everywhere = cursivePositioning({ ...joins, [l]: joins[a] });
  const GPOS = allLookupsOn(
    withFlags({ rightToLeft: true }, everywhere),
    withFlags({ ignoreLigatures: true }, everywhere),
    markToBase(marks, { [a]: [[250, 700]] }),
  );
  expect(() => position(GPOS, "alam")).toThrow("too many steps");
});

describe("null anchors", () => {
  const fallback = markToBase(marks, { [a]: [[10, 21]] });

  test.each([
    [
      "no entry or exit joins nothing",
      cursivePositioning({ [a]: { entry: [1, 1] }, [b]: { exit: [2, 2] } }),
      "aabb",
      "a a b b",
    ],
    ["no base anchor leaves the mark", markToBase(marks, { [a]: [null, [0, 0]] }), "am", "a m+0"],
    [
      "no base anchor goes on to the next subtable",
      joinSubtables(markToBase(marks, { [a]: [null] }), fallback),
      "am",
      "a m@-500,1+0",
    ],
    ["no component anchor leaves the mark", markToLigature(marks, { [l]: [[[1, 1]], [null]] }), "lm", "l m+0"],
    ["no mark anchor is the origin", markToBase({ [m]: [0, null] }, { [a]: [[250, 700]] }), "am", "a m@-250,700+0"],
  ])("%s", (_, lookup, text, expected) => {
    expect(position(firstLookupOn(lookup), text)).toBe(expected);
  });
});

describe("device tables", () => {
  const at = (ppem, lookup, text) =>
    describePositions(shaper.shape(fontWith({ GDEF, GPOS: firstLookupOn(lookup) }).with({ ppem }), text));

  // A pixel is 1000 / ppem units, cut towards zero.
  test.each([1, 2, 3])("format %i corrects the sizes in its range", (format) => {
    const lookup = uniformPositioning([a], { xAdvanceDevice: deviceTable(10, [1, -2, 0, 0, 0, 0, 0, 0, -1], format) });
    expect([0, 9, 10, 11, 12, 18, 19].map((ppem) => at(ppem, lookup, "a"))).toEqual([
      "a",
      "a",
      "a+600",
      "a+319",
      "a",
      "a+445",
      "a",
    ]);
  });

  const device = deviceTable(10, [1]);
  test.each([
    [
      "a placement, on the axis whose size it has",
      uniformPositioning([a], { xPlacementDevice: device, yPlacementDevice: device }),
      "a",
      "a@100,0",
    ],
    ["a pair of glyphs", pairPositioning([[a, b, { xAdvance: 5, xAdvanceDevice: device }]]), "ab", "a+605 b"],
    [
      "a pair of classes",
      classPairPositioning({
        firstClasses: classes,
        secondClasses: classes,
        pairs: [[1, 2, 0, { xPlacementDevice: device }]],
      }),
      "ab",
      "a b@100,0",
    ],
    ["an anchor", markToBase(marks, { [a]: [{ x: 250, y: 700, xDevice: device }] }), "am", "a m@-160,680+0"],
  ])("in %s", (_, lookup, text, expected) => {
    expect(at([10, 20], lookup, text)).toBe(expected);
  });
});

test.each([
  [-100, "a+510 m@-270,680+0"],
  [0, "a+510 m@-270,680+0"],
  [50, "a+530 m@-290,650+0"],
  [100, "a+550 m@-310,620+0"],
])("variation index tables at weight %i", (wght, expected) => {
  const tables = { fvar: FVAR, GDEF: gdefTable({ ...DEFINITIONS, variationStore: variationStore([40, -60]) }) };
  const GPOS = allLookupsOn(
    uniformPositioning([a], {
      xAdvance: 10,
      xAdvanceDevice: variationIndex(0, 0),
      yPlacementDevice: variationIndex(3, 0),
    }),
    markToBase(marks, { [a]: [{ x: 250, y: 700, yDevice: variationIndex(0, 1) }] }),
  );
  expect(position(GPOS, "am", {}, { variations: { wght } }, tables)).toBe(expected);
});
