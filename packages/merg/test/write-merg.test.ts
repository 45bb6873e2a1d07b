import { hexBytes } from "@x/font-builder";
import { MergeFlag, parseMerg, writeMerg } from "@x/merg";
import fc from "fast-check";
import { expect, test } from "vitest";

test("the reader finds every class and pair that was written, and no other", () => {
  const mergeClass = fc.nat(6);
  const glyph = fc.oneof(fc.nat(20), fc.nat(20), fc.nat(0xfffe));
  const assignments = fc.uniqueArray(fc.tuple(glyph, mergeClass), { selector: ([id]) => id, size: "medium" });
  const denseAssignments = fc.array(mergeClass).map((list) => [...list.entries()]);
  const pair = fc.record({ first: mergeClass, second: mergeClass, flags: fc.nat(255).map((bits) => bits & 0x77) });
  const formats = new Set();
  const property = fc.property(fc.oneof(assignments, denseAssignments), fc.array(pair), (assigned, pairs) => {
    const classes = Array.from({ length: 7 }, (_, id) => assigned.filter(([, of]) => of === id).map(([each]) => each));
    const written = writeMerg({ classes, pairs });
    formats.add(written[written[11] + 1]);
    const table = parseMerg(written);
    const expectedClasses = new Map(assigned);
    for (const probe of assigned.flatMap(([id]) => [id - 1, id, id + 1])) {
      expect(table?.mergeClass(probe)).toBe(expectedClasses.get(probe) ?? 0);
    }
    const expectedEntries = new Array(64).fill(0);
    for (const { first, second, flags } of pairs) expectedEntries[first * 8 + second] |= flags;
    expect(expectedEntries.map((_, index) => table?.mergeEntry(index >> 3, index & 7))).toEqual(expectedEntries);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
  expect(formats).toEqual(new Set([1, 2]));
});

test("writes the specification's layout", () => {
  const table = writeMerg({ classes: [[], [7, 8]], pairs: [{ first: 1, second: 0, flags: MergeFlag.MergeRtl }] });
  expect(table).toEqual(hexBytes("0000 0002 000c 0001 000a  0010  00 00 10 00  0002 0001 0007 0008 0001"));
});

/** Every glyph below `glyphCount`, dealt out to the classes in turn. */
function dealt(glyphCount: number, classCount: number) {
  const classes = Array.from({ length: classCount }, (): number[] => []);
  for (let glyph = 0; glyph < glyphCount; glyph++) classes[glyph % classCount].push(glyph);
  return { classes, pairs: [{ first: classCount - 1, second: classCount - 1, flags: 1 }] };
}

test.each([
  [65535, 3],
  [900, 300],
])("either part may pass 64 kB: %i glyphs in %i classes", (glyphCount, classCount) => {
  const table = parseMerg(writeMerg(dealt(glyphCount, classCount)));
  expect(table?.mergeClass(glyphCount - 1)).toBe(classCount - 1);
  expect(table?.mergeEntry(classCount - 1, classCount - 1)).toBe(1);
});

test.each([
  [{ classes: [[1], [1]], pairs: [] }, /Glyph 1 is in both class 0 and class 1/],
  [{ classes: [[65535]], pairs: [] }, /A glyph must be/],
  [{ classes: [[1.5]], pairs: [] }, /A glyph must be/],
  [{ classes: [[1]], pairs: [{ first: 0, second: 1, flags: 1 }] }, /second class/],
  [{ classes: [[1]], pairs: [{ first: -1, second: 0, flags: 1 }] }, /first class/],
  [{ classes: [[1]], pairs: [{ first: 0, second: 0, flags: 8 }] }, /flags/],
  [dealt(65535, 300), /64 kB/],
])("refuses a description that MERG cannot hold: %#", (description, message) => {
  expect(() => writeMerg(description)).toThrow(message);
});
