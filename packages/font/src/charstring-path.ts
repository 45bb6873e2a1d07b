import { type Point, point } from "./outline.ts";

/** Charstring operators. The second byte of a two-byte operator is added to `Escaped`. */
export enum Operator {
  HStem = 1,
  VStem = 3,
  VMoveTo = 4,
  RLineTo = 5,
  HLineTo = 6,
  VLineTo = 7,
  RRCurveTo = 8,
  CallSubr = 10,
  Return = 11,
  Escape = 12,
  EndChar = 14,
  VSIndex = 15,
  Blend = 16,
  HStemHM = 18,
  HintMask = 19,
  CntrMask = 20,
  RMoveTo = 21,
  HMoveTo = 22,
  VStemHM = 23,
  RCurveLine = 24,
  RLineCurve = 25,
  VVCurveTo = 26,
  HHCurveTo = 27,
  ShortInt = 28,
  CallGSubr = 29,
  VHCurveTo = 30,
  HVCurveTo = 31,
  Escaped = 0x100,
  HFlex = 0x122,
  Flex = 0x123,
  HFlex1 = 0x124,
  Flex1 = 0x125,
}

/** Turns a charstring's path operators into points. */
export class CharstringPath {
  private isOpen = false;

  constructor(
    private readonly points: Point[],
    private x: number,
    private y: number,
  ) {}

  /** Ends the contour, if one is open, and moves the pen. */
  move(dx: number, dy: number): void {
    if (this.isOpen) this.points[this.points.length - 1].endsContour = true;
    this.isOpen = false;
    this.x += dx;
    this.y += dy;
  }

  /** Other operators than the path's do nothing. A move reads from the top, as the glyph's width may lie below. */
  apply(operator: Operator, stack: number[]): void {
    const last = stack.at(-1) ?? 0;
    const [a, b, c, d, e, f, g, h, i, j] = stack;
    switch (operator) {
      case Operator.RMoveTo:
        this.move(stack.at(-2) ?? 0, last);
        break;
      case Operator.HMoveTo:
        this.move(last, 0);
        break;
      case Operator.VMoveTo:
        this.move(0, last);
        break;
      case Operator.RLineTo:
        this.lines(stack);
        break;
      case Operator.HLineTo:
      case Operator.VLineTo:
        this.lines(stack.flatMap((step, index) => ((index + operator) & 1 ? [0, step] : [step, 0])));
        break;
      case Operator.RRCurveTo:
        this.curves(stack);
        break;
      case Operator.RCurveLine:
        this.curves(stack.slice(0, -2));
        this.lines(stack.slice(-2));
        break;
      case Operator.RLineCurve:
        this.lines(stack.slice(0, -6));
        this.curves(stack.slice(-6));
        break;
      case Operator.VVCurveTo:
      case Operator.HHCurveTo:
        this.parallelCurves(stack, operator === Operator.HHCurveTo);
        break;
      case Operator.VHCurveTo:
      case Operator.HVCurveTo:
        this.turningCurves(stack, operator === Operator.HVCurveTo);
        break;
      case Operator.HFlex:
        this.curves([a, 0, b, c, d, 0, e, 0, f, -c, g, 0]);
        break;
      case Operator.Flex:
        this.curves(stack);
        break;
      case Operator.HFlex1:
        this.curves([a, b, c, d, e, 0, f, 0, g, h, i, -b - d - h]);
        break;
      case Operator.Flex1: {
        const [dx, dy] = [a + c + e + g + i, b + d + f + h + j];
        this.curves([...stack.slice(0, 10), ...(Math.abs(dx) > Math.abs(dy) ? [last, -dy] : [-dx, last])]);
      }
    }
  }

  private step(dx: number, dy: number, isOnCurve: boolean): void {
    // A move alone leaves no point, so it adds nothing to the extents.
    if (!this.isOpen) this.points.push(point(this.x, this.y, true));
    this.isOpen = true;
    // An operand that a damaged charstring lacks counts as 0.
    this.x += dx || 0;
    this.y += dy || 0;
    this.points.push(point(this.x, this.y, isOnCurve));
  }

  private lines(steps: number[]): void {
    for (let at = 0; at + 2 <= steps.length; at += 2) this.step(steps[at], steps[at + 1], true);
  }

  private curves(steps: number[]): void {
    const end = steps.length - (steps.length % 6);
    for (let at = 0; at < end; at += 2) this.step(steps[at], steps[at + 1], at % 6 === 4);
  }

  /** A step `along` an axis and `across` it. */
  private axisStep(isHorizontal: boolean, along: number, across: number, isOnCurve: boolean): void {
    if (isHorizontal) this.step(along, across, isOnCurve);
    else this.step(across, along, isOnCurve);
  }

  /** Curves that start and end along one axis. An odd operand at the start bends the first. */
  private parallelCurves(stack: number[], isHorizontal: boolean): void {
    for (let at = stack.length & 1; at + 4 <= stack.length; at += 4) {
      this.axisStep(isHorizontal, stack[at], at === 1 ? stack[0] : 0, false);
      this.step(stack[at + 1], stack[at + 2], false);
      this.axisStep(isHorizontal, stack[at + 3], 0, true);
    }
  }

  /** Curves that each turn from one axis to the other. An odd operand at the end bends the last. */
  private turningCurves(stack: number[], startsHorizontal: boolean): void {
    for (let at = 0, isHorizontal = startsHorizontal; at + 4 <= stack.length; at += 4) {
      this.axisStep(isHorizontal, stack[at], 0, false);
      this.step(stack[at + 1], stack[at + 2], false);
      isHorizontal = !isHorizontal;
      this.axisStep(isHorizontal, stack[at + 3], at + 5 === stack.length ? stack[at + 4] : 0, true);
    }
  }
}
