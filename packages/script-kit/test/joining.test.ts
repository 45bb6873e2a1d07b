import { GlyphBuffer, GlyphFlag, Property } from "@x/buffer";
import { planJoining } from "@x/script-kit";
import { characterProperties } from "@x/unicode";
import { expect, test } from "vitest";

const [isol, init, medi, fina] = [1, 2, 4, 8];
const [BEH, ALEF, FATHA, MONGOLIAN_A, SELECTOR] = "\u0628\u0627\u064e\u1820\u180b";

function join(text: string, script = "Arab", settings = {}) {
  const buffer = Object.assign(new GlyphBuffer(), { text, start: 0, end: text.length }, settings);
  const characters = [...text.slice(buffer.start, buffer.end)];
  buffer.insert(0, 0, characters.length);
  for (const [index, character] of characters.entries()) {
    buffer.setCodePoint(index, character.codePointAt(0), 0);
    buffer.setCluster(index, index);
  }
  const features = { isol: { mask: isol }, init: { mask: init }, medi: { mask: medi }, fina: { mask: fina } };
  planJoining(features, { script, characterProperties })(buffer);
  return {
    masks: characters.map((_, index) => buffer.mask(index)),
    flags: characters.map((_, index) => buffer.properties(index) >> Property.FlagShift),
  };
}

test("each letter gets the mask of its form", () => {
  expect(join(`${BEH}${FATHA}${BEH}${ALEF}${BEH} `).masks).toEqual([init, 0, medi, fina, isol, 0]);
  expect(join("\u{1e922}\u{1e922}", "Adlm").masks).toEqual([init, fina]);
  expect(join("").masks).toEqual([]);
});

test("a slice joins with the text around it", () => {
  expect(join(BEH + BEH + BEH, "Arab", { start: 1, end: 2 }).masks).toEqual([medi]);
});

test("a free variation selector shares its letter's form in Mongolian only", () => {
  expect(join(MONGOLIAN_A + SELECTOR, "Mong").masks).toEqual([isol, isol]);
  expect(join(MONGOLIAN_A + SELECTOR, "Phag").masks).toEqual([isol, 0]);
});

test("a join is unsafe to break, or safe for a tatweel", () => {
  const unsafe = GlyphFlag.UnsafeToBreak | GlyphFlag.UnsafeToConcatenate;
  expect(join(BEH + ALEF + BEH).flags).toEqual([0, unsafe, 0]);
  expect(join(BEH + ALEF + BEH, "Arab", { tatweelFlags: true }).flags).toEqual([0, GlyphFlag.SafeToInsertTatweel, 0]);
});
