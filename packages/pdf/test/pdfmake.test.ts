import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadFont, shaper } from "@x/all";
import { buildCollection } from "@x/font-builder";
import { withShaper } from "@x/pdf/pdfmake";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { readPage } from "./ink.ts";
import { pdfjsCharacters, pdfjsLines, pdfjsText, wordsOf } from "./pdfjs.ts";
import { PDFMAKES, pdfmakeFile, plainPdfmake, shapedPdfmake } from "./pdfmake-files.ts";
import { fontBytes } from "./samples.ts";

const FAMILIES = ["NotoSansHebrew", "NotoSansThai", "NotoSansDevanagari"];
const HEBREW = { font: ["NotoSansHebrew", "Roboto"] };
const textsOf = (characters) => characters.map(({ text }) => text).join("");
const spied = () => ({ shape: vi.fn((...values) => shaper.shape(...values)) });

describe.each(PDFMAKES)("%s", (name) => {
  const pdfmake = shapedPdfmake(name, FAMILIES);
  const write = (content, options) => pdfmakeFile(pdfmake, content, options);

  test("each paragraph takes the side of its first letter, unless it has a direction or an alignment", async () => {
    const content = ["שלום\nabc", { text: "abc", style: "back" }, { text: "שלום", alignment: "left" }];
    const lines = await pdfjsLines(
      await write(content, { defaultStyle: HEBREW, styles: { back: { direction: "rtl" } } }),
    );
    expect(lines.map(({ left, right }) => (left < 51 ? "left" : Math.round(right)))).toEqual([
      562,
      "left",
      562,
      "left",
    ]);
  });

  test("a right-to-left paragraph has its indent, and its last justified line, at the right", async () => {
    const node = { text: "שלום עולם ".repeat(5), alignment: "justify", leadingIndent: 30, ...HEBREW };
    const lines = await pdfjsLines(await write(node, { width: 200 }));
    expect(lines.map(({ right }) => Math.round(right))).toEqual([220, 250, 250]);
    expect(lines.map(({ left }) => left < 51)).toEqual([true, true, false]);
  });

  test("a right-to-left list has its labels at the right, and a list in it is further in", async () => {
    const list = { ol: ["שלום", { ol: ["עולם"], type: "lower-alpha" }, "טוב"], ...HEBREW };
    const characters = await pdfjsCharacters(await write([list, { text: "z", alignment: "right" }]));
    const rightOf = (text) => characters.filter((one) => one.text === text).map(({ x, width }) => x + width)[0];
    for (const text of ["1", "2", "z"]) expect(rightOf(text)).toBeCloseTo(562, 0);
    expect(rightOf("ש")).toBeLessThan(rightOf("."));
    expect(rightOf("a")).toBeCloseTo(rightOf("ש"), 0);
    expect(rightOf("ע")).toBeLessThan(rightOf("a") - 15);
  });

  test("the bullets of a right-to-left list mirror those of another", async () => {
    const bulletX = async (direction) =>
      Number(
        /([\d.]+) [\d.]+ [\d.]+ [\d.]+ re/.exec(
          (await readPage(await write({ ul: ["a"], type: "square", direction }))).content,
        )[1],
      );
    expect((await bulletX("ltr")) - 50).toBeCloseTo(562 - (await bulletX("rtl")) - 20 / 3, 3);
  });

  test("Thai wraps in table cells and columns, which may be as narrow as its words", async () => {
    const text = "วันนี้อากาศดีมากทุกคนจึงออกไปเดินเล่น";
    const content = [{ table: { widths: ["*", "auto"], body: [[text, text]] } }, { columns: [text, text] }];
    const characters = await pdfjsCharacters(
      await write(content, { width: 200, defaultStyle: { font: "NotoSansThai" } }),
    );
    expect(characters).toHaveLength(4 * text.length);
    expect(Math.max(...characters.map(({ x, width }) => x + width))).toBeLessThan(251);
  });

  test.each([{}, { wordBreak: "break-all" }])("a long word is cut between graphemes, with %j", async (style) => {
    const file = await write({ text: "क्षिक्षा".repeat(9), font: "NotoSansDevanagari", ...style }, { width: 70 });
    const lines = (await pdfjsText(file)).replaceAll(" ", "").split("\n");
    expect(lines.join("")).toBe("क्षिक्षा".repeat(9));
    expect(lines.length).toBeGreaterThan(3);
    for (const line of lines) expect(line).toMatch(/^(क्ष[िा])+$/u);
  });

  test("repeated headers, the contents, page numbers, watermarks and drawings are shaped", async () => {
    const svg = '<svg width="200" height="40"><text y="20" font-family="NotoSansHebrew">ציור</text></svg>';
    const body = [["ראש טבלה"], ...Array.from({ length: 30 }, () => ["-"])];
    const content = [
      { toc: {} },
      { text: ["עמוד ", { pageReference: "end" }] },
      { svg },
      { table: { headerRows: 1, body } },
    ];
    const more = { defaultStyle: HEBREW, header: "כותרת עליונה", watermark: { text: "טיוטה", fontSize: 30 } };
    const file = await write([...content, { text: "סוף דבר", id: "end", tocItem: true }], more);
    const shown = [...textsOf(await pdfjsCharacters(file))].reverse().join("");
    const counts = ["ראשטבלה", "סוףדבר", "כותרתעליונה", "טיוטה", "ציור", "עמוד2"].map(
      (text) => shown.split(text).length - 1,
    );
    expect(counts).toEqual([2, 2, 2, 2, 1, 1]);
  });

  test("a fallback font gives its nearest style", async () => {
    const file = await write({ text: "a ש", font: ["Roboto", "NotoSansHebrew"], bold: true, italics: true });
    expect(file.toString("latin1").match(/(?<=\/FontName \/\w+\+)[\w-]+/g)).toEqual([
      "Roboto-BoldItalic",
      "NotoSansHebrew-Regular",
    ]);
  });

  test("the standard fonts are left alone", async () => {
    const make = () => ({ ol: [{ text: "An AVATAR ".repeat(12), alignment: "justify" }], font: "Courier" });
    const [ours, theirs] = [await write(make()), await pdfmakeFile(plainPdfmake(name), make())];
    expect((await readPage(ours)).content).toBe((await readPage(theirs)).content);
  });

  test.each([
    [{ direction: "up" }, /direction must be "ltr", "rtl" or "auto", not "up"/],
    [{ font: [] }, /at least one font/],
    [{ font: ["Roboto", "Courier"] }, /Courier is a standard font/],
    [{ font: ["Roboto", "Nothing"] }, /Font 'Nothing' in style 'normal' is not defined/],
  ])("%j is refused", (style, message) => expect(write({ text: "a", ...style })).rejects.toThrow(message));
});

test("fonts may be bytes, collections or loaded fonts, and one that comes twice is embedded once", async () => {
  const pdfmake = shapedPdfmake();
  const collection = buildCollection(["NotoSansThai", "NotoSansHebrew"].map(fontBytes));
  const sources = [
    collection,
    [collection, "NotoSansHebrew-Regular"],
    fontBytes("Roboto"),
    loadFont(fontBytes("Roboto")),
  ];
  pdfmake.addFonts(Object.fromEntries(sources.map((normal, place) => [`Font${place}`, { normal }])));
  const texts = ["ไทย", "שלום", "one", "two"];
  const file = await pdfmakeFile(
    pdfmake,
    texts.map((text, place) => ({ text, font: `Font${place}` })),
  );
  expect(wordsOf(await pdfjsText(file))).toEqual(texts);
  expect((await readPage(file)).fonts.size).toBe(3);
});

test.each(PDFMAKES)("%s reads a collection by its path, which fontkit alone cannot", async (name) => {
  const folder = mkdtempSync(join(tmpdir(), "x-pdfmake-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "two.ttc"), buildCollection(["NotoSansThai", "NotoSansHebrew"].map(fontBytes)));
  const pdfmake = shapedPdfmake(name);
  pdfmake.addFonts({ Two: { normal: join(folder, "two.ttc") } });
  expect(await pdfjsText(await pdfmakeFile(pdfmake, { text: "น้ำ", font: ["Roboto", "Two"] }))).toBe("น้ำ");
});

test("pdfmake's policy for local files still holds", async () => {
  const pdfmake = shapedPdfmake();
  pdfmake.setLocalAccessPolicy(() => false);
  await expect(pdfmakeFile(pdfmake, "a")).rejects.toThrow(/Access to local file denied/);
});

test("a second call only changes the shaper, which is told each text's language", async () => {
  const [pdfmake, second] = [shapedPdfmake(), spied()];
  const { createPdf } = pdfmake;
  expect(withShaper(pdfmake, second).createPdf).toBe(createPdf);
  await pdfmakeFile(pdfmake, ["one", { text: ["two ", { text: "three", language: "ro" }] }], { language: "tr" });
  const calls = second.shape.mock.calls.filter(([, text]) => text);
  expect(calls.map(([, , { language }]) => language)).toEqual(["tr", "tr", "ro"]);
});

test("several documents at once keep their own text and fonts, and a failed one harms none", async () => {
  const pdfmake = shapedPdfmake("pdfmake", FAMILIES);
  const nodes = [{ text: "שלום", ...HEBREW }, { nothing: true }, { text: "ไทย", font: "NotoSansThai" }, "abc"];
  const results = await Promise.allSettled(nodes.map((node) => pdfmakeFile(pdfmake, node)));
  const texts = await Promise.all(results.map(({ value }) => value && pdfjsText(value)));
  expect(texts).toEqual(["שלום", undefined, "ไทย", "abc"]);
});

test("nothing changes but the object that was given", async () => {
  const require = createRequire(import.meta.url);
  const classes = ["LayoutBuilder", "DocMeasure", "PDFDocument", "Line"].map(
    (part) => require(`pdfmake/js/${part}`).default,
  );
  const state = () =>
    [Object, plainPdfmake().constructor, ...classes].map((one) => Object.getOwnPropertyDescriptors(one.prototype));
  const [before, definition] = [state(), { content: "abc", pageBreakBefore: () => false }];
  await shapedPdfmake().createPdf(definition).getBuffer();
  expect(state()).toEqual(before);
  expect(Object.keys(definition)).toEqual(["content", "pageBreakBefore"]);
  expect((await readPage(await shapedPdfmake().createPdf(definition).getBuffer())).content).toContain("/Shaped0");
  expect((await plainPdfmake().createPdf(definition).getBuffer()).toString("latin1")).not.toContain("/Shaped0");
});

test("the work on a long word grows with its length", async () => {
  const charactersShaped = async (length) => {
    const counting = spied();
    await pdfmakeFile(withShaper(plainPdfmake(), counting), "a\u00a0".repeat(length / 2));
    return counting.shape.mock.calls.reduce((sum, [, text, { start = 0, end = text.length }]) => sum + end - start, 0);
  };
  expect(await charactersShaped(8000)).toBeLessThan(4.5 * (await charactersShaped(2000)));
});

test("what is not pdfmake 0.3 is refused", async () => {
  // In Node, 0.2 exports a class. Its browser build has createPdf, and no fonts to add.
  for (const host of [undefined, class {}, { createPdf() {} }]) {
    expect(() => withShaper(host, shaper)).toThrow(
      /withShaper needs the module of pdfmake 0.3, and this has no method/,
    );
  }
  expect(() => withShaper(plainPdfmake(), {})).toThrow(/shaper must be/);
  expect(() => shapedPdfmake().createPdf("text")).toThrow(/'docDefinition' has an invalid type/);
  const later = {
    addFonts() {},
    _transformToDocument() {},
    createPdf: (given) => [given.pageBreakBefore, given.maxPagesNumber],
  };
  expect(() => withShaper(later, shaper).createPdf({})).toThrow(/lays out documents in another way/);
  expect("docPreprocessor" in {}).toBe(false);
});
