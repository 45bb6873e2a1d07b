// Reads `morx` and `mort`. They differ in the sizes of their fields, and in how their actions point to data.
import { type ShapingFace, uint16, uint32 } from "@x/buffer";
import type { Machine, MachineRunner } from "../machine.ts";
import { check, holds, splitRecords, unsigned } from "../readers/bounds.ts";
import { SubtableSource } from "../subtable-source.ts";
import { readContextual } from "./contextual.ts";
import { readInsertion } from "./insertion.ts";
import { readLigature } from "./ligature.ts";
import { readRearrangement } from "./rearrangement.ts";

export interface Chain {
  defaultFlags: number;
  features: ChainFeature[];
  subtables: Subtable[];
}

/** What asking for a setting does to a chain's flags: they are ANDed with `disableFlags`, then ORed with the others. */
export interface ChainFeature {
  type: number;
  selector: number;
  enableFlags: number;
  disableFlags: number;
}

export interface Subtable {
  /** `Coverage` bits. */
  coverage: number;
  /** It applies if the chain's flags have any of these. */
  flags: number;
  apply(runner: MachineRunner): void;
}

/** The first byte of a subtable's coverage. */
export enum Coverage {
  Vertical = 0x80,
  Descending = 0x40,
  AnyOrientation = 0x20,
  Logical = 0x10,
}

enum SubtableType {
  Rearrangement,
  Contextual,
  Ligature,
  Noncontextual = 4,
  Insertion,
}

const FEATURE_SIZE = 12;

export function readChains(bytes: Uint8Array, face: ShapingFace, tag: string): Chain[] {
  check(uint16(bytes, 0) !== 0 && holds(bytes, 0, 8), "its header");
  const chains = bytes.subarray(8);
  const records = splitRecords(chains, uint32(bytes, 4), FEATURE_SIZE, (offset) => uint32(chains, offset + 4));
  return records.map((chain) => readChain(chain, face, tag));
}

function readChain(bytes: Uint8Array, face: ShapingFace, tag: string): Chain {
  const isExtended = tag === "morx";
  const fieldSize = isExtended ? 4 : 2;
  const headerSize = 8 + 2 * fieldSize;
  const featureCount = unsigned(bytes, 8, fieldSize);
  check(holds(bytes, headerSize, featureCount * FEATURE_SIZE), "a chain");
  const features = Array.from({ length: featureCount }, (_, index) => {
    const record = headerSize + index * FEATURE_SIZE;
    return {
      type: uint16(bytes, record),
      selector: uint16(bytes, record + 2),
      enableFlags: uint32(bytes, record + 4),
      disableFlags: uint32(bytes, record + 8),
    };
  });
  const rest = bytes.subarray(headerSize + featureCount * FEATURE_SIZE);
  const bodyOffset = 2 * fieldSize + 4;
  const subtableCount = unsigned(bytes, 8 + fieldSize, fieldSize);
  const records = splitRecords(rest, subtableCount, bodyOffset, (offset) => unsigned(rest, offset, fieldSize));
  const subtables = records.map((record) => ({
    coverage: record[fieldSize],
    flags: uint32(record, 2 * fieldSize),
    apply: readBody(record[2 * fieldSize - 1], new SubtableSource(face, tag, record.subarray(bodyOffset), isExtended)),
  }));
  return { defaultFlags: uint32(bytes, 0), features, subtables };
}

function readBody(type: number, source: SubtableSource): Subtable["apply"] {
  switch (type) {
    case SubtableType.Rearrangement:
      return running(readRearrangement(source));
    case SubtableType.Contextual:
      return running(readContextual(source));
    case SubtableType.Ligature:
      return running(readLigature(source));
    case SubtableType.Noncontextual:
      return readNoncontextual(source);
    case SubtableType.Insertion:
      return running(readInsertion(source));
    default:
      source.face.reportProblem(source.tag, "a subtable is of an unknown type");
      return () => {};
  }
}

function running(machine: Machine): Subtable["apply"] {
  return (runner) => runner.run(machine);
}

function readNoncontextual(source: SubtableSource): Subtable["apply"] {
  const substitutes = source.lookupTable(0);
  return (runner) => {
    const { buffer, filter } = runner;
    buffer.spend(buffer.length);
    for (let index = 0; index < buffer.length; index++) {
      const glyph = substitutes.get(buffer.glyph(index));
      if (glyph !== undefined && (!filter || filter.covers(buffer.cluster(index)))) runner.replace(index, glyph);
    }
  };
}
