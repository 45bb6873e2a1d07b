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
  "cluster-level": { value: "LEVEL", help: "0, 1, 2 or 3 (default: 0)" },
  "utf8-clusters": { help: "Count clusters and feature ranges in UTF-8 bytes, not code points" },
  "unsafe-to-concat": { help: "Work out glyph flag 2, unsafe to concatenate" },
  "safe-to-insert-tatweel": { help: "Work out glyph flag 4, safe to insert a tatweel" },
  shapers: { value: "ot", help: "Accepted for scripts that name HarfBuzz's default" },
} as const satisfies FlagTable;

/** All that a command which shapes has in common with the others. */
export const INPUT_FLAGS = { ...FACE_FLAGS, ...FONT_FLAGS, ...TEXT_FLAGS, ...SHAPING_FLAGS } as const;

/** The input flags of HarfBuzz's commands that ours lack. */
export const REFUSED_INPUT_FLAGS: readonly string[] = [
  "face-loader",
  "font-bold",
  "font-grade",
  "font-slant",
  "ft-load-flags",
  "invisible-glyph",
  "list-face-loaders",
  "list-font-funcs",
  "list-shapers",
  "named-instance",
  "normalize-glyphs",
  "not-found-glyph",
  "not-found-variation-selector-glyph",
  "num-iterations",
  "n",
  "shaper",
  "sub-font",
  "verify",
];
