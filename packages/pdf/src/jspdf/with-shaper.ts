import type { Shaper } from "@x/core";
import { attach } from "../attach.ts";
import type { AdapterOptions } from "../color/paints.ts";
import { DocumentFonts } from "../embedding/subsets.ts";
import type { Typesetter } from "../fonts/typesetter.ts";
import { mendTables } from "./autotable.ts";
import { LineDirections } from "./directions.ts";
import { FontFiles, isShaped } from "./font-files.ts";
import { FontOutput } from "./font-output.ts";
import { checkDocument, type FontEntry, type Internals, type Methods, type TextEvent } from "./internals.ts";
import { measuringStyle, Splitter, unitWidths } from "./measure.ts";
import { TextWriter } from "./text-writer.ts";
import type { ShapedDocument } from "./types.ts";

/** Takes the events for shaped fonts away from jsPDF's plug-ins for TrueType, Arabic forms and bidi. */
function divertEvents(doc: Internals, files: FontFiles, output: FontOutput, writer: TextWriter): void {
  const { events } = doc.internal;
  const publish = events.publish.bind(events);
  // Other listeners of this event stay: they may change the text.
  for (const subscription of Object.values(events.getTopics().preProcessText ?? {})) {
    const [listener] = subscription;
    if (listener === doc.processArabic) subscription[0] = (event) => writer.isWriting || listener.call(doc, event);
  }
  events.publish = (topic, ...values) => {
    const publishAlone = (): void => publish(topic, ...values);
    const font = (values[0] as { font?: FontEntry } | undefined)?.font;
    if (topic === "addFont" && font) return isShaped(font) ? files.add(font, publishAlone) : publishAlone();
    if (topic === "putFont" && font && isShaped(font)) return output.write(font, publishAlone);
    if (topic === "postProcessText" && writer.isWriting) return writer.leaveEmpty(values[0] as TextEvent);
    if (topic === "buildDocument") output.startFile();
    publishAlone();
    if (topic === "preProcessText" && writer.isWriting) writer.takeText(values[0] as TextEvent);
  };
}

function shapingMethods(doc: Internals, files: FontFiles, writer: TextWriter, splitter: Splitter): Methods {
  const { text, getStringUnitWidth, getCharWidthsArray, splitTextToSize, putTotalPages } = doc;
  return {
    text: (...values) => {
      if (!isShaped(doc.getFont())) return text.apply(doc, values);
      writer.write(text, values);
      return doc;
    },
    getStringUnitWidth: (content, options) => {
      const font = options?.font || doc.getFont();
      if (!isShaped(font)) return getStringUnitWidth.call(doc, content, options);
      return files.familyOf(font).width(String(content), measuringStyle(doc, options ?? {}));
    },
    getCharWidthsArray: (content, options) => {
      const font = options?.font || doc.getFont();
      if (!isShaped(font)) return getCharWidthsArray.call(doc, content, options);
      return unitWidths(files.familyOf(font), content, measuringStyle(doc, options ?? {}));
    },
    splitTextToSize: (content, width, options) => {
      const font = [doc.getFont(options?.fontName, options?.fontStyle), doc.getFont()].find(isShaped);
      if (!font) return splitTextToSize.call(doc, content, width, options);
      return splitter.split(files.familyOf(font), content, width, options ?? {});
    },
    putTotalPages: (placeholder) => {
      writer.replace(placeholder, `${doc.getNumberOfPages()}`);
      const font = doc.getFont();
      return isShaped(font) && !files.wasDrawnAlone(font) ? doc : putTotalPages.call(doc, placeholder);
    },
  };
}

function install(doc: Internals, typesetter: Typesetter): void {
  checkDocument(doc);
  const [files, directions] = [new FontFiles(doc, typesetter), new LineDirections()];
  const output = new FontOutput(doc, files, new DocumentFonts(typesetter));
  const writer = new TextWriter(doc, files, output, directions);
  divertEvents(doc, files, output, writer);
  Object.assign(doc, shapingMethods(doc, files, writer, new Splitter(doc, directions)));
  mendTables(doc);
}

/**
 * Makes a jsPDF document shape its text with `shaper` from now on, and gives the same document back. Its standard
 * fonts and all other documents are left as they are. A second call only changes the settings.
 */
export function withShaper<Document extends object>(
  doc: Document,
  shaper: Shaper,
  options: AdapterOptions = {},
): Document & ShapedDocument {
  attach(doc, shaper, options, (typesetter) => install(doc as unknown as Internals, typesetter));
  return doc as Document & ShapedDocument;
}
