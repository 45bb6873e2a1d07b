import { Character, isModifier, isRegionalIndicator, isTag } from "./characters.ts";
import { EmojiProperty, hasProperty, isKey } from "./properties.ts";

/** An emoji with what qualifies it. A ZWJ sequence has several, with joiners between them. */
export interface Element {
  base: number;
  /** A presentation selector, or 0. */
  selector: number;
  /** A skin tone, or 0. */
  modifier: number;
  /** What makes the element a flag or a keycap. Such an element only stands alone. */
  suffix?: "regional-flag" | "tag-flag" | "keycap";
  /** The index after its last code unit. */
  end: number;
}

/** The length in UTF-16 of a modifier, a regional indicator and a tag. */
const SURROGATE_PAIR = 2;

function codePointAt(text: string, index: number): number {
  return text.codePointAt(index) ?? 0;
}

export function requireString(value: unknown, name: string): void {
  if (typeof value !== "string") throw new TypeError(`${name} must be a string, not ${typeof value}`);
}

/** The index after one or more tag characters and a cancel tag; `start` if they are not there. */
function tagsEnd(text: string, start: number): number {
  for (let index = start; isTag(codePointAt(text, index)); index += SURROGATE_PAIR) {
    if (codePointAt(text, index) === Character.CancelTag) return index > start ? index + SURROGATE_PAIR : start;
  }
  return start;
}

function readQualifiers(text: string, element: Element): void {
  const selector = codePointAt(text, element.end);
  if (selector === Character.TextSelector || selector === Character.EmojiSelector) {
    element.selector = selector;
    element.end++;
  }
  const modifier = codePointAt(text, element.end);
  if (isModifier(modifier) && !isModifier(element.base) && !isKey(element.base)) {
    element.modifier = modifier;
    element.end += SURROGATE_PAIR;
  }
}

function readElement(text: string, start: number): Element | undefined {
  const base = codePointAt(text, start);
  if (!hasProperty(base, EmojiProperty.Emoji)) return undefined;
  const element: Element = { base, selector: 0, modifier: 0, end: start + (base > 0xffff ? SURROGATE_PAIR : 1) };
  if (isRegionalIndicator(base) && isRegionalIndicator(codePointAt(text, element.end))) {
    return { ...element, suffix: "regional-flag", end: element.end + SURROGATE_PAIR };
  }
  readQualifiers(text, element);
  if (isKey(base)) {
    if (codePointAt(text, element.end) === Character.Keycap)
      return { ...element, suffix: "keycap", end: element.end + 1 };
    // Without a selector, a digit is only a digit.
    return element.selector ? element : undefined;
  }
  const end = tagsEnd(text, element.end);
  return end > element.end ? { ...element, suffix: "tag-flag", end } : element;
}

function canBeJoined({ base, suffix }: Element): boolean {
  return !suffix && !isKey(base) && !isRegionalIndicator(base);
}

/** The elements of the longest sequence that starts at `start`; none if no emoji starts there. */
export function readSequence(text: string, start: number): Element[] {
  let last = readElement(text, start);
  const elements = last ? [last] : [];
  while (last && canBeJoined(last) && text.charCodeAt(last.end) === Character.Joiner) {
    last = readElement(text, last.end + 1);
    if (last && canBeJoined(last)) elements.push(last);
  }
  return elements;
}

/** The elements of a string that is exactly one sequence; none for any other string. */
export function parseSequence(sequence: string): Element[] {
  requireString(sequence, "sequence");
  const elements = readSequence(sequence, 0);
  return elements.at(-1)?.end === sequence.length ? elements : [];
}
