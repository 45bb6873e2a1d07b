// What this package relies on inside PDFKit, which has no version number at run time and no interface for shapers.
import { type Host, unknownHost } from "../checks.ts";
import type { Metrics } from "../embedding/metrics.ts";
import type { ShapedTextOptions } from "./types.ts";

export interface TextOptions extends ShapedTextOptions {
  width?: number;
  align?: string;
  continued?: boolean;
  lineBreak?: boolean | string;
  indent?: number;
  indentAllLines?: boolean;
  columns?: number;
  columnGap?: number;
  features?: string[] | Record<string, boolean | number> | string | undefined;
  characterSpacing?: number;
  wordSpacing?: number;
  horizontalScaling?: number;
  // The line wrapper sets these for each line.
  lineWidth?: number;
  textWidth?: number;
  wordCount?: number;
  destination?: string | undefined;
  link?: unknown;
  goTo?: unknown;
  baseline?: unknown;
  underline?: unknown;
  strike?: unknown;
  stroke?: unknown;
  oblique?: unknown;
}

export interface Reference {
  data: object;
  end(bytes?: Uint8Array): void;
}

export interface Page {
  readonly height: number;
  readonly fonts: Record<string, Reference>;
  write(data: unknown): void;
}

/** In thousandths of the em. */
export interface GlyphPosition {
  readonly xAdvance: number;
  readonly yAdvance: number;
  readonly xOffset: number;
  readonly yOffset: number;
  /** How far showing the glyph moves the pen. */
  readonly advanceWidth: number;
}

export interface StructureElement {
  _ended: boolean;
  readonly _flushed: boolean;
  /** Writes it, if it has ended and has a parent. */
  _flush(): void;
}

export interface PdfkitFont extends Metrics {
  readonly id: string;
  readonly name: string;
  /** Only a font that is embedded has one. */
  readonly subset?: unknown;
  /** For an embedded font, the font of fontkit's. */
  readonly font?: unknown;
  lineHeight(size: number, includeGap?: boolean): number;
  widthOfString(text: string, size: number): number;
  encode(text: string): [codes: string[], positions: GlyphPosition[]];
  ref(): Reference;
}

/** All that `_fragment` reads from the document, other than its arguments. */
export interface DrawingState {
  page: Page;
  _font: PdfkitFont;
  _fontSize: number;
  _fillColor: unknown[] | undefined;
  _ctm: number[];
  _currentStructureElement: StructureElement | null | undefined;
}

/** Text, then any of x, y and options. */
export type TextArguments = [text: unknown, ...place: unknown[]];

/** The methods that `withShaper` replaces, on one document. */
export interface Methods {
  font(source: unknown, family?: unknown, size?: unknown): unknown;
  widthOfString(text: string, options?: TextOptions): number;
  list(...values: TextArguments): unknown;
  boundsOfString?(...values: TextArguments): unknown;
  /** Wraps text, to draw it or to measure its height. */
  _text(...values: TextArguments): unknown;
  /** Draws what one call has on one line, and moves on. */
  _line(text: string, options?: TextOptions, wrapper?: object): unknown;
  /** Aligns, decorates and shows text on one line. */
  _fragment(text: string, x: number, y: number, options: TextOptions): void;
  /** A list draws its bullets with this. */
  circle(x: number, y: number, radius: number): unknown;
  addContent(data: unknown): unknown;
  initForm(...values: unknown[]): unknown;
  /** Makes the dictionary of any form field. */
  _fieldDict(...values: unknown[]): unknown;
  flushPages(): void;
  end(): unknown;
}

export interface Internals extends Methods, DrawingState {
  readonly _registeredFonts: Record<string, { src: unknown; family: unknown } | undefined>;
  readonly _id: Uint8Array;
  readonly options: { lang?: string };
  _fontSource?: unknown;
  _fontFamily?: unknown;
  /** The part of PDF/A that the document follows. */
  readonly subset?: number;
  /** The fonts that it has opened, by several names each. */
  _fontFamilies: Record<string, PdfkitFont | undefined>;
  /** The line wrapper of a text that is `continued`. */
  _wrapper?: unknown;
  x: number;
  y: number;
  currentLineHeight(includeGap?: boolean): number;
  fontSize(size: unknown): unknown;
  fillColor(...values: unknown[]): unknown;
  save(): this;
  restore(): this;
  file(path: string, options: object): unknown;
  ref(data?: object): Reference;
}

const REPLACED = [
  ...["font", "widthOfString", "list", "_text", "_line", "_fragment", "circle", "addContent"],
  ...["initForm", "_fieldDict", "flushPages", "end"],
] as const;
const CALLED = ["currentLineHeight", "fontSize", "fillColor", "save", "restore", "file", "ref"] as const;

const PDFKIT: Host = { wanted: "a document of PDFKit 0.12.1 to 0.21" };

export function unknownVersion(detail: string): TypeError {
  return unknownHost(PDFKIT, detail);
}

/** Older versions take bytes only as their Buffer, which is not global in a browser. Its class is that of the file's ID. */
export function inOwnForm(doc: Internals, bytes: Uint8Array): Uint8Array {
  return (doc._id.constructor as Uint8ArrayConstructor).from(bytes);
}

/** A font that makes `_fragment` decorate the given width and open a text object, but show nothing. */
export function silentFont(metrics: Metrics, width: number, id: string): PdfkitFont {
  const { ascender, descender, lineGap, xHeight, capHeight } = metrics;
  return {
    id,
    name: id,
    ascender,
    descender,
    lineGap,
    xHeight,
    capHeight,
    lineHeight: (size, includeGap) => ((ascender - descender + (includeGap ? lineGap : 0)) * size) / 1000,
    widthOfString: () => width,
    encode: () => [[], []],
    ref: () => {
      throw unknownVersion("this draws text in another way");
    },
  };
}

/** PDFKit changes its matrix in place, so that is copied. */
export function drawingState({
  page,
  _font,
  _fontSize,
  _fillColor,
  _ctm,
  _currentStructureElement,
}: Internals): DrawingState {
  return { page, _font, _fontSize, _fillColor, _ctm: _ctm.slice(), _currentStructureElement };
}

/** A copy of the document that draws into `content`, with a font in which all text is one point wide. */
export function rehearsal(doc: Internals, content: unknown[]): Internals {
  const metrics = { ascender: 0, descender: 0, lineGap: 0, xHeight: 0, capHeight: 0 };
  return Object.assign(Object.create(doc), {
    page: { height: 0, fonts: { F: {} }, write: (data: unknown) => content.push(data) },
    _font: silentFont(metrics, 1, "F"),
    _ctm: [1, 0, 0, 1, 0, 0],
    _ctmStack: [],
    _wrapper: null,
    _textOptions: null,
  });
}

/** Throws unless the document draws text in the known way. */
export function checkInternals(doc: Internals): void {
  const lacking = [...REPLACED, ...CALLED].find((name) => typeof doc?.[name] !== "function");
  const others = ["jspdf", "pdf-lib", "pdfmake", "react-pdf"].map((name) => `@x/pdf/${name}`).join(", ");
  if (lacking)
    throw unknownVersion(`this has no method ${lacking}. Other libraries have entries of their own: ${others}`);
  if (!doc._registeredFonts || !doc._fontFamilies || doc._font === undefined || !ArrayBuffer.isView(doc._id)) {
    throw unknownVersion("this keeps its state in another way");
  }
  const content: unknown[] = [];
  try {
    rehearsal(doc, content)._fragment(" ", 0, 0, {});
  } catch (error) {
    throw Object.assign(unknownVersion("this draws text in another way"), { cause: error });
  }
  if (!/^q\n.* cm\nBT\n.* Tm\n\/F \S+ Tf\nET\nQ$/.test(content.join("\n"))) {
    throw unknownVersion("this draws text in another way");
  }
}

/** Whether this version has the option `horizontalScaling`. */
export function canStretch(doc: Internals): boolean {
  return rehearsal(doc, []).widthOfString(" ", { horizontalScaling: 200 }) === 2;
}

/** The document's methods as they are now, bound to it. */
export function ownMethods(doc: Internals): Methods {
  const bound = [...REPLACED, "boundsOfString" as const].map((name) => [name, doc[name]?.bind(doc)]);
  return Object.fromEntries(bound);
}
