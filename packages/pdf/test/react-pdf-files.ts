// Makes PDF files with react-pdf.
import { shaper } from "@x/all";
import { withShaper } from "@x/pdf/react-pdf";
import { createElement } from "react";
import { fontPath } from "./samples.ts";

export const REACT_PDFS = ["@react-pdf/renderer", "react-pdf-oldest"];

const untouched = new Map();

/** A module has one `Font`, so `alone` puts its own methods back for a while. */
export async function loadReactPdf(name = "@react-pdf/renderer") {
  const library = await import(name);
  const { Font, Document, Page, Text, renderToBuffer } = library;
  const methodsNow = () => ({ getFont: Font.getFont, getHyphenationCallback: Font.getHyphenationCallback });
  if (!untouched.has(name)) {
    untouched.set(name, methodsNow());
    Font.register({ family: "Roboto", src: fontPath("Roboto") });
  }
  withShaper(Font, shaper);
  return {
    ...library,
    text: (style, ...children) => createElement(Text, { style }, ...children),
    use(...families) {
      for (const family of families) {
        if (!Font.getRegisteredFonts()[family]) Font.register({ family, src: fontPath(family) });
      }
    },
    /** The text's column starts 50 points from the left and from the top. */
    file(content, { width = 512, ...own } = {}) {
      const style = { padding: 50, paddingRight: 562 - width, fontFamily: "Roboto", fontSize: 20, ...own };
      const page = createElement(Page, { size: "LETTER", style }, ...[content].flat());
      return renderToBuffer(createElement(Document, null, page));
    },
    async alone(work) {
      const shaped = methodsNow();
      Object.assign(Font, untouched.get(name));
      try {
        return await work();
      } finally {
        Object.assign(Font, shaped);
      }
    },
  };
}
