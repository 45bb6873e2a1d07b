import { Field, Property } from "@x/buffer/bits";
import { coverageIndex, uint16 } from "@x/buffer/internal";
import { setComponent } from "./components.ts";
import { type Lookup, listEntry } from "./lookup.ts";
import type { LookupContext } from "./lookup-context.ts";
import { Kind } from "./lookup-kind.ts";

/** The feature value that asks for a random alternate. */
export const RANDOM_VALUE = 255;

/**
 * Puts another glyph at `index`. `added` holds `Property` bits: what was done to the glyph, and a guess at its class
 * for a font that has none in GDEF.
 */
export function replaceGlyph(context: LookupContext, index: number, glyph: number, added: number): void {
  const { buffer } = context;
  const { definitions } = context.font;
  const { records } = buffer;
  const address = buffer.addressOf(index);
  const old = records[address + Field.Properties];
  const guess = added & Property.GlyphClassMask || old & Property.GlyphClassMask;
  const glyphClass = definitions.glyphClasses ? definitions.classOf(glyph) : guess;
  // Only the later of ligation and multiplication counts.
  const dropped = Property.GlyphClassMask | (added & Property.Ligated ? Property.Multiplied : 0);
  const properties = (old & ~dropped) | (added & ~Property.GlyphClassMask) | Property.Substituted | glyphClass;

  records[address + Field.Glyph] = glyph;
  records[address + Field.Properties] = properties;

  buffer.summary |= properties;
  context.noteChange(index + 1);
}

/** The memo holds, for each glyph, its substitute or the address of its sequence; -1 if it has none. */
function substitutionFor(lookup: Lookup, glyph: number): number {
  const { memo } = lookup;
  const found = memo.find(glyph) || memo.add(glyph, readSubstitution(lookup, glyph));
  return memo.entries[found];
}

function readSubstitution({ bytes, kind, subtables, coverages }: Lookup, glyph: number): number {
  for (let index = 0; index < subtables.length; index++) {
    const subtable = subtables[index];
    const covered = coverageIndex(bytes, coverages[index], glyph);
    if (covered < 0) continue;
    if (kind === Kind.Multiple) return listEntry(bytes, subtable, subtable + 4, covered);
    const deltaOrCount = uint16(bytes, subtable + 4);
    if (uint16(bytes, subtable) === 1) return (glyph + deltaOrCount) & 0xffff;
    if (covered < deltaOrCount) return uint16(bytes, subtable + 6 + covered * 2);
  }
  return -1;
}

export function substituteSingle(context: LookupContext, lookup: Lookup, index: number): boolean {
  const substitute = substitutionFor(lookup, context.buffer.glyph(index));
  if (substitute >= 0) replaceGlyph(context, index, substitute, 0);
  return substitute >= 0;
}

export function substituteMultiple(context: LookupContext, lookup: Lookup, index: number): boolean {
  const { buffer } = context;
  const { bytes } = lookup;
  const sequence = substitutionFor(lookup, buffer.glyph(index));
  if (sequence < 0) return false;
  const count = sequence && uint16(bytes, sequence);
  context.nextIndex = index + count;
  if (count === 0) {
    // The specification forbids an empty sequence, but fonts use it to delete a glyph.
    buffer.deleteGlyph(index);
    context.noteChange(index);
  } else if (count === 1) {
    replaceGlyph(context, index, uint16(bytes, sequence + 2), 0);
  } else {
    const added = Property.Multiplied | (buffer.has(index, Property.LigatureGlyph) ? Property.BaseGlyph : 0);
    const isOnLigature = buffer.ligatureId(index) !== 0;
    buffer.insert(index + 1, index, count - 1);
    for (let part = 0; part < count; part++) {
      if (!isOnLigature) setComponent(buffer, index + part, 0, part);
      replaceGlyph(context, index + part, uint16(bytes, sequence + 2 + part * 2), added);
    }
  }
  return true;
}

export function substituteAlternate(context: LookupContext, lookup: Lookup, index: number): boolean {
  const { buffer } = context;
  const { mask } = context.feature;
  const { bytes, subtables, coverages } = lookup;
  const value = (buffer.mask(index) & mask) >>> (31 - Math.clz32(mask & -mask));
  for (let number = 0; number < subtables.length; number++) {
    const subtable = subtables[number];
    const set = listEntry(bytes, subtable, subtable + 4, coverageIndex(bytes, coverages[number], buffer.glyph(index)));
    const count = set && uint16(bytes, set);
    const choice =
      count > 0 && value === RANDOM_VALUE && context.feature.isRandom ? (nextRandom(context) % count) + 1 : value;
    if (choice === 0 || choice > count) continue;
    replaceGlyph(context, index, uint16(bytes, set + choice * 2), 0);
    return true;
  }
  return false;
}

/** The "minimal standard" generator, started afresh for each run so that shaping is repeatable. */
function nextRandom(context: LookupContext): number {
  // Each choice depends on all those before it, so no break is safe.
  context.buffer.unsafeToBreak(0, context.buffer.length);
  context.buffer.dependsOnWholeText();
  context.randomState = (Math.imul(context.randomState, 48271) >>> 0) % 0x7fffffff;
  return context.randomState;
}
