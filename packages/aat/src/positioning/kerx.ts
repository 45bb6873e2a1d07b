import { type KernSubtable, type ShapingFace, uint16, uint32 } from "@x/buffer";
import type { Machine } from "../machine.ts";
import { check, holds, splitRecords } from "../readers/bounds.ts";
import { SubtableSource } from "../subtable-source.ts";
import type { Anchors } from "./ankr.ts";
import { readAttachment } from "./attachment.ts";
import { readContextualKerning } from "./contextual-kerning.ts";
import { type PairKerning, readClassArray, readIndexArray, readOrderedPairs } from "./pair-formats.ts";

/** In the form of a subtable of `kern`, so that one walk serves both tables. */
export interface KerxSubtable extends KernSubtable {
  machine: Machine | undefined;
}

enum Format {
  OrderedPairs = 0,
  Contextual = 1,
  ClassArray = 2,
  Attachment = 4,
  IndexArray = 6,
}

/** The first byte of a subtable's coverage. */
enum Coverage {
  Vertical = 0x80,
  CrossStream = 0x40,
  Backwards = 0x10,
}

const HEADER_SIZE = 12;

export function readKerx(bytes: Uint8Array, face: ShapingFace, anchors: Anchors | undefined): KerxSubtable[] {
  check(uint16(bytes, 0) >= 2 && holds(bytes, 0, 8), "its header");
  const rest = bytes.subarray(8);
  const records = splitRecords(rest, uint32(bytes, 4), HEADER_SIZE, (offset) => uint32(rest, offset));
  // As in `kern`, the last subtable's data may run past its stated length.
  const last = records.pop();
  if (last) records.push(rest.subarray(last.byteOffset - rest.byteOffset));
  return records.map((record) => readSubtable(record, face, anchors));
}

function readSubtable(bytes: Uint8Array, face: ShapingFace, anchors: Anchors | undefined): KerxSubtable {
  const coverage = bytes[4];
  const format = bytes[7];
  const isCrossStream = (coverage & Coverage.CrossStream) !== 0;
  const isBackwards = (coverage & Coverage.Backwards) !== 0;
  const whole = new SubtableSource(face, "kerx", bytes, true);
  const body = new SubtableSource(face, "kerx", bytes.subarray(HEADER_SIZE), true);
  let machine: Machine | undefined;
  let kerning: PairKerning | undefined;
  if (format === Format.OrderedPairs) kerning = readOrderedPairs(whole);
  else if (format === Format.Contextual) machine = readContextualKerning(body, isCrossStream, uint32(bytes, 8));
  else if (format === Format.ClassArray) kerning = readClassArray(whole);
  else if (format === Format.Attachment) machine = readAttachment(body, isBackwards, anchors);
  else if (format === Format.IndexArray) kerning = readIndexArray(whole);
  else face.reportProblem("kerx", "a subtable is of an unknown format");
  return {
    start: 0,
    body: HEADER_SIZE,
    end: bytes.length,
    // To the walk, every state table is of format 1.
    format: machine ? Format.Contextual : format,
    isHorizontal: !(coverage & Coverage.Vertical),
    isCrossStream,
    isBackwards,
    // HarfBuzz passes over pairs that are to be read backwards: such a pair (a, b) kerns neither "ab" nor "ba".
    kerning: kerning && !isBackwards ? kerning : () => 0,
    machine,
  };
}
