// The flags that say what to shape and how. They are named as in HarfBuzz's commands.
import type { FlagTable } from "../flags.ts";

export const FACE_FLAGS = {
  "font-file": { value: "FILE", help: "The font, in place of FONT; - is standard input" },
  "face-index": { value: "N", short: "y", help: "The face of a collection (default: 0)" },
} as const satisfies FlagTable;

export const FONT_FLAGS = {
  "font-size": { value: "X[,Y]", help: "The size of the em in output units, or upem" },
  "font-ppem": { value: "X[,Y]", help: "Pixels to the em, for device tables (default: 0, none)" },
  "font-ptem": { value: "POINTS", help: "The point size, for tracking (default: 0, none)" },
  "font-bold": { value: "X[,Y]", help: "Synthetic bold, in ems, such as 0.05" },
  "font-grade": { value: "X[,Y]", help: "Synthetic bold that keeps the advances" },
  "font-slant": { value: "RATIO", help: "Synthetic slant, such as 0.2" },
  "named-instance": { value: "N", help: "A variable font's instance, by its number from 0 or by its name" },
  variations: { value: "LIST", help: "Axis values, such as wght=600,slnt=-7.5" },
  "font-funcs": { value: "ot", help: "Accepted for scripts that name HarfBuzz's default" },
} as const satisfies FlagTable;

export const TEXT_FLAGS = {
  text: { value: "TEXT", help: "The text, in place of TEXT" },
  "text-file": { value: "FILE", help: "Read the text from a file; - is standard input" },
  unicodes: { value: "LIST", short: "u", help: "The text as hexadecimal code points, such as U+0066,69" },
  encoding: { value: "LABEL", help: "The encoding of a file or standard input (default: UTF-8 or UTF-16)" },
} as const satisfies FlagTable;

export const SHAPING_FLAGS = {
  "single-par": { help: "Shape all the text as one line" },
  "text-before": { value: "TEXT", help: "The context before each line" },
  "text-after": { value: "TEXT", help: "The context after each line" },
  "unicodes-before": { value: "LIST", help: "The context before each line, as code points" },
  "unicodes-after": { value: "LIST", help: "The context after each line, as code points" },
  direction: { value: "DIRECTION", help: "ltr, rtl, ttb or btt (default: the script's)" },
  language: { value: "TAG", help: "A BCP 47 tag (default: the locale's)" },
  script: { value: "CODE", help: "An ISO 15924 code (default: the text's)" },
  features: { value: "LIST", help: "Such as -liga,ss01,aalt=2,kern[3:5], CSS syntax, or AAT's TYPE:SELECTOR" },
  bot: { help: "Each line begins a paragraph" },
  eot: { help: "Each line ends a paragraph" },
  "preserve-default-ignorables": { help: "Draw default ignorable characters" },
  "remove-default-ignorables": { help: "Drop default ignorable characters" },
  "invisible-glyph": { value: "GLYPH", help: "The glyph that hides default ignorables (default: the space)" },
  "not-found-glyph": { value: "GLYPH", help: "The glyph of a character that the font lacks (default: 0)" },
  "not-found-variation-selector-glyph": { value: "GLYPH", help: "Show a selector that the font has no use for" },
  "cluster-level": { value: "LEVEL", help: "0, 1, 2 or 3 (default: 0)" },
  "utf8-clusters": { help: "Count clusters and feature ranges in UTF-8 bytes, not code points" },
  "unsafe-to-concat": { help: "Work out glyph flag 2, unsafe to concatenate" },
  "safe-to-insert-tatweel": { help: "Work out glyph flag 4, safe to insert a tatweel" },
  "normalize-glyphs": { help: "Put each cluster's glyphs in a standard order" },
  verify: { help: "Check each line's clusters and glyph flags by shaping it in pieces" },
  shapers: { value: "LIST", help: "The first of these that is ot or fallback shapes (default: ot)" },
} as const satisfies FlagTable;

/** All that a command which shapes has in common with the others. */
export const INPUT_FLAGS = { ...FACE_FLAGS, ...FONT_FLAGS, ...TEXT_FLAGS, ...SHAPING_FLAGS } as const;

/** The input flags of HarfBuzz's commands that ours lack. */
export const REFUSED_INPUT_FLAGS: readonly string[] = [
  "face-loader",
  "ft-load-flags",
  "glyphs",
  "list-face-loaders",
  "list-font-funcs",
  "list-shapers",
  "num-iterations",
  "n",
  "shaper",
  "sub-font",
  ...["face", "font", "variations", "text", "text-context", "shape", "features", "output"].map(
    (topic) => `help-${topic}`,
  ),
];
