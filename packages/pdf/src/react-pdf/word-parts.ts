// Where react-pdf may break a line. Latin words keep its hyphenation, or the user's.
import { addedBreaks, needsAddedBreaks } from "../text/breaks.ts";
import type { Hyphenate, Part } from "./internals.ts";
import type { Paragraph, Surroundings } from "./paragraph.ts";

/**
 * A break of ours is a space with next to no width, which is never drawn. A part with `hyphen: null` would not do: it
 * cannot stretch, so react-pdf would rather end a line of Thai at its second real space, however early that comes.
 */
const ADDED_SPACE = " ";

const textOf = (part: Part): string => (typeof part === "string" ? part : part.string);
const withText = (part: Part, string: string): Part => (typeof part === "string" ? string : { ...part, string });
const withoutSoftHyphens = (text: string): string => text.replaceAll("\u00ad", "");

/** The places in a word, and at its ends, where a space is to be added. One between two runs goes to the first that is shaped. */
function breaksIn(word: string, { before, after, fonts, typed }: Surroundings): number[] {
  if (typed !== undefined && !fonts) return [];
  if (!needsAddedBreaks(word) && !before.text && !after.text) return [];
  const least = before.fonts ? 1 : 0;
  const breaks = addedBreaks(before.text + word + after.text).map((index) => index - before.text.length);
  // react-pdf has its own break beside a picture.
  const isBesidePicture = (index: number): boolean => word[index - 1] === "\ufffc" || word[index] === "\ufffc";
  return breaks.filter((index) => index >= least && index <= word.length && !isBesidePicture(index));
}

function withAddedSpaces(parts: readonly Part[], breaks: readonly number[], paragraph: Paragraph): Part[] {
  const result: Part[] = [];
  let [index, next] = [0, 0];
  for (const part of parts) {
    let text = withoutSoftHyphens(textOf(part));
    for (; breaks[next] <= index + text.length; next++) {
      const head = text.slice(0, breaks[next] - index);
      if (head) result.push(head);
      result.push(ADDED_SPACE);
      paragraph.addedSpaces.add(paragraph.madeLength + breaks[next] + next);
      [text, index] = [text.slice(head.length), breaks[next]];
    }
    if (text || !textOf(part)) result.push(withText(part, text));
    index += text.length;
  }
  return result;
}

/**
 * react-pdf maps the parts, joins them for the run's text, and spreads them into its list of syllables. It may break
 * after each syllable, and so at each change of style in a word. This list shows other parts when it is spread.
 */
function spreadingAs(parts: readonly Part[], change: (parts: Part[]) => Part[]): Part[] {
  // An iterator that is set on an array itself would make V8 spread every array of the process the slow way.
  const inherited = Object.assign(Object.create(Array.prototype), {
    map: (convert: (part: Part) => Part) => spreadingAs(parts.map(convert), change),
    [Symbol.iterator]: () => change(parts.slice()).values(),
  });
  return Object.setPrototypeOf(parts.slice(), inherited);
}

/** Makes one syllable of the end of a run and the start of the next. */
function joinedAcrossRuns(parts: Part[], paragraph: Paragraph, goesOn: boolean): Part[] {
  const held = paragraph.heldPart;
  if (parts.length === 0 || (!held && !goesOn)) return parts;
  const texts = parts.map((part) => withoutSoftHyphens(textOf(part)));
  const last = (parts.length === 1 ? held : "") + texts[parts.length - 1];
  paragraph.heldPart = goesOn && /[^\s-]$/.test(last) ? last : "";
  const count = paragraph.heldPart ? parts.length - 1 : parts.length;
  const joined = ([first, ...rest]: Part[]): Part[] =>
    texts[0] === ADDED_SPACE ? [withText(first, held), first, ...rest] : [withText(first, held + texts[0]), ...rest];
  const extra = held && texts[0] === ADDED_SPACE ? 1 : 0;
  return spreadingAs(parts, (mapped) => (held ? joined(mapped) : mapped).slice(0, count + extra));
}

/** Before two spaces or more, react-pdf can break only with a hyphen. */
function spaceParts(spaces: string, { before }: Surroundings): Part[] | undefined {
  return spaces.length > 1 && /[^\0-\u058f]$/.test(before.text) ? [" ", spaces.slice(1)] : undefined;
}

/** The parts of the paragraph's next word, or of its next spaces. */
export function partsOf(paragraph: Paragraph, word: string, builtIn: Hyphenate, users: Hyphenate | null): Part[] {
  const surroundings = paragraph.take("word", word);
  const { fonts, after } = surroundings;
  const isSpace = word[0] === " ";
  const ownParts = (text: string): Part[] =>
    fonts && needsAddedBreaks(text) && !/[a-z]/i.test(text) ? [text] : builtIn(text);
  let parts = (isSpace && spaceParts(word, surroundings)) || (users ? users(word, ownParts) : ownParts(word));
  const text = withoutSoftHyphens(parts.length === 1 ? textOf(parts[0]) : parts.map(textOf).join(""));
  const breaks = isSpace ? [] : breaksIn(text, surroundings);
  if (breaks.length > 0) parts = withAddedSpaces(parts, breaks, paragraph);
  paragraph.madeLength += text.length + breaks.length;
  const goesOn = !isSpace && after.text !== "" && Boolean(fonts ?? after.fonts) && !word.endsWith("\ufffc");
  return joinedAcrossRuns(parts, paragraph, goesOn);
}
