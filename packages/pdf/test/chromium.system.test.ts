import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { launchChromium } from "@x/testing/chromium";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { pdfjsText } from "./documents.ts";
import { expectSameInk, inkOf, referenceLine } from "./ink.ts";
import { fontBytes, referenceFont } from "./samples.ts";

const TEXT = "દૃષ્ટિ અને ક્ષમા";
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
let browser: Awaited<ReturnType<typeof launchChromium>>;

beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Runs a module that sets `write`, a function from a font and a text to a file, and checks that file. */
async function expectRightFile(contents, script = undefined) {
  const page = await browser.newPage();
  // PDFKit resolves a URL against the page's, so the page cannot be about:blank.
  await page.goto(new URL(".", import.meta.url).href);
  const stdin = { contents, resolveDir: path(".") };
  const [bundle] = buildSync({
    stdin,
    bundle: true,
    write: false,
    tsconfig: path("../../../tsconfig.json"),
  }).outputFiles;
  if (script) await page.addScriptTag({ path: script });
  await page.addScriptTag({ content: bundle.text });
  const file = await page.evaluate(
    async ([font, text]) => [...(await globalThis.write(Uint8Array.from(font), text))],
    [[...fontBytes("NotoSansGujarati")], TEXT],
  );
  expectSameInk(await inkOf(file), referenceLine([[referenceFont("NotoSansGujarati"), TEXT]], 12, 50, 700).ink);
  expect(await pdfjsText(file)).toBe(TEXT);
}

test.each(["pdfkit", "pdfkit-oldest"])("the standalone build of %s works in a browser", (name) => {
  const standalone = createRequire(import.meta.url)
    .resolve(name)
    .replace(/\.js$/, ".standalone.js");
  const source = `import { shaper } from "@x/all"; import { withShaper } from "@x/pdf";
    globalThis.write = (font, text) => new Promise((resolve) => {
      const [doc, bytes] = [withShaper(new PDFDocument({ font: null }), shaper), []];
      doc.on("data", (chunk) => bytes.push(...chunk)).on("end", () => resolve(bytes));
      doc.font(font).text(text, 50, 92, { baseline: "alphabetic" }).end();
    });`;
  return expectRightFile(source, standalone);
});

test("pdf-lib works in a browser", () =>
  expectRightFile(`import { shaper } from "@x/all"; import { embedFont } from "@x/pdf/pdf-lib";
    import { PDFDocument } from "pdf-lib";
    globalThis.write = async (font, text) => {
      const doc = await PDFDocument.create();
      embedFont(doc, shaper, font).drawText(doc.addPage(), text, { x: 50, y: 700, size: 12 });
      return doc.save();
    };`));
