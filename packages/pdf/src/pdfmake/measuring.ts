// pdfmake cuts a text into inlines where it may break, and measures each alone. Here they are cut anew for the scripts
// that it cannot wrap, and measured as parts of their shaped paragraph.
import type { Shaper } from "@x/core";
import type { TextDirection } from "@x/layout";
import type { Typesetter } from "../fonts/typesetter.ts";
import { addedBreaks } from "../text/breaks.ts";
import { type Stretch, StyledText } from "../text/styled-text.ts";
import { type FontProvider, isShaped, type ShapedFont } from "./fonts.ts";
import type { DocMeasure, Inline } from "./internals.ts";
import { directionIn, type StyledWords, styleOf, styleWords } from "./styles.ts";

/** Stands for a size of 0, which pdfmake allows. */
const LEAST_SIZE = 1e-9;

/** pdfmake measures a whole document before it draws any. Past this many characters, text is shaped again to be drawn. */
const KEPT_CHARACTERS = 50_000;

/** Whether pdfmake itself is to place and draw it. */
export function isLeftAlone(inline: Inline): boolean {
  return !isShaped(inline.font) || inline._pageRef !== undefined || inline._tocItemRef !== undefined;
}

/** Parts the groups at hard breaks. What pdfmake draws itself is a group word by word. */
function paragraphsOf(groups: readonly StyledWords[]): StyledWords[][] {
  const paragraphs: StyledWords[][] = [[]];
  for (const { words, language } of groups) {
    const isApart = isLeftAlone(words[0]);
    for (let start = 0, end = 1; end <= words.length; end++) {
      const { lineEnd } = words[end - 1];
      if (!lineEnd && !isApart && end < words.length) continue;
      paragraphs[paragraphs.length - 1].push({ words: words.slice(start, end), language });
      if (lineEnd) paragraphs.push([]);
      start = end;
    }
  }
  return paragraphs;
}

/** Text in a standard font is shaped only to find its place in the line. */
function stretchesOf(groups: readonly StyledWords[], standIn: ShapedFont): Stretch[] {
  let end = 0;
  return groups.map(({ words, language }) => {
    const [{ font, fontSize, characterSpacing, fontFeatures: features }] = words;
    const { fonts } = (isShaped(font) ? font : standIn).family;
    const [start, size] = [end, Number(fontSize) || LEAST_SIZE];
    for (const { text } of words) end += text.length;
    return { start, end, fonts, size, letterSpacing: Number(characterSpacing), features, language };
  });
}

/** Cuts off the inline's text before `index`, which is where a line may end. */
function takeHead(inline: Inline, index: number): Inline {
  const head = { ...inline, text: inline.text.slice(0, index), lineEnd: false, noNewLine: false };
  inline.text = inline.text.slice(index);
  inline.leadingIndent = 0;
  return head;
}

/** Makes a line end only between graphemes, and also at the `breaks`. */
function recut(groups: readonly StyledWords[], stretches: Stretch[], text: StyledText, breaks: number[]): Inline[] {
  const result: Inline[] = [];
  let [start, next] = [0, 0];
  const add = (inline: Inline, stretch: Stretch): void => {
    const split = start > 0 && !text.isGraphemeStart(start) ? result[result.length - 1] : undefined;
    if (split?._source?.stretch === stretch) {
      Object.assign(split, { text: split.text + inline.text, lineEnd: inline.lineEnd, noNewLine: inline.noNewLine });
    } else {
      if (split) split.noNewLine = true;
      inline._source = { text, start, stretch };
      result.push(inline);
    }
    start += inline.text.length;
  };
  for (const [number, { words }] of groups.entries()) {
    const staysWhole = words[0].noWrap || isLeftAlone(words[0]);
    for (const word of words) {
      const end = start + word.text.length;
      for (; next < breaks.length && breaks[next] <= end; next++) {
        if (breaks[next] === end) word.noNewLine = false;
        else if (!staysWhole) add(takeHead(word, breaks[next] - start), stretches[number]);
      }
      add(word, stretches[number]);
    }
  }
  return result;
}

/** A cut of NaN is one that pdfmake wanted to measure. */
function measureShaped(inline: Inline, text: StyledText, start: number): void {
  const end = start + inline.text.length;
  const leading = Number.isNaN(inline.leadingCut) ? text.advance(start, end - inline.text.trimStart().length) : 0;
  inline.width = text.advance(start, end);
  inline.leadingCut = leading - (inline.leadingIndent ?? 0);
  if (Number.isNaN(inline.trailingCut)) inline.trailingCut = text.advance(start + inline.text.trimEnd().length, end);
}

function shapeParagraph(shaper: Shaper, groups: readonly StyledWords[], direction: TextDirection | "auto"): Inline[] {
  const standIn = groups.map(({ words }) => words[0].font).find(isShaped);
  if (!standIn) return groups.flatMap(({ words }) => words);
  const characters = groups.map(({ words }) => words.map(({ text }) => text).join("")).join("");
  const stretches = stretchesOf(groups, standIn);
  const filled = stretches.filter(({ start, end }) => start < end);
  const text = new StyledText(shaper, characters, filled.length > 0 ? filled : [stretches[0]], direction);
  const inlines = recut(groups, stretches, text, addedBreaks(characters));
  for (const inline of inlines) if (isShaped(inline.font)) measureShaped(inline, text, inline._source?.start ?? 0);
  return inlines;
}

export function measureShapedText(measure: DocMeasure, fonts: FontProvider, typesetter: Typesetter): void {
  const { textInlines, pdfDocument } = measure;
  const measureAlone = textInlines.measure.bind(textInlines);
  let characterCount = 0;
  textInlines.measure = (words, styles) => {
    if (words.length === 0) return words;
    // pdfmake is about to fill in "left".
    const hasAlignment = styleOf(words[0], styles, "alignment") !== undefined;
    const direction = directionIn(styleOf(words[0], styles, "direction"));
    const listSide = styles.getProperty("_side") as TextDirection | undefined;
    const resolve = (inlines: Inline[]): Inline[] => fonts.withoutWidths(() => measureAlone(inlines, styles));
    const languageOf = (word: Inline): string | undefined =>
      (styleOf(word, styles, "language") as string | undefined) ?? pdfDocument.options.lang;
    const inlines: Inline[] = [];
    for (const paragraph of paragraphsOf(styleWords(words, resolve, languageOf))) {
      const shaped = shapeParagraph(typesetter.shaper, paragraph, direction);
      const text = shaped[0]?._source?.text;
      const side = hasAlignment ? undefined : (listSide ?? text?.direction);
      characterCount += text?.length ?? 0;
      if (characterCount > KEPT_CHARACTERS) text?.forget();
      for (const inline of shaped) {
        inline._side = side;
        inlines.push(inline);
      }
    }
    return inlines;
  };
}
