import { Attachment, LimitError, Property } from "@x/buffer";
import { PagedTable } from "@x/buffer/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bufferOf, glyphsOf, indices } from "./glyphs.ts";

/** Each edit, on the buffer and on a plain array. `first` and `second` are indices of glyphs. */
const EDITS = {
  insert(buffer, model, first, second, count) {
    const index = first + (count & 1);
    buffer.insert(index, second, count);
    model.splice(index, 0, ...new Array(count).fill(model[second]));
  },
  remove(buffer, model, first, _, count) {
    const removed = Math.min(count, model.length - first - 1);
    buffer.remove(first, removed);
    model.splice(first, removed);
  },
  set(buffer, model, first, second, count) {
    model[first] = 1000 * count + second;
    buffer.setGlyph(first, model[first]);
    buffer.setCluster(first, model[first]);
  },
  copy(buffer, model, first, second) {
    buffer.copy(first, second);
    model[second] = model[first];
  },
  swap(buffer, model, first, second) {
    buffer.swap(first, second);
    [model[first], model[second]] = [model[second], model[first]];
  },
  move(buffer, model, first, second) {
    buffer.move(first, second);
    model.splice(second, 0, ...model.splice(first, 1));
  },
  reverse(buffer, model, first, second) {
    buffer.reverse(first, second);
    model.splice(first, Math.max(0, second - first), ...model.slice(first, second).reverse());
  },
  closeGap: (buffer) => buffer.closeGap(),
  contiguousFrom: (buffer, _, first) => buffer.contiguousFrom(first),
};

test("any edits leave the buffer as they leave a plain array", () => {
  const edit = fc.tuple(
    fc.constantFrom("insert", "remove", ...Object.keys(EDITS)),
    fc.nat(999),
    fc.nat(999),
    fc.oneof(fc.nat(5), fc.nat(300)),
  );
  const property = fc.property(
    fc.integer({ min: 1, max: 300 }),
    fc.array(edit, { maxLength: 30, size: "max" }),
    (length, edits) => {
      const model = indices(length);
      const buffer = bufferOf(model);
      for (const [name, first, second, count] of edits) {
        EDITS[name](buffer, model, first % model.length, second % model.length, count);
        expect(glyphsOf(buffer).join()).toBe(model.join());
      }
      expect(indices(buffer.length).map((index) => buffer.cluster(index))).toEqual(model);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a glyph's values are independent of one another, and are copied with it", () => {
  const values = { Glyph: 65_535, Cluster: 7, Mask: -1, MarkOrder: 255, Syllable: 255, Category: 127, Place: 127 };
  const read = (buffer, index) =>
    Object.keys(values).map((name) => buffer[name[0].toLowerCase() + name.slice(1)](index));
  for (const [name, value] of Object.entries(values)) {
    const buffer = bufferOf([0]);
    buffer[`set${name}`](0, value);
    buffer.insert(1, 0);
    buffer[`set${name}`](0, 0);
    expect(read(buffer, 1)).toEqual(Object.keys(values).map((other) => (other === name ? value : 0)));
    expect(read(buffer, 0).filter(Boolean)).toEqual([]);
  }
});

test("the summary has every property that was stored, until the buffer is cleared", () => {
  const buffer = bufferOf([0, 1]);
  buffer.setCodePoint(0, 0x200d, Property.Joiner);
  buffer.setProperties(1, Property.MarkGlyph);
  expect(buffer.summary).toBe(Property.Joiner | Property.MarkGlyph);
  buffer.clear(0);
  expect([buffer.length, buffer.summary]).toEqual([0, 0]);
});

test("passing a limit throws LimitError", () => {
  const buffer = bufferOf([0], { maximumLength: 3, operationsLeft: 5 });
  buffer.insert(0, 0, 2);
  buffer.spend(5);
  expect(() => buffer.insert(0, 0)).toThrow(LimitError);
  expect(() => buffer.spend(1)).toThrow(expect.objectContaining({ name: "LimitError" }));
  expect(buffer.length).toBe(3);
});

test("positions follow their glyphs through reversal", () => {
  const buffer = bufferOf([0, 1]);
  buffer.clearPositions();
  buffer.setAdvance(1, 10, -20);
  buffer.setOffset(1, 30, -40);
  buffer.attach(1, -1, Attachment.Mark);

  buffer.reversePositioned();
  const read = (index) =>
    ["glyph", "xAdvance", "yAdvance", "xOffset", "yOffset", "attachment"].map((name) => buffer[name](index));
  const positioned = [1, 10, -20, 30, -40, Attachment.Mark];
  expect([0, 1].map(read)).toEqual([positioned, [0, 0, 0, 0, 0, Attachment.None]]);
});

test("a paged table computes each value once, and only for code points", () => {
  const asked = [];
  const table = new PagedTable((codePoint) => {
    asked.push(codePoint);
    return codePoint % 7;
  });
  const codePoints = [0x10ffff, 0, 127, 128, 7];
  expect([...codePoints, ...codePoints, -1, 0x110000].map((codePoint) => table.get(codePoint))).toEqual([
    5, 0, 1, 2, 0, 5, 0, 1, 2, 0, 0, 0,
  ]);
  expect(asked).toEqual(codePoints);
});
