// pdfmake cuts a text into inlines where it may break, and measures each alone. Here they are cut anew for the scripts
// that it cannot wrap, and measured as parts of their shaped paragraph.
import type { TextDirection } from "@x/layout";
import type { Typesetter } from "../fonts/typesetter.ts";
import { addedBreaks } from "../text/breaks.ts";
import { type Stretch, StyledText } from "../text/styled-text.ts";
import { type FontProvider, isShaped, type ShapedFont } from "./fonts.ts";
import type { DocMeasure, Inline, StyleStack } from "./internals.ts";
import { directionIn, haveSameStyle, styleOf } from "./styles.ts";

/** Stands for a size of 0, which pdfmake allows. */
const LEAST_SIZE = 1e-9;

/** Whether pdfmake itself is to measure and draw it. */
export function isLeftAlone(inline: Inline): boolean {
  return !isShaped(inline.font) || inline._pageRef !== undefined || inline._tocItemRef !== undefined;
}

/** The inlines between hard breaks. */
function paragraphsOf(inlines: readonly Inline[]): Inline[][] {
  const paragraphs: Inline[][] = [[]];
  for (const inline of inlines) {
    paragraphs[paragraphs.length - 1].push(inline);
    if (inline.lineEnd) paragraphs.push([]);
  }
  return paragraphs;
}

/** Gives each inline its stretch. Text in a standard font is shaped only to find its place in the line. */
function stretchesOf(
  inlines: readonly Inline[],
  standIn: ShapedFont,
  languageOf: (inline: Inline) => string,
): Stretch[] {
  let stretch: { -readonly [Name in keyof Stretch]: Stretch[Name] };
  let start = 0;
  return inlines.map((inline, place) => {
    if (place === 0 || isLeftAlone(inline) || !haveSameStyle(inline, inlines[place - 1])) {
      const { font, fontSize, characterSpacing: letterSpacing, fontFeatures: features } = inline;
      const { fonts } = (isShaped(font) ? font : standIn).family;
      stretch = {
        start,
        end: start,
        fonts,
        size: Number(fontSize) || LEAST_SIZE,
        letterSpacing: Number(letterSpacing),
        features,
        language: languageOf(inline),
      };
    }
    start += inline.text.length;
    stretch.end = start;
    return stretch;
  });
}

/** pdfmake has asked for the width of the spaces that it cuts, and got NaN. */
function measureShaped(inline: Inline, text: StyledText, start: number): void {
  const end = start + inline.text.length;
  inline.width = text.advance(start, end);
  if (Number.isNaN(inline.leadingCut)) {
    inline.leadingCut = text.advance(start, end - inline.text.trimStart().length) - (inline.leadingIndent ?? 0);
  }
  if (Number.isNaN(inline.trailingCut)) inline.trailingCut = text.advance(start + inline.text.trimEnd().length, end);
}

/** Cuts off the inline's text before `index`, which is where a line may end. */
function takeHead(inline: Inline, index: number): Inline {
  const head = { ...inline, text: inline.text.slice(0, index), trailingCut: 0, lineEnd: false, noNewLine: false };
  Object.assign(inline, { text: inline.text.slice(index), leadingCut: 0, leadingIndent: undefined });
  return head;
}

/** Makes a line end only between graphemes, and also at the `breaks`. */
function recut(
  inlines: readonly Inline[],
  stretches: readonly Stretch[],
  text: StyledText,
  breaks: number[],
): Inline[] {
  const result: Inline[] = [];
  let start = 0;
  let next = 0;
  const add = (inline: Inline, stretch: Stretch): void => {
    const last = result.at(-1);
    if (last && !text.isGraphemeStart(start) && last._source?.stretch === stretch) {
      const { trailingCut, lineEnd, noNewLine } = inline;
      Object.assign(last, { text: last.text + inline.text, trailingCut, lineEnd, noNewLine });
    } else {
      if (last && !text.isGraphemeStart(start)) last.noNewLine = true;
      inline._source = { text, start, stretch };
      result.push(inline);
    }
    start += inline.text.length;
  };
  for (const [place, inline] of inlines.entries()) {
    const end = start + inline.text.length;
    for (; breaks[next] < end; next++) {
      if (!inline.noWrap && !isLeftAlone(inline)) add(takeHead(inline, breaks[next] - start), stretches[place]);
    }
    if (breaks[next] === end) {
      next++;
      inline.noNewLine = false;
    }
    add(inline, stretches[place]);
  }
  return result;
}

export function measureShapedText(measure: DocMeasure, fonts: FontProvider, typesetter: Typesetter): void {
  const { textInlines, pdfDocument } = measure;
  const measureAlone = textInlines.measure.bind(textInlines);

  function shapeParagraph(inlines: Inline[], styles: StyleStack, given: TextDirection | "auto"): Inline[] {
    const standIn = inlines.map(({ font }) => font).find(isShaped);
    if (!standIn) return inlines;
    const characters = inlines.map(({ text }) => text).join("");
    const languageOf = (inline: Inline): string =>
      (styleOf(inline, styles, "language") ?? pdfDocument.options.lang) as string;
    const stretches = stretchesOf(inlines, standIn, languageOf);
    const filled = [...new Set(stretches)].filter(({ start, end }) => start < end);
    const text = new StyledText(typesetter.shaper, characters, filled.length > 0 ? filled : [stretches[0]], given);
    const result = recut(inlines, stretches, text, addedBreaks(characters));
    for (const inline of result) if (isShaped(inline.font)) measureShaped(inline, text, inline._source?.start ?? 0);
    return result;
  }

  textInlines.measure = (inlines, styles) => {
    if (inlines.length === 0) return inlines;
    // pdfmake is about to fill in "left".
    const hasAlignment = styleOf(inlines[0], styles, "alignment") !== undefined;
    const direction = directionIn(styleOf(inlines[0], styles, "direction"));
    const listSide = styles.getProperty("_side") as TextDirection | undefined;
    fonts.skipsMeasuring = true;
    try {
      measureAlone(inlines, styles);
    } finally {
      fonts.skipsMeasuring = false;
    }
    const result = paragraphsOf(inlines).flatMap((paragraph) => shapeParagraph(paragraph, styles, direction));
    for (const inline of hasAlignment ? [] : result) inline._side = listSide ?? inline._source?.text.direction;
    return result;
  };
}
