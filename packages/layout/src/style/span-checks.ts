import type { Font, Shaper } from "@x/core";
import { checkNumber, checkObject } from "@x/font/internal";
import {
  checkArray,
  checkFonts,
  checkOffset,
  checkOptional,
  checkShaping,
  checkSize,
  LONGEST_LENGTH,
} from "../checks.ts";
import { Character, splitsPair } from "../text/characters.ts";
import type { InlineBox, Span } from "./types.ts";

/** Checks each entry of a list, and puts the entry's name before the name in an error. */
function checkEach<Entry>(name: string, entries: readonly Entry[], check: (entry: Entry) => void): void {
  checkArray(name, entries);
  for (const [number, entry] of entries.entries()) {
    if (typeof entry !== "object" || entry === null) checkObject(`${name}[${number}]`, entry);
    try {
      check(entry);
    } catch (error) {
      if (error instanceof TypeError) throw new TypeError(`${name}[${number}].${error.message}`);
      throw error instanceof RangeError ? new RangeError(`${name}[${number}].${error.message}`) : error;
    }
  }
}

function checkEdge(name: string, index: number, least: number, text: string): void {
  checkNumber(name, index, least, text.length, true);
  if (splitsPair(text, index)) throw new RangeError(`${name} must not be inside a surrogate pair, as ${index} is`);
}

export function checkSpans(spans: readonly Span[], text: string, shaper: Shaper, font: Font): void {
  checkEach("spans", spans, (span) => {
    const { start, end, fonts, size } = span;
    checkEdge("start", start, 0, text);
    checkEdge("end", end, start, text);
    if (fonts !== undefined) checkFonts("fonts", fonts);
    if (size !== undefined) checkSize("size", size);
    checkOffset("letterSpacing", span.letterSpacing);
    checkOffset("wordSpacing", span.wordSpacing);
    checkOffset("baselineShift", span.baselineShift);
    checkOptional("color", span.color, "string");
    checkOptional("underline", span.underline, "boolean");
    checkOptional("strikeThrough", span.strikeThrough, "boolean");
    checkShaping(shaper, font, span);
  });
}

/** The boxes by their index, each with its measures as they are now. */
export function readBoxes(boxes: readonly InlineBox[], text: string): Map<number, MeasuredBox> {
  const found = new Map<number, MeasuredBox>();
  checkEach("boxes", boxes, (box) => {
    const { index, width, height, baseline } = box;
    checkNumber("index", index, 0, text.length, true);
    if (text.charCodeAt(index) !== Character.ObjectReplacement) {
      throw new RangeError(`index must be that of a U+FFFC in the text, and ${index} is not`);
    }
    if (found.has(index)) throw new RangeError(`index must not be that of another box, as ${index} is`);
    checkNumber("width", width, 0, LONGEST_LENGTH);
    checkNumber("height", height, 0, LONGEST_LENGTH);
    checkOffset("baseline", baseline);
    found.set(index, { index, width, height, baseline, source: box });
  });
  return found;
}

export interface MeasuredBox extends Readonly<InlineBox> {
  readonly source: InlineBox;
}
