import { CompositeMode } from "../paint.ts";
import { blend } from "./blend-modes.ts";
import type { Picture } from "./picture.ts";

/** Porter and Duff's factor for the source. */
function sourceFactor(mode: CompositeMode, backdropAlpha: number): number {
  if (mode === CompositeMode.SourceIn || mode === CompositeMode.SourceAtop) return backdropAlpha;
  if (mode === CompositeMode.DestinationIn || mode === CompositeMode.DestinationOut) return 0;
  return mode < CompositeMode.Plus ? 1 - backdropAlpha : 1;
}

function backdropFactor(mode: CompositeMode, sourceAlpha: number): number {
  if (mode === CompositeMode.DestinationIn || mode === CompositeMode.DestinationAtop) return sourceAlpha;
  if (mode === CompositeMode.SourceIn || mode === CompositeMode.SourceOut) return 0;
  return mode === CompositeMode.Plus ? 1 : 1 - sourceAlpha;
}

/** Combines `source` into `backdrop`, which covers the same pixels, in one of the modes from `SourceIn` on. */
export function composite(mode: CompositeMode, source: Picture, { data }: Picture): void {
  const [above, below, blended] = [0, 1, 2].map(() => new Float64Array(4));
  for (let at = 0; at < data.length; at += 4) {
    if (!data[at + 3] && !source.data[at + 3]) continue;
    for (let channel = 0; channel < 4; channel++) {
      above[channel] = source.data[at + channel] / 255;
      below[channel] = data[at + channel] / 255;
    }
    if (mode > CompositeMode.Plus) {
      blend(mode, below, above, blended);
      for (let channel = 0; channel < 3; channel++) above[channel] += (blended[channel] - above[channel]) * below[3];
    }
    const sourceWeight = above[3] * sourceFactor(mode, below[3]);
    const backdropWeight = below[3] * backdropFactor(mode, above[3]);
    const alpha = Math.min(1, sourceWeight + backdropWeight);
    for (let channel = 0; channel < 3; channel++) {
      data[at + channel] = alpha && (255 * (above[channel] * sourceWeight + below[channel] * backdropWeight)) / alpha;
    }
    data[at + 3] = 255 * alpha;
  }
}
