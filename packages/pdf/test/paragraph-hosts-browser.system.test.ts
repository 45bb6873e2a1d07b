// pdfmake's browser build and react-pdf's, in Chromium.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { launchChromium } from "@x/testing/chromium";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { referenceLine } from "./ink.ts";
import { pdfjsCharacters, pdfjsText } from "./pdfjs.ts";
import { PDFMAKES } from "./pdfmake-files.ts";
import { expectPicture } from "./poppler.ts";
import { fontBytes, referenceFont } from "./samples.ts";

const TEXT = "پاکستان کی قومی زبان";
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
let browser: Awaited<ReturnType<typeof launchChromium>>;

beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: path(".") },
    ...{ bundle: true, format: "esm", write: false, metafile: true, tsconfig: path("../../../tsconfig.json") },
  });

/** Runs a module that sets `write`, a function from a font in Base64 and a text to a Blob, and checks that file. */
async function expectRightFile(contents, script = undefined) {
  const page = await browser.newPage();
  await page.goto(new URL(".", import.meta.url).href);
  if (script) await page.addScriptTag({ path: script });
  await page.addScriptTag({
    type: "module",
    content: bundle(`import { shaper } from "@x/all"; ${contents}`).outputFiles[0].text,
  });
  await page.waitForFunction(() => globalThis.write);
  const bytes = await page.evaluate(
    async ([font, text]) => [...new Uint8Array(await (await globalThis.write(font, text)).arrayBuffer())],
    [fontBytes("NotoNastaliqUrdu").toString("base64"), TEXT],
  );
  const file = Buffer.from(bytes);
  const [{ y }] = await pdfjsCharacters(file);
  await expectPicture(file, referenceLine([[referenceFont("NotoNastaliqUrdu"), TEXT]], 20, 50, y).glyphs, 20);
  expect(await pdfjsText(file)).toBe(TEXT);
}

test.each(PDFMAKES)("the browser build of %s", (name) =>
  expectRightFile(
    `import { withShaper } from "@x/pdf/pdfmake";
    globalThis.write = (font, text) => {
      withShaper(pdfMake, shaper).addVirtualFileSystem({ "urdu.ttf": font });
      pdfMake.addFonts({ Urdu: { normal: "urdu.ttf" } });
      const content = { text, font: "Urdu", fontSize: 20, alignment: "left" };
      return pdfMake.createPdf({ content, pageSize: "LETTER", pageMargins: 50 }).getBlob();
    };`,
    createRequire(import.meta.url).resolve(`${name}/build/pdfmake.min.js`),
  ),
);

test("react-pdf", () =>
  expectRightFile(`import { withShaper } from "@x/pdf/react-pdf"; import { createElement as h } from "react";
    import { Document, Font, Page, pdf, Text } from "@react-pdf/renderer";
    globalThis.write = (font, text) => {
      withShaper(Font, shaper).register({ family: "Urdu", src: "data:font/ttf;base64," + font });
      const style = { padding: 50, fontFamily: "Urdu", fontSize: 20 };
      return pdf(h(Document, null, h(Page, { size: "LETTER", style }, h(Text, null, text)))).toBlob();
    };`));

test.each([
  ["pdfmake", "react-pdf"],
  ["react-pdf", "pdfmake"],
])("@x/pdf/%s loads no library and no other adapter", (name, other) => {
  const files = Object.keys(bundle(`export * from "@x/pdf/${name}";`).metafile.inputs);
  const foreign = new RegExp(`src/(${other}|jspdf|pdf-lib|pdfkit/with-shaper)|node_modules/(pdf|jspdf|@react-pdf)`);
  expect(files.length).toBeGreaterThan(20);
  expect(files.filter((file) => foreign.test(file))).toEqual([]);
});
