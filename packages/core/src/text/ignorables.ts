import { CharacterKind, Field, Property } from "@x/buffer/bits";
import type { Workspace } from "../workspace.ts";
import { isVariationSelector } from "./decomposition.ts";

/** One that a lookup substituted has become a glyph that the font wants drawn. */
function isIgnorable(buffer: Workspace, index: number): boolean {
  return (buffer.properties(index) & (Property.Ignorable | Property.Substituted)) === Property.Ignorable;
}

export function collapseIgnorables(buffer: Workspace, isHorizontal: boolean): void {
  for (let index = 0; index < buffer.length; index++) {
    if (!isIgnorable(buffer, index)) continue;
    buffer.setAdvance(index, 0, 0);
    buffer.setOffset(index, isHorizontal ? 0 : buffer.xOffset(index), isHorizontal ? buffer.yOffset(index) : 0);
  }
}

export function hideIgnorables(buffer: Workspace, space: number): void {
  for (let index = 0; index < buffer.length; index++) if (isIgnorable(buffer, index)) buffer.setGlyph(index, space);
}

/** Normalization has made a format character of each selector that chose no glyph. */
export function showUnusedSelectors(buffer: Workspace): void {
  for (let index = 0; index < buffer.length; index++) {
    const isFormat = (buffer.properties(index) & Property.KindMask) === CharacterKind.Format;
    if (!isFormat || !isVariationSelector(buffer.codePoint(index))) continue;
    buffer.setGlyph(index, buffer.notFoundSelectorGlyph);
    buffer.setAdvance(index, 0, 0);
    buffer.setOffset(index, 0, 0);
  }
}

export function removeIgnorables(buffer: Workspace): void {
  const { positions, length } = buffer;
  for (let kept = 0, read = 0; read < length; read++) {
    if (isIgnorable(buffer, kept)) buffer.deleteGlyph(kept);
    else positions.copyWithin(kept++ << Field.Shift, read << Field.Shift, (read + 1) << Field.Shift);
  }
  buffer.closeGap();
}
