// The parts of a jsPDF document that the adapter relies on.
import { checkMethods, checkVersion, type Host } from "../checks.ts";
import type { ShapedTextOptions } from "./types.ts";

const JSPDF: Host = { wanted: "a document of jsPDF 2.5.1 to 4" };

/** An entry of the document's list of fonts. */
export interface FontEntry {
  /** Its name among the resources, such as `F15`. */
  readonly id: string;
  /** The first argument of `addFont`. */
  postScriptName: unknown;
  readonly fontName: string;
  readonly encoding: string | null;
  readonly isStandardFont: boolean;
  /** What jsPDF has read of the file, and the glyphs that it has drawn, after `.notdef`. */
  metadata: { rawData?: Uint8Array; glyIdsUsed?: number[] };
  objectNumber?: number | string;
}

export interface TextOptions extends ShapedTextOptions {
  align?: string;
  charSpace?: number;
  horizontalScale?: number;
  lineHeightFactor?: number;
  maxWidth?: number;
  lang?: string;
  R2L?: boolean;
  isInputRtl?: boolean;
  isOutputRtl?: boolean;
  isInputVisual?: boolean;
  isOutputVisual?: boolean;
}

export interface MeasureOptions extends ShapedTextOptions {
  font?: FontEntry;
  fontName?: string;
  fontStyle?: string;
  fontSize?: number;
  charSpace?: number;
  textIndent?: number;
  lineIndent?: number;
}

/** What the events `preProcessText` and `postProcessText` carry. jsPDF goes on with the `text` that they leave. */
export interface TextEvent {
  text: (string | string[])[];
  readonly options: TextOptions;
  readonly mutex: { readonly activeFontSize: number; isHex?: boolean };
}

interface StreamOptions {
  data: string;
  objectId: number;
  filters: string[] | undefined;
  additionalKeyValues: { key: string; value: string }[];
}

type Encryptor = (binary: string) => string;
type Listener = (this: unknown, event: unknown) => void;

export interface Events {
  /** It only logs what its listeners throw. */
  publish(topic: string, ...values: unknown[]): void;
  getTopics(): Record<string, Record<string, [listener: Listener, isOnce: boolean]> | undefined>;
}

/** The methods that are replaced. */
export interface Methods {
  text(...values: unknown[]): unknown;
  getStringUnitWidth(text: unknown, options?: MeasureOptions | null): number;
  getCharWidthsArray(text: string, options?: MeasureOptions | null): number[];
  splitTextToSize(text: unknown, width: number, options?: MeasureOptions | null): string[];
  putTotalPages(placeholder: string): unknown;
}

export interface Internals extends Methods {
  getFont(name?: string, style?: string): FontEntry;
  getFontSize(): number;
  getCharSpace(): number;
  getTextWidth(text: string): number;
  getLineHeightFactor(): number;
  getNumberOfPages(): number;
  getPageWidth(): number;
  getR2L(): boolean;
  /** From the document's unit to that of the page's content. */
  scale(length: number): number;
  existsFileInVFS(name: string): boolean;
  getFileFromVFS(name: string): unknown;
  loadFile(name: string): unknown;
  readonly processArabic?: Listener;
  readonly __private__: { putInfo(): void };
  readonly internal: {
    readonly events: Events;
    /** The points in the document's unit. */
    readonly scaleFactor: number;
    /** The content of each page, from index 1. */
    readonly pages: string[][];
    readonly languageSettings?: { readonly languageCode?: string };
    readonly encryption: { encryptor?: () => Encryptor } | null;
    /** Adds a line to the content or the file that is being written, and gives all its lines. */
    out(line: string): string[];
    newObject(): number;
    putStream(options: StreamOptions): void;
    getEncryptor(objectNumber: number): Encryptor;
  };
}

const NEEDED = [
  "text",
  "getStringUnitWidth",
  "getCharWidthsArray",
  "splitTextToSize",
  "putTotalPages",
  "getFont",
  "getR2L",
  "scale",
  "getPageWidth",
  "existsFileInVFS",
  "loadFile",
  "__private__.putInfo",
  "internal.events.getTopics",
  "internal.out",
  "internal.newObject",
  "internal.putStream",
  "internal.getEncryptor",
];

/** The lines of the page, form or pattern that is being drawn on. */
export function currentContent(doc: Internals): string[] {
  const content = doc.internal.out("");
  content.pop();
  return content;
}

/** A document has no link to its class, and states the version only as the file's producer. */
function versionOf(doc: Internals): string | undefined {
  const [content, { encryption }] = [currentContent(doc), doc.internal];
  const { length } = content;
  if (encryption) encryption.encryptor = () => (text) => text;
  doc.__private__.putInfo();
  delete encryption?.encryptor;
  return /\/Producer \(jsPDF ([^)]*)/.exec(content.splice(length).join())?.[1];
}

export function checkDocument(doc: Internals): void {
  checkMethods(JSPDF, doc, NEEDED);
  checkVersion(JSPDF, versionOf(doc), "2.5.1", "5.0.0");
}
