// What every runtime is asked, and the right answers: from the corpus, harfbuzzjs, geometry and the specifications.
import { readFileSync } from "node:fs";
import { buildFont, glyfTables, morxTable, noncontextualMorph, simpleGlyph } from "@x/font-builder";
import { googleFont, npmFont, serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { cropToInk, readPng } from "@x/testing/pictures";
import { expect } from "vitest";
import { fontPathOf, readCorpus } from "../../corpus/cases.ts";
import { type Answers, answer, type Fonts, type Questions } from "../answers.ts";

const corpus = readCorpus().map(([, testCase]) => testCase);
const codeFont = openReferenceFont(npmFont("source-code-pro/TTF/SourceCodePro-Regular.ttf"));

export const FONTS: Fonts = {
  ...Object.fromEntries(corpus.map((testCase) => [testCase.font, readFileSync(fontPathOf(testCase))])),
  woff: npmFont("source-code-pro/WOFF/TTF/SourceCodePro-Regular.ttf.woff"),
  woff2: npmFont("source-code-pro/WOFF2/TTF/SourceCodePro-Regular.ttf.woff2"),
  color: googleFont("honk"),
  morx: buildFont({ characters: "ab", tables: { morx: morxTable({ subtables: [noncontextualMorph({ 1: 9 })] }) } }),
  // At 10 pixels to the em, a bar of 2.25 pixels by 3 that stands on the baseline.
  bar: buildFont({
    characters: "a",
    glyphCount: 2,
    tables: glyfTables([
      [],
      simpleGlyph([
        [0, 0],
        [0, 300],
        [225, 300],
        [225, 0],
      ]),
    ]),
  }),
};

const MARKED = "x\u0323\u0301 = 1";
/** Patah, hiriq and meteg, which Hebrew orders in its own way. */
const POINTED = { font: "NotoSansHebrew-Regular.ttf", text: "\u05dc\u05b7\u05b4\u05bd" };
const LINES = [
  ...corpus,
  { ...POINTED, expected: serialize(referenceShape(openReferenceFont(FONTS[POINTED.font]), POINTED.text)) },
  ...["woff", "woff2"].map((font) => ({ font, text: MARKED, expected: serialize(referenceShape(codeFont, MARKED)) })),
  { font: "morx", text: "ab", expected: "[9=0+500|2=1+500]" },
];

const [AMIRI, THAI] = ["Amiri-Regular.ttf", "NotoSansThai-Regular.ttf"];
/** Each line has room for one of these words. Nothing but a dictionary tells where the first Thai one ends. */
const WORDS = [
  ["official ", AMIRI],
  ["مستشفيات ", AMIRI],
  ["ประเทศ", THAI],
  ["รัฐบาล", THAI],
];

export const QUESTIONS: Questions = {
  lines: LINES.map(({ font, fontOptions, text, options }) => ({ font, fontOptions, text, options })),
  pictures: [
    { font: "bar", text: "a", size: 10 },
    { font: "woff2", text: "g", size: 100 },
    { font: "color", text: "A", size: 40 },
  ],
  paragraph: { fonts: [AMIRI, THAI], text: WORDS.map(([word]) => word).join(""), size: 1000, width: 4200 },
};

function expectRightPictures([bar, letter]: Answers["pictures"]) {
  const row = (y) => bar.mask.slice((y - bar.y) * bar.width - bar.x).slice(0, 4);
  expect([-4, -3, -2, -1, 0].map(row)).toEqual([[0, 0, 0, 0], ...Array(3).fill([255, 255, 64, 0]), [0, 0, 0, 0]]);

  const extents = codeFont.glyphExtents(referenceShape(codeFont, "g")[0].glyph);
  const ink = cropToInk(readPng(Uint8Array.from(letter.png)));
  expect(Math.abs(ink.width - extents.width / 10)).toBeLessThan(2);
  expect(Math.abs(ink.height + extents.height / 10)).toBeLessThan(2);
}

function expectRightParagraph(lines: Answers["paragraph"]) {
  const expected = WORDS.map(([word, font], index) => {
    const start = WORDS.slice(0, index).reduce((sum, [earlier]) => sum + earlier.length, 0);
    const slice = { start, end: start + word.trim().length };
    const glyphs = referenceShape(openReferenceFont(FONTS[font]), QUESTIONS.paragraph.text, slice);
    const width = glyphs.reduce((sum, { xAdvance }) => sum + xAdvance, 0);
    return { start, end: start + word.length, width, runs: [serialize(glyphs)] };
  });
  expect(lines.map((line) => ({ ...line, runs: line.runs.map((run) => serialize(run)) }))).toEqual(expected);
}

let sourceAnswers: string | undefined;

export function expectRightAnswers(answers: Answers) {
  for (const runs of [answers.separatePackages, answers.allInOne]) {
    expect(runs.map((run) => serialize(run))).toEqual(LINES.map(({ expected }) => expected));
  }
  expectRightPictures(answers.pictures);
  expectRightParagraph(answers.paragraph);
  expect(answers.mergeGroups).toEqual([
    { start: 0, end: 2, mergeRequired: true },
    { start: 2, end: 3, mergeRequired: false },
  ]);
  expect(answers.badFont).toBe("FontError");
  // Past what HarfBuzz decides, every pixel and flag is also the same as the source gives here.
  sourceAnswers ??= JSON.stringify(answer(QUESTIONS, FONTS));
  expect(JSON.stringify(answers) === sourceAnswers, "the same as the source").toBe(true);
}
