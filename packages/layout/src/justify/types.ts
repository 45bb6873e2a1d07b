import type { Piece } from "../lines/types.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";

/** A line that is being justified. A step changes its pieces' glyphs (see `glyphsOf`) and widths, and `slack` to match. */
export interface LooseLine {
  readonly shaped: ShapedText;
  /** In logical order: those that may still be stretched. */
  pieces: readonly Piece[];
  /** Whether the last step has spaces or ideographs to give the rest to. */
  readonly hasGaps: boolean;
  /** How much room is still to be filled. */
  slack: number;
}

export type JustificationStep = (line: LooseLine) => void;
