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

/** Whether the cluster's word does. */
export function needsActualText(cluster: Cluster, isRightToLeft: boolean): boolean {
  // The standard has ActualText in logical order, and poppler reverses it as if it were in visual order.
  return !(isRightToLeft || isPlain(cluster) || isSpace(cluster));
}

/** Poppler takes a letter past U+FFFF, as Adlam's are, for left-to-right, and so does not turn its text round. */
export function isUnturned({ text }: Cluster, isRightToLeft: boolean): boolean {
  return isRightToLeft && /^[\u{10800}-\u{10ebf}\u{10f00}-\u{10fff}\u{1e800}-\u{1edff}]/u.test(text);
}

/**
 * The codes of a cluster that ends some ActualText. PDFium takes the ink of a last code that has no width for its
 * width, and then misses the space after it.
 */
export function spellLast(font: Font, cluster: Cluster): PlacedCode[] {
  const codes = spell(font, cluster, false);
  const { glyphs, text, width, x, y } = codes.pop() as PlacedCode;
  return [...codes, { glyphs, text, width: width || Math.ceil(font.unitsPerEm / 1000), x, y }];
}

/** A word of one cluster. */
export function spellAlone(font: Font, cluster: Cluster, isRightToLeft: boolean): Word {
  if (!needsActualText(cluster, isRightToLeft)) return { codes: spell(font, cluster, isRightToLeft) };
  return { codes: spellLast(font, cluster), actualText: cluster.text };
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
