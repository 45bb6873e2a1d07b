import { Steps } from "@x/buffer/bits";
import { follow32, int16, LimitError, spendSteps, uint8, uint16, uint24 } from "@x/buffer/internal";
import { itemDelta } from "@x/font/internal";
import type { GlyphDefinitions } from "./glyph-definitions.ts";

enum Format {
  AxisRange = 1,
  Value,
  And,
  Or,
  Not,
}

const MAXIMUM_DEPTH = 64;

/** Makes a test of whether all the conditions in a set hold at these coordinates. A null set always holds. */
export function conditionSetTest(
  bytes: Uint8Array,
  definitions: GlyphDefinitions,
  coordinates: Int32Array,
): (set: number) => boolean {
  const holds = (condition: number, depth: number): boolean => {
    const format = condition && uint16(bytes, condition);
    spendSteps(Steps.Record);
    if (depth > MAXIMUM_DEPTH) throw new LimitError(`Conditions are nested more than ${MAXIMUM_DEPTH} deep`);
    const [first, second, third] = [2, 4, 6].map((field) => int16(bytes, condition + field));
    const operand = (field: number): boolean =>
      holds(uint24(bytes, field) && condition + uint24(bytes, field), depth + 1);
    if (format === Format.AxisRange) return (coordinates[first] ?? 0) >= second && (coordinates[first] ?? 0) <= third;
    if (format === Format.Value) {
      return (
        first + itemDelta(definitions.bytes, definitions.variationStore, second & 0xffff, third & 0xffff, coordinates) >
        0
      );
    }
    if (format !== Format.And && format !== Format.Or) return format === Format.Not && !operand(condition + 2);
    const decisive = format === Format.Or;
    for (let index = uint8(bytes, condition + 2); index > 0; index--) {
      if (operand(condition + 3 * index) === decisive) return decisive;
    }
    return !decisive;
  };
  return (set) => {
    let index = set && uint16(bytes, set);
    while (index > 0 && holds(follow32(bytes, set, set + index * 4 - 2), 1)) index--;
    return index === 0;
  };
}
