import { uint16, uint32 } from "@x/buffer";
import { check, holds } from "./bounds.ts";

/** Tags may overlap, so without a bound a small table could spell gigabytes. No real tag comes near it. */
const LONGEST_TAG = 255;

/** Reads the BCP 47 tags of an `ltag` table. Throws `FontError` if it is damaged. */
export function readLanguageTags(bytes: Uint8Array): string[] {
  const count = uint32(bytes, 8);
  // Other tables name a tag by a 16-bit index.
  check(uint32(bytes, 0) >= 1 && count <= 0x10000 && holds(bytes, 12, count * 4), "the list of languages");
  return Array.from({ length: count }, (_, index) => {
    const offset = uint16(bytes, 12 + index * 4);
    const length = uint16(bytes, 14 + index * 4);
    check(length <= LONGEST_TAG && holds(bytes, offset, length), "a language tag");
    return Reflect.apply(String.fromCharCode, undefined, bytes.subarray(offset, offset + length));
  });
}
