import type { HostLine, HostRun } from "@x/layout/internal";

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** What is needed to show a run. The glyphs' lengths are in font units. */
export type TextRun = Pick<HostRun, "font" | "level" | "text" | "start" | "end" | "glyphs">;

/** Its lengths, and those of its runs, are in ems. */
export type ShapedLine = HostLine;
