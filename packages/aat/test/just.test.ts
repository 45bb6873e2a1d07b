import { readJust } from "@x/aat";
import { FontError, LimitError } from "@x/buffer";
import { loadFont } from "@x/font";
import { buildFont, encode, justActions, justTable } from "@x/font-builder";
import { ARABIC_EXAMPLE, ROMAN_EXAMPLE } from "@x/testing/just-examples";
import { describe, expect, test } from "vitest";

const read = (just) => readJust(loadFont(buildFont({ glyphCount: 256, tables: { just } })));
const limit = (ems, priority, isUnlimited = false) => ({ before: ems, after: ems, priority, isUnlimited });
const [LETTER_GROWTH, SHRINKAGE] = [0x2500 / 0x10000, -0xb00 / 0x10000];

describe("Apple's examples", () => {
  test("a Roman font", () => {
    const { horizontal, vertical } = read(ROMAN_EXAMPLE);
    expect(ROMAN_EXAMPLE).toHaveLength(104);
    expect(horizontal.limits(2)).toEqual({ grow: limit(0.5, 1), shrink: limit(SHRINKAGE, 1) });
    expect(horizontal.limits(275)).toEqual({ grow: limit(LETTER_GROWTH, 2), shrink: limit(SHRINKAGE, 2) });
    expect([...horizontal.categories([3, 2, 4])]).toEqual([0, 0, 0]);
    const absent = [
      vertical,
      horizontal.stateTable,
      horizontal.limits(1),
      horizontal.limits(3, 1),
      horizontal.action(3),
    ];
    expect(new Set(absent)).toEqual(new Set([undefined]));
  });

  test("an Arabic font with kashidas", () => {
    const { horizontal } = read(ARABIC_EXAMPLE);
    expect(encode(ARABIC_EXAMPLE)).toHaveLength(444);
    expect(horizontal.stateTable).toMatchObject({ classCount: 5, stateCount: 4, entryCount: 3 });
    expect([...horizontal.categories([3, 4, 225, 2, 2, 9, 9])]).toEqual([1, 0, 0, 0, 0, 1, 0]);
    expect(horizontal.limits(9, 0).grow).toEqual(limit(LETTER_GROWTH, 2));
    expect(horizontal.limits(9, 1)).toEqual({ grow: limit(LETTER_GROWTH, 0, true), shrink: limit(SHRINKAGE, 2) });
    expect([horizontal.action(9, 0), horizontal.action(9, 1)]).toEqual([undefined, { kind: "add", glyph: 226 }]);
  });
});

test.each([0, 2, 4, 6, 8])("every action and side, for vertical lines, in lookup format %i", (lookupFormat) => {
  const { decompose, add, addConditionally, stretch, ductile, addRepeatedly } = justActions;
  const actions = [
    decompose(-0.25, 0.5, 7, [1, 2, 3]),
    add(20),
    addConditionally(1.5, 21, 22),
    addConditionally(1, undefined, 23),
    stretch(),
    ductile("duct", 0.5, 1, 3),
    [9, [1, 2]],
    addRepeatedly(24),
  ];
  const sides = { grow: { before: 1, after: 2, priority: 3 }, shrink: { before: -3, after: -4, unlimited: true } };
  const description = { limits: { 5: { 0: {}, 127: sides } }, actions: { 5: { ...actions } }, lookupFormat };
  const { horizontal, vertical } = read(justTable(undefined, description));
  expect([horizontal, vertical.limits(4), vertical.action(4)]).toEqual([undefined, undefined, undefined]);
  expect(vertical.limits(5, 127)).toEqual({
    grow: { before: 1, after: 2, priority: 3, isUnlimited: false },
    shrink: { before: -3, after: -4, priority: 0, isUnlimited: true },
  });
  expect(actions.map((_, category) => vertical.action(5, category))).toEqual([
    { kind: "decompose", lowerLimit: -0.25, upperLimit: 0.5, order: 7, glyphs: [1, 2, 3] },
    { kind: "add", glyph: 20 },
    { kind: "addConditionally", threshold: 1.5, glyph: 21, substitute: 22 },
    { kind: "addConditionally", threshold: 1, glyph: undefined, substitute: 23 },
    { kind: "stretch" },
    { kind: "ductile", axis: "duct", minimum: 0.5, noStretch: 1, maximum: 3 },
    undefined,
    { kind: "addRepeatedly", glyph: 24 },
  ]);
});

test.each([
  [false, [0, 127, 0, 127]],
  [true, [127, 0, 0, 127]],
])("a machine can give a category to the glyph that it marked (descending: %s)", (descending, expected) => {
  const letter = { next: 2, setMark: true };
  const wordEnd = { marked: 127 };
  const machine = { classes: { 1: 4 }, states: [{ 4: letter }, { 4: letter }, { 0: wordEnd, 1: wordEnd, 4: letter }] };
  const { horizontal } = read(justTable({ limits: {}, machine, descending }));
  expect([...horizontal.categories(Uint16Array.of(1, 1, 2, 1))]).toEqual(expected);
});

test("damage is a FontError, and a machine that never advances a LimitError", () => {
  const changed = (offset, byte) => encode(ARABIC_EXAMPLE).with(offset, byte);
  expect(read(undefined)).toBeUndefined();
  expect(() => read(changed(1, 2))).toThrow(FontError);
  expect(() => read(encode(ARABIC_EXAMPLE).slice(0, 440))).toThrow(FontError);
  expect(() => read(changed(79, 99)).horizontal.limits(3)).toThrow(FontError);
  expect(() => read(changed(163, 0)).horizontal.action(3, 1)).toThrow(FontError);
  expect(() => read(changed(438, 0x40)).horizontal.categories([3, 3])).toThrow(LimitError);
});
