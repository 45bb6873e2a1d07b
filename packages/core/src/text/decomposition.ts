// The first step of normalization: gives each character its glyph, and splits it where that suits the font better.
//
// A character splits into a head and a tail, and its head may split again: U+1EBF is U+00EA U+0301, and then
// U+0065 U+0302 U+0301. These are its forms, and a form is usable if the font has all its characters.
// 1. A character among marks takes its longest usable form, as does any in a script that asks for `recomposed`.
// 2. Any other, and any under `none`, takes its shortest, which is itself if the font has it.
// 3. With no usable form, a space may be drawn with U+0020, and U+2011 with U+2010.
// 4. A base and its marks are not split at all if a variation selector is among them.
import { CharacterKind, Field, Property } from "@x/buffer/bits";
import { characterProperties, decomposeInto } from "@x/unicode/internal";
import type { Plan } from "../plan/plan.ts";
import { hasFallbackWidth } from "../position/fallback-spaces.ts";
import type { Workspace } from "../workspace.ts";

const FIRST_VARIATION_SELECTOR = 0xfe00;
const SPACE = 0x20;
const HYPHEN = 0x2010;
const NON_BREAKING_HYPHEN = 0x2011;
/** Unicode's characters split three times at most. A module's own splits could go round in a circle. */
const MOST_SPLITS = 32;

/** The places in `Workspace.parts`. */
enum Part {
  Head,
  Tail,
}

export function isVariationSelector(codePoint: number): boolean {
  return codePoint >> 4 === FIRST_VARIATION_SELECTOR >> 4 || (codePoint >= 0xe0100 && codePoint <= 0xe01ef);
}

/** Tells whether any mark follows another character, without which nothing is reordered or composed. */
export function decomposeAndMap(buffer: Workspace, plan: Plan): boolean {
  const { face, hooks } = plan;
  const maySelect = buffer.highestCodePoint >= FIRST_VARIATION_SELECTOR && (buffer.summary & Property.Ignorable) !== 0;
  // A character that the font has is split only next to a mark, unless the script asks for more.
  const maySplit = hooks.normalization === "recomposed" || (buffer.summary & Property.UnicodeMark) !== 0;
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
    const mayHaveForms = maySplit && canSplit(buffer, plan, codePoint);
    index += glyph === 0 || mayHaveForms ? takeBestForm(buffer, plan, index) : 1;
  }
  return (allProperties & Property.UnicodeMark) !== 0;
}

function isMarkAt(buffer: Workspace, index: number): boolean {
  return index > 0 && index < buffer.length && buffer.has(index, Property.UnicodeMark);
}

function canSplit({ parts }: Workspace, { hooks }: Plan, codePoint: number): boolean | undefined {
  return decomposeInto(codePoint, parts) || hooks.decompose?.(codePoint, parts);
}

/** For a character that the font lacks or that can be split. Gives the number of characters now in its place. */
function takeBestForm(buffer: Workspace, plan: Plan, index: number): number {
  const { normalization } = plan.hooks;
  const isAmongMarks = isMarkAt(buffer, index) || isMarkAt(buffer, index + 1);
  const wantsLongest = normalization === "recomposed" || (normalization !== "none" && isAmongMarks);
  const isInFont = buffer.glyph(index) !== 0;
  if (isInFont && !wantsLongest) return 1;
  const splits = countSplits(buffer, plan, buffer.codePoint(index), wantsLongest);
  if (splits > 0) return splitInPlace(buffer, plan, index, splits);
  if (!isInFont) findStandIn(buffer, plan, index);
  return 1;
}

/** Writes a character's head and tail to `buffer.parts`. The head is 0 if it does not split, and the tail may be 0. */
function splitOnce({ parts }: Workspace, { hooks }: Plan, codePoint: number): void {
  const isCanonical = decomposeInto(codePoint, parts);
  const isSplit = isCanonical ? !hooks.keepsWhole?.(codePoint) : hooks.decompose?.(codePoint, parts);
  if (!isSplit) parts[Part.Head] = 0;
}

/** How many splits lead to the longest or the shortest usable form, other than the character itself; 0 for none. */
function countSplits(buffer: Workspace, plan: Plan, codePoint: number, wantsLongest: boolean): number {
  const { face } = plan;
  let best = 0;
  for (let splits = 1, whole = codePoint; splits <= MOST_SPLITS; splits++) {
    splitOnce(buffer, plan, whole);
    const head = buffer.parts[Part.Head];
    const tail = buffer.parts[Part.Tail];
    if (head === 0 || (tail !== 0 && face.glyphFor(tail) === 0)) break;
    if (face.glyphFor(head) !== 0) best = splits;
    // A module's split may keep the character itself as its head.
    if (head === whole || (best > 0 && !wantsLongest)) break;
    whole = head;
  }
  return best;
}

/** Gives the length of the form. */
function splitInPlace(buffer: Workspace, plan: Plan, index: number, splits: number): number {
  let head = buffer.codePoint(index);
  let length = 1;
  for (let done = 0; done < splits; done++) {
    splitOnce(buffer, plan, head);
    head = buffer.parts[Part.Head];
    if (buffer.parts[Part.Tail] === 0) continue;
    buffer.insert(index + 1, index);
    putCharacter(buffer, plan, index + 1, buffer.parts[Part.Tail]);
    length++;
  }
  putCharacter(buffer, plan, index, head);
  return length;
}

function findStandIn(buffer: Workspace, { face }: Plan, index: number): void {
  const codePoint = buffer.codePoint(index);
  const hyphen = codePoint === NON_BREAKING_HYPHEN ? face.glyphFor(HYPHEN) : 0;
  const space = hasFallbackWidth(codePoint) ? face.glyphFor(SPACE) : 0;
  buffer.setGlyph(index, hyphen || space || buffer.notFoundGlyph);
  if (space !== 0) buffer.setProperties(index, buffer.properties(index) | Property.FallbackSpace);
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

function isSelectorAt(buffer: Workspace, index: number): boolean {
  return index < buffer.length && isVariationSelector(buffer.codePoint(index));
}

function hasSelector(buffer: Workspace, base: number): boolean {
  for (let index = base + 1; isMarkAt(buffer, index); index++) {
    if (isVariationSelector(buffer.codePoint(index))) return true;
  }
  return isVariationSelector(buffer.codePoint(base)) && isMarkAt(buffer, base + 1);
}

/** Maps a base and its marks by rule 4. Gives the index after them. */
function mapSelectedCluster(buffer: Workspace, plan: Plan, base: number): number {
  let index = base;
  while (index === base || isMarkAt(buffer, index)) {
    const isSelected = isSelectorAt(buffer, index + 1);
    buffer.setGlyph(index, plan.face.glyphFor(buffer.codePoint(index)));
    if (isSelected) selectVariant(buffer, plan, index);
    // Only the first of several selectors selects.
    for (index++; isSelected && isSelectorAt(buffer, index); index++) {
      buffer.setGlyph(index, plan.face.glyphFor(buffer.codePoint(index)));
    }
  }
  return index;
}

/** If the font has a glyph for a character with the selector after it, that replaces both. */
function selectVariant(buffer: Workspace, { face }: Plan, index: number): void {
  const selector = index + 1;
  const variant = face.file.variantGlyphFor(buffer.codePoint(index), buffer.codePoint(selector));
  if (variant === 0) {
    // The selector stays for GSUB to match, but no longer as a mark.
    const shown = buffer.notFoundSelectorGlyph < 0 ? 0 : Property.Ignorable;
    const kept = buffer.properties(selector) & ~(Property.KindMask | Property.UnicodeMark | shown);
    buffer.setProperties(selector, kept | CharacterKind.Format);
    return;
  }
  buffer.setGlyph(index, variant);
  buffer.mergeClusters(index, selector + 1);
  buffer.remove(selector);
}
