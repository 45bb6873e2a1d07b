import { FontError, loadFont } from "@x/core";
import * as builder from "@x/font-builder";
import { serialize } from "@x/testing";
import { expect, test } from "vitest";
import { expectError, shaper } from "./support.ts";

const { buildFont, layoutTable, singleSubstitution } = builder;
const bytes = buildFont({ characters: "a", unitsPerEm: 2048 });

test("any kind of buffer or view is read, at any offset, and never written to", () => {
  for (const Kind of [ArrayBuffer, SharedArrayBuffer]) {
    const padded = new Uint8Array(new Kind(bytes.length + 3));
    padded.set(bytes, 3);
    const whole = new Uint8Array(new Kind(bytes.length));
    whole.set(bytes);
    for (const data of [whole.buffer, padded.subarray(3), new DataView(padded.buffer, 3)]) {
      expect(serialize(shaper.shape(loadFont(data), "a"))).toBe("[1=0+500]");
    }
    expect([whole, padded.subarray(3)].map((copy) => [...copy])).toEqual([[...bytes], [...bytes]]);
  }
});

test("index chooses a face of a collection", () => {
  const collection = builder.buildCollection([bytes, buildFont({ characters: "a" })]);
  expect([undefined, 0, 1].map((index) => loadFont(collection, { index }).unitsPerEm)).toEqual([2048, 2048, 1000]);
  for (const index of [2, -1, 0.5]) expectError(() => loadFont(collection, { index }), RangeError, "index");
  expectError(() => loadFont(collection, { index: "1" }), TypeError, "index");
});

test.each([
  ["empty", new Uint8Array()],
  ["HTML", Buffer.from("<!DOCTYPE html><title>Not found</title>")],
  ["cut short", bytes.subarray(0, 40)],
  ["@x/woff", builder.buildWoff(bytes)],
])("a FontError says %j", (words, data) => {
  expectError(() => loadFont(data), FontError, words);
});

test("a path is no font", () => {
  expectError(() => loadFont("font.ttf"), TypeError, "bytes");
});

test.each([
  ["scale", 0, RangeError],
  ["scale", "12", TypeError],
  ["ppem", -1, RangeError],
  ["pointSize", Number.NaN, RangeError],
  ["variations", "wght=600", TypeError],
  ["variations", { weight: 600 }, RangeError],
])("with refuses %s: %j", (name, value, errorClass) => {
  expectError(() => loadFont(bytes).with({ [name]: value }), errorClass, name);
});

test("with leaves its font alone, and inherits what is left out", () => {
  const font = loadFont(bytes);
  const scaled = font.with({ scale: 4096 });
  const fonts = [font, scaled, scaled.with({ ppem: 12, scale: undefined })];
  expect(fonts.map((one) => shaper.shape(one, "a").xAdvance(0))).toEqual([500, 1000, 1000]);
});

test("a damaged lookup is listed before any shaping, and the others still apply", () => {
  const damaged = { type: 1, subtables: [[2, 0x7000, 0x7000]] };
  const GSUB = layoutTable({ features: { liga: [0, 1] }, lookups: [damaged, singleSubstitution({ 1: 2 })] });
  const font = loadFont(buildFont({ characters: "a", tables: { GSUB } }));
  expect(font.problems.map(({ table }) => table)).toEqual(["GSUB"]);
  expect(shaper.shape(font, "a").glyph(0)).toBe(2);
  expect(loadFont(bytes).problems).toEqual([]);
});
