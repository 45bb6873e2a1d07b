// Makes docs/pdf-before-after.png: the same lines from each PDF library, alone and with the shaper, as PDFium draws them.
import { readFileSync, writeFileSync } from "node:fs";
import { fontPath, loadBuilt, loadLibrary, MARGIN, PROGRAMS } from "./programs.mjs";

const SAMPLES = [
  { family: "NotoSansGujarati", text: "દૃષ્ટિ કીર્તિ", width: 105 },
  { family: "NotoNastaliqUrdu", text: "تمام انسان آزاد", width: 150, isRightToLeft: true },
  { family: "Amiri", text: "كَتَبَ ملف PDF جديد", width: 200, isRightToLeft: true },
];
const SIZE = 18;
const PAGE_HEIGHT = 120;
const [LABEL_WIDTH, HEADING_HEIGHT, ROW_HEIGHT] = [85, 28, 54];
const SIDE_WIDTH = SAMPLES.reduce((sum, { width }) => sum + width, 30);

const { PDFDocument, rgb } = await loadLibrary("pdf-lib");
const { withShaper } = await loadBuilt("pdf", "pdf-lib");
const doc = withShaper(await PDFDocument.create(), (await loadBuilt("all")).shaper);
const font = await doc.embedFont(readFileSync(fontPath("NotoSansGujarati")));
const height = HEADING_HEIGHT + ROW_HEIGHT * (Object.keys(PROGRAMS).length + 0.2);
const sheet = doc.addPage([LABEL_WIDTH + 2 * SIDE_WIDTH, height]);
const label = (text, x, y) => sheet.drawText(text, { font, size: 13, x, y, color: rgb(0.3, 0.3, 0.3) });

async function drawSample(program, { family, text, width, isRightToLeft }, isShaped, x, top) {
  let file;
  try {
    file = await program({
      font: fontPath(family),
      paragraphs: [text],
      size: SIZE,
      page: [width - 15 + 2 * MARGIN, PAGE_HEIGHT],
      isRightToLeft,
      isShaped,
    });
  } catch (error) {
    if (isShaped) throw error;
    return label("(throws)", x, top - 29);
  }
  const [page] = await doc.embedPdf(new Uint8Array(file));
  return sheet.drawPage(page, { x: x - MARGIN, y: top - 8 + MARGIN - PAGE_HEIGHT });
}

for (const isShaped of [false, true]) {
  const left = LABEL_WIDTH + (isShaped ? SIDE_WIDTH : 0);
  sheet.drawRectangle({
    x: left,
    width: SIDE_WIDTH,
    height,
    color: isShaped ? rgb(0.93, 0.98, 0.93) : rgb(1, 0.95, 0.94),
  });
  label(isShaped ? "With one line added" : "The library alone", left + 15, height - 22);
  for (const [row, [name, program]] of Object.entries(PROGRAMS).entries()) {
    const top = height - HEADING_HEIGHT - row * ROW_HEIGHT;
    if (!isShaped) label(name, 12, top - 29);
    let x = left + 15;
    for (const sample of SAMPLES) {
      await drawSample(program, sample, isShaped, x, top);
      x += sample.width;
    }
  }
}

const library = await (await loadLibrary("@hyzyla/pdfium")).PDFiumLibrary.init();
const pixels = await (await library.loadDocument(await doc.save())).getPage(0).render({ scale: 2, render: "bitmap" });
const picture = {
  x: 0,
  y: 0,
  width: pixels.width,
  height: pixels.height,
  channels: 4,
  data: new Uint8ClampedArray(pixels.data),
};
writeFileSync(
  new URL("../../docs/pdf-before-after.png", import.meta.url),
  (await loadBuilt("render")).encodePng(picture),
);
