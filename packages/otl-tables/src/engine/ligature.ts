import { CharacterKind, Property, Tag } from "@x/buffer/bits";
import { seatMarks, setComponent } from "./components.ts";
import type { LookupContext } from "./lookup-context.ts";
import { replaceGlyph } from "./substitution.ts";

/** Ligatures are numbered from 1 to this, over and over: a number only has to tell neighbours apart. */
const LIGATURE_IDS = Tag.LigatureIdMask >> Tag.LigatureIdShift;

/**
 * Replaces the `count` matched glyphs by one. The glyphs that were looked past stay, and follow it.
 * A base or a mark that takes in nothing but marks stays what it was, and gets no components.
 */
export function ligate(context: LookupContext, count: number, glyph: number): void {
  const { buffer } = context;
  const first = context.matchedAt(0);
  const last = context.matchedAt(count - 1);
  const keepsClass = buffer.has(first, Property.BaseGlyph | Property.MarkGlyph) && takesOnlyMarks(context, count);

  buffer.mergeClusters(first, last + 1);
  if (!keepsClass) giveComponents(context, count);
  else if (buffer.has(first, Property.BaseGlyph)) seatMarks(context, count, 0);
  replaceGlyph(context, first, glyph, Property.Ligated | (keepsClass ? 0 : Property.LigatureGlyph));
  for (let removed = 0; removed < count - 1; removed++) buffer.remove(context.matchedAt(removed + 1) - removed);
  context.nextIndex = last + 1 - (count - 1);
  context.noteChange(context.nextIndex);
}

function takesOnlyMarks(context: LookupContext, count: number): boolean {
  let position = 1;
  while (position < count && context.buffer.has(context.matchedAt(position), Property.MarkGlyph)) position++;
  return position === count;
}

function giveComponents(context: LookupContext, count: number): void {
  const { buffer } = context;
  const ligature = context.matchedAt(0);
  const id = (context.ligatureSerial++ % LIGATURE_IDS) + 1;
  if (context.ligatureSerial > LIGATURE_IDS) buffer.dependsOnWholeText();
  setComponent(buffer, ligature, id, seatMarks(context, count, id));
  buffer.setTags(ligature, Tag.IsLigature, Tag.IsLigature);
  // It stands for its first character from here on, and must not be treated as a mark on the glyph before it.
  if (buffer.kind(ligature) === CharacterKind.NonspacingMark) {
    const kept = buffer.properties(ligature) & ~(Property.KindMask | Property.UnicodeMark | Property.MarkOrderMask);
    buffer.setProperties(ligature, kept | CharacterKind.Letter);
  }
}
