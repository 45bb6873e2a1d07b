import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createShaper, loadFont, shaper } from "@x/all";
import { buildCollection, buildFont, cbdtTables } from "@x/font-builder";
import { withShaper } from "@x/pdf";
import { glyphPaint } from "@x/render";
import { npmFont, npmFontPath } from "@x/testing";
import { openReferenceFont } from "@x/testing/harfbuzz";
import { paragraphsOf } from "@x/testing/real-text";
import { PDFDocument as PdfLibDocument } from "pdf-lib";
import { afterAll, describe, expect, test } from "vitest";
import { outlineFont, quarteredPng, rectangle } from "../../render/test/fonts.ts";
import { documentFont, documentOf } from "../../render/test/svg-samples.ts";
import { finish, PDFKITS, pdfjsText, pdfkitFile, wordsOf } from "./documents.ts";
import { expectSameInk, inkOf, readPage, referenceLine } from "./ink.ts";
import { fontBytes, fontPath, referenceFont } from "./samples.ts";

const GUJARATI = fontPath("NotoSansGujarati");
const gujarati = referenceFont("NotoSansGujarati");
const SAME_EVERY_TIME = { info: { CreationDate: new Date(0) } };
const VARIABLE = "source-code-pro/VF/SourceCodeVF-Upright.ttf";
const folder = mkdtempSync(join(tmpdir(), "x-pdf-fonts-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(bytes) {
  const path = join(folder, `${bytes.length}`);
  writeFileSync(path, bytes);
  return path;
}

const draw = (doc, text) => doc.text(text, 50, 92, { baseline: "alphabetic" });
const inkFor = (...runs) => referenceLine(runs, 12, 50, 700).ink;

describe.each(PDFKITS)("with %s", (_, Document) => {
  const fileOf = (fill, options) => pdfkitFile(fill, options, Document);

  test.each([
    ["a Buffer", (doc) => doc.font(readFileSync(GUJARATI))],
    ["an ArrayBuffer", (doc) => doc.font(new Uint8Array(readFileSync(GUJARATI)).buffer)],
    ["a registered name", (doc) => doc.registerFont("Body", GUJARATI).font("Body").font("Courier").font("Body")],
    ["a font from loadFont, at any scale", (doc) => doc.font(loadFont(readFileSync(GUJARATI)).with({ scale: 64 }))],
    [
      "a member of a collection",
      (doc) => doc.font(buildCollection(["Amiri", "NotoSansGujarati"].map(fontBytes)), "NotoSansGujarati-Regular"),
    ],
  ])("the font may be %s", async (_, choose) => {
    expectSameInk(await inkOf(await fileOf((doc) => draw(choose(doc), "દૃષ્ટિ"))), inkFor([gujarati, "દૃષ્ટિ"]));
  });

  test("a font that was chosen and used before withShaper shapes after it", async () => {
    const doc = new Document({ font: GUJARATI }).text("before").addPage();
    const file = await finish(withShaper(doc, shaper).text("દૃષ્ટિ"));
    expect(await pdfjsText(file)).toBe("before\nદૃષ્ટિ");
  });

  test.each(["WOFF/TTF/?.ttf.woff", "WOFF2/TTF/?.ttf.woff2", "WOFF/OTF/?.otf.woff", "WOFF2/OTF/?.otf.woff2"])(
    "a web font, %s, gives the outlines of the font in it",
    async (pattern) => {
      const path = (place) => npmFontPath(`source-code-pro/${place.replace("?", "SourceCodePro-Regular")}`);
      const plain = openReferenceFont(readFileSync(path(pattern.replace(/^WOFF2?\/|\.woff2?$/g, ""))));
      for (const source of [path(pattern), new Uint8Array(readFileSync(path(pattern))).buffer]) {
        const file = await fileOf((doc) => draw(doc.font(source), "Åq\u0323\u0307"));
        expectSameInk(await inkOf(file), inkFor([plain, "Åq\u0323\u0307"]));
      }
    },
  );

  test("a damaged web font is refused, and the document keeps its font", () => {
    const doc = withShaper(new Document(), shaper);
    const cut = npmFont("source-code-pro/WOFF2/TTF/SourceCodePro-Regular.ttf.woff2").subarray(0, 900);
    expect(() => doc.font(cut)).toThrow(/PDFKit cannot open this web font/);
    expect(doc._font.name).toBe("Helvetica");
  });

  test("a glyph of the SVG table is its outline, or an error, unless glyphPaint is given", async () => {
    const drawing = documentOf('<rect width="50" height="50" fill="red"/>');
    const [outlined, bare] = [[rectangle(0, 0, 9, 9)], []].map((contours) => documentFont(drawing, contours));
    const isInColor = async (font, options = {}) =>
      (await fileOf((doc) => withShaper(doc, shaper, options).font(font).text("a"))).includes("/Type3");
    expect(await isInColor(outlined)).toBe(false);
    await expect(isInColor(bare)).rejects.toThrow(/only in the font's SVG table: give withShaper the glyphPaint/);
    expect([await isInColor(outlined, { glyphPaint }), await isInColor(bare, { glyphPaint })]).toEqual([true, true]);
    await expect(isInColor(bare, { glyphPaint: true })).rejects.toThrow(/glyphPaint must be/);
  });

  test.each(["ttf", "otf"])("each instance of a variable %s font has its own outlines", async (extension) => {
    const path = npmFontPath(`source-code-pro/VF/SourceCodeVF-Upright.${extension}`);
    const options = { baseline: "alphabetic", continued: true };
    const file = await fileOf((doc) => {
      doc.font(path, { wght: 900 }).text("Hi", 50, 92, options).font(path).text("Hi", options);
      doc.font(loadFont(readFileSync(path)).with({ variations: { wght: 450 } })).text("Hi");
    });
    const at = (variations) => [openReferenceFont(readFileSync(path), { variations }), "Hi"];
    // Varied outlines are rounded to whole font units.
    expectSameInk(await inkOf(file), inkFor(at({ wght: 900 }), at({}), at({ wght: 450 })), 0.012);
  });

  test("in a list, each grapheme takes the first font that has it, and the line is high enough for all", async () => {
    const amiri = referenceFont("Amiri");
    const file = await fileOf((doc) => {
      const heights = [GUJARATI, fontPath("Amiri")].map((font) => doc.font(font).currentLineHeight());
      doc.registerFont("Arabic", fontPath("Amiri")).registerFont("Body", [GUJARATI, "Arabic"]).font("Body", 12);
      expect(doc.currentLineHeight()).toBeCloseTo(Math.max(...heights), 6);
      draw(doc, "a દૃષ્ટિ سلام عليكم");
    });
    const runs = [
      [gujarati, "a "],
      [gujarati, "દૃષ્ટિ "],
      [amiri, "عليكم"],
      [gujarati, " "],
      [amiri, "سلام"],
    ];
    expectSameInk(await inkOf(file), inkFor(...runs));
    expect(wordsOf(await pdfjsText(file))).toEqual(["a", "દૃષ્ટિ", "سلام", "عليكم"]);
  });

  test("a font is embedded once however it is chosen, and only what is drawn", async () => {
    const font = loadFont(fontBytes("Amiri"));
    const file = await fileOf((doc) =>
      doc.font(font).text("a").font([font]).text("b").font(GUJARATI).widthOfString("c"),
    );
    const { fonts } = await readPage(file);
    expect([...fonts.values()].map(({ widths }) => widths.length)).toEqual([3]);
    expect(file.length).toBeLessThan(5000);
  });

  test("a font is embedded once however often it is loaded", async () => {
    const file = await fileOf((doc) => {
      for (let turn = 0; turn < 20; turn++) {
        doc
          .font(loadFont(readFileSync(GUJARATI)))
          .text("a")
          .font(readFileSync(GUJARATI))
          .text("b");
      }
    });
    expect(file.toString("latin1").match(/FontFile2/g)).toHaveLength(1);
  });

  test("a list may hold the paths of a collection and of a font of bitmaps", async () => {
    const strike = {
      ppem: 40,
      indexFormat: 1,
      imageFormat: 17,
      metrics: [40, 40, 0, 40],
      images: { 1: quarteredPng(40) },
    };
    const bitmaps = outlineFont([[]], { ...cbdtTables(strike), glyf: undefined, loca: undefined });
    const paths = [bitmaps, buildCollection(["NotoSansGujarati", "Amiri"].map(fontBytes))].map(saved);
    const file = await fileOf((doc) => doc.font(paths).text("aદૃષ્ટિ").font(paths[1], "Amiri-Regular").text("سلام"));
    expect([file.includes("/Type3"), await pdfjsText(file)]).toEqual([true, "aદૃષ્ટિ\nسلام"]);
    expect(file.toString("latin1").match(/FontName \/\w+\+(NotoSansGujarati|Amiri)/g)).toHaveLength(2);
  });

  test("two fonts of one name are both used", async () => {
    const { face } = loadFont(fontBytes("NotoSansGujarati"));
    const amiri = loadFont(fontBytes("Amiri")).face;
    const tables = Object.fromEntries(amiri.tableTags.map((tag) => [tag, amiri.table(tag)]));
    const namesake = buildFont({ tables: { ...tables, name: face.table("name") } });
    const expected = inkFor([gujarati, "દૃષ્ટિ"], [referenceFont("Amiri"), "سلام"]);
    for (const second of [saved(namesake), Buffer.from(namesake)]) {
      expectSameInk(await inkOf(await fileOf((doc) => draw(doc.font([GUJARATI, second]), "દૃષ્ટિسلام"))), expected);
    }
  });

  test("a font is found again by its PostScript name", async () => {
    const file = await fileOf((doc) =>
      draw(doc.font(GUJARATI).font("Courier").font("NotoSansGujarati-Regular"), "દૃષ્ટિ"),
    );
    expectSameInk(await inkOf(file), inkFor([gujarati, "દૃષ્ટિ"]));
  });

  test.each(["ttf", "otf"])("a bolder and slanted %s font has its style in its outlines", async (kind) => {
    const bytes = npmFont(`source-code-pro/${kind.toUpperCase()}/SourceCodePro-Regular.${kind}`);
    const inkWith = async (settings) =>
      inkOf(await fileOf((doc) => draw(doc.font(loadFont(bytes).with(settings)), "H")));
    const upright = inkFor([openReferenceFont(bytes), "H"]);
    const slanted = upright.map((value, at) => (at % 2 ? value : value + 0.25 * (upright[at + 1] - 700)));
    expectSameInk(await inkWith({ slant: 0.25 }), slanted, 0.012);
    const breadth = (ink) =>
      Math.max(...ink.filter((_, at) => at % 2 === 0)) - Math.min(...ink.filter((_, at) => at % 2 === 0));
    expect(breadth(await inkWith({ embolden: 0.05 })) - breadth(upright)).toBeCloseTo(0.05 * 12, 1);
  });

  test("with standard fonts alone, the file is the same to the byte", async () => {
    const fill = (doc) => {
      doc.text(paragraphsOf("eng").join("\n"), { align: "justify" }).list(["a", "b"], { listType: "numbered" });
      doc.text("1. ", { continued: true }).font("Times-Bold").text("Bold ", { continued: true, underline: true });
      return doc.fillColor("red").text("red", { link: "https://example.com/", wordSpacing: 2 });
    };
    expect((await fileOf(fill, SAME_EVERY_TIME)).equals(await finish(fill(new Document(SAME_EVERY_TIME))))).toBe(true);
  });

  test("other documents are not affected", async () => {
    const plain = () => finish(new Document(SAME_EVERY_TIME).font(GUJARATI).text("દૃષ્ટિ"));
    const before = await plain();
    const shaped = await fileOf((doc) => doc.font(GUJARATI).text("દૃષ્ટિ"), SAME_EVERY_TIME);
    expect([before.equals(await plain()), before.equals(shaped)]).toEqual([true, false]);
  });

  test("a second call changes the shaper", () => {
    const missing = new Set();
    const doc = withShaper(new Document(), shaper).font(GUJARATI);
    expect(withShaper(doc, createShaper([], { onMissingModule: (name) => missing.add(name) }))).toBe(doc);
    doc.text("દૃષ્ટિ");
    expect([...missing]).toEqual(["@x/shaper-indic"]);
  });

  test("a form keeps PDFKit's own font", async () => {
    const file = await fileOf((doc) => doc.font(GUJARATI).initForm().formText("name", 0, 0, 50, 20).text("દૃષ્ટિ"));
    expect((await PdfLibDocument.load(new Uint8Array(file))).getForm().getField("name")).toBeDefined();
    expect(await pdfjsText(file)).toBe("દૃષ્ટિ");
  });

  test.each([
    [(doc) => doc.font([]), /at least one font/],
    [(doc) => doc.font([GUJARATI, "Courier"]), /Courier is a standard font/],
    [(doc) => doc.font(loadFont(npmFont(VARIABLE)), "Blod"), /no member or instance named "Blod"/],
    [(doc) => doc.font(npmFontPath(VARIABLE), "Blod"), /no member or instance named "Blod"/],
    [(doc) => doc.font("no-such-file.ttf"), /ENOENT/],
    [(doc) => doc.font(GUJARATI, { wght: "bold" }), /variations.wght must be a number/],
    [(doc) => doc.font(loadFont(buildFont({ characters: "a" }))), /it has no outlines/],
  ])("a font that cannot be used is refused, and the one before stays (%#)", async (choose, message) => {
    const file = await fileOf((doc) => {
      expect(() => choose(doc.font("Times-Roman"))).toThrow(message);
      doc.text("after");
    });
    expect([file.includes("/Times-Roman"), await pdfjsText(file)]).toEqual([true, "after"]);
  });

  test("a list of fonts is refused for a form", () => {
    expect(() => withShaper(new Document(), shaper).font([GUJARATI]).initForm()).toThrow(/^Form fields/);
  });

  test("unknown internals are refused, with the versions that work", () => {
    const changed = (methods) => () => withShaper(Object.assign(new Document(), methods), shaper);
    const versions = /needs a document of PDFKit 0\.12\.1 to 0\.21, and this /;
    expect(changed({ _line: undefined })).toThrow(/no method _line/);
    expect(changed({ _fragment() {} })).toThrow(versions);
    expect(changed({ _fragment: () => [].x.y })).toThrow(versions);
    expect(changed({ _registeredFonts: undefined })).toThrow(versions);
    const doc = new Document().font(GUJARATI);
    doc._font.font._getTableStream = undefined;
    expect(() => withShaper(doc, shaper).text("a")).toThrow(/unknown version of fontkit/);
  });
});

test("a named instance is told from the one that was opened first", async () => {
  const bytes = npmFont(VARIABLE);
  const file = await pdfkitFile((doc) => draw(doc.font(bytes, "Light").font(bytes, "Bold"), "Hi"));
  expectSameInk(await inkOf(file), inkFor([openReferenceFont(bytes, { variations: { wght: 700 } }), "Hi"]), 0.012);
});

test("an instance that was chosen before withShaper is kept", async () => {
  const bytes = npmFont(VARIABLE);
  const file = await finish(draw(withShaper(new PDFKITS[0][1]().font(bytes, "Bold"), shaper), "Hi"));
  expectSameInk(await inkOf(file), inkFor([openReferenceFont(bytes, { variations: { wght: 700 } }), "Hi"]), 0.012);
});

test("what is no PDFKit document, or no shaper, is refused", async () => {
  expect(() => withShaper(undefined, shaper)).toThrow(/needs a document of PDFKit/);
  const other = await PdfLibDocument.create();
  expect(() => withShaper(other, shaper)).toThrow(/@x\/pdf\/pdf-lib/);
  expect(() => withShaper(new PDFKITS[0][1](), shaper.shape)).toThrow(/^shaper must be/);
});
