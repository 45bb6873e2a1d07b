import type { RunStyle, Writable } from "./types.ts";

class Style implements RunStyle {
  fonts: RunStyle["fonts"] = [];
  size = 0;
  language: RunStyle["language"] = undefined;
  features: RunStyle["features"] = undefined;
  letterSpacing = 0;
  wordSpacing = 0;
  baselineShift = 0;
  color: RunStyle["color"] = undefined;
  underline = false;
  strikeThrough = false;

  /** A font cannot be written as JSON. This way a replacer need only see to a run's `font`. */
  toJSON(): object {
    return { ...this, fonts: undefined };
  }
}

/** A new style. A field that neither argument has gets its default. */
export function runStyle(base: Partial<RunStyle>, changes?: Partial<RunStyle>): Writable<RunStyle> {
  return Object.assign(new Style(), base, changes);
}
