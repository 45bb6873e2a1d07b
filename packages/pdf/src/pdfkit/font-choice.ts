// PDFKit's own font objects stay as they are, for form fields and plug-ins. Beside each are the fonts to shape with.
import type { Font } from "@x/core";
import { type FontSettings, namedInstances } from "@x/font";
import { isFont } from "../checks.ts";
import { metricsOf } from "../embedding/metrics.ts";
import type { DocumentFonts } from "../embedding/subsets.ts";
import { fromFontkit } from "./fontkit-font.ts";
import { type Internals, type Methods, needsOwnFont, type PdfkitFont, silentFont } from "./internals.ts";

export class FontChoice {
  private readonly lists = new WeakMap<PdfkitFont, readonly Font[]>();

  constructor(
    private readonly doc: Internals,
    private readonly own: Methods,
    private readonly fonts: DocumentFonts,
  ) {}

  /** The document's font, and those that it falls back to; `undefined` for a standard font. */
  get current(): readonly Font[] | undefined {
    const chosen = this.doc._font;
    if (chosen?.subset && !this.lists.has(chosen)) this.lists.set(chosen, [this.fonts.adopt(fromFontkit(chosen.font))]);
    return this.lists.get(chosen);
  }

  /** PDFKit's `font()`. If it fails, the document keeps the font that it had. */
  select(source: unknown, family: unknown, size: unknown): void {
    const { doc } = this;
    const { _font, _fontSource, _fontFamily } = doc;
    try {
      if (typeof family === "number") this.open(source, null, family);
      else this.open(source, family, size);
    } catch (error) {
      Object.assign(doc, { _font, _fontSource, _fontFamily });
      throw error;
    }
  }

  private open(name: unknown, given: unknown, size?: unknown): void {
    const { doc } = this;
    const { src, family } = (typeof name === "string" && doc._registeredFonts[name]) || { src: name, family: given };
    if (Array.isArray(src) || isFont(src) || (family && typeof family === "object")) {
      const members = [src].flat().flatMap((member) => this.openMember(member));
      if (members.length === 0) throw new RangeError("A list of fonts must hold at least one font");
      this.use(members.map((font) => vary(font, family)));
      // Tables restore the font from these.
      Object.assign(doc, { _fontSource: src, _fontFamily: family });
      if (size !== undefined && size !== null) doc.fontSize(size);
      return;
    }
    this.own.font(name, given, size);
    // PDFKit takes all the instances of a variable font for the one that it opened first.
    const [font] = this.current ?? [];
    if (font && vary(font, family) !== font) this.use([vary(font, family)]);
  }

  private openMember(source: unknown): readonly Font[] {
    if (isFont(source)) return [source];
    this.open(source, undefined);
    if (this.current) return this.current;
    throw new TypeError(
      `${this.doc._font.name} is a standard font, which can be neither varied nor in a list of fonts`,
    );
  }

  private use(members: readonly Font[]): void {
    const list = members.map((font) => this.fonts.adopt(font));
    this.doc._font = { ...silentFont(metricsOf(list), 0, "Shaped"), widthOfString: needsOwnFont, encode: needsOwnFont };
    this.lists.set(this.doc._font, list);
  }
}

/** `variant` is axis values or the name of an instance. Any other name is one that PDFKit finds in a collection. */
function vary(font: Font, variant: unknown): Font {
  const variations =
    typeof variant === "string" ? namedInstances(font).find(({ name }) => name === variant)?.variations : variant;
  return variations ? font.with({ variations } as FontSettings) : font;
}
