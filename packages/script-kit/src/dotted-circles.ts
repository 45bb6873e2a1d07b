import type { GlyphBuffer, ShapingFont } from "@x/buffer";
import { CharacterKind, Property, Tag } from "@x/buffer/bits";
import { syllableEnd, syllableKind } from "./syllables.ts";

export const DOTTED_CIRCLE = 0x25cc;

/** What a script's dotted circles need to know of its grammar. */
export interface DottedCircleRules {
  /** The kind of syllable that lacks a base. */
  readonly brokenKind: number;
  /** The category and the place that an inserted circle gets. */
  readonly category: number;
  readonly place?: number;
  /** Glyphs of this category at the start of the syllable stay ahead of the circle. */
  readonly rephaCategory?: number;
}

/** Gives each broken syllable a dotted circle for a base, if the font has one and the caller allows it. */
export function insertDottedCircles(buffer: GlyphBuffer, font: ShapingFont, rules: DottedCircleRules): void {
  if (!buffer.dottedCircle) return;
  let lastBroken = -1;
  for (let start = 0; start < buffer.length; start++) {
    if (syllableKind(buffer, start) !== rules.brokenKind) continue;
    const glyph = font.face.glyphFor(DOTTED_CIRCLE);
    if (glyph === 0) return;
    buffer.dependsOnWholeText();
    // Serial numbers repeat after 15 syllables, and HarfBuzz takes a broken syllable with the last one's number for
    // that same one. In "ા", 13 times "ક", "!" and "ા", the last gets no circle, though it would after a line break.
    if (lastBroken >= 0 && buffer.syllable(start) === buffer.syllable(lastBroken)) {
      buffer.unsafeToBreak(lastBroken, start + 1);
    } else {
      insertCircle(buffer, start, glyph, rules);
    }
    lastBroken = start;
    start = syllableEnd(buffer, start) - 1;
  }
}

/** Gives broken syllables a base, and calls `reorder` on each syllable. `state` spares it a closure. */
export function reorderSyllables<State = undefined>(
  buffer: GlyphBuffer,
  font: ShapingFont,
  rules: DottedCircleRules,
  reorder: (buffer: GlyphBuffer, start: number, end: number, kind: number, state: State) => void,
  state?: State,
): void {
  let hasCircles = false;
  for (let start = 0, end = 0; start < buffer.length; start = end) {
    const kind = syllableKind(buffer, start);
    if (kind === rules.brokenKind && !hasCircles) {
      insertDottedCircles(buffer, font, rules);
      hasCircles = true;
    }
    end = syllableEnd(buffer, start);
    reorder(buffer, start, end, kind, state as State);
  }
}

function insertCircle(buffer: GlyphBuffer, start: number, glyph: number, rules: DottedCircleRules): void {
  const syllable = buffer.syllable(start);
  let index = start;
  while (index < buffer.length && buffer.syllable(index) === syllable && buffer.category(index) === rules.rephaCategory)
    index++;
  buffer.insert(index, start);
  // The circle has no glyph class until a lookup substitutes it, so no lookup flag skips it.
  buffer.setCodePoint(index, DOTTED_CIRCLE, CharacterKind.Other | (buffer.properties(index) & Property.FlagMask));
  buffer.setGlyph(index, glyph);
  buffer.setTags(index, Tag.LigatureMask, 0);
  buffer.setCategory(index, rules.category);
  buffer.setPlace(index, rules.place ?? 0);
}
