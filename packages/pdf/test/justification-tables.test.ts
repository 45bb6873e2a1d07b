import { loadFont, shape } from "@x/all";
import { buildSfnt, jstfTable, justActions, justTable, tableRecords } from "@x/font-builder";
import { readGsub } from "@x/otl-tables";
import { expect, test } from "vitest";
import { pdfjsLines, pdfjsText, pdfkitFile, wordsOf } from "./documents.ts";
import { inkOf } from "./ink.ts";
import { fontBytes } from "./samples.ts";

const amiri = fontBytes("Amiri");
const font = loadFont(amiri);
const LATIN = "the office of a fine official is full of files and flat offers for all the staff to sift";
const ARABIC = "كتب سمع نجم كتب علم فهم سمع بحث نجم علم كتب فهم بحث سمع نجم علم كتب";

const everyGlyph = (text, value) =>
  Object.fromEntries([...shape(font, text)].map(({ glyph }) => [glyph, { 0: value }]));
const { features } = readGsub(font);
const ligatures = features.filter(({ tag }) => tag === "liga").flatMap(({ lookupIndices }) => lookupIndices);
const spreading = { limits: everyGlyph(LATIN, { grow: { before: 0.2, after: 0.2 } }) };
const lengthening = {
  limits: everyGlyph("\u200dم \u200dع", { grow: { after: 1, unlimited: true } }),
  actions: everyGlyph("\u200dم \u200dع", justActions.addRepeatedly(font.face.glyphFor(0x640))),
};
delete lengthening.limits[font.face.glyphFor(0x20)];

test.each([
  ["JSTF", LATIN, jstfTable({ latn: { priorities: [{ extension: { disabledSubstitutions: ligatures } }] } })],
  ["just", LATIN, justTable(spreading)],
  ["just", ARABIC, justTable(lengthening)],
])("lines that %s has stretched reach both margins, and keep their text: %s", async (tag, text, table) => {
  const tables = Object.fromEntries(tableRecords(amiri).map((record) => [record.tag, record.table]));
  const fileOf = (bytes) => pdfkitFile((doc) => doc.font(bytes).text(text, { width: 130, align: "justify" }));
  const [plain, file] = await Promise.all([amiri, buildSfnt({ ...tables, [tag]: table })].map(fileOf));
  expect(await inkOf(file)).not.toEqual(await inkOf(plain));
  const lines = await pdfjsLines(file);
  expect(lines.length).toBeGreaterThan(2);
  for (const { left, right } of lines.slice(0, -1)) {
    expect([left, right]).toEqual([expect.closeTo(72, 0), expect.closeTo(202, 0)]);
  }
  expect(wordsOf(await pdfjsText(file))).toEqual(wordsOf(text));
});
