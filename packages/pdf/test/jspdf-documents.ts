// Makes PDF files with jsPDF.
import { shaper } from "@x/all";
import { withShaper } from "@x/pdf/jspdf";
import { jsPDF as Newest } from "jspdf";
import { jsPDF as Oldest } from "jspdf-oldest";

export const JSPDFS = [
  ["the newest jsPDF", Newest],
  ["the oldest jsPDF", Oldest],
];

export const fileOf = (doc) => new Uint8Array(doc.output("arraybuffer"));

export function addFont(doc, bytes, name = "Body") {
  doc.addFileToVFS(`${name}.ttf`, Buffer.from(bytes).toString("base64"));
  doc.addFont(`${name}.ttf`, name, "normal");
  return doc.setFont(name);
}

/** A letter page, measured in points, with the font or list of fonts as "Body" at size 20. */
export function shapedJspdf(source, options = {}, JsPdf = Newest) {
  const doc = withShaper(new JsPdf({ unit: "pt", format: "letter", ...options }), shaper);
  if (Array.isArray(source)) doc.addFont(source, "Body", "normal");
  else addFont(doc, source);
  return doc.setFont("Body").setFontSize(20);
}
