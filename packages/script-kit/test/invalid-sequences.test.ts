import { invalidSequenceBreaker } from "@x/script-kit";
import { expect, test } from "vitest";
import { bufferOf, column } from "./buffers.ts";

const SEQUENCES = "અાૅ અા અૅ ૅા र्इ";

function broken(text, dottedCircle = true) {
  const codePoints = Array.from(text, (character) => character.codePointAt(0));
  const buffer = Object.assign(bufferOf(codePoints, "setGlyph"), { dottedCircle });
  for (const [index, codePoint] of codePoints.entries()) buffer.setCodePoint(index, codePoint, 0);
  invalidSequenceBreaker(SEQUENCES)(buffer);
  return String.fromCodePoint(...column(buffer, buffer.codePoint));
}

test("a circle goes before the last character of a sequence", () => {
  expect(broken("કઅાઅા")).toBe("કઅ◌ાઅ◌ા");
  expect(broken("र्इ र्क र्")).toBe("र्◌इ र्क र्");
});

test("the shorter sequence wins, and a character is part of only one", () => {
  expect(broken("અાૅ")).toBe("અ◌ાૅ");
  expect(broken("અૅા")).toBe("અ◌ૅા");
});

test("no sequences need no hook, and the caller can forbid circles", () => {
  expect(broken("અા", false)).toBe("અા");
  expect(invalidSequenceBreaker(undefined)).toBeUndefined();
});
