import { loadFont, shape, shaper } from "@x/all";
import { buildSfnt, jstfTable, justActions, justTable, tableRecords } from "@x/font-builder";
import { readGsub } from "@x/otl-tables";
import { withShaper } from "@x/pdf/jspdf";
import { jsPDF } from "jspdf";
import { expect, test } from "vitest";
import { pdfjsCharacters, pdfjsLines, pdfjsText, pdfkitFile, wordsOf } from "./documents.ts";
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

function withTable(tag, table) {
  const tables = Object.fromEntries(tableRecords(amiri).map((record) => [record.tag, record.table]));
  return buildSfnt({ ...tables, [tag]: table });
}

test.each([
  ["JSTF", jstfTable({ latn: { priorities: [{ extension: { disabledSubstitutions: ligatures } }] } })],
  ["just", justTable(spreading)],
])("in PDFKit, lines that %s has stretched reach the margin, and keep their text", async (tag, table) => {
  const fileOf = (bytes) => pdfkitFile((doc) => doc.font(bytes).text(LATIN, { width: 130, align: "justify" }));
  const files = await Promise.all([amiri, withTable(tag, table)].map(fileOf));
  const [plain, stretched] = await Promise.all(files.map(inkOf));
  expect(stretched).not.toEqual(plain);
  const rightEdge = (ink) => Math.max(...ink.filter((_, index) => index % 2 === 0));
  expect(rightEdge(stretched)).toBeCloseTo(rightEdge(plain), 1);
  expect((await pdfjsText(files[1])).replace(/\s/g, "")).toBe(LATIN.replaceAll(" ", ""));
});

test("in jsPDF, the glyphs that `just` adds fill the lines, and are no text", async () => {
  const doc = withShaper(new jsPDF({ unit: "pt" }), shaper);
  doc.addFileToVFS("font.ttf", Buffer.from(withTable("just", justTable(lengthening))).toString("base64"));
  doc.addFont("font.ttf", "Font", "normal");
  doc.setFont("Font").text(ARABIC, 72, 72, { maxWidth: 130, align: "justify" });
  const file = doc.output("arraybuffer");
  const lines = await pdfjsLines(file.slice(0));
  expect(lines.length).toBeGreaterThan(2);
  for (const { left, right } of lines.slice(0, -1)) {
    expect([left, right]).toEqual([expect.closeTo(72, 0), expect.closeTo(202, 0)]);
  }
  const widthsOf = async (letter) =>
    (await pdfjsCharacters(file.slice(0))).filter(({ text }) => text === letter).map(({ width }) => width);
  expect(Math.max(...(await widthsOf("م")))).toBeGreaterThan(12);
  expect(wordsOf(await pdfjsText(file))).toEqual(wordsOf(ARABIC));
});
