// react-pdf gets one "glyph" for each cluster, and hands them back in the order and at the places where they are to be drawn.
import type { Shaper } from "@x/core";
import type { TextDirection } from "@x/layout";
import { isCursive, paragraphDirection } from "@x/layout/internal";
import { mirrorOf } from "@x/unicode";
import { type Stretch, StyledText, shapesAcross, type TextCluster } from "../text/styled-text.ts";
import type { Position } from "./internals.ts";
import type { Surroundings } from "./paragraph.ts";

export interface Glyph {
  readonly id: number;
  /** Code units, in truth: react-pdf counts them to find a glyph's place in the text. */
  readonly codePoints: readonly number[];
  /** In the units of the run's first font. */
  readonly advanceWidth: number;
  /** Justification leaves no gap to the left of a mark. */
  readonly isMark: boolean;
  /** An added space has none. */
  readonly cluster: TextCluster | undefined;
}

/** In ems. Enough for react-pdf to tell which of two lines would stretch less, and taken from the letter before it. */
const ADDED_SPACE_WIDTH = 0.002;
const POOLED_GLYPHS = 4096;
/** From Hebrew on, scripts are justified between their words. */
const FIRST_UNSPREAD_LETTER = 0x590;

const mirrored = (text: string): string =>
  text.replace(/./gs, (unit) => String.fromCharCode(mirrorOf(unit.charCodeAt(0))));

function directionOf(text: string): TextDirection {
  return /[\u0590-\u08ff\u200f\ud802\ud803\ud83a\ud83b\ufb1d-\ufeff]/.test(text) ? paragraphDirection(text) : "ltr";
}

/** The clusters of a run in the order of its text, shaped together with the rest of the words at its ends. */
export function clustersOfRun(
  shaper: Shaper,
  given: string,
  style: Pick<Stretch, "fonts" | "features">,
  { typed, before, after }: Surroundings,
): TextCluster[] {
  const isJoined = (left: string, right: string): boolean =>
    !left.endsWith(" ") && !right.startsWith(" ") && shapesAcross(left, right);
  const lead = before.fonts && isJoined(before.text, given) ? before.text : "";
  const trail = after.fonts && isJoined(given, after.text) ? after.text : "";
  const direction = typed !== undefined && typed !== given ? "rtl" : directionOf(given + lead + trail);
  const text = typed ?? (direction === "rtl" ? mirrored(given) : given);
  const stretchOf = (start: number, end: number, fonts = style.fonts): Stretch => ({
    start,
    end,
    fonts,
    size: 1,
    features: style.features,
  });
  const [start, end] = [lead.length, lead.length + text.length];
  const stretches = [stretchOf(start, end, style.fonts)];
  if (lead) stretches.unshift(stretchOf(0, start, before.fonts));
  if (trail) stretches.push(stretchOf(end, end + trail.length, after.fonts));
  const whole = lead + text + trail;
  const all = new StyledText(shaper, whole, stretches, direction).clusters(0, whole.length);
  const own = whole === text ? all : all.filter((cluster) => cluster.start >= start && cluster.start < end);
  return own.some(({ level }) => level > 0) ? own.sort((one, other) => one.start - other.start) : own;
}

function codeUnits(text: string, start: number, end: number): number[] {
  const units = [text.charCodeAt(start)];
  for (let index = start + 1; index < end; index++) units.push(text.charCodeAt(index));
  return units;
}

function isUnspread({ text, level }: TextCluster, previous: TextCluster | undefined): boolean {
  if (text === " ") return false;
  // Then all of a word's share lies to its right, and the space that ends a line, at the left, gets none.
  if (level % 2 === 1) return true;
  return text.charCodeAt(0) >= FIRST_UNSPREAD_LETTER && (previous?.text.charCodeAt(0) ?? 0) >= FIRST_UNSPREAD_LETTER;
}

/** react-pdf keeps every glyph until the document is written, so those of single letters are shared. */
export class GlyphPool {
  private readonly known = new Map<number, Glyph>();

  /** The glyph itself, or one that is the same. */
  shared(glyph: Glyph, cluster: TextCluster): Glyph {
    if (glyph.codePoints.length > 1 || cluster.glyphs.length !== 1) return glyph;
    const [placed] = cluster.glyphs;
    const key = glyph.id | (((placed.glyph * 31 + cluster.advance) & 0x3fff) << 16);
    const known = this.known.get(key);
    if (
      known?.cluster &&
      known.advanceWidth === glyph.advanceWidth &&
      known.isMark === glyph.isMark &&
      isSame(known.cluster, cluster)
    )
      return known;
    if (this.known.size >= POOLED_GLYPHS) this.known.clear();
    this.known.set(key, glyph);
    return glyph;
  }
}

/** Both have one glyph. */
function isSame(one: TextCluster, other: TextCluster): boolean {
  const [own, others] = [one.glyphs[0], other.glyphs[0]];
  const isPlacedAlike =
    own.glyph === others.glyph && own.x === others.x && own.y === others.y && one.advance === other.advance;
  return (
    isPlacedAlike &&
    one.font === other.font &&
    one.text === other.text &&
    one.level === other.level &&
    one.script === other.script
  );
}

/** Glyphs that cover `text`, which has the spaces that were added at the indices for which `isAdded` holds. */
export function glyphsOf(
  text: string,
  clusters: readonly TextCluster[],
  isAdded: (index: number) => boolean,
  unitsPerEm: number,
  pool: GlyphPool,
): Glyph[] {
  const glyphs: Glyph[] = [];
  const spaceWidth = ADDED_SPACE_WIDTH * unitsPerEm;
  let index = 0;
  const addSpace = (): void => {
    glyphs.push({ id: 0x20, codePoints: [0x20], advanceWidth: spaceWidth, isMark: false, cluster: undefined });
    index++;
  };
  if (isAdded(0)) addSpace();
  for (let place = 0; place < clusters.length; place++) {
    const cluster = clusters[place];
    const start = index;
    if (place === clusters.length - 1) index = isAdded(text.length - 1) ? text.length - 1 : text.length;
    else for (let left = clusters[place + 1].start - cluster.start; left > 0; index++) if (!isAdded(index)) left--;
    const advanceWidth = (cluster.advance * unitsPerEm) / cluster.font.unitsPerEm - (isAdded(index) ? spaceWidth : 0);
    const isMark = isUnspread(cluster, clusters[place - 1]) && !isAdded(start - 1);
    const codePoints = codeUnits(text, start, index);
    glyphs.push(pool.shared({ id: codePoints[0], codePoints, advanceWidth, isMark, cluster }, cluster));
    if (isAdded(index)) addSpace();
  }
  return glyphs;
}

/** As in browsers, letters that join get no `letterSpacing`. Nor does what has no width of its own. */
function takesSpacing({ cluster }: Glyph): boolean {
  return cluster !== undefined && cluster.advance !== 0 && (cluster.text === " " || !isCursive(cluster.script));
}

/** react-pdf maps the positions to scale them, and adds its `letterSpacing` to each. This list can take that back. */
export function positionsOf(glyphs: readonly Glyph[]): Position[] {
  const at = (xAdvance: number): Position => ({ xAdvance, yAdvance: 0, xOffset: 0, yOffset: 0 });
  const positions = glyphs.map(({ advanceWidth }) => at(advanceWidth));
  const map = (scale: (position: Position, place: number) => Position): Position[] =>
    glyphs.map((glyph, place) => {
      const scaled = scale(positions[place], place);
      if (!takesSpacing(glyph) && scaled?.xAdvance) scaled.xAdvance -= scale(at(0), place).xAdvance;
      return scaled;
    });
  return Object.assign(positions, { map });
}
