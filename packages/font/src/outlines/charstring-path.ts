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

/** Operands in the general form: x and y for each point, first of lines, then of curves, and then of lines again. */
type Steps = [lines?: number[], curves?: number[], lastLine?: number[]];

function axisStep(isHorizontal: boolean, along: number, across = 0): number[] {
  return isHorizontal ? [along, across] : [across, along];
}

/** Curves that start and end along an axis: the same one, or if they turn the other. An odd operand bends one end. */
function axisCurves(stack: number[], startsHorizontal: boolean, turns: boolean): number[] {
  const steps: number[] = [];
  for (let at = turns ? 0 : stack.length & 1, isHorizontal = startsHorizontal; at + 4 <= stack.length; at += 4) {
    steps.push(...axisStep(isHorizontal, stack[at], at === 1 ? stack[0] : 0), stack[at + 1], stack[at + 2]);
    isHorizontal = isHorizontal !== turns;
    steps.push(...axisStep(isHorizontal, stack[at + 3], turns && at + 5 === stack.length ? stack[at + 4] : 0));
  }
  return steps;
}

function generalSteps(operator: Operator, stack: number[]): Steps {
  const [a, b, c, d, e, f, g, h, i, j, k] = stack;
  switch (operator) {
    case Operator.RLineTo:
      return [stack];
    case Operator.HLineTo:
    case Operator.VLineTo:
      return [stack.flatMap((step, index) => axisStep((operator + index) % 2 === 0, step))];
    case Operator.RRCurveTo:
    case Operator.Flex:
      return [[], stack];
    case Operator.RCurveLine:
      return [[], stack.slice(0, -2), stack.slice(-2)];
    case Operator.RLineCurve:
      return [stack.slice(0, -6), stack.slice(-6)];
    case Operator.VVCurveTo:
    case Operator.HHCurveTo:
    case Operator.VHCurveTo:
    case Operator.HVCurveTo:
      return [[], axisCurves(stack, operator % 2 === 1, operator >= Operator.VHCurveTo)];
    case Operator.HFlex:
      return [[], [a, 0, b, c, d, 0, e, 0, f, -c, g, 0]];
    case Operator.HFlex1:
      return [[], [a, b, c, d, e, 0, f, 0, g, h, i, -b - d - h]];
    case Operator.Flex1: {
      const [dx, dy] = [a + c + e + g + i, b + d + f + h + j];
      return [[], [...stack.slice(0, 10), ...(Math.abs(dx) > Math.abs(dy) ? [k, -dy] : [-dx, k])]];
    }
    default:
      return [];
  }
}

/** Gives a function that adds each operator's points to `points`, with the pen starting at (x, y). */
export function charstringPath(points: Point[], x: number, y: number): (operator: Operator, stack: number[]) => void {
  let isOpen = false;
  // An operand that a damaged charstring lacks counts as 0.
  const advance = (dx?: number, dy?: number): void => {
    x += dx || 0;
    y += dy || 0;
  };
  const draw = (steps: number[], segmentSize: number): void => {
    for (let at = 0; at < steps.length - (steps.length % segmentSize); at += 2) {
      // A move alone leaves no point, so it adds nothing to the extents.
      if (!isOpen) points.push(point(x, y, true));
      isOpen = true;
      advance(steps[at], steps[at + 1]);
      points.push(point(x, y, (at + 2) % segmentSize === 0));
    }
  };
  return (operator, stack) => {
    if (operator === Operator.RMoveTo || operator === Operator.HMoveTo || operator === Operator.VMoveTo) {
      if (isOpen) points[points.length - 1].endsContour = true;
      isOpen = false;
      // A move reads from the top of the stack, as the glyph's width may lie below.
      const dy = operator === Operator.HMoveTo ? 0 : stack.pop();
      advance(operator === Operator.VMoveTo ? 0 : stack.pop(), dy);
    }
    generalSteps(operator, stack).forEach((steps = [], part) => {
      draw(steps, part === 1 ? 6 : 2);
    });
  };
}
