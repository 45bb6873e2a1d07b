// The first step of normalization: gives each character its glyph, and splits it where that suits the font better.
import { CharacterKind, Field, Property } from "@x/buffer/bits";
import { characterProperties, decomposeInto } from "@x/unicode/internal";
import type { Plan } from "../plan/plan.ts";
import { hasFallbackWidth } from "../position/fallback-spaces.ts";
import type { Workspace } from "../workspace.ts";

const FIRST_VARIATION_SELECTOR = 0xfe00;
const HYPHEN = 0x2010;
const NON_BREAKING_HYPHEN = 0x2011;

function isVariationSelector(codePoint: number): boolean {
  return codePoint >> 4 === FIRST_VARIATION_SELECTOR >> 4 || (codePoint >= 0xe0100 && codePoint <= 0xe01ef);
}

/** Tells whether any mark follows another character, without which nothing is reordered or composed. */
export function decomposeAndMap(buffer: Workspace, plan: Plan): boolean {
  const { face, hooks } = plan;
  const maySelect = buffer.highestCodePoint >= FIRST_VARIATION_SELECTOR && (buffer.summary & Property.Ignorable) !== 0;
  // A character that the font has is split only next to a mark, unless the script asks for more.
  const maySplit = hooks.normalization === "recomposed" || (buffer.summary & Property.UnicodeMark) !== 0;
  const splitsItsOwn = hooks.decompose !== undefined;
  let allProperties = 0;
  for (let index = 0; index < buffer.length; ) {
    const address = buffer.addressOf(index);
    const { records } = buffer;
    const properties = records[address + Field.Properties];
    if (index > 0) allProperties |= properties;
    if (maySelect && (index === 0 || !(properties & Property.UnicodeMark)) && hasSelector(buffer, index)) {
      allProperties |= Property.UnicodeMark;
      index = mapSelectedCluster(buffer, plan, index);
      continue;
    }
    const codePoint = records[address + Field.CodePoint];
    const glyph = face.glyphFor(codePoint);
    records[address + Field.Glyph] = glyph;
    const staysWhole = glyph !== 0 && !(maySplit && (splitsItsOwn || decomposeInto(codePoint, buffer.parts)));
    index += staysWhole ? 1 : mapCarefully(buffer, plan, index, glyph);
  }
  return (allProperties & Property.UnicodeMark) !== 0;
}

function isMarkAt(buffer: Workspace, index: number): boolean {
  return index > 0 && index < buffer.length && buffer.has(index, Property.UnicodeMark);
}

/** For a character that the font lacks or that can be split. Gives the number of characters now in its place. */
function mapCarefully(buffer: Workspace, plan: Plan, index: number, glyph: number): number {
  const { normalization } = plan.hooks;
  const isAmongMarks = isMarkAt(buffer, index) || isMarkAt(buffer, index + 1);
  const keepsShort = normalization === "none" || (normalization !== "recomposed" && !isAmongMarks);
  if (keepsShort && glyph !== 0) return 1;
  const codePoint = buffer.codePoint(index);
  const count = split(buffer, plan, index, codePoint, keepsShort);
  if (count > 0 || glyph !== 0) return count || 1;
  const space = hasFallbackWidth(codePoint) ? plan.face.glyphFor(0x20) : 0;
  if (space !== 0) buffer.setProperties(index, buffer.properties(index) | Property.FallbackSpace);
  buffer.setGlyph(index, codePoint === NON_BREAKING_HYPHEN ? plan.face.glyphFor(HYPHEN) : space);
  return 1;
}

/**
 * Writes a decomposition that the font has all the parts of at `index`: the shortest or the longest such.
 * Gives its length, or 0 if there is none.
 */
function split(buffer: Workspace, plan: Plan, index: number, codePoint: number, keepsShort: boolean): number {
  const { face, hooks } = plan;
  const { parts } = buffer;
  if (decomposeInto(codePoint, parts) ? hooks.keepsWhole?.(codePoint) : !hooks.decompose?.(codePoint, parts)) return 0;
  const first = parts[0];
  const second = parts[1];
  if (second !== 0 && face.glyphFor(second) === 0) return 0;
  const hasFirst = face.glyphFor(first) !== 0;
  // A module's split may keep the character itself as a part.
  let count = (keepsShort && hasFirst) || first === codePoint ? 0 : split(buffer, plan, index, first, keepsShort);
  if (count === 0) {
    if (!hasFirst) return 0;
    putCharacter(buffer, plan, index, first);
    count = 1;
  }
  if (second === 0) return count;
  buffer.insert(index + count, index);
  putCharacter(buffer, plan, index + count, second);
  return count + 1;
}

/** Puts another character at `index`, with its glyph. The glyph flags stay. */
export function putCharacter(buffer: Workspace, plan: Plan, index: number, codePoint: number): void {
  buffer.setCodePoint(
    index,
    codePoint,
    characterProperties(codePoint) | (buffer.properties(index) & Property.FlagMask),
  );
  buffer.setGlyph(index, plan.face.glyphFor(codePoint));
}

function hasSelector(buffer: Workspace, base: number): boolean {
  for (let index = base + 1; isMarkAt(buffer, index); index++) {
    if (isVariationSelector(buffer.codePoint(index))) return true;
  }
  return isVariationSelector(buffer.codePoint(base)) && isMarkAt(buffer, base + 1);
}

/** A base and marks with a variation selector among them are never split. Gives the index after them. */
function mapSelectedCluster(buffer: Workspace, { face }: Plan, base: number): number {
  let index = base;
  do {
    const codePoint = buffer.codePoint(index);
    const selector = index + 1 < buffer.length ? buffer.codePoint(index + 1) : 0;
    const isSelected = isVariationSelector(selector);
    const variant = isSelected ? face.file.variantGlyphFor(codePoint, selector) : 0;
    buffer.setGlyph(index++, variant || face.glyphFor(codePoint));
    if (variant !== 0) {
      buffer.mergeClusters(index - 1, index + 1);
      buffer.remove(index);
    } else if (isSelected) {
      // It stays for GSUB to match, but no longer as a mark.
      const kept = buffer.properties(index) & ~(Property.KindMask | Property.UnicodeMark);
      buffer.setProperties(index, kept | CharacterKind.Format);
    }
    for (; isSelected && index < buffer.length && isVariationSelector(buffer.codePoint(index)); index++) {
      buffer.setGlyph(index, face.glyphFor(buffer.codePoint(index)));
    }
  } while (isMarkAt(buffer, index));
  return index;
}
