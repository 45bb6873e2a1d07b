import { type GlyphBuffer, Property } from "@x/buffer";
import { characterProperties } from "@x/unicode";
import { runTable } from "@x/unicode/internal";
import { CharacterValue, Place } from "./classes.ts";
import { CHARACTER_RUNS } from "./tables.generated.ts";

const characterValues = /* @__PURE__ */ runTable(CHARACTER_RUNS);

/**
 * Stage 2, step 2, and step 4: the engine's normalization splits matras and sorts nuktas first. It also splits letters,
 * except those that fonts have no rules for in pieces: Devanagari RRA, Bengali RRA and RHA, and Tamil AU.
 */
export function isExemptFromDecomposition(codePoint: number): boolean {
  return codePoint === 0x931 || codePoint === 0x9dc || codePoint === 0x9dd || codePoint === 0xb94;
}

/** Split matras stay split. Bengali YYA is put together, though Unicode excludes it from composition. */
export function recomposeLetter(first: number, second: number, canonical: number): number {
  if (first === 0x9af && second === 0x9bc) return 0x9df;
  return canonical === 0 || characterProperties(first) & Property.UnicodeMark ? 0 : canonical;
}

/** Gives each character its class. This is also stage 2, step 3, since the character alone decides a matra's place. */
export function classifyAndTagMatras(buffer: GlyphBuffer): void {
  for (let index = 0; index < buffer.length; index++) {
    const value = characterValues.get(buffer.codePoint(index));
    buffer.setCategory(index, value & CharacterValue.ClassMask);
    buffer.setPlace(index, Place.End - (value >> CharacterValue.PlaceShift));
  }
}
