import { invalidSequenceBreaker } from "@x/script-kit";
import { expect, test } from "vitest";
import { bufferOf, column } from "./buffers.ts";

const SEQUENCES = "અાૅ અા અૅ ૅા र्इ";

function broken(text, script, dottedCircle = true) {
  const codePoints = Array.from(text, (character) => character.codePointAt(0));
  const buffer = Object.assign(bufferOf(codePoints, "setGlyph"), { dottedCircle });
  for (const [index, codePoint] of codePoints.entries()) buffer.setCodePoint(index, codePoint, 0);
  invalidSequenceBreaker(SEQUENCES, script)(buffer);
  return String.fromCodePoint(...column(buffer, buffer.codePoint));
}

test("a circle goes before the last character of a sequence", () => {
  expect(broken("કઅાઅા", "Gujr")).toBe("કઅ◌ાઅ◌ા");
  expect(broken("र्इ र्क र्", "Deva")).toBe("र्◌इ र्क र्");
});

test("the shorter sequence wins, and a character is part of only one", () => {
  expect(broken("અાૅ", "Gujr")).toBe("અ◌ાૅ");
  expect(broken("અૅા", "Gujr")).toBe("અ◌ૅા");
});

test("only the run's script counts, and the caller can forbid circles", () => {
  expect(broken("અા", "Deva")).toBe("અા");
  expect(broken("અા", "Gujr", false)).toBe("અા");
  expect(invalidSequenceBreaker(SEQUENCES, "Taml")).toBeUndefined();
});
