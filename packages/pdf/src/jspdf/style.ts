import type { TextStyle } from "../text/paragraph.ts";
import type { Internals, TextOptions } from "./internals.ts";

/**
 * jsPDF's own ways to ask for right-to-left text choose the paragraph's direction, and reverse nothing.
 * `isInputRtl: false` says nothing, as jspdf-autotable passes it for every cell.
 */
function directionOf(doc: Internals, options: TextOptions): TextStyle["direction"] {
  const { direction, R2L = doc.getR2L(), isInputRtl, isOutputRtl } = options;
  return direction ?? (R2L === true || isInputRtl || isOutputRtl ? "rtl" : undefined);
}

export function styleOf(doc: Internals, options: TextOptions, letterSpacing: number): TextStyle {
  const { features, segmenter, language = options.lang ?? doc.internal.languageSettings?.languageCode } = options;
  return { direction: directionOf(doc, options), language, features, segmenter, letterSpacing };
}

/** Text of size 0 has no lengths. */
export function inEms(length: number, size: number): number {
  return size === 0 ? 0 : length / size;
}
