// What this adapter relies on inside pdfmake, which has no version number at run time and no interface for shapers.
import type { TextDirection } from "@x/layout";
import type { Host } from "../checks.ts";
import type { Internals, PdfkitFont } from "../pdfkit/internals.ts";
import type { Stretch, StyledText } from "../text/styled-text.ts";

export const PDFMAKE: Host = { wanted: "the module of pdfmake 0.3" };

export interface Pdfmake {
  createPdf(definition: unknown, ...options: unknown[]): unknown;
}

/** What pdfmake asks of a font. */
export interface InlineFont extends Pick<PdfkitFont, "ascender" | "descender" | "lineHeight"> {
  widthOfString(text: string, size: number, features?: Stretch["features"]): number;
}

/** Where an inline's text is in its shaped paragraph. */
export interface Source {
  readonly text: StyledText;
  readonly start: number;
  /** The same for neighbours that differ only in their text. */
  readonly stretch: Stretch;
}

/** A word with the spaces after it, and its style. Lengths are in points. */
export interface Inline {
  text: string;
  font: InlineFont;
  fontSize: number;
  fontFeatures: Stretch["features"];
  characterSpacing: number;
  alignment: string;
  x: number;
  width: number;
  /** What is taken off the width at the start of a line: leading spaces, less any indent. */
  leadingCut: number;
  trailingCut: number;
  leadingIndent?: number | undefined;
  /** What justification added before it. */
  justifyShift?: number | undefined;
  /** Whether a hard break follows. */
  lineEnd?: boolean | undefined;
  /** Whether the next inline is of the same word. */
  noNewLine?: boolean | undefined;
  noWrap: boolean | null;
  height: number;
  /** On a page number, whose text is filled in when it is drawn. */
  _pageRef?: unknown;
  _tocItemRef?: unknown;
  /** The adapter's: an inline with the rest of this one's style. */
  _style?: Inline;
  /** The adapter's. */
  _source?: Source | undefined;
  /** The adapter's: its number among those that were offered for a line. Both parts of a cut word have it. */
  _place?: number;
  /** The adapter's: the side that it is aligned to if the definition names none. */
  _side?: TextDirection | undefined;
}

export interface Line {
  readonly maxWidth: number;
  inlines: Inline[];
  x?: number;
  leadingCut: number;
  trailingCut: number;
  newLineForced?: boolean;
  lastLineInParagraph: boolean;
  _pageNodeRef?: unknown;
  addInline(inline: Inline): void;
  clone(): Line;
  getWidth(): number;
}

export interface TextNode {
  _inlines?: Inline[];
}

export interface Marker {
  _minWidth: number;
  readonly _inlines?: Inline[];
  readonly canvas?: readonly { r1?: number; w?: number }[];
}

export interface ListNode {
  readonly ol?: { listMarker?: Marker }[];
  readonly ul?: { listMarker?: Marker }[];
  readonly _gapSize: { readonly width: number };
  /** The adapter's. */
  _side?: TextDirection;
}

export interface StyleStack {
  push(style: object): void;
  pop(): void;
  getProperty(name: string): unknown;
  /** Runs `read` with a node's own and named styles on the stack. */
  auto<Result>(node: object, read: () => Result): Result;
}

export interface Document extends Internals {
  readonly _pdfMakePages?: readonly { readonly items: readonly { readonly type: string; item: Line }[] }[];
  provideFont(name: unknown, bold: boolean, italics: boolean): InlineFont;
  getFontFile(name: unknown, bold: boolean, italics: boolean): unknown;
  addPage(...options: unknown[]): unknown;
  link(x: number, y: number, width: number, height: number, url: unknown): unknown;
  goTo(x: number, y: number, width: number, height: number, name: unknown): unknown;
  addNamedDestination(name: unknown, ...place: unknown[]): unknown;
}

/** Resolves styles, and finds each node's least and greatest width. */
export interface DocMeasure {
  readonly pdfDocument: Document;
  readonly styleStack: StyleStack;
  readonly textInlines: { measure(inlines: Inline[], styles: StyleStack): Inline[] };
  measureOrderedList(node: ListNode): unknown;
  measureUnorderedList(node: ListNode): unknown;
  buildOrderedMarker(...values: unknown[]): unknown;
}

export interface LayoutBuilder {
  readonly writer: { context(): { readonly availableWidth: number; addMargin(left: number, right: number): void } };
  /** Takes inlines from the node, for as long as they fit. */
  buildNextLine(node: TextNode): Line | null;
  processList(isOrdered: boolean, node: ListNode): void;
}

export const MODULE_METHODS = ["createPdf", "addFonts", "_transformToDocument"];
export const BUILDER_METHODS = ["buildNextLine", "processList"];
export const MEASURE_METHODS = [
  "measureOrderedList",
  "measureUnorderedList",
  "buildOrderedMarker",
  "textInlines.measure",
  "styleStack.auto",
  "pdfDocument.provideFont",
  "pdfDocument.getFontFile",
  "pdfDocument._fragment",
];
