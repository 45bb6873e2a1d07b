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

/** The room on the right of a cluster. Its rightmost glyph takes it, so that a mark stays in place. A box has none. */
interface Gap {
  readonly piece: Piece;
  readonly glyph: SetGlyph | undefined;
}

enum Kind {
  Other,
  Separator,
  Ideograph,
  Invisible,
}

interface Cluster extends Gap {
  readonly kind: Kind;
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
    if (piece.item.box) clusters.push({ piece, glyph: undefined, kind: Kind.Other });
    const glyphs = glyphsOf(shaped, piece);
    for (let place = 0; place < glyphs.length; place++) {
      const glyph = glyphs[place];
      if (place + 1 < glyphs.length && glyphs[place + 1].cluster === glyph.cluster) continue;
      const kind = kindOf(shaped.text, piece, glyph.cluster);
      if (kind !== Kind.Invisible) clusters.push({ piece, glyph, kind });
    }
  }
  return clusters;
}

/** Piece by piece in logical order. An ideograph has a gap on each side but at the ends of the line. */
export function gapsOf(shaped: ShapedText, pieces: readonly Piece[]): Gap[] {
  const clusters = clustersOf(shaped, pieces);
  const hasGap = ({ kind }: Cluster, place: number): boolean =>
    kind === Kind.Separator ||
    (place + 1 < clusters.length && (kind === Kind.Ideograph || clusters[place + 1].kind === Kind.Ideograph));
  return clusters.filter(hasGap).sort((a, b) => a.piece.start - b.piece.start);
}

export function widenGaps(line: LooseLine): void {
  const gaps = gapsOf(line.shaped, line.pieces);
  for (const [done, { piece, glyph }] of gaps.entries()) {
    // Advances are whole units, so each gap passes on what it could not take.
    const { scale } = piece.item;
    const units = Math.floor(line.slack / (gaps.length - done) / scale + 1e-6);
    if (glyph) glyph.xAdvance += units;
    piece.width += units * scale;
    line.slack -= units * scale;
  }
}
