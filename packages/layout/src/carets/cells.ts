// The stretch of a line that each grapheme of a run takes up.
import type { ShapedGlyph } from "@x/core";
import { ligatureCarets } from "@x/otl-tables";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { codePointAt, isInvisible } from "../text/characters.ts";
import type { LayoutRun } from "../types.ts";

export interface Cell {
  /** Where the grapheme starts in the text. */
  readonly start: number;
  readonly level: number;
  /** The x where the grapheme begins and where it ends, as it is read. */
  readonly leading: number;
  readonly trailing: number;
}

/** The least text that is whole graphemes and whole clusters too. Its glyphs are in visual order. */
interface Span {
  readonly start: number;
  end: number;
  readonly glyphs: ShapedGlyph[];
}

/** In logical order. */
function spansOf({ graphemes }: ShapedText, run: LayoutRun): Span[] {
  const inOrder = (glyphs: ShapedGlyph[]): ShapedGlyph[] => (run.direction === "rtl" ? glyphs.reverse() : glyphs);
  let span: Span = { start: run.start, end: run.end, glyphs: [] };
  const spans = [span];
  for (const glyph of inOrder([...run.glyphs])) {
    if (glyph.cluster > span.start && graphemes.isBoundary(glyph.cluster)) {
      span.end = glyph.cluster;
      span = { start: glyph.cluster, end: run.end, glyphs: [] };
      spans.push(span);
    }
    span.glyphs.push(glyph);
  }
  for (const { glyphs } of spans) inOrder(glyphs);
  return spans;
}

/** The edges of a span's parts from left to right, in the font's units: GDEF's carets, or else an even split. */
function edgesOf({ font, direction, orientation }: LayoutRun, { glyphs }: Span, parts: number): number[] {
  const width = glyphs.reduce((sum, glyph) => sum + glyph.xAdvance, 0);
  if (parts === 1) return [0, width];
  let pen = 0;
  for (const { glyph, xOffset, xAdvance } of orientation === "upright" ? [] : glyphs) {
    const carets = ligatureCarets(font, glyph, direction).map((caret) => pen + xOffset + caret);
    if (carets.length === parts - 1 && carets.every((caret) => caret > 0 && caret < width)) {
      return [0, ...carets.sort((a, b) => a - b), width];
    }
    pen += xAdvance;
  }
  return Array.from({ length: parts + 1 }, (_, part) => (width * part) / parts);
}

/** In logical order. */
export function cellsOf(shaped: ShapedText, run: LayoutRun): Cell[] {
  const { text, graphemes } = shaped;
  const { level } = run;
  const isBackward = run.direction === "rtl";
  const scale = run.size / run.font.yScale;
  const cells: Cell[] = [];
  // An invisible grapheme gets no share of a ligature. A span's first always has one: it may be a soft hyphen that shows.
  const hasShare = (start: number, place: number): boolean => place === 0 || !isInvisible(codePointAt(text, start));
  const origin = isBackward ? run.x + run.width : run.x;
  let passed = 0;
  for (const span of spansOf(shaped, run)) {
    const starts: number[] = [];
    for (let index = span.start; index < span.end; index = graphemes.next(index)) starts.push(index);
    const edges = edgesOf(run, span, starts.filter(hasShare).length);
    const width = edges[edges.length - 1];
    const offsets = isBackward ? edges.map((edge) => width - edge).reverse() : edges;
    const xAt = (part: number): number => origin + (passed + offsets[part]) * (isBackward ? -scale : scale);
    let part = 0;
    for (const [place, start] of starts.entries()) {
      const leading = xAt(part);
      if (hasShare(start, place)) part++;
      cells.push({ start, level, leading, trailing: xAt(part) });
    }
    passed += width;
  }
  return endingAt(cells, isBackward ? run.x : run.x + run.width);
}

/** Tabs and spacing are rounded to whole units in the glyphs, and not in the run. A cell of no width stays so. */
function endingAt(cells: Cell[], end: number): Cell[] {
  let last = cells.length - 1;
  for (; last > 0 && cells[last].leading === cells[last].trailing; last--) {
    cells[last] = { ...cells[last], leading: end, trailing: end };
  }
  cells[last] = { ...cells[last], trailing: end };
  return cells;
}
