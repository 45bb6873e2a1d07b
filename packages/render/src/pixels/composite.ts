import type { CompositeMode, PorterDuffMode } from "../paint.ts";
import { blend } from "./blend-modes.ts";
import type { Picture } from "./picture.ts";

/** How much of one picture is kept, given the other's alpha. */
type Factor = (alpha: number) => number;

const none: Factor = () => 0;
const all: Factor = () => 1;
const inside: Factor = (alpha) => alpha;
const outside: Factor = (alpha) => 1 - alpha;

const FACTORS: Record<PorterDuffMode, [source: Factor, backdrop: Factor]> = {
  "source-in": [inside, none],
  "destination-in": [none, inside],
  "source-out": [outside, none],
  "destination-out": [none, outside],
  "source-atop": [inside, outside],
  "destination-atop": [outside, inside],
  xor: [outside, outside],
  lighter: [all, all],
};

function isPorterDuff(mode: CompositeMode): mode is PorterDuffMode {
  return mode in FACTORS;
}

/** Combines `source` into `backdrop`, which covers the same pixels. */
export function composite(mode: CompositeMode, source: Picture, { data }: Picture): void {
  const [sourceFactor, backdropFactor] = isPorterDuff(mode) ? FACTORS[mode] : [all, outside];
  const blendMode = isPorterDuff(mode) ? undefined : mode;
  const [above, below, blended] = [0, 1, 2].map(() => new Float64Array(4));
  for (let at = 0; at < data.length; at += 4) {
    if (!data[at + 3] && !source.data[at + 3]) continue;
    for (let channel = 0; channel < 4; channel++) {
      above[channel] = source.data[at + channel] / 255;
      below[channel] = data[at + channel] / 255;
    }
    if (blendMode) {
      blend(blendMode, below, above, blended);
      for (let channel = 0; channel < 3; channel++) above[channel] += (blended[channel] - above[channel]) * below[3];
    }
    const sourceWeight = above[3] * sourceFactor(below[3]);
    const backdropWeight = below[3] * backdropFactor(above[3]);
    const alpha = Math.min(1, sourceWeight + backdropWeight);
    for (let channel = 0; channel < 3; channel++) {
      data[at + channel] = alpha && (255 * (above[channel] * sourceWeight + below[channel] * backdropWeight)) / alpha;
    }
    data[at + 3] = 255 * alpha;
  }
}
