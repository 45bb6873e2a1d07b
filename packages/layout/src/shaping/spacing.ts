// Letter and word spacing. Each cluster gets its share on its right, in either direction, as in Chromium.
import { Character, codePointAt, isCursive, isInvisible } from "../text/characters.ts";
import type { Item } from "./items.ts";
import type { SetGlyph } from "./shaped-slice.ts";

export function isSpaced({ style }: Item): boolean {
  return style.letterSpacing !== 0 || style.wordSpacing !== 0;
}

/** What the cluster that starts at `index` gains, in the font's units. It may be a fraction. */
export function spacingAt({ style, script, scale }: Item, text: string, index: number): number {
  const codePoint = codePointAt(text, index);
  if (codePoint === Character.Space || codePoint === Character.NoBreakSpace) {
    return (style.letterSpacing + style.wordSpacing) / scale;
  }
  return style.letterSpacing === 0 || isInvisible(codePoint) || isCursive(script) ? 0 : style.letterSpacing / scale;
}

/** Advances are whole units, so each cluster passes on what it could not take. */
export function addSpacing(item: Item, text: string, glyphs: readonly SetGlyph[]): void {
  let owed = 0;
  for (const [place, glyph] of glyphs.entries()) {
    if (glyphs[place + 1]?.cluster === glyph.cluster) continue;
    owed += spacingAt(item, text, glyph.cluster);
    const units = Math.round(owed);
    glyph.xAdvance += units;
    owed -= units;
  }
}
