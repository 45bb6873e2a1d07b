import { LimitError } from "@x/buffer";

/** Each is at least ten times what real fonts need: `npm run headroom` measures that. */
export enum Limit {
  VariationAxes = 512,
  /** The regions of one delta set, times the axes. */
  RegionAxes = 131_072,
  ComponentDepth = 64,
  SubroutineDepth = 128,
  PaintDepth = 128,
  /** The points, components, deltas and charstring tokens that are read for one glyph. */
  OutlineSteps = 1_500_000,
  OutlinePoints = 250_000,
  /** All the strings of `name`, counting a shared one each time. */
  NameBytes = 4_000_000,
  VariationSequences = 500_000,
  FacesSearched = 1024,
  PathLength = 100_000_000,
}

export function checkLimit(count: number, limit: Limit, what: string): void {
  if (count > limit) throw new LimitError(`The font passes the limit of ${limit} ${what}`);
}
