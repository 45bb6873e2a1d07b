import { buildFont } from "@x/font-builder";
import { arabic } from "@x/shaper-arabic";
import { serialize } from "@x/testing";
import { sampleTexts } from "@x/testing/real-font-tests";
import { hbShapeLines, sideBySide } from "@x/testing/side-by-side";
import { expect, test } from "vitest";

const range = (first: number, last: number) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

const LETTERS = range(0x621, 0x6d3);
const bytes = buildFont({ characters: ` ${LETTERS}${range(0xfb50, 0xfbff)}${range(0xfe70, 0xfefc)}` });
const { ours } = sideBySide(arabic, bytes);

test.each(["", "-init", "-rlig", "fina[2:4]=0"])("fallback forms are hb-shape's, with features '%s'", (features) => {
  const everyForm = [...LETTERS].map((letter) => `${letter} \u0640${letter} \u0640${letter}\u0640 ${letter}\u0640`);
  const texts = [...everyForm, ...sampleTexts("\u0644\u0644\u0627\u0622\u0625\u0628\u0649\u200d\u200c ", 500)];
  const expected = hbShapeLines(bytes, texts, ["--script=Arab", `--features=${features}`, "--no-positions"]);
  const withoutPositions = (text: string) =>
    serialize(ours(text, { script: "Arab", features })).replace(/[@+][^|\]]*/g, "");
  expect(texts.map(withoutPositions)).toEqual(expected);
});
