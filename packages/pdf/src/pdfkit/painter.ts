// Draws through PDFKit's own `_fragment`, so that baselines, links, underlines and the like stay PDFKit's.
import type { DocumentFonts } from "../embedding/subsets.ts";
import { TextOperators } from "../text/operators.ts";
import type { FontOutput } from "./font-output.ts";
import { drawingState, type Internals, type Methods, silentFont, type TextOptions } from "./internals.ts";
import { isShaped, type Piece, type Stretch } from "./pieces.ts";

export class Painter {
  /** Whether PDFKit is drawing, and so must measure with the font that it was handed. */
  isDrawing = false;

  constructor(
    private readonly doc: Internals,
    private readonly own: Methods,
    private readonly fonts: DocumentFonts,
    private readonly output: FontOutput,
  ) {}

  drawUntouched(piece: Piece): void {
    this.inStateOf(piece, () => this.own._fragment(piece.text, piece.x, piece.y, piece.style.options));
  }

  draw(piece: Piece): void {
    this.inStateOf(piece, () => {
      for (const stretch of piece.stretches) {
        const placed = {
          ...piece.style.options,
          align: "left",
          wordSpacing: 0,
          textWidth: stretch.width,
          wordCount: 1,
        };
        // A name can lead to one place only.
        const options = stretch === piece.stretches[0] ? placed : { ...placed, destination: undefined };
        if (isShaped(piece)) this.drawShaped(stretch, { ...options, characterSpacing: 0 });
        else this.own._fragment(stretch.text, stretch.x, piece.y, options);
      }
    });
  }

  private drawShaped({ piece, runs, x, width }: Stretch, options: TextOptions): void {
    const { doc, fonts } = this;
    const { size, stretch } = piece.style;
    let name = "";
    const text = new TextOperators({ fonts, size, stretch, nameOf: (subset) => (name = this.output.nameOf(subset)) });
    runs.reduce((start, run) => text.addClusters(run, start, 0), 0);
    const { page } = doc;
    const { write } = page;
    page.write = (data) => {
      if (data === "ET") write.call(page, text.finish());
      write.call(page, data);
    };
    doc._font = silentFont(piece.state._font, width / stretch, name);
    try {
      this.own._fragment("x", x, piece.y, options);
    } finally {
      page.write = write;
    }
  }

  private inStateOf({ state }: Piece, draw: () => void): void {
    const { doc } = this;
    const present = drawingState(doc);
    Object.assign(doc, state);
    // A structure element that has ended takes no more links.
    if (state._currentStructureElement?._ended) doc._currentStructureElement = null;
    this.isDrawing = true;
    try {
      draw();
    } finally {
      this.isDrawing = false;
      Object.assign(doc, present);
    }
  }
}
