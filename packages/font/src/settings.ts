// The settings of `font.with`.
import { checkNumber, checkObject, LARGEST } from "./arguments.ts";
import type { Variations } from "./variations/coordinates.ts";

/** One number for both directions, or one for each. */
export type Pair = number | readonly [x: number, y: number];

export interface FontSettings {
  /** Axis values by tag. They replace all earlier ones. An axis that the font lacks is ignored. */
  variations?: Readonly<Record<string, number | undefined>> | undefined;
  /** The size of the em in output units. The default is `unitsPerEm`. */
  scale?: Pair | undefined;
  /** Pixels to the em, for device tables. 0, the default, turns them off. */
  ppem?: Pair | undefined;
  /** For size-dependent tracking. 0, the default, means not given. */
  pointSize?: number | undefined;
  /** Synthetic bold: how much thicker strokes get, in ems. 0.02 to 0.05 suits text, and less than 0 thins them. */
  embolden?: Pair | undefined;
  /** Whether `embolden` leaves the advances as they are, as a grade does. */
  emboldenInPlace?: boolean | undefined;
  /** Synthetic slant: how far a point moves to the right for each unit of its height. 0.2 suits text. */
  slant?: number | undefined;
}

/** Unlike `??`, this lets `null` through, to be refused. */
export function orElse<T>(value: T | undefined, otherwise: T): T {
  return value === undefined ? otherwise : value;
}

export function checkPair(name: string, pair: Pair, min: number, max = LARGEST, mustBeWhole = false): number[] {
  const values = Array.isArray(pair) && pair.length === 2 ? [...pair] : [pair, pair];
  return values.map((value) => checkNumber(name, value, min, max, mustBeWhole));
}

/** A copy, whose tags have no trailing spaces. */
export function checkVariations(variations: NonNullable<FontSettings["variations"]>): Variations {
  checkObject("variations", variations);
  const checked: Record<string, number> = {};
  for (const [tag, value] of Object.entries(variations)) {
    if (!/^[ -~]{1,4}$/.test(tag)) throw new RangeError(`variations: "${tag}" is no axis tag, such as "wght"`);
    if (value === undefined) continue;
    checked[tag.trimEnd()] = checkNumber(`variations.${tag}`, value, -Number.MAX_VALUE, Number.MAX_VALUE);
  }
  return Object.freeze(checked);
}
