// The postcompensation subtable of `just`: what to put in place of the white space that a glyph was given.
import { readTag, uint16, uint32 } from "@x/buffer";
import { check, fixed, holds } from "./bounds.ts";

/** Lengths are in ems. */
export type JustAction =
  | {
      /** A ligature that grows by less than `lowerLimit` or more than `upperLimit` is taken apart. */
      readonly kind: "decompose";
      readonly lowerLimit: number;
      readonly upperLimit: number;
      /** Ligatures of a lower order come apart first. */
      readonly order: number;
      readonly glyphs: readonly number[];
    }
  /** The glyph is added after the one that grows: once, or as often as it takes to fill the gap. */
  | { readonly kind: "add" | "addRepeatedly"; readonly glyph: number }
  | {
      /** Adds `glyph`, if there is one. From a growth of `threshold` on, the glyph that grows becomes `substitute`. */
      readonly kind: "addConditionally";
      readonly threshold: number;
      readonly glyph: number | undefined;
      readonly substitute: number;
    }
  | { readonly kind: "stretch" }
  | {
      /** The glyph is widened along a variation axis, between these values. */
      readonly kind: "ductile";
      readonly axis: string;
      readonly minimum: number;
      readonly noStretch: number;
      readonly maximum: number;
    };

enum ActionType {
  Decomposition,
  UnconditionalAdd,
  ConditionalAdd,
  Stretch,
  Ductile,
  RepeatedAdd,
}

/** A justification category has seven bits. */
export const CATEGORY_COUNT = 128;

const PART = "a postcompensation action";
const NO_GLYPH = 0xffff;
const HEADER_SIZE = 8;
/** Shaping forms no longer ligature. */
const MOST_COMPONENTS = 64;
/** The bytes of data that each type of action has at the least. */
const DATA_SIZES = [12, 2, 8, 0, 16, 4];

function readDecomposition(data: Uint8Array): JustAction {
  const length = uint16(data, 10);
  check(length <= MOST_COMPONENTS && holds(data, 12, length * 2), PART);
  const glyphs = Array.from({ length }, (_, index) => uint16(data, 12 + index * 2));
  return { kind: "decompose", lowerLimit: fixed(data, 0), upperLimit: fixed(data, 4), order: uint16(data, 8), glyphs };
}

function readAction(type: ActionType, data: Uint8Array): JustAction {
  check(data.length >= DATA_SIZES[type], PART);
  switch (type) {
    case ActionType.Decomposition:
      return readDecomposition(data);
    case ActionType.UnconditionalAdd:
      return { kind: "add", glyph: uint16(data, 0) };
    case ActionType.ConditionalAdd: {
      const glyph = uint16(data, 4) === NO_GLYPH ? undefined : uint16(data, 4);
      return { kind: "addConditionally", threshold: fixed(data, 0), glyph, substitute: uint16(data, 6) };
    }
    case ActionType.Stretch:
      return { kind: "stretch" };
    case ActionType.Ductile: {
      const [minimum, noStretch, maximum] = [4, 8, 12].map((field) => fixed(data, field));
      return { kind: "ductile", axis: readTag(data, 0), minimum, noStretch, maximum };
    }
    case ActionType.RepeatedAdd:
      return { kind: "addRepeatedly", glyph: uint16(data, 2) };
  }
}

/** The first action for a category in the record at `offset`. Actions of unknown types are passed over. */
export function findAction(bytes: Uint8Array, offset: number, category: number): JustAction | undefined {
  const count = uint32(bytes, offset);
  check(holds(bytes, offset, 4) && count <= CATEGORY_COUNT * DATA_SIZES.length, PART);
  for (let index = 0, action = offset + 4; index < count; index++) {
    const type = uint16(bytes, action + 2);
    const length = uint32(bytes, action + 4);
    check(length >= HEADER_SIZE && holds(bytes, action, length), PART);
    if (uint16(bytes, action) === category && type <= ActionType.RepeatedAdd) {
      return readAction(type, bytes.subarray(action + HEADER_SIZE, action + length));
    }
    action += length;
  }
  return undefined;
}
