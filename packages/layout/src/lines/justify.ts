// Stretches a line to the width: Arabic words first, and then the spaces.
import type { ShapedGlyph } from "@x/core";
import { Character, codePointAt, isWordSeparator } from "../text/characters.ts";
import type { LineContent, Piece } from "./line-content.ts";
import type { ShapedText } from "./shaped-text.ts";
import { elongateWords } from "./tatweel.ts";

/** The rightmost glyph of each space's cluster, so that a mark on the space stays in place. */
function spacesOf(text: string, piece: Piece): { piece: Piece; glyph: ShapedGlyph }[] {
  const isSpace = ({ cluster }: ShapedGlyph, index: number): boolean =>
    piece.glyphs[index + 1]?.cluster !== cluster && isWordSeparator(codePointAt(text, cluster));
  return piece.glyphs.filter(isSpace).map((glyph) => ({ piece, glyph }));
}

export function justify(shaped: ShapedText, line: LineContent): void {
  const { text, settings } = shaped;
  let slack = settings.width - line.width;
  if (slack <= 0) return;
  // Stretching what comes before a tab would move the text after it off its stop.
  const pieces = line.pieces.slice(
    line.pieces.findLastIndex(({ start }) => text.charCodeAt(start) === Character.Tab) + 1,
  );
  const spaces = pieces.flatMap((piece) => spacesOf(text, piece));
  if (settings.tatweel) slack = elongateWords(shaped, pieces, slack, spaces.length > 0);
  spaces.forEach(({ piece, glyph }, done) => {
    // Advances are whole units, so each space passes on what it could not take.
    const scale = shaped.scaleOf(piece.item.font);
    const units = Math.floor(slack / (spaces.length - done) / scale + 1e-6);
    glyph.xAdvance += units;
    piece.width += units * scale;
    slack -= units * scale;
  });
  line.width = spaces.length > 0 ? settings.width : settings.width - slack;
}
