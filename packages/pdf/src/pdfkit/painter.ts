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
  type PdfkitFont,
  silentFont,
  type TextOptions,
} from "./internals.ts";
import { showStandard } from "./standard-fonts.ts";
import { type Stretch, stretchesOf } from "./stretches.ts";
import type { Piece } from "./style.ts";

/** Whether it is shaped text of the present call, filled and upright, with nothing else to draw. */
function isBare({ style: { family, stretch, options }, slot }: Piece): boolean {
  if (!family || slot || stretch !== 1 || options.underline || options.strike || options.stroke || options.oblique)
    return false;
  return (options.baseline ?? options.link ?? options.goTo ?? options.destination ?? undefined) === undefined;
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
    const { page, y } = boxed.box;
    const { em, pieces } = aligned.passage;
    if (pieces.length === 1 && isBare(pieces[0])) {
      this.drawBare(aligned, boxed.box);
      return;
    }
    const named = new Set<Piece>();
    for (const stretch of stretchesOf(aligned)) {
      const { piece } = stretch;
      const isAtEnd = stretch.x + stretch.width > aligned.line.width - 1e-6;
      const textWidth = stretch.width * em - (isAtEnd ? aligned.spacing : 0);
      // A name can lead to one place only.
      const destination = named.has(piece) ? undefined : piece.style.options.destination;
      const spacing = { wordSpacing: 0, characterSpacing: 0, wordCount: 1 };
      const options = { ...piece.style.options, ...spacing, align: "left", textWidth, destination };
      this.inStateOf(piece, page, (content) => this.drawStretch(aligned, stretch, y, options, content));
      named.add(piece);
    }
  }

  /** Most lines need nothing of `_fragment` but its text object, which is quicker to write here. */
  private drawBare(aligned: AlignedLine, { page, y }: LineBox): void {
    const [stretch] = stretchesOf(aligned);
    if (!stretch) return;
    const { _font, _fontSize } = stretch.piece.style.state;
    const baseline = page.height - y - (_font.ascender / 1000) * _fontSize;
    const matrices = `q\n1 0 0 -1 0 ${decimal(page.height, 6)} cm\nBT\n1 0 0 1 ${decimal(aligned.x, 6)} ${decimal(baseline, 6)} Tm`;
    page.write(`${matrices}\n${this.showShaped(stretch, 1)[1]}\nET\nQ`);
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
    const [name, shown] = standard
      ? this.showInStandardFont(standard, stretch)
      : this.showShaped(stretch, passage.style.size / size);
    this.doc._font = silentFont(state._font, (options.textWidth ?? 0) / scaling, name);
    this.doc._fontSize = state._fontSize;
    this.own._fragment("x", aligned.x + stretch.x * passage.em, y, options);
    content.splice(content.lastIndexOf("ET"), 0, shown);
  }

  /** Gives the name of a font that is among the page's resources, and the operators. */
  private showShaped({ parts, setter, x: left }: Stretch, scale: number): [string, string] {
    const { state, stretch } = setter.style;
    let name: string | undefined;
    const nameOf: (typeof this.output)["nameOf"] = (subset) => (name = this.output.nameOf(subset));
    const text = new TextOperators({ fonts: this.fonts, size: Number(state._fontSize), stretch, nameOf });
    for (const { run, from, to, x, word } of parts) {
      if (word) text.addWord(run.font, word, (x - left) * scale, 0);
      else text.addRun(run, (x - left) * scale, 0, from, to);
    }
    return [name ?? nameOf(this.fonts.encoderOf(parts[0].run.font).firstSubset), text.finish()];
  }

  private showInStandardFont(font: PdfkitFont, { parts }: Stretch): [string, string] {
    this.doc.page.fonts[font.id] ??= font.ref();
    return [font.id, parts.map(({ run, from, to }) => showStandard(font, run, from, to)).join("\n")];
  }

  /** Draws as if in the piece's own call, and into its slot if it has one on this page. */
  private inStateOf({ style, slot }: Piece, page: Internals["page"], draw: (content: unknown[]) => void): void {
    const { doc } = this;
    const { state } = style;
    const present = drawingState(doc);
    const hasMoved = slot !== undefined && !(slot.isOpen && state.page === page);
    const content: unknown[] = [];
    const { write } = page;
    page.write = (data) => content.push(data);
    Object.assign(doc, state, { page, _ctm: [...(state.page === page ? state : present)._ctm] });
    this.isDrawing = true;
    try {
      if (hasMoved) doc.save().fillColor(...(state._fillColor ?? ["black"]));
      withOpenElement(doc, () => draw(content));
      if (hasMoved) doc.restore();
    } finally {
      this.isDrawing = false;
      page.write = write;
      Object.assign(doc, present);
    }
    if (content.length > 0 && slot && !hasMoved) slot.operators.push(content.join("\n"));
    else if (content.length > 0) page.write(content.join("\n"));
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
