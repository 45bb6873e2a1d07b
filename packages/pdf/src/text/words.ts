import type { Font } from "@x/core";
import type { Code } from "../embedding/codes.ts";
import { type Cluster, clustersOf, isSpace } from "./clusters.ts";
import type { TextRun } from "./runs.ts";
import { isPlain, type PlacedCode, spell } from "./spelling.ts";

/** Lengths are in font units from its left edge. */
export interface Word {
  readonly codes: readonly PlacedCode[];
  /** Set if glyphs were reordered, split, shared or moved. */
  readonly actualText?: string;
}

export function spellWord(font: Font, clusters: readonly Cluster[], isRightToLeft: boolean): Word {
  const codes: PlacedCode[] = [];
  let advance = 0;
  for (const cluster of clusters) {
    for (const code of spell(font, cluster, isRightToLeft)) {
      codes.push({ glyphs: code.glyphs, text: code.text, width: code.width, x: advance + code.x, y: code.y });
    }
    advance += cluster.advance;
  }
  // The standard has ActualText in logical order, and poppler reverses it as if it were in visual order.
  if (isRightToLeft || isSpace(clusters[0]) || clusters.every(isPlain)) return { codes };
  // PDFium takes the ink of a last code that has no width for its width, and then misses the space after it.
  const last = codes[codes.length - 1];
  codes[codes.length - 1] = { ...last, width: last.width || Math.ceil(font.unitsPerEm / 1000) };
  return { codes, actualText: clusters.map(({ text }) => text).join("") };
}

/** A code, and how far the pen moves on after it, in font units. That may differ a little from its width. */
export interface AdvancingCode extends Code {
  readonly advance: number;
}

/** A run from left to right, for a host that keeps only a glyph's number and advance. The codes hold all offsets. */
export function codesOfRun(run: TextRun): AdvancingCode[] {
  const codes: AdvancingCode[] = [];
  for (const cluster of clustersOf(run)) {
    const placed = spell(run.font, cluster, run.level % 2 === 1, true);
    placed.forEach(({ glyphs, width, text, x }, index) => {
      codes.push({ glyphs, width, text, advance: (placed[index + 1]?.x ?? cluster.advance) - x });
    });
  }
  return codes;
}
