import type { Color } from "./color.ts";

/** What lies beyond the ends of a colour line. */
export type Extend = "pad" | "repeat" | "reflect";

export interface ColorStop {
  offset: number;
  color: Color;
}

/** Two stops or more, whose offsets rise from 0 to 1. */
export interface ColorLine {
  extend: Extend;
  stops: ColorStop[];
}

function extended(extend: Extend, position: number): number {
  if (extend === "repeat") return position - Math.floor(position);
  return extend === "reflect" ? Math.abs(position - 2 * Math.round(position / 2)) : position;
}

/** Writes the colour at any position of the line to `target`. */
export function colorAt({ extend, stops }: ColorLine, position: number, target: Float64Array): void {
  const offset = extended(extend, position);
  let low = 0;
  let high = stops.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (stops[middle].offset <= offset) low = middle;
    else high = middle;
  }
  const before = stops[low];
  const after = stops[high];
  const share =
    offset >= after.offset ? 1 : offset > before.offset ? (offset - before.offset) / (after.offset - before.offset) : 0;
  for (let channel = 0; channel < 4; channel++) {
    target[channel] = before.color[channel] + (after.color[channel] - before.color[channel]) * share;
  }
}
