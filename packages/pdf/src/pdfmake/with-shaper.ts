import type { Shaper } from "@x/core";
import { attach } from "../attach.ts";
import { checkMethods, unknownHost } from "../checks.ts";
import type { AdapterOptions } from "../color/paints.ts";
import type { Typesetter } from "../fonts/typesetter.ts";
import { OwnerCatcher } from "../owner-catcher.ts";
import { InnerDocument } from "../pdfkit/inner-document.ts";
import { drawShapedLines } from "./drawing.ts";
import { FontProvider } from "./fonts.ts";
import {
  BUILDER_METHODS,
  type DocMeasure,
  type LayoutBuilder,
  MEASURE_METHODS,
  MODULE_METHODS,
  PDFMAKE,
  type Pdfmake,
} from "./internals.ts";
import { buildShapedLines } from "./lines.ts";
import { mirrorLists } from "./lists.ts";
import { measureShapedText } from "./measuring.ts";

/** What a style or a node of a document definition may have, beside pdfmake's own properties. */
export interface ShapedStyle {
  /** The name of a font, or a list of names: each grapheme takes the first font that has it. */
  font?: string | readonly string[];
  /** With `auto`, the default, a paragraph or a list takes the direction of its first letter. */
  direction?: "ltr" | "rtl" | "auto";
  /** BCP 47. The default is the document's `language`. */
  language?: string;
}

/** Only the objects of this one document are changed, and none of pdfmake's classes. */
function shapeDocument(builder: LayoutBuilder, measure: DocMeasure, typesetter: Typesetter): void {
  checkMethods(PDFMAKE, builder, BUILDER_METHODS);
  checkMethods(PDFMAKE, measure, MEASURE_METHODS);
  const inner = new InnerDocument(measure.pdfDocument, typesetter);
  const fonts = new FontProvider(measure.pdfDocument, inner, typesetter);
  measureShapedText(measure, fonts, typesetter);
  buildShapedLines(builder);
  mirrorLists(builder, measure);
  drawShapedLines(measure.pdfDocument, inner);
}

/** A copy of the definition, whose reading tells when pdfmake is about to lay it out and when it has. */
function watched(definition: object, catcher: OwnerCatcher<LayoutBuilder>, typesetter: Typesetter): object {
  const { pageBreakBefore, maxPagesNumber } = definition as Record<string, unknown>;
  let isShaped = false;
  const awaitMeasure = (builder: LayoutBuilder): void => {
    const set = (measure: DocMeasure): void => {
      Object.defineProperty(builder, "docMeasure", { value: measure, writable: true });
      shapeDocument(builder, measure, typesetter);
      isShaped = true;
    };
    Object.defineProperty(builder, "docMeasure", { configurable: true, set });
  };
  return Object.create(definition, {
    // The last argument of LayoutBuilder's layoutDocument, which begins by assigning its docPreprocessor.
    pageBreakBefore: {
      get: () => {
        catcher.expect(awaitMeasure);
        return pageBreakBefore;
      },
    },
    maxPagesNumber: {
      get: () => {
        catcher.cancel();
        if (!isShaped) throw unknownHost(PDFMAKE, "this lays out documents in another way");
        return maxPagesNumber;
      },
    },
  });
}

/**
 * Makes pdfmake's `createPdf` shape its text with `shaper` from now on, and gives the same module back. Text in the
 * standard fonts is left as it is. A second call only changes the settings.
 */
export function withShaper<Module extends object>(
  pdfmake: Module,
  shaper: Shaper,
  options: AdapterOptions = {},
): Module {
  // `import * as pdfmake` gives a namespace, whose default export is the module.
  const host = ((pdfmake as { default?: object } | undefined)?.default ?? pdfmake) as Pdfmake;
  attach(host, shaper, options, (typesetter) => {
    checkMethods(PDFMAKE, host, MODULE_METHODS);
    const { createPdf } = host;
    const catcher = new OwnerCatcher<LayoutBuilder>("docPreprocessor");
    host.createPdf = function (definition, ...more) {
      const isObject = typeof definition === "object" && definition !== null && !Array.isArray(definition);
      return createPdf.call(this, isObject ? watched(definition, catcher, typesetter) : definition, ...more);
    };
  });
  return pdfmake;
}
