// The parts of pdf-lib and of @cantoo/pdf-lib that the adapter relies on. Their classes are taken from their objects.
import { checkMethods, type Host, unknownHost } from "../checks.ts";
import type { ShapedFontOptions } from "./types.ts";

export interface PdfObject {
  toString(): string;
}

export interface Reference extends PdfObject {
  readonly objectNumber: number;
}

export interface PdfDictionary extends PdfObject {
  get(key: PdfObject): PdfObject | undefined;
  lookup(key: PdfObject): PdfDictionary | undefined;
  set(key: PdfObject, value: PdfObject): void;
}

export interface Operator {
  readonly name: string;
  readonly args: readonly PdfObject[];
}

export interface ContentStream {
  readonly dict: PdfDictionary;
  readonly operators: Operator[];
}

export interface Context {
  /** Only in the fork, on a document that is saved by appending what has changed. */
  readonly snapshot?: { markRefForSave(reference: Reference): void };
  nextRef(): Reference;
  register(object: PdfObject): Reference;
  assign(reference: Reference, object: PdfObject): void;
  delete(reference: Reference): void;
  lookup(reference: Reference): ContentStream;
  obj(literal: unknown): PdfObject;
  stream(bytes: Uint8Array, dictionary: object): PdfObject;
  flateStream(bytes: Uint8Array, dictionary: object): PdfObject;
  formXObject(operators: Operator[], dictionary?: object): ContentStream;
  getPushGraphicsStateContentStream(): Reference;
}

/** What a `PDFFont` leaves its work to. */
export interface Embedder {
  encodeText(text: string): PdfObject;
  widthOfTextAtSize(text: string, size: number): number;
  embedIntoContext(): Promise<Reference>;
  /** Only in the versions of the fork that have `characterSpacing`. */
  glyphCountOfText?(text: string): number;
}

export interface PdfFont {
  ref: Reference;
  readonly embedder: Embedder;
}

export interface DrawOptions {
  font?: PdfFont;
  size?: number;
  maxWidth?: number;
  wordBreaks?: readonly string[];
  characterSpacing?: number;
}

export interface Page {
  readonly doc: Internals;
  readonly font?: PdfFont;
  readonly fontSize: number;
  readonly node: {
    normalizedEntries(): { Font: PdfDictionary };
    setExtGState(name: PdfObject, state: PdfObject): void;
  };
  drawText(text: string, options?: DrawOptions): void;
  pushOperators(...operators: Operator[]): void;
  getContentStream(): ContentStream;
  getPosition(): { x: number; y: number };
  resetPosition(): void;
  moveTo(x: number, y: number): void;
}

export interface Field {
  isMultiline?(): boolean;
  getText?(): string | undefined;
  updateWidgetAppearance?(widget: unknown, font: PdfFont, provider?: unknown): void;
}

export interface Form {
  getFields(): Field[];
  createTextField(name: string): Field;
}

export interface Internals {
  readonly context: Context;
  readonly catalog: { lookup(key: PdfObject): { getContentsString?(): string } | undefined };
  readonly defaultWordBreaks: readonly string[];
  readonly formCache: { getValue(): Form | undefined };
  fontkit: unknown;
  embedFont(source: unknown, options?: ShapedFontOptions): Promise<PdfFont>;
  flush(): Promise<void>;
  getForm(): Form;
  getPages(): Page[];
  insertPage(index: number, page?: unknown): Page;
  copyPages(source: unknown, indices: number[]): Promise<Page[]>;
  setLanguage(this: unknown, language: string): void;
}

export const PDF_LIB: Host = { wanted: "a PDFDocument of pdf-lib 1.16 or 1.17, or of @cantoo/pdf-lib 2" };

export const NEEDED = [
  "embedFont",
  "flush",
  "getForm",
  "getPages",
  "insertPage",
  "copyPages",
  "setLanguage",
  "formCache.getValue",
  "context.nextRef",
  "context.delete",
  "context.formXObject",
  "context.getPushGraphicsStateContentStream",
];

export function isPromise(value: unknown): boolean {
  return typeof (value as Partial<Promise<unknown>> | undefined)?.then === "function";
}

/** Neither library states its version. */
export function checkDocument(doc: Internals): void {
  if (isPromise(doc)) throw unknownHost(PDF_LIB, "this is a promise: await it first");
  checkMethods(PDF_LIB, doc, NEEDED);
}

/** Another object of a class that has the static method `of`. */
export function another<Instance extends object>(like: Instance, ...values: unknown[]): Instance {
  return (like.constructor as unknown as { of(...values: unknown[]): Instance }).of(...values);
}

/** `context.obj` makes no strings, and `setLanguage` puts one in the catalog that it is given. */
export function pdfString(doc: Internals, text: string): PdfObject {
  const catalog = new Map<PdfObject, PdfObject>();
  doc.setLanguage.call({ catalog }, text);
  return [...catalog.values()][0];
}

/** That standard says so in the document's metadata, which it forbids to compress. */
export function isPdfA1({ catalog, context }: Internals): boolean {
  const metadata = catalog.lookup(context.obj("Metadata"))?.getContentsString?.() ?? "";
  return /pdfaid:part\s*(>\s*|=\s*["'])1/.test(metadata);
}
