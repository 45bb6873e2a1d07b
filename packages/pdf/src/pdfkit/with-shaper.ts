import type { Shaper } from "@x/core";
import { attach } from "../attach.ts";
import type { AdapterOptions } from "../color/paints.ts";
import { DocumentFonts } from "../embedding/subsets.ts";
import type { Typesetter } from "../fonts/typesetter.ts";
import { FontChoice } from "./font-choice.ts";
import { FontOutput } from "./font-output.ts";
import { checkInternals, type Internals, type Methods, ownMethods } from "./internals.ts";
import type { LineWrapper } from "./line-wrapper.ts";
import { Painter } from "./painter.ts";
import { PlugInFonts } from "./plug-in-fonts.ts";
import { StandIns } from "./standard-fonts.ts";
import { TextFlow } from "./text-flow.ts";
import type { ShapedDocument } from "./types.ts";

function shapingMethods(doc: Internals, typesetter: Typesetter): Methods {
  const own = ownMethods(doc);
  const [fonts, output] = [new DocumentFonts(typesetter), new FontOutput(doc)];
  const plugIns = new PlugInFonts(doc, fonts, output);
  const choice = new FontChoice(doc, own, typesetter, plugIns);
  const painter = new Painter(doc, own, fonts, output);
  const flow = new TextFlow(doc, own, choice, painter, new StandIns(typesetter));
  const { boundsOfString } = own;
  return {
    font: (source, family, size) => {
      if (typeof family === "number") choice.select(source, null, family);
      else choice.select(source, family, size);
      return doc;
    },
    widthOfString: (text, options) => flow.widthOfString(text, options),
    list: (...values) => flow.run("list", () => own.list(...values)),
    ...(boundsOfString && { boundsOfString: (...values) => flow.run("measure", () => boundsOfString(...values)) }),
    _text: (...values) => flow.run(values[4] === doc._line ? "text" : "measure", () => own._text(...values)),
    _line: (text, options, wrapper) => flow.line(text, options, wrapper as LineWrapper | undefined),
    _fragment: (text, x, y, options) => flow.fragment(text, x, y, options),
    circle: (x, y, radius) => own.circle(flow.bulletX(x), y, radius),
    addContent: (data) => own.addContent(painter.isDrawing ? data : plugIns.translate(data)),
    initForm: (...values) => choice.withOwnFont(() => own.initForm(...values)),
    _fieldDict: (...values) => choice.withOwnFont(() => own._fieldDict(...values)),
    flushPages: () => {
      flow.flush();
      own.flushPages();
    },
    end: () => {
      flow.end();
      output.finish();
      return own.end();
    },
  };
}

/**
 * Makes a PDFKit document shape its text with `shaper` from now on, and gives the same document back. Its standard
 * fonts and all other documents are left as they are. A second call only changes the settings.
 */
export function withShaper<Document extends object>(
  doc: Document,
  shaper: Shaper,
  options: AdapterOptions = {},
): Document & ShapedDocument {
  attach(doc, shaper, options, (typesetter) => {
    const internals = doc as unknown as Internals;
    checkInternals(internals);
    Object.assign(doc, shapingMethods(internals, typesetter));
  });
  return doc as Document & ShapedDocument;
}
