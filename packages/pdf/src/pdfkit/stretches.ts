// Shares out the glyphs of a line among the calls that they came from, since each has its own colour, link and tags.
import { clusterEnd, clustersOf } from "../text/clusters.ts";
import type { TextRun } from "../text/runs.ts";
import { WORD_JOINER } from "../text/spelling.ts";
import { spellAlone, type Word } from "../text/words.ts";
import type { AlignedLine } from "./alignment.ts";
import type { Piece } from "./style.ts";

/** Whole clusters of a run. */
export interface Part {
  readonly run: TextRun;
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
function shareOf(run: TextRun, from: number, to: number, owner: number, isFirst: boolean): Word {
  const [cluster] = clustersOf(run, from, to);
  const glyphs = cluster.glyphs.filter((_, index) => run.owners?.[from + index] === owner);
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

/** From left to right, and then those that hold only a share of another's cluster. */
export function stretchesOf({ passage, line }: AlignedLine): Stretch[] {
  const { pieces } = passage;
  if (pieces.length === 1) {
    const parts = line.runs.map((run) => ({ run, from: 0, to: run.glyphs.length, x: run.x }));
    return parts.length > 0 ? [{ piece: pieces[0], setter: pieces[0], parts, x: 0, width: line.width }] : [];
  }
  const [stretches, shares]: Stretch[][] = [[], []];
  for (const run of line.runs) {
    const { glyphs, owners = [], font, size = 1 } = run;
    const isStandard = passage.setting.standIns.originalOf(font) !== undefined;
    for (let from = 0, to = 0, x = run.x; from < glyphs.length; from = to) {
      to = clusterEnd(glyphs, from);
      let width = 0;
      for (let index = from; index < to; index++) width += (glyphs.xAdvance(index) * size) / font.yScale;
      const first = passage.ownerAt(glyphs.cluster(from));
      const others = isStandard ? [] : [...new Set(owners.slice(from, to))].filter((owner) => owner !== first);
      const part = { run, from, to, x };
      const shared = (owner: number): Part => ({ ...part, word: shareOf(run, from, to, owner, owner === first) });
      append(stretches, pieces[first], others.length > 0 ? shared(first) : part, width);
      for (const owner of others)
        shares.push({ piece: pieces[owner], setter: pieces[first], parts: [shared(owner)], x, width });
      x += width;
    }
  }
  return [...stretches, ...shares];
}
