// Type 2 charstrings (Adobe Technical Note 5177), written anew from outlines so that CFF and CFF2 take one way.
import type { Font } from "@x/core";
import { glyphPath } from "@x/font";
import { Writer } from "@x/woff/internal";
import { type Box, boxAround, type Code, moveBox, pointBox } from "./codes.ts";
import { isVaried } from "./truetype-glyphs.ts";

enum Operator {
  RLineTo = 5,
  RRCurveTo = 8,
  Return = 11,
  EndChar = 14,
  RMoveTo = 21,
  ShortInt = 28,
  CallGSubr = 29,
  Fixed = 255,
}

/** The em of the default font matrix, which is the only one that all readers treat alike. */
const EM = 1000;
const STACK_SIZE = 48;

type Position = readonly [x: number, y: number];

/** A glyph's outline from after its first move, so that it can be drawn anywhere. */
interface Subroutine {
  readonly bytes: Uint8Array;
  readonly start: Position;
  readonly end: Position;
  /** In font units. */
  readonly box: Box;
}

export interface Charstrings {
  readonly charstrings: Uint8Array[];
  readonly subroutines: Uint8Array[];
  readonly box: Box;
}

function writeNumber(output: Writer, value: number): void {
  const size = Math.abs(value);
  if (!Number.isInteger(value)) {
    output.uint8(Operator.Fixed);
    output.uint32(Math.round(value * 0x10000));
  } else if (size <= 107) output.uint8(value + 139);
  else if (size <= 1131) output.uint16(((value > 0 ? 247 : 251) << 8) + size - 108);
  else {
    output.uint8(Operator.ShortInt);
    output.uint16(value);
  }
}

function writeOperation(output: Writer, operator: Operator, operands: readonly number[] = []): void {
  for (const operand of operands) writeNumber(output, operand);
  output.uint8(operator);
}

/** From font units. The result is exact in 16.16, so that differences add up without drift. */
function scaled(font: Font, value: number): number {
  return Math.round(((value * EM) / font.unitsPerEm) * 0x10000) / 0x10000;
}

function subroutineOf(font: Font, glyph: number): Subroutine | undefined {
  const commands = glyphPath(font, glyph).filter(({ type }) => type !== "Z");
  if (commands.length === 0) return undefined;
  const round = isVaried(font) ? Math.round : Number;
  const operations: { operator: Operator; operands: number[] }[] = [];
  const pen = [0, 0];
  const corners: Box[] = [];
  for (const { type, values } of commands) {
    const operator = type === "M" ? Operator.RMoveTo : type === "L" ? Operator.RLineTo : Operator.RRCurveTo;
    const last = operations.at(-1);
    const isShared = type !== "M" && last?.operator === operator && last.operands.length + values.length <= STACK_SIZE;
    if (!isShared) operations.push({ operator, operands: [] });
    values.forEach((value, index) => {
      const position = scaled(font, round(value));
      operations[operations.length - 1].operands.push(position - pen[index & 1]);
      pen[index & 1] = position;
      if (index & 1) corners.push(pointBox(values[index - 1], value));
    });
  }
  const output = new Writer();
  for (const { operator, operands } of operations.slice(1)) writeOperation(output, operator, operands);
  writeOperation(output, Operator.Return);
  const [x, y] = operations[0].operands;
  return { bytes: output.bytes, start: [x, y], end: [pen[0], pen[1]], box: boxAround(corners) };
}

/** Each outline becomes a global subroutine, which the codes that draw it call. */
export function charstringsOf(font: Font, codes: readonly Code[]): Charstrings {
  const outlines = new Map<number, Subroutine & { index: number }>();
  for (const glyph of new Set(codes.flatMap(({ glyphs }) => glyphs.map((placed) => placed.glyph)))) {
    const subroutine = subroutineOf(font, glyph);
    if (subroutine) outlines.set(glyph, { ...subroutine, index: outlines.size });
  }
  const bias = outlines.size < 1240 ? 107 : outlines.size < 33900 ? 1131 : 32768;
  const boxes: Box[] = [];
  const charstrings = codes.map(({ glyphs, width }) => {
    const output = new Writer(16);
    writeNumber(output, scaled(font, width));
    let pen: Position = [0, 0];
    for (const placed of glyphs) {
      const outline = outlines.get(placed.glyph);
      if (!outline) continue;
      const [x, y] = [scaled(font, placed.x), scaled(font, placed.y)];
      writeOperation(output, Operator.RMoveTo, [x + outline.start[0] - pen[0], y + outline.start[1] - pen[1]]);
      writeOperation(output, Operator.CallGSubr, [outline.index - bias]);
      pen = [x + outline.end[0], y + outline.end[1]];
      boxes.push(moveBox(outline.box, placed.x, placed.y));
    }
    writeOperation(output, Operator.EndChar);
    return output.bytes;
  });
  return { charstrings, subroutines: [...outlines.values()].map(({ bytes }) => bytes), box: boxAround(boxes) };
}
