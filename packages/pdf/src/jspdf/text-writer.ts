// jsPDF reads the arguments of `text()` and writes an empty text object, with its place, angle, colour and mode.
// The shaped text is then put into that.
import { decimal } from "../embedding/objects.ts";
import { TextOperators } from "../text/operators.ts";
import { type Block, type Piece, placeBlock, rewritePiece } from "./block.ts";
import type { LineDirections } from "./directions.ts";
import type { FontFiles } from "./font-files.ts";
import type { FontOutput } from "./font-output.ts";
import { currentContent, type FontEntry, type Internals, type Methods, type TextEvent } from "./internals.ts";
import { inEms, styleOf } from "./style.ts";

/** A text object on a page, and what `putTotalPages` needs to write it again. */
interface Written {
  readonly block: Block;
  readonly font: FontEntry;
  readonly size: number;
  /** The operators before the text. */
  readonly opening: string;
  edit: ((text: string) => string) | undefined;
  operators: string;
}

interface Call {
  block?: Block;
  size: number;
  pieces: Piece[];
  firstWidth: number;
}

const EMPTY_TEXT = "<> Tj\nET";
const LEFT_TO_RIGHT_OVERRIDE = "\u202d";
const RIGHT_TO_LEFT_BLOCKS = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

function inGivenOrder(text: string): string {
  return RIGHT_TO_LEFT_BLOCKS.test(text) ? LEFT_TO_RIGHT_OVERRIDE + text : text;
}

/** jsPDF never resets the horizontal scaling, so that of an earlier call may be in force. */
function stretchAtEnd(content: readonly string[]): number {
  for (let index = content.length - 1, depth = 0; index >= 0; index--) {
    const line = content[index];
    if (line === "Q") depth++;
    else if (line === "q") depth = Math.max(0, depth - 1);
    const percent = depth === 0 && /^(\S+) Tz$/m.exec(line)?.[1];
    if (percent) return Number(percent) / 100;
  }
  return 1;
}

export class TextWriter {
  private readonly written = new WeakMap<string[], Written[]>();
  private call: Call | undefined = undefined;

  constructor(
    private readonly doc: Internals,
    private readonly files: FontFiles,
    private readonly output: FontOutput,
    private readonly directions: LineDirections,
  ) {}

  get isWriting(): boolean {
    return this.call !== undefined;
  }

  write(textAlone: Methods["text"], values: unknown[]): void {
    const [call, outer]: [Call, Call | undefined] = [{ size: 0, pieces: [], firstWidth: 0 }, this.call];
    const scope = Object.assign(Object.create(this.doc), {
      splitTextToSize: (text: unknown) => String(text).split(/\r?\n/),
      getStringUnitWidth: () => call.firstWidth,
    });
    this.call = call;
    try {
      textAlone.apply(scope, values);
    } finally {
      this.call = outer;
    }
    if (call.block) this.fill(call.block, call);
  }

  /** After the event `preProcessText`, which has the text as a list of paragraphs. */
  takeText(event: TextEvent): void {
    const block = this.blockOf(event);
    const placed = placeBlock(block);
    Object.assign(this.call as Call, placed, { block, size: event.mutex.activeFontSize });
    event.text = [placed.pieces[0].text];
  }

  /** In place of the event `postProcessText`. */
  leaveEmpty(event: TextEvent): void {
    event.text = [""];
    event.mutex.isHex = true;
  }

  /** Changes the text of every line that was shaped. */
  replace(placeholder: string, replacement: string): void {
    const replaced = (text: string): string => text.replaceAll(placeholder, replacement);
    for (const content of this.doc.internal.pages.slice(1)) {
      for (const written of this.written.get(content) ?? []) {
        const { block, edit: earlier } = written;
        const index = block.texts.some((text) => text.includes(placeholder)) ? content.indexOf(written.operators) : -1;
        if (index < 0) continue;
        const edit = earlier ? (text: string) => replaced(earlier(text)) : replaced;
        const pieces = placeBlock(block).pieces.map((piece) => rewritePiece(block, piece, edit(piece.text)));
        content[index] = this.operatorsOf(written, pieces);
        Object.assign(written, { edit, operators: content[index] });
      }
    }
  }

  private blockOf({ text, options, mutex: { activeFontSize: size } }: TextEvent): Block {
    const { doc } = this;
    const { scaleFactor } = doc.internal;
    const charSpace = options.charSpace || doc.getCharSpace();
    const maxWidth = options.maxWidth || 0;

    const texts = text.flat();

    return {
      family: this.files.familyOf(doc.getFont()),
      texts: options.isInputVisual && options.isOutputVisual ? texts.map(inGivenOrder) : texts,
      directions: texts.map((line) => this.directions.next(line)),
      style: styleOf(doc, options, inEms(doc.scale(charSpace), size)),
      wrappingSpacing: inEms(doc.getCharSpace(), doc.getFontSize()),
      aligningSpacing: inEms(charSpace, size),
      align: options.align || "left",
      wrappingWidth: maxWidth > 0 ? inEms(maxWidth * scaleFactor, doc.getFontSize()) : undefined,
      justifiedWidth: inEms((maxWidth || doc.getPageWidth()) * scaleFactor, size),
      leading: typeof options.lineHeightFactor === "number" ? options.lineHeightFactor : doc.getLineHeightFactor(),
      moveScale: doc.scale(1) / scaleFactor,
      stretch: options.horizontalScale ?? stretchAtEnd(currentContent(doc)),
    };
  }

  private fill(block: Block, { pieces, size }: Call): void {
    const content = currentContent(this.doc);
    // Letter spacing is part of the shaped text, so that marks stay on their letters.
    const opening = (content.pop() as string).slice(0, -EMPTY_TEXT.length).replace(/^\S+ Tc$/m, "0 Tc");
    const written: Written = { block, font: this.doc.getFont(), size, opening, edit: undefined, operators: "" };
    written.operators = this.operatorsOf(written, pieces);
    content.push(written.operators);
    if (!this.written.get(content)?.push(written)) this.written.set(content, [written]);
  }

  private operatorsOf({ block: { stretch }, font, size, opening }: Written, pieces: readonly Piece[]): string {
    const { output } = this;
    const shown = new TextOperators({ fonts: output.fonts, size, stretch, nameOf: (one) => output.nameOf(font, one) });
    for (const { shaped, x, y } of pieces) shown.addLine(shaped, x / (stretch || 1), y);
    // Stating the scaling keeps the next search for it short.
    return [`${opening}${decimal(100 * stretch, 6)} Tz`, shown.finish(), "ET"].join("\n");
  }
}
