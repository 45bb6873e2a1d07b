import { fontDictionary, type ObjectWriter } from "../embedding/font-objects.ts";
import type { Subset } from "../embedding/subsets.ts";
import type { Internals, Reference } from "./internals.ts";

/** Older versions take bytes only as their Buffer, which is not global in a browser. Its class is that of the file's ID. */
function inOwnForm(doc: Internals, bytes: Uint8Array): Uint8Array {
  return (doc._id.constructor as Uint8ArrayConstructor).from(bytes);
}

/** The subsets that a PDFKit document refers to. They grow until the document ends. */
export class FontOutput {
  private readonly resources = new Map<Subset, { name: string; reference: Reference }>();

  constructor(private readonly doc: Internals) {}

  /** Adds the subset to the current page, and gives its name there. */
  nameOf(subset: Subset): string {
    const resource = this.resources.get(subset) ?? { name: `Shaped${this.resources.size}`, reference: this.doc.ref() };
    this.resources.set(subset, resource);
    this.doc.page.fonts[resource.name] = resource.reference;
    return resource.name;
  }

  finish(): void {
    const writer: ObjectWriter<object> = {
      indirect: (dictionary, bytes) => {
        const reference = this.doc.ref(dictionary);
        reference.end(bytes && inOwnForm(this.doc, bytes));
        return reference;
      },
      string: (text) => new String(text),
      needsCidSet: this.doc.subset === 1,
    };
    for (const [subset, { reference }] of this.resources) {
      reference.data = fontDictionary(subset, writer);
      reference.end();
    }
    this.resources.clear();
  }
}
