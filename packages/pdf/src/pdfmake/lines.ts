// pdfmake fills each line itself. It cuts a word that is too long between any two code points, which is mended here.
import type { Inline, LayoutBuilder, Line, Source } from "./internals.ts";
import { isLeftAlone } from "./measuring.ts";

/** So much of the text is offered for a line that it cannot all fit, and pdfmake finds where to cut. */
const LINES_OFFERED = 2;

function sourceOf(inline: Inline): Source | undefined {
  return isLeftAlone(inline) ? undefined : inline._source;
}

/** The first grapheme boundary from `index` on. */
function boundaryFrom({ text, start }: Source, index: number, limit: number): number {
  let boundary = index;
  while (boundary < limit && !text.isGraphemeStart(start + boundary)) boundary++;
  return boundary;
}

/** Of a very long word, no more than is wider than `room`. pdfmake keeps a long run of spaces on one line. */
function offeredText(inline: Inline, room: number): string {
  const source = sourceOf(inline);
  const isLong = inline.width > room && inline.leadingCut + inline.trailingCut < room / LINES_OFFERED;
  if (!source || inline.noWrap || !isLong) return inline.text;
  let length = 1;
  while (length < inline.text.length && source.text.advance(source.start, source.start + length) <= room) length *= 2;
  return inline.text.slice(0, boundaryFrom(source, length, inline.text.length));
}

/** pdfmake's time for a line grows with all the text that is left, so it is shown only the next few inlines. */
function nextInlines(inlines: readonly Inline[], room: number): Inline[] {
  const next: Inline[] = [];
  for (let width = 0, place = 0; place < inlines.length; place++) {
    const inline = inlines[place];
    const text = offeredText(inline, room);
    inline._place = place;
    next.push(text === inline.text ? inline : { ...inline, text });
    if (width > room || inline.lineEnd || text !== inline.text) break;
    if (place > 0) width += inline.width - inline.trailingCut;
  }
  return next;
}

/** The part of an inline from `index` on. Its width is still the whole's. */
function from(inline: Inline, index: number): Inline {
  const source = inline._source;
  return { ...inline, text: inline.text.slice(index), _source: source && { ...source, start: source.start + index } };
}

/** Tells each part of a cut word where it starts, and gives how much of the last word comes before its last part. */
function placeParts({ inlines }: Line): number {
  let before = 0;
  for (let place = 1; place < inlines.length; place++) {
    const [previous, part] = [inlines[place - 1], inlines[place]];
    before = part._place === previous._place ? before + previous.text.length : 0;
    if (before > 0) part._source = from(part, before)._source;
  }
  return before;
}

/** The inline in two, at the last grapheme boundary up to `length`, or else at the first. The rest may be empty. */
function cut(inline: Inline, source: Source, length: number): [Inline, Inline] {
  const { text, start } = source;
  let index = length;
  while (index > 0 && !text.isGraphemeStart(start + index)) index--;
  if (index === 0) index = boundaryFrom(source, length, inline.text.length);
  const head = { ...inline, text: inline.text.slice(0, index), width: text.width(start, start + index) };
  const width = text.advance(start + index, start + inline.text.length);
  const rest = { ...from(inline, index), width };
  // pdfmake cuts the word's trailing spaces from both parts, which would push this one out at the right.
  if (text.direction === "rtl" && rest.text) head.trailingCut = 0;
  return [head, rest];
}

/** The same line with another last inline. */
function endingIn(line: Line, last: Inline): Line {
  const mended: Line = new (line.constructor as new (width: number) => Line)(line.maxWidth);
  for (const inline of [...line.inlines.slice(0, -1), last]) mended.addInline(inline);
  return mended;
}

/** pdfmake knows only "left" for text that names no alignment, and for the last line of justified text. */
function standsAtRight({ inlines, lastLineInParagraph, newLineForced }: Line): boolean {
  const [{ alignment, _side, _source }] = inlines;
  if (alignment !== "justify") return alignment === "left" && _side === "rtl";
  const isStretched = !lastLineInParagraph && !newLineForced && inlines.slice(0, -1).some((one) => !one.noNewLine);
  return !isStretched && _source?.text.direction === "rtl";
}

export function buildShapedLines(builder: LayoutBuilder): void {
  const buildAlone = builder.buildNextLine.bind(builder);

  function takeLine(inlines: Inline[]): Line {
    const next = nextInlines(inlines, LINES_OFFERED * Math.max(0, builder.writer.context().availableWidth));
    // pdfmake changes the text of an inline that it cuts.
    const texts = next.map((_, place) => inlines[place].text);
    const line = buildAlone({ _inlines: next }) as Line;
    const before = placeParts(line);
    const shown = line.inlines[line.inlines.length - 1];
    const count = (shown._place ?? 0) + 1;
    const taken = inlines.splice(0, count)[count - 1];
    if (before + shown.text.length === texts[count - 1].length) return line;
    const whole = from({ ...taken, text: texts[count - 1] }, before);
    const source = sourceOf(whole);
    const [head, rest] = source
      ? cut(whole, source, shown.text.length)
      : [shown, { ...from(whole, shown.text.length), width: next[0].width }];
    if (rest.text) inlines.unshift(rest);
    return endingIn(line, head);
  }

  builder.buildNextLine = (node) => {
    const inlines = node._inlines;
    if (!inlines?.[0]?._source && !inlines?.[0]?._side) return buildAlone(node);
    const line = takeLine(inlines);
    line.lastLineInParagraph = inlines.length === 0;
    if (standsAtRight(line)) line.x = line.maxWidth - line.getWidth();
    return line;
  };
}
