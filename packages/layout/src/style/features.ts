import type { ShapeOptions } from "@x/core";

type Features = ShapeOptions["features"];

/** A ligature would stand out among letters that are spaced apart. */
const OPTIONAL_LIGATURES = ["-liga", "-clig", "-calt"];
/** The end of a range that is not open, as in `kern[3:5]`. */
const CLOSED_RANGE = /(?<!-)\d\s*\]/;

function toList(features: Features): readonly string[] {
  if (features === undefined) return [];
  if (Array.isArray(features)) return features;
  if (typeof features === "string") return features.split(",").filter((item) => !/^\s*(normal)?\s*$/.test(item));
  return Object.entries(features).flatMap(([tag, value]) => (value === undefined ? [] : `${tag}=${Number(value)}`));
}

/** A copy, since a prepared text may shape again after the caller has changed the original. */
export function copyFeatures(features: Features): Features {
  if (Array.isArray(features)) return [...features];
  return Object.prototype.toString.call(features) === "[object Object]" ? { ...(features as object) } : features;
}

export function areSameFeatures(a: Features, b: Features): boolean {
  return a === b || toList(a).join() === toList(b).join();
}

/** The caller's features still have the last word. */
export function withoutLigatures(features: Features): Features {
  return [...OPTIONAL_LIGATURES, ...toList(features)];
}

/** For text that is not the caller's, in which the caller's indices mean nothing. */
export function withoutRanges(features: Features): Features {
  return features && toList(features).filter((item) => !CLOSED_RANGE.test(item));
}
