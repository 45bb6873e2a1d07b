// `stch` splits a sign, such as the Syriac abbreviation mark, into tiles. Every second tile is then repeated until the
// sign spans the word after it.
import type { BufferPass, GlyphBuffer, Planner, ShapingFont } from "@x/buffer";
import { FeatureFlag, Property } from "@x/buffer/bits";
import { copyPositioned, extendPositioned } from "./positioned-glyphs.ts";
import { fitSign, type Sign, Tile } from "./tile-fitting.ts";

/** Adds the stage of `stch`, and gives the pass that lays out the tiles if the font has that feature. */
export function planStretching(planner: Planner): BufferPass | undefined {
  const feature = planner.addFeature("stch", FeatureFlag.Global);
  if (!planner.fontHasFeature("stch")) {
    planner.endStage();
    return undefined;
  }
  planner.addPass("find tiles", (buffer) => {
    if (feature.mask !== 0 && buffer.summary & Property.Multiplied) findTiles(buffer);
  });
  return stretchSigns;
}

/** `stch` runs first, so whatever has been multiplied is a tile. */
function findTiles(buffer: GlyphBuffer): void {
  for (let index = 0; index < buffer.length; index++) {
    if (!buffer.has(index, Property.Multiplied)) continue;
    buffer.setCategory(index, buffer.component(index) & 1 ? Tile.Repeating : Tile.Fixed);
  }
}

function hasTiles(buffer: GlyphBuffer): boolean {
  for (let index = 0; index < buffer.length; index++) if (buffer.category(index) !== Tile.None) return true;
  return false;
}

function stretchSigns(buffer: GlyphBuffer, font: ShapingFont): void {
  if (!(buffer.summary & Property.Multiplied) || !hasTiles(buffer)) return;
  // In logical order a sign comes before its word, whichever way the text runs.
  const isRightToLeft = buffer.direction === "rtl";
  if (isRightToLeft) buffer.reversePositioned();
  const signs: Sign[] = [];
  for (let index = 0; index < buffer.length; index++) {
    if (buffer.category(index) === Tile.None) continue;
    const sign = fitSign(buffer, font, index);
    signs.push(sign);
    index = sign.end;
  }
  repeatTiles(buffer, font, signs);
  if (isRightToLeft) buffer.reversePositioned();
}

/** Moves all the glyphs up by the number of new tiles, then back down with the copies between them. */
function repeatTiles(buffer: GlyphBuffer, font: ShapingFont, signs: Sign[]): void {
  const added = signs.reduce((sum, sign) => sum + sign.repeatingCount * sign.copies, 0);
  const { length } = buffer;
  extendPositioned(buffer, added);
  for (let index = length - 1; index >= 0; index--) copyPositioned(buffer, index, index + added);
  let target = 0;
  let source = 0;
  for (const sign of signs) {
    while (source < sign.start) copyPositioned(buffer, added + source++, target++);
    target = placeTiles(buffer, font, sign, added, target);
    source = sign.end;
  }
}

/** Writes a sign's tiles, which were moved up by `moved`, from `start` on. Gives the index after them. */
function placeTiles(buffer: GlyphBuffer, font: ShapingFont, sign: Sign, moved: number, start: number): number {
  let target = start;
  let covered = 0;
  for (let tile = sign.start + moved; tile < sign.end + moved; tile++) {
    const width = font.horizontalAdvance(buffer.glyph(tile));
    const copies = buffer.category(tile) === Tile.Repeating ? sign.copies : 0;
    for (let copy = 0; copy <= copies; copy++, target++) {
      // A tile's origin is at its left, which is its far edge in right-to-left text.
      const near = covered;
      covered += copy > 0 ? width - sign.overlap : width;
      copyPositioned(buffer, tile, target);
      buffer.setAdvance(target, 0, buffer.yAdvance(target));
      buffer.setOffset(target, sign.shift + (buffer.direction === "rtl" ? -covered : near), buffer.yOffset(target));
    }
  }
  return target;
}
