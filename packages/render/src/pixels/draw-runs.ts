import type { Color } from "../color.ts";
import { type Box, intersection, multiply, NOWHERE, shifted, translation, union, wholePixels } from "../geometry.ts";
import type { Outline } from "../outline.ts";
import type { Drawing, PlacedGlyph, Scene, SceneRun, Stroke } from "../scene.ts";
import { antialias, type PlacedSpans } from "./antialias.ts";
import { paintPixels } from "./color-painter.ts";
import { decodeImage } from "./decode-image.ts";
import { visualMergeGroups } from "./merging.ts";
import { createPicture, drawPicture, type Picture } from "./picture.ts";
import { SCANLINES, type Spans, scanOutline } from "./spans.ts";

enum Phases {
  /** A glyph that is drawn alone is rendered at this many places within a pixel, each way. */
  Pixel = 4,
  /** One that is merged is scanned at this many places between two scanlines, so that it meets its neighbour. */
  Scanline = 4096,
  Count = Pixel * Pixel + Scanline,
}

/** Negative, unlike the keys of drawings. */
function keyOf({ serial }: Drawing, phase: number): number {
  return -(serial * Phases.Count + phase);
}

/** An outline glyph before antialiasing, with its origin at (x, y). */
function spansAt(drawing: Drawing, x: number, y: number, { cache, budget }: Scene): PlacedSpans {
  const position = Math.round(y * SCANLINES * Phases.Scanline);
  const line = Math.floor(position / Phases.Scanline);
  const phase = position - line * Phases.Scanline;
  let spans = cache.get<Spans>(keyOf(drawing, phase));
  if (!spans) {
    const matrix = multiply(translation(0, phase / Phases.Scanline / SCANLINES), drawing.matrix);
    spans = scanOutline(drawing.outline as Outline, matrix, budget);
    cache.set(keyOf(drawing, phase), spans, spans.starts.byteLength + spans.edges.byteLength);
  }
  return { spans, x, firstLine: line + spans.firstLine };
}

function renderGlyph(drawing: Drawing, x: number, y: number, scene: Scene): Picture {
  const { outline, paint, matrix, ink } = drawing;
  if (!outline) return paintPixels(paint, multiply(translation(x, y), matrix), scene.budget, decodeImage);
  return antialias([spansAt(drawing, x, y, scene)], wholePixels(shifted(ink, x, y)), scene.budget);
}

function drawAlone(target: Picture, { drawing, x, y }: Visible, color: Color, scene: Scene): void {
  const across = Math.round(x * Phases.Pixel);
  const down = Math.round(y * Phases.Pixel);
  const left = Math.floor(across / Phases.Pixel);
  const top = Math.floor(down / Phases.Pixel);
  const xPhase = across - left * Phases.Pixel;
  const yPhase = down - top * Phases.Pixel;
  const key = keyOf(drawing, Phases.Scanline + yPhase * Phases.Pixel + xPhase);
  let picture = scene.cache.get<Picture>(key);
  if (!picture) {
    picture = renderGlyph(drawing, xPhase / Phases.Pixel, yPhase / Phases.Pixel, scene);
    scene.cache.set(key, picture, picture.data.length);
  }
  scene.budget.spend(picture.width * picture.height);
  drawPicture(target, picture, left, top, color);
}

function drawMerged(target: Picture, glyphs: Visible[], color: Color, scene: Scene): void {
  if (!glyphs.length) return;
  const ink = glyphs.reduce((around, { drawing, x, y }) => union(around, shifted(drawing.ink, x, y)), NOWHERE);
  const shapes = glyphs.map(({ drawing, x, y }) => spansAt(drawing, x, y, scene));
  drawPicture(target, antialias(shapes, intersection(wholePixels(ink), scene.frame), scene.budget), 0, 0, color);
}

type Visible = PlacedGlyph & { drawing: Drawing };

function isVisible(glyph: PlacedGlyph, frame: Box): glyph is Visible {
  const { drawing, x, y } = glyph;
  if (!drawing) return false;
  const { xMin, yMin, xMax, yMax } = drawing.ink;
  return x + xMax > frame.xMin && x + xMin < frame.xMax && y + yMax > frame.yMin && y + yMin < frame.yMax;
}

export function drawRun(target: Picture, { source, placed, color }: SceneRun, scene: Scene): void {
  const merged: Visible[] = [];
  const flush = (): void => {
    drawMerged(target, merged, color, scene);
    merged.length = 0;
  };
  for (const { start, end, mergeRequired } of visualMergeGroups(source)) {
    for (let index = start; index < end; index++) {
      const glyph = placed[index];
      if (!isVisible(glyph, scene.frame)) continue;
      if (mergeRequired && glyph.drawing.outline) merged.push(glyph);
      else {
        // A colour glyph cannot be merged, and must cover the glyphs before it.
        flush();
        drawAlone(target, glyph, color, scene);
      }
    }
    flush();
  }
}

/** The stroke lies on whole pixels. */
export function drawStroke(target: Picture, { area, color }: Stroke, { frame, budget }: Scene): void {
  const mask = createPicture(intersection(area, frame), 1, budget);
  mask.data.fill(255);
  drawPicture(target, mask, 0, 0, color);
}
