import { Field, Steps } from "@x/buffer/bits";
import { allowSteps, LimitError } from "@x/buffer/internal";
import { characterProperties, FIRST_REAL_SCRIPT, scriptCode, scriptNumber } from "@x/unicode/internal";
import type { Workspace } from "../workspace.ts";

const MAXIMUM_TEXT_LENGTH = 1 << 22;
const MAXIMUM_GLYPHS = 1 << 23;
const MAXIMUM_OPERATIONS = 0x3fffffff;
/** Short texts get the limits of a longer one. */
export const LEAST_LIMIT = 65_536;
const GLYPHS_FOR_A_CHARACTER = 256;
const OPERATIONS_FOR_A_CHARACTER = 4096;

/** The character at `offset`, in a slice that ends at `end`. A lone surrogate reads as U+FFFD. */
export function codePointAt(text: string, offset: number, end: number): number {
  const unit = text.charCodeAt(offset);
  if ((unit & 0xf800) !== 0xd800) return unit;
  const trail = unit < 0xdc00 && offset + 1 < end ? text.charCodeAt(offset + 1) : 0;
  return (trail & 0xfc00) === 0xdc00 ? 0x10000 + ((unit & 0x3ff) << 10) + (trail & 0x3ff) : 0xfffd;
}

/** The script of the first character that has one of its own; empty if none has. */
export function guessScript(text: string, start: number, end: number): string {
  for (let offset = start; offset < end; ) {
    const codePoint = codePointAt(text, offset, end);
    const script = scriptNumber(codePoint);
    if (script >= FIRST_REAL_SCRIPT) return scriptCode(script);
    offset += codePoint > 0xffff ? 2 : 1;
  }
  return "";
}

export function checkTextLength({ start, end }: Workspace): void {
  if (end - start > MAXIMUM_TEXT_LENGTH) {
    throw new LimitError(`The text is longer than ${MAXIMUM_TEXT_LENGTH} UTF-16 code units: shape it in parts`);
  }
}

/** Fills the buffer with the characters of its slice of the text, and sets its limits. */
export function readText(buffer: Workspace, mask: number, mostOutlineSteps: number): void {
  const { text, start, end } = buffer;
  buffer.clear(end - start);
  const { records } = buffer;
  let address = 0;
  let summary = 0;
  let highest = 0;
  for (let offset = start; offset < end; address += Field.Count) {
    const codePoint = codePointAt(text, offset, end);
    const properties = characterProperties(codePoint);
    records[address + Field.CodePoint] = codePoint;
    records[address + Field.Cluster] = offset;
    records[address + Field.Mask] = mask;
    records[address + Field.Properties] = properties;
    records[address + Field.Tags] = 0;
    summary |= properties;
    if (codePoint > highest) highest = codePoint;
    offset += codePoint > 0xffff ? 2 : 1;
  }
  const length = address >> Field.Shift;
  buffer.length = length;
  buffer.summary = summary;
  buffer.flagsEverywhere = 0;
  buffer.highestCodePoint = highest;
  buffer.maximumLength = limitFor(length, GLYPHS_FOR_A_CHARACTER, MAXIMUM_GLYPHS);
  allowSteps(Steps.Call + length * Steps.Character, Math.min(length * Steps.CharacterOutlines, mostOutlineSteps));
  buffer.operationsLeft = limitFor(length, OPERATIONS_FOR_A_CHARACTER, MAXIMUM_OPERATIONS);
}

function limitFor(length: number, forEachCharacter: number, ceiling: number): number {
  return Math.min(Math.max(length * forEachCharacter, LEAST_LIMIT), ceiling) | 0;
}
