// Turns the words of a run into the operands that show them. Texts repeat their words, so these are remembered.
import { detached } from "../bounded-cache.ts";
import type { ClusterEncoder, EncodedWord } from "./cluster-encoder.ts";
import { clusterText, hasText, isSpaceUnit } from "./clusters.ts";
import type { TextRun } from "./runs.ts";

interface KnownWord extends EncodedWord {
  readonly text: string;
  /** What its glyphs were, since the same letters may be shaped in another way elsewhere. */
  readonly signature: readonly number[];
}

/** Some readers select ActualText only whole, and some scripts have no spaces. */
const CLUSTERS_IN_A_WORD = 24;
const MOST_WORDS = 16_384;
/** In numbers, of which a glyph has five. */
const LONGEST_SIGNATURE = 400;

/** The words of one font in one document. A single space is a word too. */
export class WordEncoder {
  /** Of the word that was last read: the glyph after it, and its width in font units. */
  end = 0;
  advance = 0;
  /** By a hash of their signature. */
  private readonly known = new Map<number, KnownWord>();
  private readonly signature: number[] = [];
  private length = 0;

  constructor(readonly clusters: ClusterEncoder) {}

  /** The word that starts at the glyph `from`, and ends no later than `limit`. */
  read(run: TextRun, from: number, limit: number): EncodedWord {
    const hash = this.scan(run, from, limit);
    const known = this.known.get(hash);
    return known && this.matches(known, run, from) ? known : this.learn(run, from, hash);
  }

  /** Finds the word's end, notes its signature, and gives a hash of that. */
  private scan({ glyphs, text, level, font }: TextRun, from: number, limit: number): number {
    const { signature } = this;
    const origin = glyphs.cluster(from);
    const isSpace = isSpaceUnit(text.charCodeAt(origin));
    let hash = 2 * text.charCodeAt(origin) + (level & 1);
    let length = 0;
    let advance = 0;
    let index = from;
    signature[length++] = level & 1;
    for (let last = origin, count = 1; index < limit; index++) {
      const cluster = glyphs.cluster(index);
      if (cluster !== last && (isSpace || count++ === CLUSTERS_IN_A_WORD || isSpaceUnit(text.charCodeAt(cluster))))
        break;
      last = cluster;
      const glyph = glyphs.glyph(index);
      const xAdvance = glyphs.xAdvance(index);
      const xOffset = glyphs.xOffset(index);
      // What justification adds to a space changes none of its codes.
      const width = isSpace && index === from ? Math.min(xAdvance, font.horizontalAdvance(glyph)) : xAdvance;
      signature[length++] = glyph;
      signature[length++] = cluster - origin;
      signature[length++] = width;
      signature[length++] = xOffset;
      signature[length++] = glyphs.yOffset(index);
      hash = (Math.imul(hash, 0x01000193) + Math.imul(glyph, 0x3779b1) + 31 * width + xOffset) & 0x3fffffff;
      advance += xAdvance;
    }
    this.end = index;
    this.advance = advance;
    this.length = length;
    return hash;
  }

  private matches({ signature, text }: KnownWord, run: TextRun, from: number): boolean {
    if (signature.length !== this.length) return false;
    for (let at = 0; at < signature.length; at++) if (signature[at] !== this.signature[at]) return false;
    return hasText(run, from, this.end, text);
  }

  private learn(run: TextRun, from: number, hash: number): EncodedWord {
    const { marking, showings } = this.clusters.encodeWord(run, from, this.end);
    const text = detached(clusterText(run, from, this.end));
    const word = { marking, showings, text, signature: this.signature.slice(0, this.length) };
    if (this.known.size === MOST_WORDS) this.known.clear();
    // The place of a mark on a space depends on all of that space's width.
    const isMarkedSpace = isSpaceUnit(text.charCodeAt(0)) && (text.length > 1 || this.end - from > 1);
    if (this.length <= LONGEST_SIGNATURE && !isMarkedSpace) this.known.set(hash, word);
    return word;
  }
}
