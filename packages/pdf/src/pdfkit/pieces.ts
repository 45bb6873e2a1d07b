import type { ClusterRun } from "../text/clusters.ts";
import type { DrawingState } from "./internals.ts";
import type { Style } from "./typesetter.ts";

/** What one call of `text()` has on one line, as PDFKit asked for it to be drawn. */
export interface Piece {
  /** Without hard breaks. */
  readonly text: string;
  readonly x: number;
  readonly y: number;
  /** It has no fonts if the font is a standard one. */
  readonly style: Style;
  readonly state: DrawingState;
  /** Whether the call asked for justified text, which PDFKit turns off for a last line. */
  readonly isJustified: boolean;
  /** Whether it is the first of its call, and so may go on where a `continued` call stopped. */
  readonly isFirst: boolean;
  /** The places where it is drawn: several, if another piece's text comes between its parts. */
  readonly stretches: Stretch[];
}

/** A part of a piece that stays together on the page. */
export interface Stretch {
  readonly piece: Piece;
  /** From left to right. */
  readonly runs: ClusterRun[];
  /** In a standard font there are no runs, but this text, from left to right. */
  text: string;
  x: number;
  width: number;
}

export function isShaped({ style }: Piece): boolean {
  return style.fonts.length > 0;
}
