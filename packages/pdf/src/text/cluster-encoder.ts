// Gives clusters their codes. A text has few different clusters, so each is spelled once and then only looked up.
import { detached } from "../bounded-cache.ts";
import type { Encoder, Subset } from "../embedding/subsets.ts";
import { hexText } from "../embedding/to-unicode.ts";
import { type Cluster, clustersOf, isSpace, NO_CLUSTER, textEnd, textStart } from "./clusters.ts";
import type { TextRun } from "./runs.ts";
import { type PlacedCode, spell } from "./spelling.ts";
import { isUnturned, needsActualText, spellLast } from "./words.ts";

/** Lengths are in font units from the left edge of its cluster. */
export interface EncodedCode {
  readonly subset: Subset;
  readonly digits: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  /** pdf.js passes over a format character, and over a move that follows it in the same array. */
  readonly isFormat: boolean;
}

export interface KnownCluster extends Cluster {
  readonly isRightToLeft: boolean;
  readonly needsActualText: boolean;
  readonly isUnturned: boolean;
  readonly isSpace: boolean;
  /** Its text, as ActualText has it. */
  readonly hexText: string;
  /** The number, advance and offsets of each glyph, then its code units, and at last twice the number of glyphs, plus 1 from right to left. */
  readonly signature: readonly number[];
  /** They are made when they are first needed: as it mostly is, and at the end of some ActualText. */
  codes: readonly EncodedCode[] | undefined;
  lastCodes: readonly EncodedCode[] | undefined;
}

const MOST_CLUSTERS = 8192;
const LONGEST_SIGNATURE = 256;

/** For one font in one document. */
export class ClusterEncoder {
  /** By a hash of their signature. */
  private readonly known = new Map<number, KnownCluster>();
  /** It starts with that of the cluster that is being looked for. */
  private readonly signature: number[] = [];

  readonly unitsPerEm: number;

  constructor(private readonly encoder: Encoder) {
    this.unitsPerEm = encoder.font.unitsPerEm;
  }

  /** The whole clusters from the glyph `from` up to `to`. */
  clustersOf(run: TextRun, from: number, to: number): KnownCluster[] {
    const { signature } = this;
    const { glyphs, text } = run;
    const clusters: KnownCluster[] = [];
    let left = from > 0 ? glyphs.cluster(from - 1) : NO_CLUSTER;
    for (let index = from, own = glyphs.cluster(from), right = own; index < to; left = own, own = right) {
      const first = index;
      let length = 0;
      while (right === own) {
        signature[length++] = glyphs.glyph(index);
        signature[length++] = glyphs.xAdvance(index);
        signature[length++] = glyphs.xOffset(index);
        signature[length++] = glyphs.yOffset(index);
        right = ++index < glyphs.length ? glyphs.cluster(index) : NO_CLUSTER;
      }
      const end = textEnd(run, left, right);
      for (let at = textStart(run, left, own, right); at < end; at++) signature[length++] = text.charCodeAt(at);
      signature[length++] = 2 * (index - first) + (run.level & 1);
      clusters.push(this.find(length) ?? this.learn(clustersOf(run, first, index)[0], length));
    }
    return clusters;
  }

  /** A cluster that a host has spaced. */
  spaced({ text, glyphs }: Cluster, advance: number, level: number): KnownCluster {
    const { signature } = this;
    let length = 0;
    for (let place = 0; place < glyphs.length; place++) {
      signature[length++] = glyphs[place].glyph;
      signature[length++] = place === glyphs.length - 1 ? advance : 0;
      signature[length++] = glyphs[place].x;
      signature[length++] = glyphs[place].y;
    }
    for (let at = 0; at < text.length; at++) signature[length++] = text.charCodeAt(at);
    signature[length++] = 2 * glyphs.length + (level & 1);
    return this.find(length) ?? this.learn({ text, glyphs, advance }, length);
  }

  codesOf(known: KnownCluster): readonly EncodedCode[] {
    known.codes ??= this.encode(spell(this.encoder.font, known, known.isRightToLeft));
    return known.codes;
  }

  lastCodesOf(known: KnownCluster): readonly EncodedCode[] {
    known.lastCodes ??= this.encode(spellLast(this.encoder.font, known));
    return known.lastCodes;
  }

  encode(codes: readonly PlacedCode[]): EncodedCode[] {
    return Array.from(codes, (code) => {
      const { subset, digits } = this.encoder.encode(code);
      return { subset, digits, x: code.x, y: code.y, width: code.width, isFormat: /\p{Cf}$/u.test(code.text) };
    });
  }

  private hash(length: number): number {
    let hash = 0;
    for (let at = 0; at < length; at++) hash = Math.imul(hash ^ this.signature[at], 0x01000193);
    return hash >> 2;
  }

  private find(length: number): KnownCluster | undefined {
    const known = this.known.get(this.hash(length));
    if (known?.signature.length !== length) return undefined;
    for (let at = 0; at < length; at++) if (known.signature[at] !== this.signature[at]) return undefined;
    return known;
  }

  private learn(cluster: Cluster, length: number): KnownCluster {
    const isRightToLeft = this.signature[length - 1] % 2 === 1;
    const known = {
      text: detached(cluster.text),
      glyphs: cluster.glyphs,
      advance: cluster.advance,
      isRightToLeft,
      needsActualText: needsActualText(cluster, isRightToLeft),
      isUnturned: isUnturned(cluster, isRightToLeft),
      isSpace: isSpace(cluster),
      hexText: hexText(cluster.text),
      signature: this.signature.slice(0, length),
      codes: undefined,
      lastCodes: undefined,
    };
    if (this.known.size === MOST_CLUSTERS) this.known.clear();
    if (length <= LONGEST_SIGNATURE) this.known.set(this.hash(length), known);
    return known;
  }
}
