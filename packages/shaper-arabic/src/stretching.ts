// `stch` splits a sign, such as the Syriac abbreviation mark, into tiles. Every second tile is then repeated until the
// sign spans the word after it.
import { type BufferPass, FeatureFlag, type GlyphBuffer, type Planner, Property, type ShapingFont } from "@x/buffer";
import { restorePosition, savePositions } from "./saved-positions.ts";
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
  buffer.dependsOnWholeText();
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
  const saved = savePositions(buffer);
  repeatTiles(buffer, signs);
  positionAgain(buffer, font, signs, saved);
  if (isRightToLeft) buffer.reversePositioned();
}

function repeatTiles(buffer: GlyphBuffer, signs: Sign[]): void {
  let added = 0;
  for (const { start, end, copies } of signs) {
    for (let tile = start; tile < end; tile++) {
      if (buffer.category(tile + added) !== Tile.Repeating) continue;
      buffer.insert(tile + added, tile + added, copies);
      added += copies;
    }
  }
}

/** `source` counts the glyphs as they were when `saved`, and `target` as they are now. */
function positionAgain(buffer: GlyphBuffer, font: ShapingFont, signs: Sign[], saved: Int32Array): void {
  buffer.clearPositions();
  let source = 0;
  let target = 0;
  for (const sign of signs) {
    while (source < sign.start) restorePosition(buffer, saved, source++, target++);
    target = placeTiles(buffer, font, sign, saved, target);
    source = sign.end;
  }
  while (target < buffer.length) restorePosition(buffer, saved, source++, target++);
}

/** Lays a sign's tiles, which now begin at `start`, end to end. Gives the index after them. */
function placeTiles(buffer: GlyphBuffer, font: ShapingFont, sign: Sign, saved: Int32Array, start: number): number {
  let target = start;
  let covered = 0;
  for (let tile = sign.start; tile < sign.end; tile++) {
    const width = font.horizontalAdvance(buffer.glyph(target));
    const copies = buffer.category(target) === Tile.Repeating ? sign.copies : 0;
    for (let copy = 0; copy <= copies; copy++, target++) {
      // A tile's origin is at its left, which is its far edge in right-to-left text.
      const near = covered;
      covered += copy > 0 ? width - sign.overlap : width;
      restorePosition(buffer, saved, tile, target);
      buffer.setAdvance(target, 0, buffer.yAdvance(target));
      buffer.setOffset(target, sign.shift + (buffer.direction === "rtl" ? -covered : near), buffer.yOffset(target));
    }
  }
  return target;
}
