import { type GlyphBuffer, Property } from "@x/buffer";
import { SyllableScanner } from "@x/script-kit";
import { runTable } from "@x/unicode/internal";
import { Class } from "./classes.ts";
import { CLASS_RUNS, GRAMMAR } from "./tables.generated.ts";

const classes = /* @__PURE__ */ runTable(CLASS_RUNS);
const scanner = /* @__PURE__ */ new SyllableScanner(GRAMMAR);

export function classifyCharacters(buffer: GlyphBuffer): void {
  for (let index = 0; index < buffer.length; index++) buffer.setCategory(index, classes.get(buffer.codePoint(index)));
}

/** ZWNJ ends a syllable, unless a mark follows it: then it only keeps that mark from ligating. */
function hideNonJoinersBeforeMarks(buffer: GlyphBuffer): void {
  let markFollows = false;
  for (let index = buffer.length - 1; index >= 0; index--) {
    const category: Class = buffer.category(index);
    if (category === Class.Transparent) continue;
    if (category === Class.NonJoiner && markFollows) buffer.setCategory(index, Class.Transparent);
    markFollows = buffer.has(index, Property.UnicodeMark);
  }
}

export function findSyllables(buffer: GlyphBuffer): void {
  if (buffer.summary & Property.NonJoiner) hideNonJoinersBeforeMarks(buffer);
  scanner.scan(buffer);
}
