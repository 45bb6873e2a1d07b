// The two worked examples of the `just` chapter in Apple's TrueType Reference Manual.
import { bytes, hexBytes } from "@x/font-builder";

const SPACE_CLUSTER = "00000001 00000000 00008000 FFFFF500 00008000 FFFFF500 0001 0001";
const LETTER_LIMITS = "00002500 FFFFF500 00002500 FFFFF500";

/** Glyph 2 is the space, and 3 to 275 are the others. */
export const ROMAN_EXAMPLE = hexBytes(`
  00010000 0000 000A 0000  0000 0030 0000
  0002 0006 0002 000C 0001 0000  0002 0002 0000  0113 0003 001C  FFFF FFFF 0000  0000
  ${SPACE_CLUSTER}
  00000001 00000000 ${LETTER_LIMITS} 0002 0002`);

/** Glyph 2 is the space, 3 to 225 are letters, and 226 is the kashida, which goes after each word's leftmost glyph. */
export const ARABIC_EXAMPLE = [
  hexBytes(`
    00010000 0000 000A 0000  00A8 0030 0080
    0002 0006 0002 000C 0001 0000  0002 0002 0000  00E2 0003 001C  FFFF FFFF 0000  0000
    ${SPACE_CLUSTER}
    00000002 00000000 ${LETTER_LIMITS} 0002 0002  00000001 ${LETTER_LIMITS} 1000 0002
    0002 0006 0001 0006 0000 0000  00E2 0002 0018  FFFF FFFF 0000
    00000001 0001 0001 0000000C 00E2 0000
    0114 0000 00000000  0005 0008 00EC 0100  0003 00DF`),
  new Uint8Array(223).fill(4),
  bytes(0, ...[1, 2, 1, 1, 0], ...[1, 2, 1, 1, 0], ...[1, 2, 1, 1, 1], ...[1, 2, 1, 1, 0]),
  [246, 1, 246, 0, 251, 0],
];
