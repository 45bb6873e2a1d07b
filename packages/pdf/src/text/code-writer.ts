// Writes codes at their places as the operators of a text object (ISO 32000, 9.4).
import { decimal, rounded } from "../embedding/objects.ts";
import type { DocumentFonts, Subset } from "../embedding/subsets.ts";
import type { EncodedCode } from "./cluster-encoder.ts";

export interface TextState {
  readonly fonts: DocumentFonts;
  readonly size: number;
  /** The horizontal scaling that is in force, as a factor. */
  readonly stretch: number;
  /** Makes the subset one of the page's resources, and gives its name there. */
  nameOf(subset: Subset): string;
}

const HAS_SURROGATE = /^(....)*d[89ab]/;

/** Lengths are in ems from the origin of the text matrix, with y upwards. */
export class CodeWriter {
  private operators = "";
  /** Whether the operators end inside a string of a TJ array. */
  private isShowing = false;
  private isApart = false;
  private hasInnerText = false;
  /** That of the last code. */
  subset: Subset | undefined = undefined;
  /** Where the last Td led. V8 takes -0 for a fraction, and so need not compile all this again on meeting the first. */
  private lineX = -0;
  private lineY = -0;
  /** Where the next code would be drawn. `penX` is NaN if readers disagree about that. */
  private penX = -0;
  private penY = -0;

  constructor(private readonly state: TextState) {}

  show(codes: readonly EncodedCode[], left: number, baseline: number, unitsPerEm: number): void {
    for (let place = 0; place < codes.length; place++) {
      const code = codes[place];
      const x = left + code.x / unitsPerEm;
      const y = baseline + code.y / unitsPerEm;
      if (code.subset !== this.subset) this.choose(code.subset);
      if (y !== this.penY || Number.isNaN(this.penX)) this.startLine(x, y);
      const back = Math.round((this.penX - x) * 1e5) / 100;
      if (!this.isShowing) this.operators += back ? `\n[${back}<` : "\n[<";
      else if (back !== 0) this.operators += `>${back}<`;
      this.isShowing = true;
      this.operators += code.digits;
      this.penX = code.isFormat ? Number.NaN : x + code.width / unitsPerEm;
    }
  }

  /** Marked content keeps pdf.js from taking a whole line for right-to-left because part of it is. */
  setApart(isApart: boolean): void {
    if (isApart !== this.isApart) this.add(isApart ? "/Span BMC" : "EMC");
    this.isApart = isApart;
  }

  /**
   * PDFium drops the characters past U+FFFF from ActualText, and so would copy nothing of Chakma. It goes by the codes
   * if the innermost ActualText is empty, while poppler reads only that of a Span.
   */
  openActualText(digits: string): void {
    this.add(`/Span << /ActualText <feff${digits}> >> BDC`);
    this.hasInnerText = HAS_SURROGATE.test(digits);
    if (this.hasInnerText) this.add("/NonStruct << /ActualText () >> BDC");
  }

  closeActualText(): void {
    this.add(this.hasInnerText ? "EMC\nEMC" : "EMC");
  }

  finish(): string {
    this.setApart(false);
    this.endArray();
    return this.operators;
  }

  private choose(subset: Subset): void {
    this.add(`/${this.state.nameOf(subset)} ${decimal(this.state.size, 6)} Tf`);
    this.subset = subset;
  }

  /** It keeps the place that the rounded operands lead to, so that errors do not add up. */
  private startLine(x: number, y: number): void {
    const { size, stretch } = this.state;
    const across = rounded((x - this.lineX) * size * stretch, 4);
    const down = rounded((y - this.lineY) * size, 4);
    this.add(`${across} ${down} Td`);
    this.lineX += across / size / stretch || 0;
    this.lineY += down / size || 0;
    this.penX = this.lineX;
    this.penY = y;
  }

  private add(operator: string): void {
    this.endArray();
    this.operators += this.operators ? `\n${operator}` : operator;
  }

  private endArray(): void {
    if (this.isShowing) this.operators += ">] TJ";
    this.isShowing = false;
  }
}
