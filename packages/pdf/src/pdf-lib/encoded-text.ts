// `font.encodeText` gives one string for one PDF font, and text with fallback fonts or emoji needs several.
// So the operator that shows such a string is replaced when it reaches a page or a form.
import { decimal } from "../embedding/objects.ts";
import type { Subset } from "../embedding/subsets.ts";
import type { EmbeddedFamily, Segment } from "./embedded-family.ts";
import { another, type Operator, type PdfObject } from "./internals.ts";
import type { TextStateReader } from "./text-state.ts";

interface Encoding {
  readonly embedded: EmbeddedFamily;
  segments(): readonly Segment[];
}

function fitsOneString({ embedded, segments }: Encoding): boolean {
  return segments().every(({ subset }) => subset === embedded.subset);
}

export class EncodedTexts {
  private readonly encodings = new WeakMap<PdfObject, Encoding>();

  /** A `PDFHexString` like `empty`. A form field tries many lines for each that it shows, so its strings wait. */
  make(empty: PdfObject, embedded: EmbeddedFamily, encode: () => Segment[], waits: boolean): PdfObject {
    let made = waits ? undefined : encode();
    const segments = (): Segment[] => {
      made ??= encode();
      return made;
    };
    const encoding = { embedded, segments };
    const get = (): string => {
      if (fitsOneString(encoding)) return segments()[0]?.digits ?? "";
      throw new RangeError("Text from encodeText that needs several PDF fonts can be shown only with showText");
    };
    const string = Object.defineProperty(another(empty, ""), "value", { get });
    this.encodings.set(string, encoding);
    return string;
  }

  /** Goes through `operators` from `start`. */
  spellOut(operators: Operator[], start: number, reader: TextStateReader, nameOf: (subset: Subset) => string): void {
    for (let index = start; index < operators.length; index++) {
      const operator = operators[index];
      const encoding = operator.name === "Tj" && this.encodings.get(operator.args[0]);
      if (!encoding || fitsOneString(encoding)) continue;
      const { choice, size } = reader.readUpTo(operators, index);
      if (!choice) throw new RangeError("showText needs setFontAndSize before it");
      const shown = encoding
        .segments()
        .map((part) => `/${nameOf(part.subset)} ${decimal(size, 6)} Tf <${part.digits}> Tj`);
      operators[index] = another(operator, [...shown, choice].join("\n"));
    }
  }
}
