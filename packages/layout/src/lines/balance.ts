// Evens out the lines of a paragraph and keeps their number: the squares of the room left on them add up to the least.
import type { ShapedText } from "../shaping/shaped-text.ts";
import { Character } from "../text/characters.ts";
import { Ending, fits, hangingStart, measureLine } from "./line-content.ts";
import type { LineContent, StackedLine } from "./types.ts";

/** Chromium leaves a longer paragraph alone. */
const MOST_BROWSER_LINES = 6;
/** No more of a line's breaks are tried, so that time stays linear however long the lines are. */
const MOST_CANDIDATES = 96;
/** A hyphen is as bad as this many ems of room. */
const HYPHEN_IN_EMS = 2;

/** A place where a line may end. Its lengths count from the start of the paragraph, in the unbroken text. */
interface Candidate {
  readonly index: number;
  /** Before the spaces. */
  readonly lineEnd: number;
  readonly nextStart: number;
  /** With `previous`, the best way to get here. */
  cost: number;
  previous: Candidate | undefined;
}

/** The lines were filled, so a line can only end earlier, and not before where it now starts. */
function candidatesIn(shaped: ShapedText, { start, end }: LineContent, origin: number, isLast: boolean): Candidate[] {
  const indices: number[] = [];
  for (let index = start + 1; index < end && !isLast; index++) if (shaped.breaks.allows(index)) indices.push(index);
  const stride = Math.ceil(indices.length / MOST_CANDIDATES);
  let from = start;
  let x = origin;
  return [...indices.filter((_, place) => place % stride === 0), end].map((index) => {
    const textEnd = hangingStart(shaped, from, index);
    const lineEnd = x + shaped.advanceOf(from, textEnd, x - origin);
    x = lineEnd + shaped.advanceOf(textEnd, index, lineEnd - origin);
    from = index;
    return { index, lineEnd, nextStart: x, cost: Infinity, previous: undefined };
  });
}

function remeasure(shaped: ShapedText, { content, slot }: StackedLine, start: number, end: number): LineContent {
  return measureLine(shaped, start, end, content.isWrapped ? Ending.Wrapped : Ending.Hard, slot.indent);
}

function isAsBefore({ content }: StackedLine, start: number, end: number): boolean {
  return start === content.start && end === content.end;
}

function costOf(shaped: ShapedText, line: StackedLine, from: Candidate, to: Candidate): number {
  const { slot } = line;
  const { size } = shaped.settings;
  const room = slot.width - slot.indent - (to.lineEnd - from.nextStart);
  // A line that is nearly full may or may not fit once it is shaped on its own.
  if (room < size && !isAsBefore(line, from.index, to.index)) {
    if (room < -size || !fits(slot.indent + remeasure(shaped, line, from.index, to.index).width, slot.width))
      return Infinity;
  }
  const isHyphenated =
    line.content.isWrapped &&
    (shaped.text.charCodeAt(to.index - 1) === Character.SoftHyphen || shaped.breaks.needsHyphen(to.index));
  return room ** 2 + (isHyphenated ? (HYPHEN_IN_EMS * size) ** 2 : 0);
}

/** The start of the first line, and then the end of each. */
function bestEnds(shaped: ShapedText, lines: readonly StackedLine[]): number[] {
  let starts: Candidate[] = [{ index: lines[0].content.start, lineEnd: 0, nextStart: 0, cost: 0, previous: undefined }];
  for (const line of lines) {
    const ends = candidatesIn(shaped, line.content, starts[starts.length - 1].nextStart, !line.content.isWrapped);
    for (const to of ends) {
      for (const from of starts) {
        const cost = from.cost < to.cost ? from.cost + costOf(shaped, line, from, to) : Infinity;
        if (cost < to.cost) [to.cost, to.previous] = [cost, from];
      }
    }
    starts = ends;
  }
  const indices: number[] = [];
  for (let end: Candidate | undefined = starts[0]; end; end = end.previous) indices.push(end.index);
  return indices.reverse();
}

/** `undefined` if the lines are to stay as they are. */
export function balancedLines(shaped: ShapedText, lines: readonly StackedLine[]): LineContent[] | undefined {
  if (lines.length < 2 || lines.some(({ slot, isTruncated }) => isTruncated || slot.width === Infinity))
    return undefined;
  if (shaped.settings.lineBreak === "browser" && lines.length > MOST_BROWSER_LINES) return undefined;
  const ends = bestEnds(shaped, lines);
  const contents = lines.map((line, number) => remeasure(shaped, line, ends[number], ends[number + 1]));
  // A tab is as wide as its place makes it, which the search could not know.
  const isSound = ({ start, end, width }: LineContent, number: number): boolean =>
    isAsBefore(lines[number], start, end) || fits(lines[number].slot.indent + width, lines[number].slot.width);
  return contents.every(isSound) ? contents : undefined;
}
