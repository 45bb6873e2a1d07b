import type { Font, GlyphRun } from "@x/core";
import type { TextDirection } from "@x/layout";

/** Shaped text of one font and direction. */
export interface TextRun {
  /** Its lengths are in font units. */
  readonly font: Font;
  /** The bidi level, which is odd from right to left. */
  readonly level: number;
  /** What `start`, `end` and the glyphs' clusters index. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** From left to right. */
  readonly glyphs: GlyphRun;
  /** In ems, from the line's left edge. */
  readonly x: number;
  readonly width: number;
  /** Only in a paragraph with spans: the size of its own em, and for each glyph the `owner` of its span. */
  readonly size?: number | undefined;
  readonly owners?: readonly number[] | undefined;
}

export interface ShapedLine {
  /** From left to right. */
  readonly runs: readonly TextRun[];
  /** In ems. */
  readonly width: number;
  /** That of its paragraph. */
  readonly direction: TextDirection;
}
