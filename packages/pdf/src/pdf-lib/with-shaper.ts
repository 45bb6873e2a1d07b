import type { Shaper } from "@x/core";
import { checkObject } from "@x/font/internal";
import { attach } from "../attach.ts";
import type { AdapterOptions } from "../color/paints.ts";
import { DocumentFonts } from "../embedding/subsets.ts";
import type { FontInput } from "../fonts/open-font.ts";
import type { Typesetter } from "../fonts/typesetter.ts";
import { decompressed } from "../fonts/web-fonts.ts";
import { EmbeddedFamily } from "./embedded-family.ts";
import { EncodedTexts } from "./encoded-text.ts";
import { Fields } from "./fields.ts";
import { FontOutput } from "./font-output.ts";
import { type Context, checkDocument, type Internals, type PdfDictionary, type PdfFont } from "./internals.ts";
import { Pages } from "./pages.ts";
import { makePdfFont } from "./pdf-font.ts";
import { TextStateReader } from "./text-state.ts";
import type { AnyDocument, ShapedDocument, ShapedFontOptions } from "./types.ts";

class Adapter {
  private readonly families = new WeakMap<PdfFont, EmbeddedFamily>();
  private readonly fonts: DocumentFonts;
  private readonly texts = new EncodedTexts();
  private readonly fields = new Fields(this.families);
  private readonly output: FontOutput;

  constructor(
    private readonly doc: Internals,
    private readonly typesetter: Typesetter,
  ) {
    this.fonts = new DocumentFonts(typesetter);
    this.output = new FontOutput(doc);
  }

  install(): void {
    const { doc } = this;
    const embedAlone = doc.embedFont.bind(doc);
    doc.embedFont = (source, options = {}) => this.embedFont(embedAlone, source, options);
    new Pages(this.families, this.output, this.texts).follow(doc);
    this.fields.follow(doc);
    this.followAppearances(doc.context);
  }

  private async embedFont(embedAlone: Internals["embedFont"], source: unknown, options: ShapedFontOptions) {
    checkObject("options", options);
    let embedded: EmbeddedFamily | undefined;
    const font = await makePdfFont(this.doc, embedAlone, source, options, (decoded) => {
      embedded = this.open([typeof source === "string" ? decoded : source].flat() as FontInput[], options);
      return embedded.family.fonts;
    });
    if (embedded) this.takeOver(font, embedded, options.customName);
    return font;
  }

  private open(inputs: readonly FontInput[], options: ShapedFontOptions): EmbeddedFamily {
    const { typesetter } = this;
    const { postscriptName, customName, direction, language, features, segmenter } = options;
    const family = typesetter.family(
      inputs.map((input, place) => typesetter.open(decompressed(input), place ? null : postscriptName)),
    );
    const style = { direction, language, features, segmenter };
    // Bad options fail here, before the document has the font.
    family.width(" ", style);
    return new EmbeddedFamily(family, style, customName ? new DocumentFonts(typesetter) : this.fonts);
  }

  private takeOver(font: PdfFont, embedded: EmbeddedFamily, customName: string | undefined): void {
    const { family, style } = embedded;
    const [{ embedder }, { fields, texts }] = [font, this];
    const empty = embedder.encodeText("");
    this.families.set(font, embedded);
    font.ref = this.output.referenceOf(embedded.subset, customName || undefined);
    embedder.embedIntoContext = async () => font.ref;
    embedder.widthOfTextAtSize = (text, size) => family.width(fields.unmarked(text), style) * size;
    embedder.encodeText = (text) => {
      const [typed, styleOf] = [fields.unmarked(text), fields.styler(text, style)];
      return texts.make(empty, embedded, () => embedded.encode(typed, styleOf()), fields.isLayingOut);
    };
    embedder.glyphCountOfText &&= (text) =>
      family.line(text, style).runs.reduce((count, { glyphs }) => count + glyphs.length, 0);
  }

  /** The appearance of every field becomes a form XObject. */
  private followAppearances(context: Context): void {
    const { formXObject } = context;
    const child = (parent: PdfDictionary, key: string): PdfDictionary => {
      if (!parent.get(context.obj(key))) parent.set(context.obj(key), context.obj({}));
      return parent.lookup(context.obj(key)) as PdfDictionary;
    };
    context.formXObject = (operators, dictionary) => {
      const form = formXObject.call(context, [...operators], dictionary);
      this.texts.spellOut(form.operators, 0, new TextStateReader(), (subset) =>
        this.output.nameOf(subset, child(child(form.dict, "Resources"), "Font")),
      );
      return form;
    };
  }
}

/**
 * Makes a document of pdf-lib or @cantoo/pdf-lib shape the text in each font that it embeds from now on, and gives the
 * same document back. Its standard fonts and all other documents are left as they are. A second call only changes the
 * settings.
 */
export function withShaper<Document extends AnyDocument>(
  doc: Document,
  shaper: Shaper,
  options: AdapterOptions = {},
): Document & ShapedDocument<Awaited<ReturnType<Document["embedFont"]>>> {
  const internals = doc as unknown as Internals;
  attach(doc, shaper, options, (typesetter) => {
    checkDocument(internals);
    new Adapter(internals, typesetter).install();
  });
  return doc as Document & ShapedDocument<Awaited<ReturnType<Document["embedFont"]>>>;
}
