// Prints how many more bytes are held after page 1,000 than after page 400: node --expose-gc PROGRAM HOST FONT TEST
// Most libraries keep each page's content until the end, so that is thrown away here, and what stays is the adapter's.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { shaper } from "@x/all";
import { withShaper as withPdfkitShaper } from "@x/pdf";
import { withShaper as withJspdfShaper } from "@x/pdf/jspdf";
import { withShaper } from "@x/pdf/pdf-lib";
import { jsPDF } from "jspdf";
import { PDFDocument } from "pdf-lib";

const [host, fontPath, testUrl] = process.argv.slice(2);
// It reads files of its own, and so cannot be bundled.
const Pdfkit = createRequire(testUrl)("pdfkit");
const bytes = readFileSync(fontPath);
const leaked = [];

function pdfkitPages() {
  const doc = withPdfkitShaper(new Pdfkit(), shaper).font(bytes);
  doc.page.write = () => {};
  return (text) => doc.text(text, 10, 10);
}

function jspdfPages() {
  const doc = withJspdfShaper(new jsPDF(), shaper);
  doc.addFont(bytes, "Body", "normal");
  return (text) => doc.addPage().setFont("Body").text(text, 10, 10, { maxWidth: 180 }).deletePage(2);
}

async function pdfLibPages() {
  const doc = withShaper(await PDFDocument.create(), shaper);
  const page = doc.addPage();
  page.setFont(await doc.embedFont(bytes));
  return (text) => {
    page.drawText(text, { maxWidth: 500 });
    page.getContentStream().operators.length = 0;
  };
}

const addPage = {
  pdfkit: pdfkitPages,
  jspdf: jspdfPages,
  "pdf-lib": pdfLibPages,
  leak: () => (text) => leaked.push(text),
};
const draw = await addPage[host]();
const wordAt = (number) => ((number * 2_654_435_761) % 2 ** 31).toString(36);
const held = [];
for (let page = 1; page <= 1000; page++) {
  draw(Array.from({ length: 300 }, (_, place) => wordAt(300 * page + place)).join(" "));
  if (page !== 400 && page !== 1000) continue;
  gc();
  held.push(process.memoryUsage().heapUsed);
}
console.log(held[1] - held[0]);
