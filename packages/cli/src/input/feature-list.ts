import { unquoteList } from "../flags.ts";

/** A space that parts two features, unlike those in `"liga" off`, `aalt = 2`, `kern [3 : 5]` and `"cv1 "`. */
const SPACE_BETWEEN_FEATURES = /("[^"]*"|'[^']*'|\[[^\]]*\])|(?<=[\w\]"'])\s+(?=[-+"']|\d+:\d|(?!(?:on|off)\b)[a-z])/gi;
const RANGE = /\[\s*(\d*)\s*(?:([:;])\s*(\d*)\s*)?\]/g;

/** Turns the forms that only `hb-shape` takes into the engine's: spaces for commas, and -1 for the end of the text. */
export function normalizeFeatures(list: string): string {
  return unquoteList(list)
    .replace(SPACE_BETWEEN_FEATURES, (_, enclosed) => enclosed ?? ",")
    .replace(/([:;])\s*-1\s*\]/g, "$1]");
}

/** Rewrites the bounds of every range. A range that is open, or starts at 0, stays so. */
export function mapFeatureRanges(list: string, mapBound: (position: number) => number): string {
  return list.replace(RANGE, (_, from: string, colon: string | undefined, to: string | undefined) => {
    const start = Number(from);
    const end = to ? Number(to) : from && !colon ? start + 1 : undefined;
    return `[${start && mapBound(start)}:${end === undefined ? "" : mapBound(end)}]`;
  });
}
