// pdfmake finds each font under its own access policies, and the document then opens it as a PDFKit one with a shaper does.
import type { Family } from "../fonts/family.ts";
import type { Typesetter } from "../fonts/typesetter.ts";
import { FontChoice } from "../pdfkit/font-choice.ts";
import type { InnerDocument } from "../pdfkit/inner-document.ts";
import { ownMethods, type PdfkitFont } from "../pdfkit/internals.ts";
import { PlugInFonts } from "../pdfkit/plug-in-fonts.ts";
import type { Document, InlineFont } from "./internals.ts";

export interface ShapedFont extends InlineFont {
  readonly family: Family;
}

export function isShaped(font: InlineFont): font is ShapedFont {
  return (font as ShapedFont).family !== undefined;
}

export class FontProvider {
  private skipsMeasuring = false;
  private readonly openOwn: Document["provideFont"];
  /** By style, and then by name or list of names. */
  private readonly provided = [0, 1, 2, 3].map(() => new Map<unknown, InlineFont>());

  private readonly choice: FontChoice;
  private readonly families = new Map<InlineFont, Family | undefined>();

  constructor(
    private readonly doc: Document,
    { fonts, output }: InnerDocument,
    typesetter: Typesetter,
  ) {
    const own = ownMethods(doc);
    const plugIns = new PlugInFonts(doc, fonts, output);
    this.choice = new FontChoice(doc, own, typesetter, plugIns);
    this.openOwn = doc.provideFont.bind(doc);
    doc.provideFont = (name, bold, italics) => this.provide(name, bold, italics);
    doc.font = (source, variant, size) =>
      typeof variant === "number" ? this.select(source, null, variant) : this.select(source, variant, size);
    // For the text of `svg` nodes.
    doc.addContent = (data) => own.addContent(plugIns.translate(data));
  }

  /** While `work` runs, every width in a shaped font is NaN: its paragraph is about to be measured as a whole. */
  withoutWidths<Result>(work: () => Result): Result {
    this.skipsMeasuring = true;
    try {
      return work();
    } finally {
      this.skipsMeasuring = false;
    }
  }

  private select(source: unknown, variant: unknown, size: unknown): Document {
    const { doc, choice } = this;
    // An `svg` node puts the font that it was provided with here.
    const named = typeof source === "string" ? doc._fontFamilies[source] : undefined;
    if (named && isShaped(named)) return Object.assign(doc, { _font: named });
    choice.select(source, variant, size);
    this.families.set(doc._font, choice.current);
    return doc;
  }

  private provide(name: unknown, bold: boolean, italics: boolean): InlineFont {
    const known = this.provided[(bold ? 1 : 0) + (italics ? 2 : 0)];
    const key = Array.isArray(name) ? name.join("\n") : name;
    let font = known.get(key);
    if (!font) {
      font = this.open([name].flat(), bold, italics);
      known.set(key, font);
    }
    return font;
  }

  private open(names: readonly unknown[], bold: boolean, italics: boolean): InlineFont {
    if (names.length === 0) throw new RangeError("A list of fonts must hold at least one font");
    const members = names.map((name, place) =>
      place === 0 ? this.openOwn(name, bold, italics) : this.openFallback(name, bold, italics),
    );
    const standard = members.findIndex((member) => !this.families.get(member));
    if (standard < 0) return this.shapedFont(members);
    if (members.length === 1) return members[0];
    throw new TypeError(`${names[standard]} is a standard font, which cannot be in a list of fonts`);
  }

  /** Few fonts of other scripts have italics, and an emoji font has no bold. */
  private openFallback(name: unknown, bold: boolean, italics: boolean): InlineFont {
    if (this.doc.getFontFile(name, bold, italics)) return this.openOwn(name, bold, italics);
    return this.openOwn(name, bold && Boolean(this.doc.getFontFile(name, true, false)), false);
  }

  /** Its lines are as high as PDFKit makes them, with room for any of the fonts. */
  private shapedFont(members: readonly InlineFont[]): ShapedFont {
    const fonts = members.flatMap((member) => this.families.get(member)?.fonts ?? []);
    const base = (members.length === 1 ? members[0] : this.select(fonts, null, null)._font) as PdfkitFont;
    const ascender = Math.max(...members.map((member) => member.ascender));
    const descender = Math.min(...members.map((member) => member.descender));
    const measuring: InlineFont = {
      ascender,
      descender,
      lineHeight: (size) => ((ascender - descender) / 1000) * size,
      widthOfString: (text, size, features) =>
        this.skipsMeasuring ? Number.NaN : (base as InlineFont).widthOfString(text, size, features),
    };
    // PDFKit finalizes each font that has a name.
    return Object.assign(Object.create(base), measuring, { family: this.families.get(base), finalize: () => {} });
  }
}
