// Shares out the glyphs of a line among the calls that they came from, since each has its own colour, link and tags.
import type { HostRun } from "@x/layout/internal";
import { clusterEnd, clusterRange, clustersOf } from "../text/clusters.ts";
import { WORD_JOINER } from "../text/spelling.ts";
import { spellAlone, type Word } from "../text/words.ts";
import type { AlignedLine } from "./alignment.ts";
import type { Passage } from "./passage.ts";
import type { Piece } from "./style.ts";

/** Whole clusters of a run. */
export interface Part {
  readonly run: HostRun;
  readonly from: number;
  to: number;
  /** In the line's ems, from its left edge. */
  readonly x: number;
  /** Set for a cluster that several pieces share: what this one has of it. */
  readonly word?: Word;
}

/** What one piece has side by side. Lengths are in the line's ems. */
export interface Stretch {
  readonly piece: Piece;
  /** The piece whose font and size place the baseline. It is another one for a mark on that one's letter. */
  readonly setter: Piece;
  readonly parts: Part[];
  readonly x: number;
  width: number;
}

/** The piece that a cluster starts in spells all its text, so that it copies in order. The others add only ink. */
function shareOf({ run, from, to }: Part, owners: readonly number[], owner: number, isFirst: boolean): Word {
  const [cluster] = clustersOf(run, from, to);
  const glyphs = cluster.glyphs.filter((_, index) => owners[index] === owner);
  if (isFirst) return spellAlone(run.font, { ...cluster, glyphs }, run.level % 2 === 1);
  const codes = glyphs.map(({ glyph, x, y }) => ({
    glyphs: [{ glyph, x: 0, y: 0 }],
    text: WORD_JOINER,
    width: 0,
    x,
    y,
  }));
  return { codes, actualText: "" };
}

function append(stretches: Stretch[], piece: Piece, part: Part, width: number): void {
  if (stretches.at(-1)?.piece !== piece) stretches.push({ piece, setter: piece, parts: [], x: part.x, width: 0 });
  const stretch = stretches[stretches.length - 1];
  const last = stretch.parts.at(-1);
  if (last?.run === part.run && !last.word && !part.word) last.to = part.to;
  else stretch.parts.push(part);
  stretch.width = part.x + width - stretch.x;
}

/** For each glyph of a cluster that holds the end of a piece, the piece that it came from. */
function ownersOf(passage: Passage, { run, from, to }: Part, last: number): number[] {
  const start = run.glyphs.cluster(from);
  const originOf = (place: number): number => Math.min(Math.max(run.originOf(from + place), start), last);
  return Array.from({ length: to - from }, (_, place) => passage.ownerAt(originOf(place)));
}

/** From left to right, and then those that hold only a share of another's cluster. */
export function stretchesOf({ passage, line }: AlignedLine): Stretch[] {
  const { pieces } = passage;
  const stretches: Stretch[] = [];
  const shares: Stretch[] = [];
  for (const run of line.runs) {
    const { glyphs, font, size } = run;
    if (pieces.length === 1) {
      append(stretches, pieces[0], { run, from: 0, to: glyphs.length, x: run.x }, run.width);
      continue;
    }
    const isStandard = passage.setting.standIns.originalOf(font) !== undefined;
    for (let from = 0, to = 0, x = run.x; from < glyphs.length; from = to) {
      to = clusterEnd(glyphs, from);
      let width = 0;
      for (let index = from; index < to; index++) width += (glyphs.xAdvance(index) * size) / font.yScale;
      const part = { run, from, to, x };
      const first = passage.ownerAt(glyphs.cluster(from));
      const last = clusterRange(run, from, to).end - 1;
      const owners = !isStandard && passage.ownerAt(last) > first ? ownersOf(passage, part, last) : [];
      const others = owners.filter((owner, place) => owner !== first && owners.indexOf(owner) === place);
      const shared = (owner: number): Part => ({ ...part, word: shareOf(part, owners, owner, owner === first) });
      append(stretches, pieces[first], others.length > 0 ? shared(first) : part, width);
      for (const owner of others)
        shares.push({ piece: pieces[owner], setter: pieces[first], parts: [shared(owner)], x, width });
      x += width;
    }
  }
  return stretches.concat(shares);
}
