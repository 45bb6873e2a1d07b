// pdfmake sets a line's inlines from left to right. They are replaced by pieces of one style each, in the right order.
import type { TextOperators } from "../text/operators.ts";
import { showClusters } from "../text/placed-clusters.ts";
import { shapesAcross, type TextCluster } from "../text/styled-text.ts";
import type { Inline, InlineFont, Line, Source } from "./internals.ts";
import { isLeftAlone } from "./measuring.ts";
import { withStyle } from "./styles.ts";

/** pdfmake hands an inline's font to the document before it draws the inline's text. This one holds what to draw. */
export interface PieceFont extends InlineFont {
  readonly addText: (operators: TextOperators) => void;
}

/** Clusters of one stretch that stand side by side. Lengths are in points. */
interface Piece {
  readonly inline: Inline;
  readonly clusters: TextCluster[];
  /** For each cluster, what justification adds after it in the text. */
  readonly gaps: number[];
}

const UNDECORATED = { decoration: null, background: null, linkToPage: null };

/** What justification adds before each inline. pdfmake 0.3.0 would part a syllable, so such a gap goes after the word. */
function shiftsOf(inlines: readonly Inline[]): number[] {
  let owed = 0;
  return inlines.map(({ text, justifyShift = 0 }, place) => {
    const last = inlines[place - 1];
    const shift = owed + justifyShift;
    owed = last?.noNewLine && shapesAcross(last.text, text) ? shift : 0;
    return shift - owed;
  });
}

function piecesOf(inlines: readonly Inline[], clusters: readonly TextCluster[]): Piece[] {
  const startOf = (place: number): number => inlines[place]?._source?.start ?? Infinity;
  const shifts = shiftsOf(inlines);
  const pieces: Piece[] = [];
  let place = 0;
  for (const cluster of clusters) {
    while (startOf(place) > cluster.start) place--;
    while (startOf(place + 1) <= cluster.start) place++;
    const inline = inlines[place];
    let gap = 0;
    for (let next = place + 1; startOf(next) <= cluster.start + cluster.text.length; next++) {
      gap += shifts[next];
    }
    if (pieces.at(-1)?.inline._source?.stretch !== inline._source?.stretch)
      pieces.push({ inline, clusters: [], gaps: [] });
    pieces[pieces.length - 1].clusters.push(cluster);
    pieces[pieces.length - 1].gaps.push(gap);
  }
  return pieces;
}

function ownInline({ inline, clusters }: Piece): Inline {
  const text = clusters.map((cluster) => cluster.text).join("");
  if (text === inline.text) return withStyle(inline);
  const width = inline.font.widthOfString(text, inline.fontSize) + inline.characterSpacing * text.length;
  return withStyle(inline, { text, width });
}

/** A copy of the inline that stands for other text in its style. PDFKit would part a text at its line feeds. */
function standingFor(inline: Inline, width: number, addText: PieceFont["addText"]): Inline {
  const { ascender, descender, lineHeight } = inline.font;
  const font: PieceFont = { ascender, descender, lineHeight, widthOfString: () => width, addText };
  return withStyle(inline, { text: "\ufffc", x: 0, width, font });
}

function shapedInline({ inline, clusters, gaps }: Piece): Inline {
  let pen = 0;
  const placed = clusters.map((cluster, place) => {
    const x = pen;
    const gap = place < clusters.length - 1 && gaps[place] ? gaps[place] / inline.fontSize : 0;
    pen += cluster.advance / cluster.font.unitsPerEm + gap;
    return { cluster, x, y: 0 };
  });
  return standingFor(inline, pen * inline.fontSize, (operators) => showClusters(operators, placed));
}

/** The first starts at 0. */
function drawnInlines(inlines: readonly Inline[], { text, start }: Source, end: number): Inline[] {
  if (start === end) return [];
  if (text.isUniform && inlines.every((inline) => inline.text && !inline.justifyShift && !isLeftAlone(inline))) {
    const line = text.line(start, end);
    return [standingFor(inlines[0], line.width * inlines[0].fontSize, (operators) => operators.addLine(line, 0, 0))];
  }
  let [x, justifyShift] = [0, 0];
  return piecesOf(inlines, text.clusters(start, end)).map((piece) => {
    const isOwn = isLeftAlone(piece.inline);
    const inline = Object.assign(isOwn ? ownInline(piece) : shapedInline(piece), { x, justifyShift });
    justifyShift = isOwn ? piece.gaps.reduce((sum, gap) => sum + gap) : piece.gaps[piece.gaps.length - 1];
    x += inline.width + justifyShift;
    return inline;
  });
}

/** The line as it is to be drawn. */
export function drawnLine(line: Line): Line {
  const { inlines } = line;
  const [first, last] = [inlines[0], inlines[inlines.length - 1]];
  if (!first?._source || !last._source) return line;
  const copy = line.clone();
  const end = last._source.start + last.text.length;
  const drawn = line._pageNodeRef ? [] : drawnInlines(inlines, first._source, end);
  if (end === last._source.text.length) last._source.text.forget();
  if (drawn.length === 0) return Object.assign(copy, { inlines: inlines.map((inline) => withStyle(inline)) });
  // Justification also widens the gap after an inline without text.
  const opening = inlines.filter(({ _source }) => _source?.start === first._source?.start);
  const inset = opening.reduce((sum, { justifyShift = 0 }) => sum + justifyShift, 0) - line.leadingCut;
  let left = inset;
  if (first._source.text.direction === "rtl") {
    const { x, width } = drawn[drawn.length - 1];
    const stretched = inlines.reduce((sum, inline) => sum + (inline.justifyShift ?? 0), line.getWidth());
    left = stretched - inset - (x + width);
    copy.leadingCut = line.trailingCut;
  }
  for (const inline of drawn) inline.x += left;
  // An inline without text draws nothing, but may make its line higher.
  copy.inlines = drawn.concat(inlines.filter(({ text }) => !text).map((empty) => withStyle(empty, UNDECORATED)));
  return copy;
}
