import { fontDictionary, type ObjectWriter } from "../embedding/font-objects.ts";
import type { Subset } from "../embedding/subsets.ts";
import { type Internals, inOwnForm, type Reference } from "./internals.ts";

/** The subsets that a PDFKit document refers to. They grow until the document ends. */
export class FontOutput {
  private readonly names = new Map<Subset, string>();
  private readonly references = new Map<Subset, Reference>();

  constructor(private readonly doc: Internals) {}

  /** Adds the subset to the current page, and gives its name there. */
  nameOf(subset: Subset): string {
    const name = this.plainNameOf(subset);
    this.doc.page.fonts[name] = this.referenceOf(subset);
    return name;
  }

  /** The name that it has on any page that uses it. */
  plainNameOf(subset: Subset): string {
    const name = this.names.get(subset) ?? `Shaped${this.names.size}`;
    this.names.set(subset, name);
    return name;
  }

  /** The subset is written once this has been asked for. */
  referenceOf(subset: Subset): Reference {
    const reference = this.references.get(subset) ?? this.doc.ref();
    this.references.set(subset, reference);
    return reference;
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
    for (const [subset, reference] of this.references) {
      reference.data = fontDictionary(subset, writer);
      reference.end();
    }
    this.references.clear();
  }
}
