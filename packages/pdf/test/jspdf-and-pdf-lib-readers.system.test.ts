// Files of both adapters in poppler, and the adapters in a bundle and a browser.
import { fileURLToPath } from "node:url";
import { launchChromium } from "@x/testing/chromium";
import { debianFont } from "@x/testing/debian";
import { openReferenceFont } from "@x/testing/harfbuzz";
import { readPng } from "@x/testing/pictures";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectSameInk, inkOf, referenceLine } from "./ink.ts";
import { fileOf, shapedJspdf } from "./jspdf-documents.ts";
import { shapedPdfLib } from "./pdf-lib-documents.ts";
import { pdfjsLines, pdfjsText, wordsOf } from "./pdfjs.ts";
import { expectPicture, poppler, popplerText } from "./poppler.ts";
import { bitmapEmoji, fontBytes, referenceFont } from "./samples.ts";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function colouredPixels(file, ...args) {
  const { data, channels } = readPng(poppler("pdftoppm", file, ...args, "-png", "-r", "72", "-"));
  return data.filter((red, at) => at % channels === 0 && red > data[at + 2] + 100).length;
}

const WRITERS = {
  jsPDF: (fonts, text, options = {}) => fileOf(shapedJspdf(fonts, { compress: true }).text(text, 50, 92, options)),
  "pdf-lib": async (fonts, text, options = {}) => {
    const { doc, page } = await shapedPdfLib(fonts);
    page.drawText(text, options);
    return doc.save();
  },
};

describe.each(Object.entries(WRITERS))("%s", (_, write) => {
  test("a CFF font looks as HarfBuzz draws it", async () => {
    const bytes = debianFont("/usr/share/texmf/fonts/opentype/public/lm/lmroman10-regular.otf", "fonts-lmodern");
    const file = await write(bytes, "Office AVA");
    await expectPicture(file, referenceLine([[openReferenceFont(bytes), "Office AVA"]], 20, 50, 700).glyphs, 20);
    expect(popplerText(file).trim()).toBe("Office AVA");
  });

  test.each([
    ["COLR", () => [fontBytes("Roboto"), fontBytes("NotoColorEmoji")]],
    ["bitmap", () => [fontBytes("Roboto"), bitmapEmoji()]],
    ["leading bitmap", () => [bitmapEmoji(), fontBytes("Roboto")]],
  ])("an emoji of a %s font is in colour, and copies", async (_, fonts) => {
    const file = await write(fonts(), "Go 😀 on");
    expect(colouredPixels(file)).toBeGreaterThan(100);
    expect(wordsOf(popplerText(file))).toEqual(["Go", "😀", "on"]);
  });
});

test("an emoji is in colour in an encrypted file of jsPDF, and in a field of pdf-lib", async () => {
  const fonts = [fontBytes("Roboto"), bitmapEmoji()];
  const encrypted = shapedJspdf(fonts, { encryption: { userPassword: "secret" } }).text("😀", 50, 92);
  expect(colouredPixels(fileOf(encrypted), "-upw", "secret")).toBeGreaterThan(100);
  const { doc, page, font } = await shapedPdfLib(fonts);
  const field = doc.getForm().createTextField("mood");
  field.setText("Go 😀");
  field.addToPage(page, { font, x: 50, y: 700 });
  field.updateAppearances(font);
  expect(colouredPixels(await doc.save())).toBeGreaterThan(100);
});

test("jsPDF fills justified lines of Japanese", async () => {
  const font = debianFont("/usr/share/fonts/opentype/ipafont-gothic/ipag.ttf", "fonts-ipafont-gothic");
  const text = "すべての人間は、生まれながらにして自由であり、かつ、尊厳と権利とについて平等である。";
  const lines = await pdfjsLines(WRITERS.jsPDF(font, text, { maxWidth: 210, align: "justify" }));
  expect(lines.length).toBeGreaterThan(3);
  for (const { left, right } of lines.slice(0, -1)) expect([left, right].map(Math.round)).toEqual([50, 260]);
});

const bundleOf = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: path(".") },
    bundle: true,
    write: false,
    metafile: true,
    tsconfig: path("../../../tsconfig.json"),
  });

test.each(["jspdf", "pdf-lib"])("@x/pdf/%s loads no PDF library, and no other adapter", (entry) => {
  const inputs = Object.keys(bundleOf(`export * from "@x/pdf/${entry}"`).metafile.inputs);
  const hosts = inputs.flatMap(
    (input) => /(?:node_modules|src)\/(jspdf|pdf-lib|pdfkit|pdfmake|@?react)/.exec(input)?.[0] ?? [],
  );
  expect(new Set(hosts)).toEqual(new Set([`src/${entry}`]));
});

describe("in a browser", () => {
  const TEXT = "દૃષ્ટિ અને ક્ષમા";
  const jspdf = `import { withShaper } from "@x/pdf/jspdf";
    globalThis.write = (base64, text) => {
      const doc = withShaper(new jspdf.jsPDF({ unit: "pt", format: "letter" }), shaper);
      doc.addFileToVFS("font.ttf", base64);
      doc.addFont("font.ttf", "Body", "normal");
      return doc.setFont("Body").setFontSize(12).text(text, 50, 92).output("arraybuffer");
    };`;
  const pdfLib = `import { withShaper } from "@x/pdf/pdf-lib";
    globalThis.write = async (base64, text) => {
      const doc = withShaper(await PDFLib.PDFDocument.create(), shaper);
      doc.addPage().drawText(text, { font: await doc.embedFont(base64), x: 50, y: 700, size: 12 });
      return doc.save();
    };`;
  let browser: Awaited<ReturnType<typeof launchChromium>>;

  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  test.each([
    ["jspdf/dist/jspdf.umd.min.js", jspdf],
    ["jspdf-oldest/dist/jspdf.umd.min.js", jspdf],
    ["pdf-lib/dist/pdf-lib.min.js", pdfLib],
    ["@cantoo/pdf-lib/dist/pdf-lib.min.js", pdfLib],
  ])("%s works", async (script, source) => {
    const page = await browser.newPage();
    await page.addScriptTag({ path: path(`../node_modules/${script}`) });
    await page.addScriptTag({ content: bundleOf(`import { shaper } from "@x/all"; ${source}`).outputFiles[0].text });
    const file = await page.evaluate(
      async ([base64, text]) => [...new Uint8Array(await globalThis.write(base64, text))],
      [fontBytes("NotoSansGujarati").toString("base64"), TEXT],
    );
    expectSameInk(await inkOf(file), referenceLine([[referenceFont("NotoSansGujarati"), TEXT]], 12, 50, 700).ink);
    expect(await pdfjsText(file)).toBe(TEXT);
  });
});
