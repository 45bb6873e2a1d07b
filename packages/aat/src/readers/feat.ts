import { uint16, uint32 } from "@x/buffer";
import { check, holds } from "./bounds.ts";

/** A feature type that a font offers. A `nameId` points into the `name` table. */
export interface FeatureName {
  readonly type: number;
  readonly nameId: number;
  /** Whether just one setting is on at a time. If not, an even selector turns a setting on, and the next one off. */
  readonly isExclusive: boolean;
  /** For an exclusive feature, the index of its default setting. */
  readonly defaultIndex: number;
  settings(): { selector: number; nameId: number }[];
}

enum FeatureFlag {
  Exclusive = 0x8000,
  StatesDefault = 0x4000,
  DefaultIndexMask = 0xff,
}

/** Reads a `feat` table. Throws `FontError` if it is damaged. */
export function readFeatureNames(bytes: Uint8Array): FeatureName[] {
  const count = uint16(bytes, 4);
  check(uint16(bytes, 0) === 1 && holds(bytes, 12, count * 12), "the list of features");
  return Array.from({ length: count }, (_, index) => {
    const record = 12 + index * 12;
    const length = uint16(bytes, record + 2);
    const settings = uint32(bytes, record + 4);
    const flags = uint16(bytes, record + 8);
    check(holds(bytes, settings, length * 4), "a list of settings");
    return {
      type: uint16(bytes, record),
      nameId: uint16(bytes, record + 10),
      isExclusive: (flags & FeatureFlag.Exclusive) !== 0,
      defaultIndex: flags & FeatureFlag.StatesDefault ? flags & FeatureFlag.DefaultIndexMask : 0,
      settings: () =>
        Array.from({ length }, (_, setting) => ({
          selector: uint16(bytes, settings + setting * 4),
          nameId: uint16(bytes, settings + setting * 4 + 2),
        })),
    };
  });
}
