import { mirrorOf, runTable } from "@x/unicode/internal";
import { BIDI_RUNS } from "../properties.generated.ts";
import { BidiBits, type BidiClass } from "./classes.ts";

const properties = /* @__PURE__ */ runTable(BIDI_RUNS);

export function bidiClassOf(codePoint: number): BidiClass {
  return properties.get(codePoint) & BidiBits.ClassMask;
}

/** A number that the two brackets of a pair share: positive for the opening one, negative for the closing one. Else 0. */
export function bracketOf(codePoint: number): number {
  const bits = properties.get(codePoint);
  if (bits <= BidiBits.ClassMask) return 0;
  const opening = bits & BidiBits.OpeningBracket ? codePoint : mirrorOf(codePoint);
  // The two kinds of angle bracket are canonically equivalent.
  const pair = opening === 0x2329 ? 0x3008 : opening;
  return bits & BidiBits.OpeningBracket ? pair : -pair;
}
