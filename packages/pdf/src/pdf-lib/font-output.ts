import { fontDictionary } from "../embedding/font-objects.ts";
import type { ObjectWriter } from "../embedding/objects.ts";
import type { Subset } from "../embedding/subsets.ts";
import {
  type Internals,
  isPdfA1,
  type Page,
  type PdfDictionary,
  type PdfObject,
  pdfString,
  type Reference,
} from "./internals.ts";

interface Embedded {
  readonly reference: Reference;
  readonly customName: string | undefined;
  /** The objects that its dictionary refers to, and the number of codes that they were written with. */
  readonly parts: Reference[];
  codeCount: number;
}

/** The subsets that a pdf-lib document refers to. Those that have grown are written anew whenever it is saved. */
export class FontOutput {
  private readonly embedded = new Map<Subset, Embedded>();
  /** Those that have had a new content stream since the last save; `undefined` before the first. */
  private reopened: Set<Page> | undefined = undefined;

  constructor(private readonly doc: Internals) {
    const flush = doc.flush.bind(doc);
    doc.flush = async () => {
      for (const [subset, embedded] of this.embedded) this.write(subset, embedded);
      this.reopened = new Set();
      await flush();
    };
  }

  referenceOf(subset: Subset, customName?: string): Reference {
    let embedded = this.embedded.get(subset);
    if (!embedded) {
      embedded = { reference: this.doc.context.nextRef(), customName, parts: [], codeCount: 0 };
      this.embedded.set(subset, embedded);
    }
    return embedded.reference;
  }

  /** Adds the subset to the fonts of a page or form, and gives its name there. */
  nameOf(subset: Subset, fonts: PdfDictionary): string {
    const reference = this.referenceOf(subset);
    // A page from another file may have fonts of ours already.
    for (let number = reference.objectNumber; ; number++) {
      const name = this.doc.context.obj(`Shaped${number}`);
      if (!fonts.get(name)) fonts.set(name, reference);
      if (fonts.get(name) === reference) return `Shaped${number}`;
    }
  }

  /** pdf-lib compresses a content stream only once, and loses what is added to it after a save. */
  reopen(page: Page): void {
    if (!this.reopened || this.reopened.has(page)) return;
    const { x, y } = page.getPosition();
    page.resetPosition();
    page.moveTo(x, y);
    this.reopened.add(page);
  }

  private write(subset: Subset, embedded: Embedded): void {
    const { reference, parts, customName } = embedded;
    const { context } = this.doc;
    if (embedded.codeCount === subset.codes.length) return;
    for (const part of parts.splice(0)) context.delete(part);
    const writer: ObjectWriter<PdfObject> = {
      indirect: (dictionary, bytes) => {
        const stream = bytes && context[dictionary.Filter ? "stream" : "flateStream"](bytes, dictionary);
        const part = context.register(stream ?? context.obj(dictionary));
        parts.push(part);
        return part;
      },
      string: (text) => pdfString(this.doc, text),
      needsCidSet: isPdfA1(this.doc),
    };
    context.assign(reference, context.obj(fontDictionary(subset, writer, customName)));
    context.snapshot?.markRefForSave(reference);
    embedded.codeCount = subset.codes.length;
  }
}
