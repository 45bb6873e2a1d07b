// pdfmake sets a line's inlines from left to right. They are replaced by pieces of one style each, in the right order.
import type { PlacedCluster } from "../text/placed-clusters.ts";
import type { TextCluster } from "../text/styled-text.ts";
import type { Inline, InlineFont, Line, Source } from "./internals.ts";
import { isLeftAlone } from "./measuring.ts";

/** pdfmake hands an inline's font to the document before it draws the inline's text. This one holds what to draw. */
export interface PieceFont extends InlineFont {
  readonly placed: readonly PlacedCluster[];
}

/** Clusters of one stretch that stand side by side. Lengths are in points. */
interface Piece {
  readonly inline: Inline;
  readonly clusters: TextCluster[];
  /** For each cluster, what justification adds after it in the text. */
  readonly gaps: number[];
}

function piecesOf(inlines: readonly Inline[], clusters: readonly TextCluster[]): Piece[] {
  const startOf = (place: number): number => inlines[place]?._source?.start ?? Infinity;
  const pieces: Piece[] = [];
  let place = 0;
  for (const cluster of clusters) {
    while (startOf(place) > cluster.start) place--;
    while (startOf(place + 1) <= cluster.start) place++;
    const inline = inlines[place];
    let gap = 0;
    for (let next = place + 1; startOf(next) <= cluster.start + cluster.text.length; next++) {
      gap += inlines[next].justifyShift ?? 0;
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
  if (text === inline.text) return { ...inline };
  const width = inline.font.widthOfString(text, inline.fontSize) + inline.characterSpacing * text.length;
  return { ...inline, text, width };
}

function shapedInline({ inline, clusters, gaps }: Piece): Inline {
  const { font, fontSize } = inline;
  let pen = 0;
  const placed = clusters.map((cluster, place) => {
    const x = pen;
    pen += cluster.advance / cluster.font.unitsPerEm + (place < clusters.length - 1 ? gaps[place] / fontSize || 0 : 0);
    return { cluster, x, y: 0 };
  });
  const width = pen * fontSize;
  const { ascender, descender } = font;
  const lineHeight = font.lineHeight.bind(font);
  const pieceFont: PieceFont = { ascender, descender, lineHeight, widthOfString: () => width, placed };
  return { ...inline, text: clusters[0].text, width, font: pieceFont };
}

/** The line as it is to be drawn. */
export function drawnLine(line: Line): Line {
  const { inlines } = line;
  const [first, last] = [inlines[0]?._source, inlines.at(-1)?._source] as Source[];
  if (!first || !last || line._pageNodeRef) return line;
  const pieces = piecesOf(
    inlines,
    first.text.clusters(first.start, last.start + inlines[inlines.length - 1].text.length),
  );
  if (pieces.length === 0) return line;
  let pen = 0;
  let justifyShift = 0;
  const drawn = pieces.map((piece) => {
    const inline = isLeftAlone(piece.inline) ? ownInline(piece) : shapedInline(piece);
    Object.assign(inline, { x: pen, justifyShift });
    justifyShift = isLeftAlone(piece.inline) ? piece.gaps.reduce((sum, gap) => sum + gap) : (piece.gaps.at(-1) ?? 0);
    pen += inline.width + justifyShift;
    return inline;
  });
  const isRightToLeft = first.text.direction === "rtl";
  const stretched = inlines.reduce((sum, inline) => sum + (inline.justifyShift ?? 0), line.getWidth());
  const left = isRightToLeft ? stretched + line.leadingCut - pen : -line.leadingCut;
  for (const inline of drawn) inline.x += left;
  const [height, ascent] = [line.getHeight(), line.getAscenderHeight()];
  const leadingCut = isRightToLeft ? line.trailingCut : line.leadingCut;
  const changes = { inlines: drawn, leadingCut, getHeight: () => height, getAscenderHeight: () => ascent };
  return Object.assign(line.clone(), changes);
}
