// Never run: the type check sees that each library's own types fit the adapters'.
import * as fork from "@cantoo/pdf-lib";
import { loadFont, shaper } from "@x/all";
import { withShaper as withJspdfShaper } from "@x/pdf/jspdf";
import { embedFont, withShaper } from "@x/pdf/pdf-lib";
import { jsPDF } from "jspdf";
import { BlendMode, cmyk, degrees, PDFDocument, type PDFFont } from "pdf-lib";

export function withJspdf(bytes: Uint8Array): jsPDF {
  const doc = withJspdfShaper(new jsPDF(), shaper);
  doc.addFont(["latin.ttf", bytes, loadFont(bytes)], "Body", "normal", 400);
  return doc.text("a", 1, 2, { align: "right", direction: "rtl", features: "smcp" });
}

export async function withPdfLib(bytes: Uint8Array): Promise<[PDFFont, fork.PDFFont]> {
  const [doc, other] = [
    withShaper(await PDFDocument.create(), shaper),
    withShaper(await fork.PDFDocument.create(), shaper),
  ];
  const options = { color: cmyk(0, 0, 0, 1), rotate: degrees(9), blendMode: BlendMode.Multiply };
  embedFont(doc, shaper, bytes).drawText(doc.addPage(), "a", options);
  return [await doc.embedFont([bytes, loadFont(bytes)], { language: "tr" }), await other.embedFont([bytes])];
}
