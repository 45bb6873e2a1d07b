/**
 * At a wrap, and where the direction changes, one index has two places on the page. An `upstream` caret stands at the
 * end of the grapheme before the index, and a `downstream` one at the start of the grapheme after it.
 */
export type Affinity = "upstream" | "downstream";

export interface CaretPosition {
  readonly index: number;
  readonly affinity: Affinity;
  /** Set by a move to another line: how far along the line the caret wants to be, so that a short line does not lose it. */
  readonly goal?: number | undefined;
}

/** Through the text as it is read, or across the page. A direction that crosses the lines always moves by one line. */
export type CaretDirection = "forward" | "backward" | "left" | "right" | "up" | "down";

/** `line` goes to the same place on the next line, and `lineEdge` to an end of this one. */
export type CaretUnit = "grapheme" | "word" | "line" | "lineEdge";

/** `end` is exclusive. */
export interface TextRange {
  start: number;
  end: number;
}
