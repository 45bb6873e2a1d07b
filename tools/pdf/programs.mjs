// What a user of each PDF library writes to set paragraphs in a column, with the library alone or with the shaper.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buffer } from "node:stream/consumers";
import { pathToFileURL } from "node:url";

const packageUrl = (path) => new URL(`../../packages/${path}`, import.meta.url);
/** The libraries are installed for the tests of @x/pdf. */
const require = createRequire(packageUrl("pdf/package.json"));
const libraryUrl = (name) => pathToFileURL(require.resolve(name));

export const MARGIN = 20;

export async function loadLibrary(name) {
  const loaded = await import(libraryUrl(name));
  return loaded.default ?? loaded;
}

export function loadBuilt(name, entry = "index") {
  return import(packageUrl(`${name}/dist/${entry}.js`));
}

export function fontPath(family) {
  const folder = family.replace(/(?<=.)[A-Z]/g, "-$&").toLowerCase();
  return require.resolve(`@expo-google-fonts/${folder}/400Regular/${family}_400Regular.ttf`);
}

/** The one added line. */
async function mend(entry, host, isShaped) {
  return isShaped ? (await loadBuilt("pdf", entry)).withShaper(host, (await loadBuilt("all")).shaper) : host;
}

/** For the libraries that do not turn pages themselves. */
function pagesOf(paragraphs) {
  const count = Math.ceil(paragraphs.length / 8);
  return Array.from({ length: count }, (_, page) => paragraphs.slice(8 * page, 8 * page + 8).join("\n"));
}

/** pdfmake and react-pdf are changed as modules, so a process must run them alone before it runs them shaped. */
export const PROGRAMS = {
  async PDFKit({ font, paragraphs, size, page, isShaped }) {
    const Document = await loadLibrary("pdfkit");
    const doc = (await mend("index", new Document({ size: page, margin: MARGIN }), isShaped)).font(font, size);
    for (const text of paragraphs) doc.text(text);
    doc.end();
    return buffer(doc);
  },

  async jsPDF({ font, paragraphs, size, page, isShaped }) {
    const { jsPDF } = require("jspdf");
    const orientation = page[0] > page[1] ? "landscape" : "portrait";
    const doc = await mend("jspdf", new jsPDF({ unit: "pt", format: page, orientation }), isShaped);
    doc.addFileToVFS("font.ttf", readFileSync(font, "base64"));
    doc.addFont("font.ttf", "Body", "normal");
    doc.setFont("Body").setFontSize(size);
    for (const [number, text] of pagesOf(paragraphs).entries()) {
      if (number > 0) doc.addPage();
      doc.text(text, MARGIN, MARGIN + size, { maxWidth: page[0] - 2 * MARGIN });
    }
    return new Uint8Array(doc.output("arraybuffer"));
  },

  async "pdf-lib"({ font: path, paragraphs, size, page, subset, isShaped }) {
    const doc = await mend("pdf-lib", await require("pdf-lib").PDFDocument.create(), isShaped);
    if (!isShaped) doc.registerFontkit(await loadLibrary("@pdf-lib/fontkit"));
    const font = await doc.embedFont(readFileSync(path), { subset });
    const place = { x: MARGIN, y: page[1] - MARGIN - size, maxWidth: page[0] - 2 * MARGIN, lineHeight: 1.5 * size };
    for (const text of pagesOf(paragraphs)) doc.addPage(page).drawText(text, { font, size, ...place });
    return doc.save();
  },

  async pdfmake({ font, paragraphs, size, page: [width, height], isShaped }) {
    const pdfmake = await mend("pdfmake", await loadLibrary("pdfmake"), isShaped);
    pdfmake.setUrlAccessPolicy(() => false);
    pdfmake.setLocalAccessPolicy((path) => path === font);
    pdfmake.setFonts({ Body: { normal: font } });
    const defaultStyle = { font: "Body", fontSize: size };
    return pdfmake
      .createPdf({ pageSize: { width, height }, pageMargins: MARGIN, content: [...paragraphs], defaultStyle })
      .getBuffer();
  },

  async "react-pdf"({ font, paragraphs, size, page, isRightToLeft, isShaped }) {
    const [{ Document, Font, Page, Text, renderToBuffer }, { createElement }] = [
      await import(libraryUrl("@react-pdf/renderer")),
      require("react"),
    ];
    const fontFamily = `${font} ${isShaped}`;
    (await mend("react-pdf", Font, isShaped)).register({ family: fontFamily, src: font });
    const texts = paragraphs.map((text) =>
      createElement(Text, { style: { fontFamily, fontSize: size, direction: isRightToLeft ? "rtl" : "ltr" } }, text),
    );
    return renderToBuffer(
      createElement(Document, null, createElement(Page, { size: page, style: { padding: MARGIN } }, ...texts)),
    );
  },
};
