// Splits a run where its spans change. The glyphs are those of the whole run, so paint changes and moves none.
import { originCorrection } from "../fonts/upright-origin.ts";
import { glyphsOf } from "../lines/pieces.ts";
import type { Piece } from "../lines/types.ts";
import { GlyphList, LineGlyphs } from "../shaping/line-glyphs.ts";
import type { SetGlyph } from "../shaping/shaped-slice.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { paintedAs, type Styles } from "../style/styles.ts";
import type { Span, Writable } from "../style/types.ts";
import type { LayoutRun } from "../types.ts";

/** A longer list of spans is made when it is read, or spans that all overlap would take quadratic time. */
const LONGEST_EAGER_LIST = 32;

/** Glyphs that lie side by side and came from one segment. */
interface Group {
  readonly segment: number;
  readonly glyphs: SetGlyph[];
}

function paint(styles: Styles, run: Writable<LayoutRun>, segment: number): void {
  const { style, spanCount } = styles.segments[segment];
  run.style = paintedAs(run.style, style);
  let spans: Span[] | undefined;
  if (spanCount <= LONGEST_EAGER_LIST) run.spans = styles.spansOver(segment);
  else Object.defineProperty(run, "spans", { get: () => (spans ??= styles.spansOver(segment)) });
}

/** The segment of each glyph. Only a cluster that has several needs to know where its glyphs came from. */
function segmentsOf(shaped: ShapedText, piece: Piece, glyphs: readonly SetGlyph[]): number[] {
  const { styles } = shaped;
  const found = new Array<number>(glyphs.length);
  const isBackward = piece.item.direction === "rtl" && piece.item.orientation !== "upright";
  let segment = styles.segmentNumberAt(piece.end - 1);
  let clusterStart = piece.end;
  let clusterEnd = piece.end;
  // From the end of the text, so that each cluster's end is known.
  for (let count = 0; count < glyphs.length; count++) {
    const place = isBackward ? count : glyphs.length - 1 - count;
    const glyph = glyphs[place];
    if (glyph.cluster < clusterStart) [clusterStart, clusterEnd] = [glyph.cluster, clusterStart];
    while (styles.segments[segment].start > clusterStart) segment--;
    const isShared = styles.segments[segment].end < clusterEnd;
    const origin = isShared ? shaped.shaper.clusterOf(piece.item, glyph, 2) : clusterStart;
    found[place] = isShared
      ? styles.segmentNumberAt(Math.min(Math.max(origin, clusterStart), clusterEnd - 1))
      : segment;
  }
  return found;
}

/** A segment that has no glyph, as a ligature swallowed its text, gets an empty group after the segment before it. */
function groupsOf(shaped: ShapedText, piece: Piece, first: number, last: number): Group[] {
  const glyphs = glyphsOf(shaped, piece);
  const segments = segmentsOf(shaped, piece, glyphs);
  const shown = new Set(segments);
  const groups: Group[] = [];
  const addEmpty = (from: number): void => {
    for (let segment = from; segment <= last && !shown.has(segment); segment++) {
      shown.add(segment);
      groups.push({ segment, glyphs: [] });
    }
  };
  const isBackward = piece.item.direction === "rtl";
  addEmpty(first);
  for (let count = 0, group: Group | undefined; count < glyphs.length; count++) {
    const place = isBackward ? glyphs.length - 1 - count : count;
    if (group?.segment !== segments[place]) {
      if (group) addEmpty(group.segment + 1);
      group = { segment: segments[place], glyphs: [] };
      groups.push(group);
    }
    group.glyphs.push(glyphs[place]);
    if (count === glyphs.length - 1) addEmpty(group.segment + 1);
  }
  if (isBackward) for (const group of groups.reverse()) group.glyphs.reverse();
  return groups;
}

/** The glyphs as the caller is to see them: at the cluster level that was asked for, and downwards if upright. */
function reported(shaped: ShapedText, { item }: Piece, glyphs: readonly SetGlyph[], flagMask: number): LineGlyphs {
  const { clusterLevel } = shaped.settings;
  const isUpright = item.orientation === "upright";
  const changed = (glyph: SetGlyph): SetGlyph => {
    const cluster = shaped.shaper.clusterOf(item, glyph, clusterLevel);
    if (!isUpright) return { ...glyph, cluster };
    const yOffset = glyph.yOffset + originCorrection(item.font, glyph.glyph);
    return { ...glyph, cluster, xAdvance: 0, yAdvance: 0 - glyph.xAdvance, yOffset };
  };
  const list = isUpright || clusterLevel !== 0 ? glyphs.map(changed) : glyphs;
  return new LineGlyphs(isUpright ? "ttb" : item.direction, item.script, list.length, new GlyphList(list), 0, flagMask);
}

/** The runs that the caller sees for a plain one. They are new, and still lie as in a horizontal line. */
export function paintRun(shaped: ShapedText, piece: Piece, plain: LayoutRun, flagMask: number): Writable<LayoutRun>[] {
  const { styles, settings } = shaped;
  // An ellipsis has a style of its own, and a hyphen that of the letter before it.
  const last = styles.segments.length === 0 || piece.isEllipsis ? -1 : styles.segmentNumberAt(piece.end - 1);
  const first = last >= 0 && piece.slice ? styles.segmentNumberAt(piece.start) : last;
  if (first < last) return splitRun(shaped, piece, plain, groupsOf(shaped, piece, first, last), flagMask);
  const run: Writable<LayoutRun> = { ...plain };
  if (settings.clusterLevel !== 0 || run.orientation === "upright") {
    run.glyphs = reported(shaped, piece, glyphsOf(shaped, piece), flagMask);
  }
  if (last >= 0) paint(styles, run, last);
  return [run];
}

function splitRun(
  shaped: ShapedText,
  piece: Piece,
  plain: LayoutRun,
  groups: readonly Group[],
  flagMask: number,
): Writable<LayoutRun>[] {
  const { styles } = shaped;
  const { scale } = piece.item;
  let units = 0;
  return groups.map(({ segment, glyphs }, number) => {
    const run: Writable<LayoutRun> = { ...plain };
    const left = units * scale;
    for (const { xAdvance } of glyphs) units += xAdvance;
    run.start = Math.max(piece.start, styles.segments[segment].start);
    run.end = Math.min(piece.end, styles.segments[segment].end);
    run.x += left;
    run.width = (number === groups.length - 1 ? plain.width : units * scale) - left;
    run.glyphs = reported(shaped, piece, glyphs, flagMask);
    paint(styles, run, segment);
    return run;
  });
}
