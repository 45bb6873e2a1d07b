import { isHorizontal } from "@x/buffer";
import type { Color } from "./color.ts";
import { type Decoration, decorate } from "./decorations.ts";
import {
  type Box,
  box,
  isEmpty,
  type Matrix,
  mapBox,
  mapX,
  mapY,
  multiply,
  NOWHERE,
  shifted,
  union,
  wholePixels,
} from "./geometry.ts";
import type { GlyphCache } from "./glyph-cache.ts";
import { glyphReader } from "./glyph-paint.ts";
import type { GlyphLook } from "./glyph-reader.ts";
import type { Grid } from "./grid.ts";
import { type Drawable, readDrawable } from "./layouts.ts";
import { Budget } from "./limits.ts";
import { lineBox, runMatrix } from "./lines.ts";
import { checkOptions, type PlacedRun, type RenderOptions, type Settings } from "./options.ts";
import { boundsOf, type GlyphStyle, weigh } from "./paint.ts";
import { parseColor } from "./parse-color.ts";

/** A glyph in one style. */
export interface Drawing extends GlyphLook {
  /** Tells its renderings from others in the cache. */
  serial: number;
  /** From font units to pixels from the glyph's origin. */
  matrix: Matrix;
  /** In pixels from the glyph's origin. */
  ink: Box;
}

export interface PlacedGlyph {
  /** `undefined` for a blank. */
  drawing: Drawing | undefined;
  x: number;
  y: number;
}

export interface SceneRun extends GlyphStyle {
  source: PlacedRun;
  /** One for each glyph of the run. */
  placed: PlacedGlyph[];
}

/** An underline or a strike-through. */
export interface Stroke {
  area: Box;
  color: Color;
  source: Pick<PlacedRun, "color">;
}

/** All that a picture shows, read from the fonts and put in place. */
export interface Scene extends Settings {
  /** Drawn in this order. */
  underlines: Stroke[];
  runs: SceneRun[];
  strikeThroughs: Stroke[];
  /** In whole pixels, with the margin. */
  frame: Box;
  budget: Budget;
}

/** Gives the drawings of a run's glyphs, from the cache where it can. */
function drawingsOf(run: SceneRun, cache: GlyphCache, budget: Budget): (glyph: number) => Drawing | undefined {
  const { font, size, color, palette, paletteColors, source } = run;
  const units: Matrix = [font.xScale / font.unitsPerEm, 0, 0, font.yScale / font.unitsPerEm, 0, 0];
  const matrix = multiply(runMatrix({ ...source, x: 0, y: 0 }), units);
  const name = [cache.serialOf(font.face), font.outlineKey, matrix, size, color, palette, ...paletteColors].join("/");
  const style = cache.get<number>(name) ?? cache.set(name, cache.nextSerial(), 2 * name.length);
  budget.allowHeavyGlyphs(font.face, countClusters(source));
  const read = (glyph: number, key: number): Drawing => {
    const look = glyphReader.read(run, glyph, budget);
    const drawing = { ...look, serial: cache.nextSerial(), matrix, ink: mapBox(matrix, boundsOf(look.paint)) };
    return cache.set(key, drawing, weigh(look.paint));
  };
  // The run holds on to its drawings anyway, so this keeps a small cache from making copies of them.
  const inUse = new Map<number, Drawing>();
  return (glyph) => {
    if (glyph >= font.face.glyphCount) return undefined;
    let drawing = inUse.get(glyph);
    if (!drawing) {
      const key = style * 0x10000 + glyph;
      drawing = cache.get<Drawing>(key) ?? read(glyph, key);
      inUse.set(glyph, drawing);
    }
    return isEmpty(drawing.ink) ? undefined : drawing;
  };
}

/** Fills `run.placed`, and gives the boxes of the run's ink and of its line. */
function placeGlyphs(run: SceneRun, cache: GlyphCache, budget: Budget): { ink: Box; line: Box } {
  const { glyphs } = run.source;
  const drawingOf = drawingsOf(run, cache, budget);
  const matrix = runMatrix(run.source);
  let [penX, penY, ink] = [0, 0, NOWHERE];
  for (let index = 0; index < glyphs.length; index++) {
    const drawing = drawingOf(glyphs.glyph(index));
    const x = mapX(matrix, penX + glyphs.xOffset(index), penY + glyphs.yOffset(index));
    const y = mapY(matrix, penX + glyphs.xOffset(index), penY + glyphs.yOffset(index));
    run.placed.push({ drawing, x, y });
    if (drawing) ink = union(ink, shifted(drawing.ink, x, y));
    penX += glyphs.xAdvance(index);
    penY += glyphs.yAdvance(index);
  }
  return { ink, line: lineBox(run.source, isHorizontal(glyphs.direction) ? penX : penY) };
}

function countClusters({ glyphs }: PlacedRun): number {
  let count = 0;
  for (let index = 0; index < glyphs.length; index++) {
    if (index === 0 || glyphs.cluster(index) !== glyphs.cluster(index - 1)) count++;
  }
  return count;
}

/** A picture has at least one pixel, as image formats demand. */
function withMargin(content: Box, [top, right, bottom, left]: Settings["margin"]): Box {
  const inner = content.xMin > content.xMax ? box(0, 0, 0, 0) : content;
  const { xMin, yMin, xMax, yMax } = wholePixels(
    box(inner.xMin - left, inner.yMin - top, inner.xMax + right, inner.yMax + bottom),
  );
  return box(xMin, yMin, Math.max(xMax, xMin + 1), Math.max(yMax, yMin + 1));
}

function colorOf({ color }: Pick<PlacedRun, "color">, { colors }: Settings): Color {
  return color === undefined ? colors.color : parseColor("color", color);
}

function strokeOf({ text, end, edge, thickness }: Decoration, settings: Settings, grid: Grid): Stroke {
  const isVertical = text.flow !== "horizontal";
  const area = isVertical ? box(edge, text.start, edge + thickness, end) : box(text.start, edge, end, edge + thickness);
  return { area: grid.snapStroke(area, isVertical), color: colorOf(text, settings), source: text };
}

export function buildScene(drawable: Drawable, options: RenderOptions, grid: Grid): Scene {
  const { sources, decorated, area } = readDrawable(drawable, grid);
  const settings = checkOptions(options);
  const budget = new Budget();
  const runs = sources.map((source): SceneRun => {
    const size = source.size * grid.zoom;
    budget.allow(countClusters(source), size);
    return { ...settings.colors, font: source.font, size, color: colorOf(source, settings), source, placed: [] };
  });
  const [underlines, strikeThroughs] = (["underline", "strikeThrough"] as const).map((kind) =>
    decorate(decorated, kind).map((decoration) => strokeOf(decoration, settings, grid)),
  );
  const boxes = runs.map((run) => placeGlyphs(run, settings.cache, budget));
  const strokes = [...underlines, ...strikeThroughs].map((stroke) => stroke.area);
  const ink = [...boxes.map((each) => each.ink), ...strokes].reduce(union, NOWHERE);
  const lines = boxes.map((each) => each.line).reduce(union, area);
  const shown = typeof settings.frame === "string" ? { ink, lines }[settings.frame] : settings.frame;
  const frame = withMargin(shown ?? union(ink, lines), settings.margin);
  return { ...settings, underlines, runs, strikeThroughs, budget, frame };
}
