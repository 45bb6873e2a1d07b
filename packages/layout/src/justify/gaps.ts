// Shares room evenly among a line's spaces and the sides of its ideographs.
import { glyphsOf } from "../lines/pieces.ts";
import type { Piece } from "../lines/types.ts";
import { ItemKind } from "../shaping/items.ts";
import type { SetGlyph } from "../shaping/shaped-slice.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { visualOrder } from "../text/bidi/levels.ts";
import { codePointAt, isInvisible, isWordSeparator } from "../text/characters.ts";
import { isIdeographic } from "../text/ideographs.ts";
import type { LooseLine } from "./types.ts";

enum Kind {
  Other,
  Separator,
  Ideograph,
  Invisible,
}

/** A box has no glyphs. */
interface Cluster {
  readonly piece: Piece;
  readonly kind: Kind;
  readonly leftmost: SetGlyph | undefined;
  readonly rightmost: SetGlyph | undefined;
}

/** Room on one side of a cluster. The glyph on that side takes it, so that the marks stay in place. */
interface Gap {
  readonly cluster: Cluster;
  readonly isOnLeft: boolean;
}

function kindOf(text: string, piece: Piece, index: number): Kind {
  if (piece.item.kind === ItemKind.Tab) return Kind.Separator;
  if (!piece.slice) return Kind.Other;
  const codePoint = codePointAt(text, index);
  if (isWordSeparator(codePoint)) return Kind.Separator;
  if (isInvisible(codePoint)) return Kind.Invisible;
  return isIdeographic(codePoint) ? Kind.Ideograph : Kind.Other;
}

/** Those that show, from left to right. */
function clustersOf(shaped: ShapedText, pieces: readonly Piece[]): Cluster[] {
  const clusters: Cluster[] = [];
  for (const piece of visualOrder(pieces)) {
    if (piece.item.box) clusters.push({ piece, kind: Kind.Other, leftmost: undefined, rightmost: undefined });
    const glyphs = glyphsOf(shaped, piece);
    for (let first = 0, last = 0; first < glyphs.length; first = ++last) {
      const { cluster } = glyphs[first];
      while (last + 1 < glyphs.length && glyphs[last + 1].cluster === cluster) last++;
      const kind = kindOf(shaped.text, piece, cluster);
      if (kind !== Kind.Invisible) clusters.push({ piece, kind, leftmost: glyphs[first], rightmost: glyphs[last] });
    }
  }
  return clusters;
}

/** Piece by piece in logical order. An ideograph has a gap on each side but at the ends of the line. */
export function gapsOf(shaped: ShapedText, pieces: readonly Piece[]): Gap[] {
  const clusters = clustersOf(shaped, pieces);
  const gaps: Gap[] = [];
  for (const [place, cluster] of clusters.entries()) {
    const isIdeograph = cluster.kind === Kind.Ideograph;
    if (isIdeograph && place > 0 && clusters[place - 1].kind === Kind.Other) gaps.push({ cluster, isOnLeft: true });
    if (cluster.kind === Kind.Separator || (isIdeograph && place + 1 < clusters.length))
      gaps.push({ cluster, isOnLeft: false });
  }
  return gaps.sort((a, b) => a.cluster.piece.start - b.cluster.piece.start);
}

function widen({ cluster: { piece, leftmost, rightmost }, isOnLeft }: Gap, units: number): void {
  const glyph = isOnLeft ? leftmost : rightmost;
  piece.width += units * piece.item.scale;
  if (!glyph) return;
  glyph.xAdvance += units;
  if (isOnLeft && piece.item.orientation === "upright") glyph.yOffset -= units;
  else if (isOnLeft) glyph.xOffset += units;
}

/**
 * Advances are whole units, so each gap passes on what it could not take. Among a few spaces that is left to the last
 * ones. The many gaps of ideographs would then lag behind, so there the next gap takes it.
 */
export function widenGaps(line: LooseLine): void {
  const gaps = gapsOf(line.shaped, line.pieces);
  const hasIdeographs = gaps.some(({ cluster }) => cluster.kind === Kind.Ideograph);
  const evenShare = line.slack / gaps.length;
  for (const [done, gap] of gaps.entries()) {
    const left = gaps.length - done;
    const share = hasIdeographs ? line.slack - evenShare * (left - 1) : line.slack / left;
    const { scale } = gap.cluster.piece.item;
    const units = Math.floor(share / scale + 1e-6);
    widen(gap, units);
    line.slack -= units * scale;
  }
}
