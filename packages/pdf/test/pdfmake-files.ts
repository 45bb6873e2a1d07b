// Makes PDF files with pdfmake.
import { createRequire } from "node:module";
import { shaper } from "@x/all";
import { withShaper } from "@x/pdf/pdfmake";
import { npmFontPath } from "@x/testing";
import { fontPath } from "./samples.ts";

export const PDFMAKES = ["pdfmake", "pdfmake-oldest"];

const roboto = (style) => npmFontPath(`@expo-google-fonts/roboto/${style}/Roboto_${style}.ttf`);
const OWN_FONTS = {
  Roboto: {
    normal: roboto("400Regular"),
    bold: roboto("700Bold"),
    italics: roboto("400Regular_Italic"),
    bolditalics: roboto("700Bold_Italic"),
  },
  Courier: { normal: "Courier", bold: "Courier-Bold", italics: "Courier-Oblique", bolditalics: "Courier-BoldOblique" },
};

/** Another object like the one that the module exports, which no shaper has touched. */
export function plainPdfmake(name = "pdfmake", families = []) {
  const pdfmake = new (createRequire(import.meta.url)(name).constructor)();
  pdfmake.setUrlAccessPolicy?.(() => false);
  pdfmake.setLocalAccessPolicy?.(() => true);
  pdfmake.addFonts(OWN_FONTS);
  for (const family of families) if (!OWN_FONTS[family]) pdfmake.addFonts({ [family]: { normal: fontPath(family) } });
  return pdfmake;
}

export const shapedPdfmake = (name = "pdfmake", families = []) => withShaper(plainPdfmake(name, families), shaper);

/** The text's column starts 50 points from the left and from the top. */
export function pdfmakeFile(pdfmake, content, { width = 512, defaultStyle = {}, ...more } = {}) {
  const page = { pageSize: "LETTER", pageMargins: [50, 50, 562 - width, 50] };
  const style = { font: "Roboto", fontSize: 20, ...defaultStyle };
  return pdfmake.createPdf({ ...page, content, defaultStyle: style, ...more }).getBuffer();
}
