// `--verify`: checks that a run keeps the promises of its clusters and glyph flags.
import type { GlyphRun, ShapedGlyph, ShapeOptions } from "@x/all";
import { clustersOf, runsBackward } from "./listed-run.ts";

enum GlyphFlag {
  UnsafeToBreak = 1,
  UnsafeToConcatenate = 2,
}

type Shape = (text: string, options: ShapeOptions) => GlyphRun;
type SliceOptions = ShapeOptions & { start: number; end: number };

/** A stretch of the text, and the glyphs that the run has for it, in the text's order. */
interface Piece {
  start: number;
  end: number;
  glyphs: ShapedGlyph[];
}

function inTextOrder(run: GlyphRun): ShapedGlyph[] {
  return runsBackward(run) ? [...run].reverse() : [...run];
}

function spelt(glyphs: ShapedGlyph[]): string {
  return glyphs
    .map(({ glyph, xAdvance, yAdvance, xOffset, yOffset }) => [glyph, xAdvance, yAdvance, xOffset, yOffset])
    .join();
}

/** Cuts the run before each cluster that lacks the flag. */
function cut(run: GlyphRun, { start, end }: SliceOptions, flag: GlyphFlag): Piece[] {
  const pieces: Piece[] = [{ start, end, glyphs: [] }];
  let previous: ShapedGlyph | undefined;
  for (const glyph of inTextOrder(run)) {
    if (previous && glyph.cluster !== previous.cluster && !(glyph.flags & flag)) {
      pieces[pieces.length - 1].end = glyph.cluster;
      pieces.push({ start: glyph.cluster, end, glyphs: [] });
    }
    pieces[pieces.length - 1].glyphs.push(glyph);
    previous = glyph;
  }
  return pieces;
}

function hasOrderedClusters(run: GlyphRun): boolean {
  const starts = clustersOf(run).map(([{ cluster }]) => (runsBackward(run) ? -cluster : cluster));
  return starts.every((start, index) => index === 0 || starts[index - 1] < start);
}

function survivesBreaks(shape: Shape, text: string, options: SliceOptions, run: GlyphRun): boolean {
  return cut(run, options, GlyphFlag.UnsafeToBreak).every(({ start, end, glyphs }) => {
    const beginningOfText = options.beginningOfText && start === options.start;
    const endOfText = options.endOfText && end === options.end;
    return spelt(inTextOrder(shape(text, { ...options, start, end, beginningOfText, endOfText }))) === spelt(glyphs);
  });
}

/** Leaves out every other piece, so that each gets new neighbours. */
function survivesConcatenation(shape: Shape, text: string, options: SliceOptions, run: GlyphRun): boolean {
  const pieces = cut(run, options, GlyphFlag.UnsafeToConcatenate);
  return [0, 1].every((parity) => {
    const kept = pieces.filter((_, index) => index % 2 === parity);
    const joined = kept.map(({ start, end }) => text.slice(start, end)).join("");
    const whole = text.slice(0, options.start) + joined + text.slice(options.end);
    const again = shape(whole, { ...options, end: options.start + joined.length });
    return spelt(inTextOrder(again)) === spelt(kept.flatMap(({ glyphs }) => glyphs));
  });
}

/** What is wrong with the run; `undefined` if nothing is. Cluster levels 2 and 3 promise no order to check. */
export function findFault(shape: Shape, text: string, given: SliceOptions, run: GlyphRun): string | undefined {
  if ((given.clusterLevel ?? 0) > 1) return undefined;
  if (!hasOrderedClusters(run)) return "its clusters are out of order";
  const options = { ...given, direction: run.direction, script: run.script, onStep: undefined };
  if (!survivesBreaks(shape, text, options, run)) return "it changes when it is broken where its flags allow that";
  // A feature's range would cover other characters in the joined text.
  const canJoin = options.concatFlags && !String(options.features).includes("[");
  if (canJoin && !survivesConcatenation(shape, text, options, run)) {
    return "it changes when its pieces are joined where their flags allow that";
  }
}
