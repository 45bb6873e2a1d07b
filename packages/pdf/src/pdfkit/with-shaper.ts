import type { Shaper } from "@x/core";
import { checkShaper } from "../checks.ts";
import { DocumentFonts } from "../embedding/subsets.ts";
import { FontChoice } from "./font-choice.ts";
import { FontOutput } from "./font-output.ts";
import { checkInternals, type Internals, type Methods, ownMethods } from "./internals.ts";
import { Painter } from "./painter.ts";
import { TextFlow } from "./text-flow.ts";
import type { ShapedDocument } from "./types.ts";

/** On a document that has a shaper. It is registered so that the ES module and the CommonJS one agree. */
const SHAPER: unique symbol = /* @__PURE__ */ Symbol.for("@x/pdf shaper");

function shapingMethods(doc: Internals, shaper: Shaper): Methods {
  const own = ownMethods(doc);
  const fonts = new DocumentFonts();
  const choice = new FontChoice(doc, own, fonts);
  const output = new FontOutput(doc);
  const flow = new TextFlow(shaper, doc, own, choice, new Painter(doc, own, fonts, output));
  const wrapping =
    (method: Methods["text"]): Methods["text"] =>
    (content, ...place) =>
      flow.wrap(content, place, (marked) => method(marked, ...place));
  const { boundsOfString } = own;
  return {
    font: (source, family, size) => {
      choice.select(source, family, size);
      return doc;
    },
    widthOfString: (text, options) => flow.widthOfString(text, options),
    text: (text, ...place) => flow.draw(place, () => own.text(text, ...place)),
    list: (items, ...place) => flow.draw(place, () => wrapping(own.list)(items, ...place)),
    ...(boundsOfString && { boundsOfString: wrapping(boundsOfString) }),
    _text: wrapping(own._text),
    _line: (text, options, wrapper) => flow.line(text, options, wrapper),
    _fragment: (text, x, y, options) => flow.fragment(text, x, y, options),
    flushPages: () => flow.flushPages(),
    end: () => {
      flow.endParagraph();
      output.finish();
      return own.end();
    },
  };
}

/**
 * Makes a PDFKit document shape its text with `shaper` from now on, and gives the same document back. Its standard
 * fonts and all other documents are left as they are. A second call only changes the shaper.
 */
export function withShaper<Document extends object>(doc: Document, shaper: Shaper): Document & ShapedDocument {
  const internals = doc as unknown as Internals & { [SHAPER]: Shaper | undefined };
  checkShaper(shaper);
  if (!internals?.[SHAPER]) {
    checkInternals(internals);
    const current: Shaper = { shape: (...values) => (internals[SHAPER] as Shaper).shape(...values) };
    Object.assign(doc, shapingMethods(internals, current));
  }
  internals[SHAPER] = shaper;
  return doc as Document & ShapedDocument;
}
