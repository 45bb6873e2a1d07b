import type { ReferenceOptions } from "@x/testing/harfbuzz";
import type { TestFont } from "./fonts.ts";

export interface Feature {
  tag: string;
  value: number;
  /** In characters of `Case.text`. */
  range?: [start: number, end: number];
}

/** One call to shape. Texts are lists of characters, so that each engine can count them in its own unit. */
export interface Case {
  before: string[];
  text: string[];
  after: string[];
  features: Feature[];
  options: Omit<ReferenceOptions, "features" | "start" | "end">;
  fontOptions: { scale?: number; variations?: Record<string, number> };
}

/** `offsetOf` turns a count of characters into the engine's index. */
export function featureList(features: readonly Feature[], offsetOf: (index: number) => number): string {
  return features
    .map(({ tag, value, range }) => `${tag}${range ? `[${range.map(offsetOf).join(":")}]` : ""}=${value}`)
    .join(",");
}

/** The index in the whole text, in UTF-16, of a character of the slice. */
export function codeUnitOffset({ before, text }: Case, index: number): number {
  return [...before, ...text.slice(0, index)].join("").length + Math.max(0, index - text.length);
}

/** The text and the options that `shape` takes. */
export function shapeArguments(testCase: Case): [text: string, options: ReferenceOptions] {
  const { before, text, after, features } = testCase;
  const offsetOf = (index: number): number => codeUnitOffset(testCase, index);
  const options: ReferenceOptions = { ...testCase.options };
  if (features.length > 0) options.features = featureList(features, offsetOf);
  if (before.length > 0) options.start = offsetOf(0);
  if (after.length > 0) options.end = offsetOf(text.length);
  return [[...before, ...text, ...after].join(""), options];
}

/** The case and the engines' answers as one line of JSON, in ASCII. */
export function caseLine({ path, index }: TestFont, testCase: Case, answers: object): string {
  const [text, options] = shapeArguments(testCase);
  const fontOptions = { ...testCase.fontOptions, index: index || undefined };
  return JSON.stringify({ font: path, fontOptions, text, options, ...answers }).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
