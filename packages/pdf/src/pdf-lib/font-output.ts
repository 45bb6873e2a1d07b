import { type PDFDocument, PDFName, type PDFObject, type PDFPage, type PDFRef, PDFString } from "pdf-lib";
import { fontDictionary, type ObjectWriter } from "../embedding/font-objects.ts";
import type { Subset } from "../embedding/subsets.ts";

/** The subsets that a pdf-lib document refers to. They are written anew whenever it is saved. */
export class FontOutput {
  private readonly references = new Map<Subset, PDFRef>();
  private readonly written: PDFRef[] = [];
  /** Those that have had a new content stream since the last save; `undefined` before the first. */
  private reopened: Set<PDFPage> | undefined = undefined;

  constructor(private readonly doc: PDFDocument) {
    const flush = doc.flush.bind(doc);
    doc.flush = async () => {
      this.write();
      this.reopened = new Set();
      await flush();
    };
  }

  /** Adds the subset to the page, and gives its name there. */
  nameOf(subset: Subset, page: PDFPage): string {
    const reference = this.references.get(subset) ?? this.doc.context.nextRef();
    this.references.set(subset, reference);
    const fonts = page.node.normalizedEntries().Font;
    // A page from another file may have fonts of ours already.
    for (let number = reference.objectNumber; ; number++) {
      const name = PDFName.of(`Shaped${number}`);
      if (!fonts.has(name)) fonts.set(name, reference);
      if (fonts.get(name) === reference) return `Shaped${number}`;
    }
  }

  /** pdf-lib compresses a content stream only once, and loses what is added to it after a save. */
  reopen(page: PDFPage): void {
    if (!this.reopened || this.reopened.has(page)) return;
    const { x, y } = page.getPosition();
    page.resetPosition();
    page.moveTo(x, y);
    this.reopened.add(page);
  }

  private write(): void {
    const { context } = this.doc;
    for (const reference of this.written.splice(0)) context.delete(reference);
    const writer: ObjectWriter<PDFObject> = {
      indirect: (dictionary, bytes) => {
        const stream = bytes && context[dictionary.Filter ? "stream" : "flateStream"](bytes, dictionary);
        const reference = context.register(stream ?? context.obj(dictionary));
        this.written.push(reference);
        return reference;
      },
      string: (text) => PDFString.of(text),
      needsCidSet: false,
    };
    for (const [subset, reference] of this.references) {
      context.assign(reference, context.obj(fontDictionary(subset, writer)));
    }
  }
}
