import { CharacterKind, Property, Tag } from "@x/buffer/bits";
import { type GlyphBuffer, spendSteps } from "@x/buffer/internal";
import type { LookupContext } from "./lookup-context.ts";
import { MAXIMUM_INPUT } from "./rule.ts";
import { replaceGlyph } from "./substitution.ts";

/**
 * Replaces the matched glyphs by one. The marks that were skipped stay, and remember which component they follow, for
 * mark-to-ligature positioning. A base or a mark that only takes in marks has no components: it stays what it was.
 */
export function ligate(context: LookupContext, count: number, glyph: number): void {
  const { buffer, matched } = context;
  const firstMatched = context.depth * MAXIMUM_INPUT;
  const first = matched[firstMatched];
  const last = matched[firstMatched + count - 1];
  let takesOnlyMarks = true;
  for (let position = 1; position < count; position++) {
    takesOnlyMarks &&= buffer.has(matched[firstMatched + position], Property.MarkGlyph);
  }
  const hasComponents = !takesOnlyMarks || !buffer.has(first, Property.BaseGlyph | Property.MarkGlyph);

  buffer.mergeClusters(first, last + 1);
  if (hasComponents) numberComponents(context, count);
  else if (buffer.has(first, Property.BaseGlyph))
    adoptTrailingMarks(buffer, last, 0, componentsBefore(context, count - 1));
  replaceGlyph(context, first, glyph, Property.Ligated | (hasComponents ? Property.LigatureGlyph : 0));
  for (let position = 1; position < count; position++) buffer.remove(matched[firstMatched + position] - position + 1);
  context.nextIndex = last - count + 2;
  context.batch.markStarts(context, first, context.nextIndex);
}

/** The later parts of a multiple substitution add no component, since marks attach to the first part. */
function componentsOf(buffer: GlyphBuffer, index: number): number {
  return buffer.has(index, Property.Multiplied) && buffer.component(index) > 0 ? 0 : buffer.componentCount(index);
}

function componentsBefore({ buffer, matched, depth }: LookupContext, end: number): number {
  let total = 0;
  for (let position = 0; position < end; position++) {
    total += componentsOf(buffer, matched[depth * MAXIMUM_INPUT + position]);
  }
  return total;
}

/** Gives the new ligature an id, and its marks that id and their component. Any of its parts may be a ligature too. */
function numberComponents(context: LookupContext, count: number): void {
  const { buffer, matched } = context;
  const firstMatched = context.depth * MAXIMUM_INPUT;
  const first = matched[firstMatched];
  const id = (context.ligatureSerial++ % 7) + 1;
  let total = 0;
  for (let position = 0; position < count; position++) {
    const part = matched[firstMatched + position];
    const components = position === 0 ? buffer.componentCount(part) : componentsOf(buffer, part);
    if (position === count - 1) {
      adoptTrailingMarks(buffer, part, id, total);
    } else {
      for (let mark = part + 1; mark < matched[firstMatched + position + 1]; mark++) {
        setComponent(buffer, mark, id, total + Math.min(buffer.component(mark) || components, components));
      }
    }
    total += components;
  }
  setComponent(buffer, first, id, total);
  buffer.setTags(first, Tag.IsLigature, Tag.IsLigature);
  if (buffer.kind(first) === CharacterKind.NonspacingMark) {
    const kept = buffer.properties(first) & ~(Property.KindMask | Property.UnicodeMark | Property.MarkOrderMask);
    buffer.setProperties(first, kept | CharacterKind.Letter);
  }
}

/** If the last part was a ligature, its own marks follow the match, and move to the new ligature with it. */
function adoptTrailingMarks(buffer: GlyphBuffer, part: number, id: number, componentsBeforePart: number): void {
  const oldId = buffer.ligatureId(part);
  if (oldId === 0) return;
  const components = componentsOf(buffer, part);
  for (let mark = part + 1; mark < buffer.length && buffer.ligatureId(mark) === oldId; mark++) {
    const component = buffer.component(mark);
    if (component === 0) break;
    setComponent(buffer, mark, id, componentsBeforePart + Math.min(component, components));
  }
}

function setComponent(buffer: GlyphBuffer, index: number, id: number, component: number): void {
  spendSteps(1);
  buffer.setTags(index, Tag.LigatureMask, (id << Tag.LigatureIdShift) | ((component & 15) << Tag.ComponentShift));
}
