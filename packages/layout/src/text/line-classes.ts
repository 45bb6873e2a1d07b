import { runTable } from "@x/unicode/internal";
import { LINE_BREAK_RUNS } from "./line-break.generated.ts";

/** The classes of UAX #14 that we ask about, as the `linebreak` library numbers them. */
export enum LineClass {
  OP = 0,
  CL = 1,
  CP = 2,
  GL = 4,
  EX = 6,
  SY = 7,
  IS = 8,
  PR = 9,
  PO = 10,
  NU = 11,
  AL = 12,
  HL = 13,
  ID = 14,
  HY = 16,
  BA = 17,
  AK = 33,
  AS = 35,
  AI = 38,
  CJ = 40,
  SA = 44,
  HH = 47,
  XX = 48,
}

export enum LineBits {
  ClassMask = 0xff,
  EastAsian = 0x400,
}

/** The library's table: a class, and above it the other properties that its rules ask about. */
export const lineProperties = /* @__PURE__ */ runTable(LINE_BREAK_RUNS);

export function lineClassOf(codePoint: number): LineClass {
  return lineProperties.get(codePoint) & LineBits.ClassMask;
}
