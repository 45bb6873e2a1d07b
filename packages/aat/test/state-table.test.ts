import {
  PredefinedClass,
  PredefinedState,
  perGlyphValue,
  readExtendedStateTable,
  readStateTable,
  runStateTable,
  type StateTable,
} from "@x/aat";
import { FontError, LimitError } from "@x/buffer";
import { hexBytes } from "@x/font-builder";
import { describe, expect, test } from "vitest";

// The specification's machine that capitalizes the first letter of each word. Class 4 is the letters a to z, and
// state 2 is IN WORD. Entry 1 capitalizes: its value is what to take from the glyph.
const LETTERS = 26;
const ORIGINAL = hexBytes(`
  0005 0008 0026 0036
  0061 001a ${"04".repeat(LETTERS)}
  0000000001  0000000001  0000020002  00
  0026 0000 0000  0030 8000 0020  0030 0000 0000`);
const EXTENDED = hexBytes(`
  00000005 00000010 00000022 00000040
  0002 0006 0001 0006 0000 0000  007a 0061 0004
  0000 0000 0000 0000 0001  0000 0000 0000 0000 0001  0000 0000 0002 0000 0002
  0000 0000 0000  0002 8000 0020  0002 0000 0000`);

function capitalize(table: StateTable, text: string) {
  const glyphs = Uint16Array.from(text, (character) => character.charCodeAt(0));
  runStateTable(table, glyphs, {
    act(entry, index) {
      if (table.flags(entry) & 0x8000) glyphs[index] -= table.value(entry, 0);
    },
  });
  return String.fromCharCode(...glyphs);
}

describe.each([
  ["original", readStateTable, ORIGINAL, 0x36],
  ["extended", readExtendedStateTable, EXTENDED, 0x40],
])("%s state table", (_, read, bytes, entryTable) => {
  const table = read(Uint8Array.of(9, 9, ...bytes), 2, { entryValues: 1 });

  test("its counts, classes and states", () => {
    expect([table.classCount, table.stateCount, table.entryCount]).toEqual([5, 3, 3]);
    expect([0x60, 0x61, 0x7a, 0x7b, 0xffff].map(table.glyphClass)).toEqual([1, 4, 4, 1, 2]);
    expect([0, 1, 2].map(table.newState)).toEqual([0, 2, 2]);
  });

  test("the specification's example", () => {
    expect(capitalize(table, "it won't do")).toBe("It Won'T Do");
    expect(capitalize(table, "a\uffffb")).toBe("A\uffffb");
  });

  test("the end of the text, and the start and the end of a line", () => {
    const trace = (glyphs: number[], ...ends: [PredefinedState?, PredefinedClass.EndOfLine?]) => {
      const steps: string[] = [];
      runStateTable(table, glyphs, { act: (...step) => void steps.push(step.join("")) }, ...ends);
      return steps;
    };
    expect(trace([])).toEqual(["0000"]);
    expect(trace([0x61])).toEqual(["1004", "0120"]);
    expect(trace([0x61], PredefinedState.StartOfLine, PredefinedClass.EndOfLine)).toEqual(["1014", "0123"]);
  });

  test("an action may insert glyphs, and the machine may skip some", () => {
    const glyphs = [0x61, 0x62, 0x63, 0x64];
    runStateTable(table, glyphs, {
      skips: (index) => glyphs[index] === 0x63,
      act(entry, index) {
        if (entry !== 1) return undefined;
        glyphs.splice(index, 0, 0);
        return index + 1;
      },
    });
    expect(glyphs).toEqual([0, 0x61, 0x62, 0x63, 0, 0x64]);
  });

  test("a machine that never advances meets the limit", () => {
    const stuck = read(bytes.with(entryTable + 2, 0x40), 0, { entryValues: 1 });
    let transitions = 0;
    expect(() => runStateTable(stuck, [1], { act: () => void transitions++ })).toThrow(LimitError);
    expect(transitions).toBe(65536);
  });

  test("every truncation is an error, and so is a state that is not there", () => {
    for (let end = 0; end < bytes.length; end++) {
      expect(() => read(bytes.subarray(0, end), 0, { entryValues: 1 })).toThrow(FontError);
    }
    expect(() => read(bytes.with(entryTable, 0x10), 0, { entryValues: 1 })).toThrow(FontError);
  });
});

test("a class that does not exist is out of bounds", () => {
  expect(readStateTable(ORIGINAL.with(12, 5), 0, { entryValues: 1 }).glyphClass(0x61)).toBe(1);
});

test("an original table may have states before its state array", () => {
  // The offset now leads to IN WORD, so the text starts inside a word.
  const table = readStateTable(ORIGINAL.with(5, 0x30), 0, { entryValues: 1 });
  expect(table.newState(0)).toBe(-2);
  expect(capitalize(table, "ab cd")).toBe("ab Cd");
});

test("a per-glyph table's offset is signed", () => {
  const bytes = hexBytes("dead 0000 0007 0008");
  expect([0, 1, 2].map((glyph) => perGlyphValue(bytes, 2, 1, glyph))).toEqual([7, 8, undefined]);
  expect([98, 100, 101].map((glyph) => perGlyphValue(bytes, 2, 0x10000 - 99, glyph))).toEqual([undefined, 7, 8]);
});
