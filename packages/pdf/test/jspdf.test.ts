import { loadFont, shaper } from "@x/all";
import { withShaper } from "@x/pdf/jspdf";
import { autoTable } from "jspdf-autotable";
import { describe, expect, test } from "vitest";
import { expectSameInk, inkOf, readPage, referenceLine } from "./ink.ts";
import { addFont, fileOf, JSPDFS, shapedJspdf } from "./jspdf-documents.ts";
import { pdfjsCharacters, pdfjsLines, pdfjsText, wordsOf } from "./pdfjs.ts";
import { visualLines } from "./same-places.ts";
import { fontBytes, referenceFont } from "./samples.ts";

const [HEBREW, HINDI, THAI, EMOJI] = ["NotoSansHebrew", "NotoSansDevanagari", "NotoSansThai", "NotoEmoji"].map(
  fontBytes,
);
const [hebrew, hindi] = ["NotoSansHebrew", "NotoSansDevanagari"].map(referenceFont);
const textsOf = (doc) => visualLines(fileOf(doc));
const edgesOf = async (doc) => (await pdfjsLines(fileOf(doc))).map(({ left, right }) => [left, right].map(Math.round));

describe.each(JSPDFS)("with %s", (_, JsPdf) => {
  test("standard fonts, fonts of 8 bits, other documents and the class are left alone", () => {
    const [ours, alone] = [new JsPdf(), new JsPdf()];
    const before = { ...JsPdf.API, events: [...JsPdf.API.events] };
    const files = [withShaper(ours, shaper), alone].map((doc) => {
      doc.setCreationDate(new Date(0)).setFileId("0".repeat(32));
      doc.text("Hello wide world {n}", 20, 20, { maxWidth: 30, align: "justify" }).putTotalPages("{n}");
      doc.addFileToVFS("narrow.ttf", HEBREW.toString("base64"));
      doc.addFont("narrow.ttf", "Narrow", "normal", "WinAnsiEncoding");
      return doc.setFont("Narrow").text("Hello", doc.getTextWidth("Hello"), 60).output();
    });
    expect(files[0] === files[1]).toBe(true);
    expect({ ...JsPdf.API }).toEqual(before);
  });

  test("a font that was added and drawn in before is shaped from then on", async () => {
    const doc = addFont(new JsPdf(), HINDI).text("before", 20, 20);
    withShaper(doc, shaper).text("क्षत्रिय", 20, 40);
    expect(await pdfjsText(fileOf(doc))).toBe("before\nक्षत्रिय");
  });

  test.each([{ compress: true }, { putOnlyUsedFonts: true }, { encryption: { userPassword: "secret" } }])(
    "a document with %j is readable",
    async (options) => {
      const doc = shapedJspdf([HINDI, HEBREW], options, JsPdf).text("क्षत्रिय שלום", 50, 92);
      doc.addFont(THAI, "Unused", "normal");
      expect(wordsOf(await pdfjsText(fileOf(doc), { password: "secret" }))).toEqual(["क्षत्रिय", "שלום"]);
      expect(doc.output().includes("beginbfchar")).toBe("putOnlyUsedFonts" in options);
      expect(doc.output().includes(Buffer.from("Identity").toString("hex"))).toBe(!("encryption" in options));
    },
  );

  test("justified lines are filled, and the last of a right-to-left paragraph is at the right", async () => {
    const doc = shapedJspdf([HEBREW, THAI], {}, JsPdf);
    doc.text("שלום עולם ברוכים הבאים לכאן", 50, 92, { maxWidth: 200, align: "justify" });
    doc.text("one two three four five six", 50, 192, { maxWidth: 200, align: "justify" });
    const [first, second, third, fourth] = await edgesOf(doc);
    expect([first, second[1], third, fourth[0]]).toEqual([[50, 250], 250, [50, 250], 50]);
    expect(second[0]).toBeGreaterThan(100);
  });
});

test.each([{ R2L: true }, { isInputRtl: true }, { isOutputRtl: true }, { direction: "rtl" }])(
  "%j sets the direction and reverses nothing",
  async (options) => {
    expect(await textsOf(shapedJspdf(HEBREW).text("abc שלום", 50, 92, options))).toEqual(["םולשabc"]);
  },
);

test("text that is said to be in visual order stays in it", async () => {
  const doc = shapedJspdf(HEBREW).text("םולש abc", 50, 92, { isInputVisual: true, isOutputVisual: true });
  const letters = (await pdfjsCharacters(fileOf(doc))).map(({ text }) => text.replace(/\p{Cf}/u, ""));
  expect(letters.join("")).toBe("םולשabc");
});

test("charSpace goes between clusters, and marks stay on their letters", async () => {
  const doc = shapedJspdf(HINDI).text("केके", 50, 92, { charSpace: 7 });
  const first = referenceLine([[hindi, "के"]], 20, 50, 700);
  const second = referenceLine([[hindi, "के"]], 20, 57 + first.width, 700);
  expectSameInk(await inkOf(fileOf(doc)), [...first.ink, ...second.ink], 0.02);
});

test("features and the language reach the shaper, in drawing and in measuring", async () => {
  const [doc, roboto] = [shapedJspdf(fontBytes("Roboto")), referenceFont("Roboto")];
  const expected = referenceLine([[roboto, "fit", { features: "smcp", language: "tr" }]], 20, 50, 700);
  doc.setLanguage("tr").text("fit", 50 + expected.width, 92, { features: "smcp", align: "right" });
  expectSameInk(await inkOf(fileOf(doc)), expected.ink);
  expect(20 * doc.getStringUnitWidth("fit", { features: "smcp" })).toBeCloseTo(expected.width, 6);
});

test("later lines of turned and aligned text follow the first", async () => {
  const doc = shapedJspdf(HEBREW).text(["a", "a"], 100, 100, { align: "right", angle: 90, lineHeightFactor: 2 });
  const [first, second] = await pdfjsCharacters(fileOf(doc));
  expect([second.x - first.x, second.y - first.y]).toEqual([expect.closeTo(40), expect.closeTo(0)]);
});

test("a word that is wider than the line is cut between graphemes", () => {
  const doc = shapedJspdf([HINDI, EMOJI]);
  expect(doc.splitTextToSize("प्रतिप्रति", doc.getTextWidth("प्रति") - 1)).toEqual(["प्र", "ति", "प्र", "ति"]);
  expect(doc.splitTextToSize("a😀b", doc.getTextWidth("😀"))).toEqual(["a", "😀", "b"]);
});

test("getCharWidthsArray has a width for each code unit, and they add up", () => {
  const widths = shapedJspdf(HINDI).getCharWidthsArray("कि म");
  const widthOf = (text) => expect.closeTo(referenceLine([[hindi, text]], 1, 0, 0).width, 6);
  expect(widths).toEqual([widthOf("कि"), 0, widthOf(" "), widthOf("म")]);
});

test("putTotalPages shapes the line again", async () => {
  const doc = shapedJspdf(HEBREW).text("עמוד 1 מתוך {total}", 300, 92, { align: "right" }).addPage();
  doc.setFont("helvetica").text("of {total}", 50, 92).putTotalPages("{total}");
  const [first, second] = await pdfjsLines(fileOf(doc));
  expect([wordsOf(first.texts.join(" ")).sort(), Math.round(first.right)]).toEqual([["1", "2", "מתוך", "עמוד"], 300]);
  expect(second.texts).toEqual(["of 2"]);
});

test("text in a form object is shaped", async () => {
  const doc = shapedJspdf(HINDI);
  doc.beginFormObject(0, 0, 612, 792, doc.unitMatrix).text("क्षत्रिय", 50, 92).endFormObject("stamp");
  expect(await pdfjsText(fileOf(doc.doFormObject("stamp", doc.unitMatrix)))).toBe("क्षत्रिय");
});

test("a font that is added 40 times, in any form, is embedded once", async () => {
  const doc = shapedJspdf(HEBREW);
  doc.addFileToVFS("binary", HEBREW.toString("latin1"));
  for (let count = 0; count < 40; count++) {
    doc.addFont(["binary", HEBREW, loadFont(HEBREW)][count % 3], `Copy${count}`, "normal");
    doc.setFont(`Copy${count}`).text("שלום", 50, 92);
  }
  expect(doc.output().match(/FontFile2/g)).toHaveLength(1);
  expect((await readPage(fileOf(doc))).content.match(/ TJ/g)).toHaveLength(40);
});

test("plug-ins still find jsPDF's own reading of a font, and may change the text", async () => {
  const doc = shapedJspdf(HEBREW);
  expect(doc.getFont().metadata.characterToGlyph(0x61)).toBe(referenceLine([[hebrew, "a"]], 1, 0, 0).glyphs[0].glyph);
  doc.internal.events.subscribe("preProcessText", (event) => Object.assign(event, { text: ["שלום"] }));
  expect(await pdfjsText(fileOf(doc.text("hello", 50, 92)))).toBe("שלום");
});

describe("jspdf-autotable", () => {
  const table = (doc, text, styles) =>
    autoTable(doc, {
      body: [[text]],
      tableWidth: "wrap",
      styles: { font: "Body", fontSize: 20, cellPadding: 0, ...styles },
    });

  test.each(["left", "right"])("a wrapped cell at the %s keeps its direction", async (halign) => {
    const doc = shapedJspdf(HEBREW);
    table(doc, "ברוכים הבאים abc שלום", { halign, cellWidth: doc.getTextWidth("ברוכים הבאים") });
    doc.text("abc שלום", 50, 300);
    expect(await textsOf(doc)).toEqual(["םיאבהםיכורב", "םולשabc", "abcםולש"]);
  });

  test("a long sentence of Thai does not squeeze the other columns", async () => {
    const doc = shapedJspdf(THAI);
    autoTable(doc, { body: [["Description", "วันนี้อากาศดีมาก".repeat(20)]], styles: { font: "Body" } });
    expect((await textsOf(doc))[0]).toMatch(/^Description/);
  });

  test.each([
    ["ellipsize", "नई प्रति है और", "नई प्रत...", "नई प्र..."],
    ["ellipsize", "Go 😀 on", "Go \ud83d...", "Go..."],
    ["hidden", "नई प्रति है", "नई प्रत", "नई प्र"],
  ])("%s keeps whole graphemes of %s", async (overflow, text, fitting, expected) => {
    const [doc, drawn] = [shapedJspdf([HINDI, EMOJI]), []];
    doc.__autoTableDocumentDefaults = { willDrawCell: ({ cell }) => void drawn.push(...cell.text) };
    table(doc, text, { overflow, cellWidth: doc.getTextWidth(fitting) });
    expect([drawn, await pdfjsText(fileOf(doc))]).toEqual([[expected], expected]);
  });
});

test("bad input is refused by name, and leaves the document whole", async () => {
  const [[, JsPdf]] = JSPDFS;
  const doc = shapedJspdf(HEBREW);
  doc.addFileToVFS("words", "no font!");
  doc.addFileToVFS("page", btoa("<!doctype html><title>Not found</title>"));
  doc.loadFile = () => undefined;
  expect(() => withShaper(JsPdf, shaper)).toThrow(/needs a document of jsPDF 2\.5\.1 to 4, and this has no method/);
  expect(() => withShaper(undefined, shaper)).toThrow(/needs a document of jsPDF/);
  expect(() => withShaper(new JsPdf(), {})).toThrow(/^shaper must be/);
  expect(() => doc.addFont("absent.ttf", "A", "normal")).toThrow(/cannot find "absent.ttf"/);
  expect(() => doc.addFont("words", "A", "normal")).toThrow(/"words" is neither a font nor/);
  expect(() => doc.addFont("page", "A", "normal")).toThrow(expect.objectContaining({ name: "FontError" }));
  expect(() => doc.addFont([], "A", "normal")).toThrow(/at least one font/);
  expect(() => doc.text("a", 1, 1, { direction: "up" })).toThrow(/^direction must be/);
  expect(() => doc.text("a", 1, 1, { align: "top" })).toThrow(/Unrecognized alignment/);
  expect(() => doc.text("a", Number.NaN, 1)).toThrow(/Invalid arguments/);
  expect(() => doc.text(5, 1, 1)).toThrow(/must be string or Array/);
  doc.text("", 1, 1).text([], 1, 1).text("\n", 1, 1, { align: "justify" });
  expect(await pdfjsText(fileOf(doc.text("whole", 50, 92)))).toBe("whole");
  expect(doc.setFontSize(0).text("a b", 1, 1, { maxWidth: 9, charSpace: 1 }).output()).not.toMatch(/NaN|Infinity/);
});

test.each(["2.5.0", "5.0.0"])("version %s is refused", (version) => {
  const [[, JsPdf]] = JSPDFS;
  const real = JsPdf.version;
  JsPdf.version = version;
  try {
    for (const options of [{}, { encryption: { userPassword: "secret" } }]) {
      expect(() => withShaper(new JsPdf(options), shaper)).toThrow(`jsPDF 2.5.1 to 4, and this is version ${version}`);
    }
  } finally {
    JsPdf.version = real;
  }
});
