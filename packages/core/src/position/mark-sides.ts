import { CharacterKind } from "@x/buffer/bits";
import type { GlyphBuffer } from "@x/buffer/internal";

/** The combining classes that name a place beside the base. */
export enum Side {
  AttachedBelowLeft = 200,
  AttachedBelow = 202,
  AttachedAbove = 214,
  AttachedAboveRight = 216,
  BelowLeft = 218,
  Below = 220,
  BelowRight = 222,
  AboveLeft = 228,
  Above = 230,
  AboveRight = 232,
  DoubleBelow = 233,
  DoubleAbove = 234,
}

/** The lower classes name one mark each and no place. These are their places, by the values of `markOrder`. */
const SIDES_OF_ORDERS: readonly [side: Side, orders: readonly number[]][] = [
  [Side.Below, [15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 30, 33, 118, 129, 131]],
  [Side.Above, [26, 27, 28, 29, 31, 32, 34, 35, 36, 122, 132]],
  [Side.AboveLeft, [11, 14]],
  [Side.AboveRight, [10, 107]],
  [Side.AttachedAbove, [13]],
  [Side.BelowRight, [3]],
];

/** The nonspacing marks of the Thai and Lao block that have no class, or the virama's. */
const SIDES_OF_CHARACTERS: readonly [side: Side, characters: readonly number[]][] = [
  [Side.AboveRight, [0xe31, 0xe34, 0xe35, 0xe36, 0xe37, 0xe47, 0xe4c, 0xe4d, 0xe4e]],
  [Side.Above, [0xeb1, 0xeb4, 0xeb5, 0xeb6, 0xeb7, 0xebb, 0xecc, 0xecd]],
  [Side.Below, [0xebc]],
  [Side.BelowRight, [0xe3a]],
];

function sideIn(table: typeof SIDES_OF_ORDERS, key: number): number {
  for (let row = 0; row < table.length; row++) if (table[row][1].includes(key)) return table[row][0];
  return 0;
}

/** Where a mark goes: a `Side`, another class for one that is only centred, or 0 for one that keeps its advance. */
export function sideOf(buffer: GlyphBuffer, index: number): number {
  const order = buffer.markOrder(index);
  if (order >= Side.AttachedBelowLeft || buffer.kind(index) !== CharacterKind.NonspacingMark) return order;
  return sideIn(SIDES_OF_CHARACTERS, buffer.codePoint(index)) || sideIn(SIDES_OF_ORDERS, order) || order;
}
