import type { Operator, PdfObject } from "./internals.ts";

/** The parameters that bear on shaped text (ISO 32000, 9.3). A program may have set them with `pushOperators`. */
export interface TextParameters {
  /** The operator that chose the font. */
  readonly choice: Operator | undefined;
  readonly size: number;
  readonly characterSpacing: number;
  readonly leading: number;
  /** The horizontal scaling, as a factor. */
  readonly stretch: number;
}

const numberOf = (operand: PdfObject): number => Number(`${operand}`);

/** Follows the operators of a page or form, each of them once. */
export class TextStateReader {
  current: TextParameters = { choice: undefined, size: 0, characterSpacing: 0, leading: 0, stretch: 1 };
  private readonly saved: TextParameters[] = [];
  private operators: readonly Operator[] = [];
  private position = 0;

  /** Other `operators` than last time are those of the page's next content stream. */
  readUpTo(operators: readonly Operator[], end: number): TextParameters {
    if (operators !== this.operators) {
      this.readUpTo(this.operators, this.operators.length);
      [this.operators, this.position] = [operators, 0];
    }
    while (this.position < end) this.read(operators[this.position++]);
    return this.current;
  }

  private read(operator: Operator): void {
    const { name, args } = operator;
    const { current } = this;
    if (name === "q") this.saved.push(current);
    else if (name === "Q") this.current = this.saved.pop() ?? current;
    else if (name === "Tf") this.current = { ...current, choice: operator, size: numberOf(args[1]) };
    else if (name === "Tc") this.current = { ...current, characterSpacing: numberOf(args[0]) };
    else if (name === "TL") this.current = { ...current, leading: numberOf(args[0]) };
    else if (name === "Tz") this.current = { ...current, stretch: numberOf(args[0]) / 100 };
  }
}
