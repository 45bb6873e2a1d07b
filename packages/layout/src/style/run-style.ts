import type { RunStyle, Writable } from "./types.ts";

/** A style with the defaults. */
export class Style implements RunStyle {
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

export function copyStyle(base: RunStyle, changes?: Partial<RunStyle>): Writable<RunStyle> {
  return Object.assign(new Style(), base, changes);
}
