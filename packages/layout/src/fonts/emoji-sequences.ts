import type { Font, Shaper } from "@x/core";

/** All of an emoji sequence but its presentation selectors and joiners. A lone emoji has one. */
const PARTS = /(?!\ufe0e|\ufe0f|\u200d)./gu;

/**
 * The glyphs of an emoji sequence, if the font makes one picture of it. That may be several glyphs on top of each
 * other. A font that only hides the tags of a flag, or puts a keycap over a digit as it would any mark, makes none.
 */
export function joinedEmoji(shaper: Shaper, font: Font, sequence: string): number[] | undefined {
  const parts = sequence.match(PARTS) ?? [];
  if (parts.length < 2) return undefined;
  const shaped = [...shaper.shape(font, sequence, { direction: "ltr", defaultIgnorables: "remove" })];
  const partGlyphs = parts.map((part) => font.face.glyphFor(part.codePointAt(0) ?? 0));
  const glyphs = shaped.map(({ glyph }) => glyph);
  const isOnePicture = shaped.filter(({ xAdvance }) => xAdvance > 0).length <= 1;
  return isOnePicture && glyphs.some((glyph) => !partGlyphs.includes(glyph)) ? glyphs : undefined;
}
