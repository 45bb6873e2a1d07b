import { buildFont } from "@x/font-builder";
import { thai } from "@x/shaper-thai";
import { serialize } from "@x/testing";
import { sampleTexts } from "@x/testing/real-font-tests";
import { hbShapeLines, sideBySide } from "@x/testing/side-by-side";
import { expect, test } from "vitest";

const codesFrom = (first: number, length: number) => Array.from({ length }, (_, at) => String.fromCharCode(first + at));

const THAI = codesFrom(0xe01, 0x4e);
const MARKS = THAI.filter((character) => /\p{Mn}/u.test(character));

test.each([
  ["Windows", 0xf700],
  ["Macintosh", 0xf884],
])("the %s forms are hb-shape's", (_, firstCode) => {
  const bytes = buildFont({ characters: [" ", ...THAI, ...codesFrom(firstCode, 27)].join("") });
  const pairs = THAI.flatMap((base) => MARKS.flatMap((mark) => [base + mark, `${base}\u0e34${mark}`]));
  const texts = [...pairs, ...sampleTexts(`กปปญฐฎ \u0e33${MARKS.join("")}`, 2000, 6)];
  const { ours } = sideBySide(thai, bytes);
  const expected = hbShapeLines(bytes, texts, ["--script=Thai"]);
  expect(texts.map((text) => serialize(ours(text, { script: "Thai" })))).toEqual(expected);
});
