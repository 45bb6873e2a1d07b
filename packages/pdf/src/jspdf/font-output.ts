import { fontDictionary } from "../embedding/font-objects.ts";
import type { DocumentFonts, Subset } from "../embedding/subsets.ts";
import type { FontFiles } from "./font-files.ts";
import type { FontEntry, Internals } from "./internals.ts";
import { objectWriter, writeObject } from "./object-writer.ts";

/** The subsets that a jsPDF document refers to. They are written anew for each file that it makes. */
export class FontOutput {
  private readonly names = new WeakMap<FontEntry, Map<Subset, string>>();
  private readonly objectNumbers = new Map<Subset, number>();

  constructor(
    private readonly doc: Internals,
    private readonly files: FontFiles,
    readonly fonts: DocumentFonts,
  ) {}

  /** The name among the resources of a subset that text in `font` uses. The first has the font's own, if that is free. */
  nameOf(font: FontEntry, subset: Subset): string {
    const names = this.names.get(font) ?? new Map<Subset, string>();
    const isFirst = names.size === 0 && !this.files.wasDrawnAlone(font);
    const name = names.get(subset) ?? (isFirst ? font.id : `${font.id}.${names.size}`);
    this.names.set(font, names.set(subset, name));
    return name;
  }

  startFile(): void {
    this.objectNumbers.clear();
  }

  /** Takes the place of the event `putFont`. `writeAlone` has jsPDF embed the font in its own way. */
  write(font: FontEntry, writeAlone: () => void): void {
    const named = [...(this.names.get(font) ?? [])].map(([subset, name]) => ({ name, number: this.numberOf(subset) }));
    if (this.files.wasDrawnAlone(font) || !this.files.isOpen(font)) writeAlone();
    else font.objectNumber = named.shift()?.number ?? this.numberOf(this.firstSubsetOf(font));
    // jsPDF writes `/${id} ${objectNumber} 0 R`, and has no other way to add to the fonts among the resources.
    font.objectNumber += named.map(({ name, number }) => ` 0 R\n/${name} ${number}`).join("");
    Object.assign(font, { isAlreadyPutted: true });
  }

  /** For a font that nothing was drawn in, which jsPDF lists all the same. */
  private firstSubsetOf(font: FontEntry): Subset {
    return this.fonts.encoderOf(this.files.familyOf(font).fonts[0]).firstSubset;
  }

  private numberOf(subset: Subset): number {
    const { doc, objectNumbers } = this;
    const number = objectNumbers.get(subset) ?? writeObject(doc, fontDictionary(subset, objectWriter(doc)));
    objectNumbers.set(subset, number);
    return number;
  }
}
