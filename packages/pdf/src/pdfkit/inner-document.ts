// pdfmake and react-pdf each write through a PDFKit document of their own.
import type { AdapterOptions } from "../color/paints.ts";
import { decimal } from "../embedding/objects.ts";
import { DocumentFonts } from "../embedding/subsets.ts";
import { TextOperators } from "../text/operators.ts";
import { FontOutput } from "./font-output.ts";
import type { Internals } from "./internals.ts";

/** Shows shaped text in such a document, and writes the fonts when it ends. */
export class InnerDocument {
  readonly fonts: DocumentFonts;
  readonly output: FontOutput;

  constructor(
    private readonly doc: Internals,
    options: AdapterOptions,
  ) {
    this.fonts = new DocumentFonts(options);
    this.output = new FontOutput(doc);
    const { end } = doc;
    doc.end = () => {
      this.output.finish();
      return end.call(doc);
    };
  }

  /** In the document's size and colour. The text's origin is at (x, y), where y runs downwards as in all of PDFKit. */
  show(x: number, y: number, addText: (operators: TextOperators) => void): void {
    const { doc, fonts, output } = this;
    const operators = new TextOperators({
      fonts,
      size: doc._fontSize,
      stretch: 1,
      nameOf: (subset) => output.nameOf(subset),
    });
    addText(operators);
    doc.addContent(`BT\n1 0 0 -1 ${decimal(x, 6)} ${decimal(y, 6)} Tm\n${operators.finish()}\nET`);
  }
}
