import {
  alternateSubstitution,
  chainedPositioning,
  chainedSubstitution,
  classPairPositioning,
  contextPositioning,
  contextSubstitution,
  cursivePositioning,
  deltaSubstitution,
  deviceTable,
  extensionPositioning,
  extensionSubstitution,
  joinSubtables,
  ligatureSubstitution,
  markToBase,
  markToLigature,
  markToMark,
  multipleSubstitution,
  pairPositioning,
  reverseSubstitution,
  singlePositioning,
  singleSubstitution,
  uniformPositioning,
  variationIndex,
  withFlags,
} from "@x/font-builder";
import { readGpos, readGsub } from "@x/otl-tables";
import { describe, expect, test } from "vitest";
import { firstLookupOn, fontWith } from "./fonts.ts";

const gsubLookup = (lookup) => readGsub(fontWith({ GSUB: firstLookupOn(lookup) })).lookups[0];
const gposLookup = (lookup) => readGpos(fontWith({ GPOS: firstLookupOn(lookup) })).lookups[0];
const map = (record) => new Map(Object.entries(record).map(([key, value]) => [Number(key), value]));

const DEVICE = { kind: "device", startSize: 9, deltas: [1, -2] };
const device = deviceTable(9, [1, -2], 1);

describe("GSUB", () => {
  test.each([
    ["1, format 1", deltaSubstitution([1, 5], 3), { kind: "single", substitutes: map({ 1: 4, 5: 8 }) }],
    ["1, format 1, modulo 65,536", deltaSubstitution([1], -2), { kind: "single", substitutes: map({ 1: 65535 }) }],
    ["1, format 2", singleSubstitution({ 1: 9, 2: 0 }), { kind: "single", substitutes: map({ 1: 9, 2: 0 }) }],
    ["2", multipleSubstitution({ 1: [2, 3], 4: [] }), { kind: "multiple", sequences: map({ 1: [2, 3], 4: [] }) }],
    ["3", alternateSubstitution({ 1: [7, 6] }), { kind: "alternate", alternates: map({ 1: [7, 6] }) }],
    [
      "4",
      ligatureSubstitution([
        [[1, 1, 2], 8],
        [[1, 2], 9],
        [[3], 7],
      ]),
      {
        kind: "ligature",
        ligatures: [
          { components: [1, 1, 2], glyph: 8 },
          { components: [1, 2], glyph: 9 },
          { components: [3], glyph: 7 },
        ],
      },
    ],
    [
      "8",
      reverseSubstitution({ 1: 9 }, { backtrack: [[2], [3, 4]], lookahead: [[5], [6]] }),
      { kind: "reverse", substitutes: map({ 1: 9 }), backtrack: [[2], [3, 4]], lookahead: [[5], [6]] },
    ],
  ])("type %s", (_, lookup, subtable) => {
    expect(gsubLookup(lookup)).toMatchObject({ type: lookup.type, isExtension: false });
    expect(gsubLookup(lookup).subtables).toEqual([subtable]);
    expect(gsubLookup(extensionSubstitution(lookup))).toEqual({ ...gsubLookup(lookup), isExtension: true });
  });

  test("subtables keep their order", () => {
    const { subtables } = gsubLookup(joinSubtables(singleSubstitution({ 1: 2 }), deltaSubstitution([1], 2)));
    expect(subtables.map(({ substitutes }) => substitutes.get(1))).toEqual([2, 3]);
  });
});

describe("GPOS", () => {
  const lengths = { xPlacement: 1, yPlacement: -2, xAdvance: 3, yAdvance: -4 };
  const marks = { 5: [0, [1, 2]], 6: [1, null] };
  const decodedMarks = map({ 5: { markClass: 0, anchor: { x: 1, y: 2 } }, 6: { markClass: 1, anchor: undefined } });
  const bases = map({ 1: [undefined, { x: 3, y: -4 }] });

  test.each([
    ["1, format 1", uniformPositioning([1, 2], lengths), { kind: "single", values: map({ 1: lengths, 2: lengths }) }],
    [
      "1, format 2",
      singlePositioning({ 1: { xAdvance: 5, yPlacementDevice: device }, 2: { yAdvanceDevice: variationIndex(1, 2) } }),
      {
        kind: "single",
        values: map({
          1: { xAdvance: 5, yPlacementDevice: DEVICE },
          2: { xAdvance: 0, yAdvanceDevice: { kind: "variationIndex", outer: 1, inner: 2 } },
        }),
      },
    ],
    [
      "2, format 1",
      pairPositioning([
        [1, 2, -5, { xPlacementDevice: device }],
        [1, 3, 7],
      ]),
      {
        kind: "pair",
        pairs: map({ 1: map({ 2: [{ xAdvance: -5 }, { xPlacementDevice: DEVICE }], 3: [{ xAdvance: 7 }, {}] }) }),
      },
    ],
    [
      "2, format 2",
      classPairPositioning({
        coverage: [1, 2],
        firstClasses: { 1: 1 },
        secondClasses: { 3: 1 },
        pairs: [[1, 0, { xAdvanceDevice: device }]],
      }),
      {
        kind: "classPair",
        coverage: [1, 2],
        firstClasses: map({ 1: 1 }),
        secondClasses: map({ 3: 1 }),
        pairs: [
          [
            [{}, {}],
            [{}, {}],
          ],
          [
            [{ xAdvanceDevice: DEVICE }, {}],
            [{}, {}],
          ],
        ],
      },
    ],
    [
      "3",
      cursivePositioning({ 1: { exit: { x: 1, y: 2, point: 3 } }, 2: { entry: { x: 4, y: 5, yDevice: device } } }),
      {
        kind: "cursive",
        anchors: map({ 1: { exit: { x: 1, y: 2, point: 3 } }, 2: { entry: { x: 4, y: 5, yDevice: DEVICE } } }),
      },
    ],
    ["4", markToBase(marks, { 1: [null, [3, -4]] }), { kind: "markToBase", marks: decodedMarks, bases }],
    [
      "5",
      markToLigature(marks, {
        1: [
          [[7, 8], null],
          [null, [9, 10]],
        ],
      }),
      {
        kind: "markToLigature",
        marks: decodedMarks,
        ligatures: map({
          1: [
            [{ x: 7, y: 8 }, undefined],
            [undefined, { x: 9, y: 10 }],
          ],
        }),
      },
    ],
    ["6", markToMark(marks, { 1: [null, [3, -4]] }), { kind: "markToMark", marks: decodedMarks, bases }],
  ])("type %s", (_, lookup, subtable) => {
    expect(gposLookup(lookup).subtables).toEqual([subtable]);
    expect(gposLookup(extensionPositioning(lookup))).toEqual({ ...gposLookup(lookup), isExtension: true });
  });

  test.each([
    [1, [-2, -1, 0, 1, 1, 0, -1, -2, 1]],
    [2, [-8, 7, 0, -1, 3]],
    [3, [-128, 127, -1]],
  ])("a device table of format %i", (format, deltas) => {
    const [{ values }] = gposLookup(
      uniformPositioning([1], { xAdvanceDevice: deviceTable(6, deltas, format) }),
    ).subtables;
    expect(values.get(1).xAdvanceDevice).toEqual({ kind: "device", startSize: 6, deltas });
  });
});

describe.each([
  ["GSUB type 5", contextSubstitution, gsubLookup, false],
  ["GSUB type 6", chainedSubstitution, gsubLookup, true],
  ["GPOS type 7", contextPositioning, gposLookup, false],
  ["GPOS type 8", chainedPositioning, gposLookup, true],
])("%s", (_, build, read, isChained) => {
  const around = (backtrack, lookahead) => (isChained ? { backtrack, lookahead } : { backtrack: [], lookahead: [] });
  const apply = [
    [1, 7],
    [0, 8],
  ];
  const lookups = [
    { sequenceIndex: 1, lookupIndex: 7 },
    { sequenceIndex: 0, lookupIndex: 8 },
  ];
  const rule = { ...around([4, 3], [5, 6]), input: [2, 1] };

  test("format 1", () => {
    expect(read(build([{ ...rule, apply }, { input: [9] }])).subtables).toEqual([
      {
        kind: "glyphContext",
        rules: [
          { ...rule, lookups },
          { backtrack: [], input: [9], lookahead: [], lookups: [] },
        ],
      },
    ]);
  });

  test("format 2", () => {
    const classes = { classes: { 10: 2, 11: 1 }, backtrackClasses: { 12: 3 }, lookaheadClasses: { 13: 5 } };
    expect(read(build({ ...classes, rules: [{ ...rule, apply }] })).subtables).toEqual([
      {
        kind: "classContext",
        coverage: [10],
        inputClasses: map(classes.classes),
        backtrackClasses: map(isChained ? classes.backtrackClasses : {}),
        lookaheadClasses: map(isChained ? classes.lookaheadClasses : {}),
        rules: [{ ...rule, lookups }],
      },
    ]);
  });

  test("format 3", () => {
    const sets = { ...around([[4], [3, 9]], [[5], []]), input: [[1, 2, 3, 4, 5], [2]] };
    expect(read(build({ ...sets, apply })).subtables).toEqual([
      { kind: "coverageContext", rule: { ...sets, lookups } },
    ]);
  });
});

describe("lookup flags", () => {
  const none = {
    rightToLeft: false,
    ignoreBaseGlyphs: false,
    ignoreLigatures: false,
    ignoreMarks: false,
    markAttachmentClass: 0,
  };

  test.each([
    [0x0001, { rightToLeft: true }],
    [0x0002, { ignoreBaseGlyphs: true }],
    [0x0004, { ignoreLigatures: true }],
    [0x0008, { ignoreMarks: true }],
    [0x0010, { markFilteringSet: 0 }],
    [0x0010, { markFilteringSet: 300 }],
    [0xff00, { markAttachmentClass: 255 }],
  ])("%i is %o", (bits, flags) => {
    const lookup = withFlags(flags, singleSubstitution({ 1: 2 }));
    expect(lookup.flags).toBe(bits);
    expect(gsubLookup(lookup).flags).toEqual({ ...none, ...flags });
  });
});
