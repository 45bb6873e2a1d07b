// What `font()` does. The document's font is then an object of ours, over PDFKit's own for the same file if it has one.
import { type Font, FontError } from "@x/core";
import { type FontData, toBytes } from "@x/font/internal";
import { isWebFont } from "@x/woff";
import { isFont } from "../checks.ts";
import type { Family } from "../fonts/family.ts";
import type { Variant } from "../fonts/open-font.ts";
import type { Typesetter } from "../fonts/typesetter.ts";
import { openAfresh, readFile } from "./font-files.ts";
import { fromFontkit } from "./fontkit-font.ts";
import { type Internals, inOwnForm, type Methods, type PdfkitFont, unknownVersion } from "./internals.ts";
import type { PlugInFonts } from "./plug-in-fonts.ts";

const STANDARD_FONT =
  /^((Courier|Helvetica)(-(Bold|Oblique|BoldOblique))?|Times-(Roman|Bold|Italic|BoldItalic)|Symbol|ZapfDingbats)$/;

interface Opened {
  readonly font: Font;
  /** PDFKit's object for the same file, which form fields need. */
  readonly own?: PdfkitFont | undefined;
}

export class FontChoice {
  private readonly meanings = new WeakMap<PdfkitFont, { family: Family; own: PdfkitFont | undefined }>();
  private readonly objects = new Map<Family | PdfkitFont, PdfkitFont>();
  /** By path and variant, or by the font that some bytes hold. */
  private readonly opened = new Map<unknown, Opened>();
  private readonly webFonts = new WeakMap<FontData, Font>();

  constructor(
    private readonly doc: Internals,
    private readonly own: Methods,
    private readonly typesetter: Typesetter,
    private readonly plugIns: PlugInFonts,
  ) {}

  /** `undefined` for a standard font. */
  get current(): Family | undefined {
    const chosen = this.doc._font;
    // It was chosen before `withShaper`.
    if (chosen?.subset && !this.meanings.has(chosen)) this.use([this.adopt(chosen)]);
    return this.meanings.get(this.doc._font)?.family;
  }

  /** If it fails, the document keeps the font that it had. */
  select(name: unknown, given: unknown, size: unknown): void {
    const { doc } = this;
    const { src, family } = this.resolve(name, given);
    if (this.isStandard(src)) {
      this.own.font(name, given, size);
      return;
    }
    this.use(this.open(src, family as Variant), Array.isArray(src));
    // Tables restore the font from these.
    Object.assign(doc, { _fontSource: src, _fontFamily: family });
    if (size !== undefined && size !== null) doc.fontSize(size);
  }

  /** Runs one of the methods for forms. A reader sets a field's text itself, in a font that PDFKit writes. */
  withOwnFont(method: () => unknown): unknown {
    const { doc } = this;
    const chosen = doc._font;
    const own = this.meanings.has(chosen) ? this.meanings.get(chosen)?.own : chosen;
    if (own === undefined) throw new TypeError("Form fields need a font that PDFKit opened itself: one path or buffer");
    doc._font = own;
    try {
      return method();
    } finally {
      doc._font = chosen;
    }
  }

  private resolve(name: unknown, family: unknown): { src: unknown; family: unknown } {
    const { _registeredFonts: registered } = this.doc;
    return (typeof name === "string" && Object.hasOwn(registered, name) && registered[name]) || { src: name, family };
  }

  private isStandard(source: unknown): boolean {
    return typeof source === "string" && STANDARD_FONT.test(source);
  }

  private open(source: unknown, variant: Variant | null): Opened[] {
    if (this.isStandard(source)) {
      throw new TypeError(`${source} is a standard font, which can be neither varied nor in a list of fonts`);
    }
    if (variant && (typeof variant === "object" || Array.isArray(source))) {
      return this.open(source, null).map(({ font }) => ({ font: this.typesetter.open(font, variant) }));
    }
    if (!Array.isArray(source)) return [this.openOne(source, variant || undefined)];
    return source.flatMap((member) => {
      const { src, family } = this.resolve(member, null);
      return this.open(src, family as Variant);
    });
  }

  private openOne(source: unknown, name: string | undefined): Opened {
    const { typesetter } = this;
    if (isFont(source)) return { font: typesetter.open(source, name) };
    const isBytes = ArrayBuffer.isView(source) || Object.prototype.toString.call(source).endsWith("ArrayBuffer]");
    const font = isBytes ? this.openBytes(source as FontData, name) : undefined;
    const key = font ?? (typeof source === "string" ? `${source}\n${name ?? ""}` : source);
    const opened =
      this.opened.get(key) ?? (font ? { font, own: this.tryOwn(source, name) } : this.openPath(source, name));
    this.opened.set(key, opened);
    return opened;
  }

  /** The source may also be a font of fontkit's, or the name of one that PDFKit has opened. */
  private openPath(source: unknown, name: string | undefined): Opened {
    const { doc } = this;
    const known = typeof source === "string" && !name ? doc._fontFamilies[source] : undefined;
    if (known?.subset) return this.adopt(known);
    if (typeof source !== "string") return this.adopt(openAfresh(doc, () => this.own.font(source, name)));
    const own = this.tryOwn(source, name);
    return own && !name ? this.adopt(own) : { font: this.openBytes(readFile(doc, source), name), own };
  }

  /** fontkit decompresses a web font, once for each array of bytes. */
  private openBytes(bytes: FontData, name: string | undefined): Font {
    if (!isWebFont(bytes)) return this.typesetter.open(bytes, name);
    const font = this.webFonts.get(bytes) ?? this.openWebFont(bytes);
    this.webFonts.set(bytes, font);
    return this.typesetter.open(font, name);
  }

  private openWebFont(bytes: FontData): Font {
    const { doc } = this;
    try {
      return this.adopt(openAfresh(doc, () => this.own.font(inOwnForm(doc, toBytes(bytes))))).font;
    } catch (cause) {
      const advice = "If it is a collection or has no outlines, open it with the loadFont of @x/all";
      throw new FontError(`PDFKit cannot open this web font: ${(cause as Error).message}. ${advice}`, { cause });
    }
  }

  /** fontkit opens no font of bitmaps, and no collection without a name. If the fault is the file's, we find it too. */
  private tryOwn(source: unknown, name: string | undefined): PdfkitFont | undefined {
    try {
      return openAfresh(this.doc, () => this.own.font(source, name));
    } catch {
      return undefined;
    }
  }

  private adopt(own: PdfkitFont): Opened {
    if (!own.subset) throw unknownVersion("this has opened a font in another way");
    return { font: this.typesetter.open(fromFontkit(own.font)), own };
  }

  private use(members: readonly Opened[], isList = false): void {
    const family = this.typesetter.family(members.map(({ font }) => font));
    const own = isList || members.length > 1 ? undefined : members[0].own;
    const object = this.objects.get(own ?? family) ?? this.plugIns.fontObject(family, own);
    this.objects.set(own ?? family, object);
    this.meanings.set(object, { family, own });
    this.doc._font = object;
  }
}
