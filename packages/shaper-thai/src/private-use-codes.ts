import type { ShapingFace } from "@x/buffer";

/** The ways that a legacy font varies a character. */
export enum Variant {
  Lowered,
  Left,
  LoweredLeft,
  WithoutDescender,
}

/** A character and its variant, then the variant's private-use code on Windows and on the Macintosh. */
type Codes = readonly [character: number, variant: Variant, windows: number, macintosh: number];

const PRIVATE_USE_CODES: readonly Codes[] = [
  // Tone marks and THANTHAKHAT.
  [0xe48, Variant.Lowered, 0xf70a, 0xf88b],
  [0xe49, Variant.Lowered, 0xf70b, 0xf88e],
  [0xe4a, Variant.Lowered, 0xf70c, 0xf891],
  [0xe4b, Variant.Lowered, 0xf70d, 0xf894],
  [0xe4c, Variant.Lowered, 0xf70e, 0xf897],
  [0xe48, Variant.LoweredLeft, 0xf705, 0xf88c],
  [0xe49, Variant.LoweredLeft, 0xf706, 0xf88f],
  [0xe4a, Variant.LoweredLeft, 0xf707, 0xf892],
  [0xe4b, Variant.LoweredLeft, 0xf708, 0xf895],
  [0xe4c, Variant.LoweredLeft, 0xf709, 0xf898],
  [0xe48, Variant.Left, 0xf713, 0xf88a],
  [0xe49, Variant.Left, 0xf714, 0xf88d],
  [0xe4a, Variant.Left, 0xf715, 0xf890],
  [0xe4b, Variant.Left, 0xf716, 0xf893],
  [0xe4c, Variant.Left, 0xf717, 0xf896],
  // Vowels above.
  [0xe31, Variant.Left, 0xf710, 0xf884],
  [0xe34, Variant.Left, 0xf701, 0xf885],
  [0xe35, Variant.Left, 0xf702, 0xf886],
  [0xe36, Variant.Left, 0xf703, 0xf887],
  [0xe37, Variant.Left, 0xf704, 0xf888],
  [0xe47, Variant.Left, 0xf712, 0xf889],
  [0xe4d, Variant.Left, 0xf711, 0xf899],
  // Vowels below.
  [0xe38, Variant.Lowered, 0xf718, 0xf89b],
  [0xe39, Variant.Lowered, 0xf719, 0xf89c],
  [0xe3a, Variant.Lowered, 0xf71a, 0xf89d],
  // Consonants.
  [0xe0d, Variant.WithoutDescender, 0xf70f, 0xf89a],
  [0xe10, Variant.WithoutDescender, 0xf700, 0xf89e],
];

/** The code that the font has the variant under; the character itself if the font lacks the variant. */
export function variantCode(face: ShapingFace, character: number, variant: Variant): number {
  for (const codes of PRIVATE_USE_CODES) {
    if (codes[0] !== character || codes[1] !== variant) continue;
    if (face.glyphFor(codes[2]) !== 0) return codes[2];
    if (face.glyphFor(codes[3]) !== 0) return codes[3];
  }
  return character;
}
