// Draws through PDFKit's own `_fragment`, so that baselines, links, underlines and the like stay PDFKit's.
import { decimal } from "../embedding/objects.ts";
import type { DocumentFonts } from "../embedding/subsets.ts";
import { TextOperators } from "../text/operators.ts";
import { type AlignedLine, alignLine, type BoxedLine, type LineBox } from "./alignment.ts";
import type { FontOutput } from "./font-output.ts";
import {
  drawingState,
  type Internals,
  type Methods,
  type Page,
  type PdfkitFont,
  silentFont,
  type TextOptions,
} from "./internals.ts";
import { showStandard } from "./standard-fonts.ts";
import { type Stretch, stretchesOf } from "./stretches.ts";
import type { Piece, Style } from "./style.ts";

interface Shown {
  /** That of a font that is among the page's resources. */
  readonly name: string;
  readonly operators: string;
}

/** Whether the text is filled and upright, with nothing else to draw. */
function isBare({ stretch, options }: Style): boolean {
  if (stretch !== 1 || options.underline || options.strike || options.stroke || options.oblique) return false;
  return (options.baseline ?? options.link ?? options.goTo ?? options.destination ?? undefined) === undefined;
}

/** Whether the place that was kept for a piece is gone, and its colour with it. */
function hasMoved({ style, slot }: Piece, page: Page): boolean {
  return slot !== undefined && !(slot.isOpen && style.state.page === page);
}

/** Into the piece's slot, if it has one on this page. */
function write(piece: Piece, page: Page, operators: string): void {
  if (piece.slot && !hasMoved(piece, page)) piece.slot.operators.push(operators);
  else page.write(operators);
}

export class Painter {
  /** Whether PDFKit is drawing, and so must measure with the font that it was handed. */
  isDrawing = false;

  constructor(
    private readonly doc: Internals,
    private readonly own: Methods,
    private readonly fonts: DocumentFonts,
    private readonly output: FontOutput,
  ) {}

  /** Text in a standard font, just as PDFKit asked for it. */
  drawUntouched(piece: Piece, x: number, y: number): void {
    const { options, state } = piece.style;
    this.inStateOf(piece, state.page, () => this.own._fragment(piece.text, x, y, options));
  }

  draw(boxed: BoxedLine): void {
    const aligned = alignLine(boxed);
    const stretches = stretchesOf(aligned);
    const { box } = boxed;
    for (const stretch of stretches) {
      const { piece, setter, parts } = stretch;
      const isInPlace = box.page === this.doc.page && !hasMoved(piece, box.page);
      const isShaped = aligned.passage.setting.standIns.originalOf(parts[0].run.font) === undefined;
      if (isInPlace && isShaped && isBare(piece.style) && setter === piece) this.drawBare(aligned, stretch, box);
      else this.drawDecorated(aligned, stretch, box, stretches.find((other) => other.piece === piece) === stretch);
    }
  }

  /** Most text needs nothing of `_fragment` but its text object, which is quicker to write here. */
  private drawBare({ passage, x: left }: AlignedLine, stretch: Stretch, { page, y }: LineBox): void {
    const { state, size } = stretch.piece.style;
    const x = decimal(left + stretch.x * passage.em, 6);
    const baseline = decimal(page.height - y - (state._font.ascender / 1000) * state._fontSize, 6);
    const shown = this.showShaped(stretch, passage.style.size / size).operators;
    const flip = `1 0 0 -1 0 ${decimal(page.height, 6)} cm`;
    write(stretch.piece, page, `q\n${flip}\nBT\n1 0 0 1 ${x} ${baseline} Tm\n${shown}\nET\nQ`);
  }

  private drawDecorated(aligned: AlignedLine, stretch: Stretch, { page, y }: LineBox, isFirstOfPiece: boolean): void {
    const { piece } = stretch;
    const isAtEnd = stretch.x + stretch.width > aligned.line.width - 1e-6;
    const textWidth = stretch.width * aligned.passage.em - (isAtEnd ? aligned.spacing : 0);
    // A name can lead to one place only.
    const destination = isFirstOfPiece ? piece.style.options.destination : undefined;
    const changes = { wordSpacing: 0, characterSpacing: 0, wordCount: 1, align: "left", textWidth, destination };
    const options = Object.assign({}, piece.style.options, changes);
    this.inStateOf(piece, page, (content) => this.drawStretch(aligned, stretch, y, options, content));
  }

  private drawStretch(
    aligned: AlignedLine,
    stretch: Stretch,
    y: number,
    options: TextOptions,
    content: unknown[],
  ): void {
    const { passage } = aligned;
    const { state, size, stretch: scaling } = stretch.setter.style;
    const standard = passage.setting.standIns.originalOf(stretch.parts[0].run.font);
    const { name, operators } = standard
      ? this.showInStandardFont(standard, stretch)
      : this.showShaped(stretch, passage.style.size / size);
    this.doc._font = silentFont(state._font, (options.textWidth ?? 0) / scaling, name);
    this.doc._fontSize = state._fontSize;
    this.own._fragment("x", aligned.x + stretch.x * passage.em, y, options);
    content.splice(content.lastIndexOf("ET"), 0, operators);
  }

  private showShaped({ parts, setter, x: left }: Stretch, scale: number): Shown {
    const { state, stretch } = setter.style;
    let name: string | undefined;
    const nameOf: (typeof this.output)["nameOf"] = (subset) => (name = this.output.nameOf(subset));
    const text = new TextOperators({ fonts: this.fonts, size: Number(state._fontSize), stretch, nameOf });
    for (const { run, from, to, x, word } of parts) {
      if (word) text.addWord(run.font, word, (x - left) * scale, 0);
      else text.addRun(run, (x - left) * scale, 0, from, to);
    }
    return { name: name ?? nameOf(this.fonts.encoderOf(parts[0].run.font).firstSubset), operators: text.finish() };
  }

  private showInStandardFont(font: PdfkitFont, { parts }: Stretch): Shown {
    this.doc.page.fonts[font.id] ??= font.ref();
    return { name: font.id, operators: parts.map(({ run, from, to }) => showStandard(font, run, from, to)).join("\n") };
  }

  /** Draws as if in the piece's own call. */
  private inStateOf(piece: Piece, page: Page, draw: (content: unknown[]) => void): void {
    const { doc } = this;
    const { state } = piece.style;
    const present = drawingState(doc);
    const needsColor = hasMoved(piece, page);
    const content: unknown[] = [];
    const writeAlone = page.write;
    page.write = (data) => content.push(data);
    Object.assign(doc, state, { page, _ctm: [...(state.page === page ? state : present)._ctm] });
    this.isDrawing = true;
    try {
      if (needsColor) doc.save().fillColor(...(state._fillColor ?? ["black"]));
      withOpenElement(doc, () => draw(content));
      if (needsColor) doc.restore();
    } finally {
      this.isDrawing = false;
      page.write = writeAlone;
      Object.assign(doc, present);
    }
    if (content.length > 0) write(piece, page, content.join("\n"));
  }
}

/** A structure element that has ended since its text was given still takes that text's links, unless it is written. */
function withOpenElement(doc: Internals, draw: () => void): void {
  const element = doc._currentStructureElement;
  if (element?._flushed) doc._currentStructureElement = null;
  const hasEnded = element?._ended === true;
  if (hasEnded) element._ended = false;
  try {
    draw();
  } finally {
    if (hasEnded) element._ended = true;
  }
}
