import { type GlyphBuffer, Property, type SequenceModule } from "@x/buffer";
import { runTable } from "@x/unicode/internal";
import { Character, isModifier, isRegionalIndicator, isTag } from "./characters.ts";
import { PICTOGRAPHIC_RUNS } from "./properties.generated.ts";

const pictographic = /* @__PURE__ */ runTable(PICTOGRAPHIC_RUNS);

function continuesSequence(previous: number, codePoint: number): boolean {
  if (previous === Character.Joiner && pictographic.get(codePoint) === 1) return true;
  if (codePoint < Character.FirstRegionalIndicator) return false;
  return isRegionalIndicator(codePoint) ? isRegionalIndicator(previous) : isModifier(codePoint) || isTag(codePoint);
}

function joinSequences(buffer: GlyphBuffer): void {
  let previous = 0;
  for (let index = 0; index < buffer.length; index++) {
    const codePoint = buffer.codePoint(index);
    const continues = continuesSequence(previous, codePoint);
    if (continues) buffer.setProperties(index, buffer.properties(index) | Property.Continuation);
    // A flag is two indicators, so its second cannot start another.
    previous = continues ? 0 : codePoint;
  }
}

/** Makes each emoji sequence one grapheme, and so one cluster that keeps its order in either direction. */
export const emoji: SequenceModule = { joinSequences, localJoin: joinSequences };
