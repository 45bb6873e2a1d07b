// Splits a run where its spans change. The glyphs are those of the whole run, so paint changes and moves none.
import { glyphsOf } from "../lines/pieces.ts";
import type { Piece } from "../lines/types.ts";
import type { SetGlyph } from "../shaping/shaped-slice.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { paintedAs, type Styles } from "../style/styles.ts";
import type { Span } from "../style/types.ts";
import type { LayoutRun } from "../types.ts";
import { GlyphList, LineGlyphs } from "./line-glyphs.ts";

/** A longer list of spans is made when it is read, or spans that all overlap would take quadratic time. */
const LONGEST_EAGER_LIST = 32;

/** Glyphs that lie side by side and came from one segment. */
interface Group {
  readonly segment: number;
  readonly glyphs: SetGlyph[];
}

function inSegment(styles: Styles, run: LayoutRun, segment: number): LayoutRun {
  const { style, spanCount } = styles.segments[segment];
  const painted = { ...run, style: paintedAs(run.style, style) };
  if (spanCount <= LONGEST_EAGER_LIST) return Object.assign(painted, { spans: styles.spansOver(segment) });
  let spans: Span[] | undefined;
  return Object.defineProperty(painted, "spans", { get: () => (spans ??= styles.spansOver(segment)) });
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
function groupsOf(shaped: ShapedText, piece: Piece, glyphs: readonly SetGlyph[], first: number, last: number): Group[] {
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
    return isUpright ? { ...glyph, cluster, xAdvance: 0, yAdvance: 0 - glyph.xAdvance } : { ...glyph, cluster };
  };
  const list = isUpright || clusterLevel !== 0 ? glyphs.map(changed) : glyphs;
  return new LineGlyphs(isUpright ? "ttb" : item.direction, item.script, list.length, new GlyphList(list), 0, flagMask);
}

/** The runs that the caller sees for a plain one. `place` puts each of them on the page. */
export function paintRun(
  shaped: ShapedText,
  piece: Piece,
  plain: LayoutRun,
  flagMask: number,
  place: (run: LayoutRun) => LayoutRun,
): LayoutRun[] {
  const { styles, settings } = shaped;
  const { start, end, item } = piece;
  const isAsPlain = settings.clusterLevel === 0 && item.orientation !== "upright";
  const whole = (): LayoutRun =>
    place(isAsPlain ? plain : { ...plain, glyphs: reported(shaped, piece, glyphsOf(shaped, piece), flagMask) });
  // An ellipsis has a style of its own, and a hyphen that of the letter before it.
  if (styles.segments.length === 0 || piece.isEllipsis) return [whole()];
  const last = styles.segmentNumberAt(end - 1);
  const first = piece.slice ? styles.segmentNumberAt(start) : last;
  if (first === last) return [inSegment(styles, whole(), last)];
  const groups = groupsOf(shaped, piece, glyphsOf(shaped, piece), first, last);
  let units = 0;
  return groups.map(({ segment, glyphs }, number) => {
    const x = plain.x + units * item.scale;
    for (const { xAdvance } of glyphs) units += xAdvance;
    const right = plain.x + (number === groups.length - 1 ? plain.width : units * item.scale);
    const range = styles.segments[segment];
    const part = { start: Math.max(start, range.start), end: Math.min(end, range.end), x, width: right - x };
    return inSegment(styles, place({ ...plain, ...part, glyphs: reported(shaped, piece, glyphs, flagMask) }), segment);
  });
}
