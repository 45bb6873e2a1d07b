// Prints the bytes that are held once pdfmake has laid out all its pages: node --expose-gc PROGRAM alone|shaped FONT TEST
import { createRequire } from "node:module";
import { shaper } from "@x/all";
import { withShaper } from "@x/pdf/pdfmake";

const [way, fontPath, testUrl] = process.argv.slice(2);
const pdfmake = createRequire(testUrl)("pdfmake");
if (way === "shaped") withShaper(pdfmake, shaper);
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy((path) => path === fontPath);
pdfmake.setFonts({ Body: { normal: fontPath } });
function footer() {
  gc();
  console.log(process.memoryUsage().heapUsed);
  process.exit();
}
const content = Array.from({ length: 1000 }, () => "All human beings are born free and equal. ".repeat(30));
await pdfmake.createPdf({ content, footer, defaultStyle: { font: "Body" } }).getBuffer();
