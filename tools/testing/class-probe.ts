// Holds a syllabic model's character classes and grammar against harfbuzzjs, without knowing either engine's tables.

import type { Shaper } from "@x/core";
import { buildFont, layoutTable } from "@x/font-builder";
import { generalCategory } from "@x/unicode";
import { type CheckedShape, checkedShape } from "./checked.ts";

/** The assigned characters, without the large blocks of ideographs, Hangul syllables and private use. */
export function assignedCharacters(): string[] {
  const ranges = [
    [0x21, 0x3400],
    [0xa000, 0xac00],
    [0xfb00, 0x17000],
    [0x18b00, 0x1f000],
    [0xe0000, 0xe0200],
  ];
  return ranges
    .flatMap(([start, end]) => Array.from({ length: end - start }, (_, offset) => start + offset))
    .filter((codePoint) => generalCategory(codePoint) !== "Cn")
    .map((codePoint) => String.fromCodePoint(codePoint));
}

/** Shapes with a font that has every character and no rules, so dotted circles and moves show the syllables. */
export function probeShape(shaper: Shaper, script: string): CheckedShape {
  const glyphs = assignedCharacters().map((character) => [character, character === "\u25cc" ? 2 : 1]);
  const GPOS = layoutTable({ features: {}, lookups: [] });
  const shape = checkedShape(shaper, buildFont({ characters: Object.fromEntries(glyphs), tables: { GPOS } }), script);
  return (text, options) => shape(text, { clusterLevel: 2, defaultIgnorables: "preserve", ...options });
}
