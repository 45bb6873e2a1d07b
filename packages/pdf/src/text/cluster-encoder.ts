// Gives clusters their codes, and puts those together as the operands of a word.
import { detached } from "../bounded-cache.ts";
import type { Encoder, Subset } from "../embedding/subsets.ts";
import { hexText } from "../embedding/to-unicode.ts";
import { type Cluster, clusterEnd, clustersOf, clusterText, hasText } from "./clusters.ts";
import type { TextRun } from "./runs.ts";
import { isPlain, type PlacedCode, spell } from "./spelling.ts";
import { needsActualText, spellLast, type Word } from "./words.ts";

/** Codes that one array can show. Lengths are in ems from the word's left edge. */
export class Showing {
  // They start as fractions, since V8 would compile their users again on meeting the first.
  x = Number.NaN;
  y = Number.NaN;
  /** Where the codes leave the pen; NaN if readers disagree about that. */
  end = Number.NaN;

  constructor(
    readonly subset: Subset,
    /** The array's items, without the first "<" and the last ">". */
    public items: string,
  ) {}
}

export interface EncodedWord {
  /** The operator that opens its ActualText, if it has one. */
  readonly marking: string | undefined;
  readonly showings: readonly Showing[];
}

/** Lengths are in font units. */
interface EncodedCode {
  readonly subset: Subset;
  readonly digits: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  /** pdf.js passes over a format character, and over a move that follows it in the same array. */
  readonly isFormat: boolean;
}

interface KnownCluster {
  readonly cluster: Cluster;
  readonly isRightToLeft: boolean;
  /** Its direction, its first code unit, and the number, advance and offsets of each glyph. */
  readonly signature: readonly number[];
  readonly isPlain: boolean;
  /** They are made when they are first needed: as it mostly is, and at the end of some ActualText. */
  codes: readonly EncodedCode[] | undefined;
  lastCodes: readonly EncodedCode[] | undefined;
}

const MOST_CLUSTERS = 8192;
/** In code units and glyphs. */
const LARGEST_CLUSTER = 64;

function markingOf(actualText: string | undefined): string | undefined {
  return actualText === undefined ? undefined : `/Span << /ActualText <feff${hexText(actualText)}> >> BDC`;
}

/** For one font in one document. */
export class ClusterEncoder {
  /** By a hash of their signature. */
  private readonly known = new Map<number, KnownCluster>();
  /** That of the cluster that is being looked for. */
  private readonly signature: number[] = [];

  constructor(private readonly encoder: Encoder) {}

  /** The word that the glyphs from `from` up to `to` are. */
  encodeWord(run: TextRun, from: number, to: number): EncodedWord {
    const parts: KnownCluster[] = [];
    let arePlain = true;
    for (let first = from, end = from; first < to; first = end) {
      end = clusterEnd(run.glyphs, first);
      const part = this.find(run, first, end);
      arePlain &&= part.isPlain;
      parts.push(part);
    }
    const isMarked = needsActualText(parts[0].cluster, run.level % 2 === 1, arePlain);
    const showings: Showing[] = [];
    for (let place = 0, pen = 0; place < parts.length; pen += parts[place++].cluster.advance) {
      const part = parts[place];
      const isLast = isMarked && place === parts.length - 1;
      this.append(showings, (isLast ? part.lastCodes : part.codes) ?? this.spell(part, isLast), pen);
    }
    return { marking: markingOf(isMarked ? clusterText(run, from, to) : undefined), showings };
  }

  /** For codes that the caller has spelled. */
  encode({ codes, actualText }: Word): EncodedWord {
    const showings: Showing[] = [];
    this.append(showings, this.encodeCodes(codes), 0);
    return { marking: markingOf(actualText), showings };
  }

  private find(run: TextRun, from: number, to: number): KnownCluster {
    const { glyphs } = run;
    const { signature } = this;
    let length = 0;
    signature[length++] = run.level & 1;
    signature[length++] = run.text.charCodeAt(glyphs.cluster(from));
    for (let index = from; index < to; index++) {
      signature[length++] = glyphs.glyph(index);
      signature[length++] = glyphs.xAdvance(index);
      signature[length++] = glyphs.xOffset(index);
      signature[length++] = glyphs.yOffset(index);
    }
    let hash = 0;
    for (let at = 0; at < length; at++) hash = (Math.imul(hash, 0x01000193) + signature[at]) & 0x3fffffff;
    const known = this.known.get(hash);
    if (known?.signature.length === length) {
      let at = 0;
      while (at < length && known.signature[at] === signature[at]) at++;
      if (at === length && hasText(run, from, to, known.cluster.text)) return known;
    }
    return this.learn(run, from, to, hash, signature.slice(0, length));
  }

  private learn(run: TextRun, from: number, to: number, hash: number, signature: number[]): KnownCluster {
    const [{ text, glyphs, advance }] = clustersOf(run, from, to);
    const cluster = { text: detached(text), glyphs, advance };
    const isRightToLeft = run.level % 2 === 1;
    const known = {
      cluster,
      isRightToLeft,
      signature,
      isPlain: isPlain(cluster),
      codes: undefined,
      lastCodes: undefined,
    };
    if (this.known.size === MOST_CLUSTERS) this.known.clear();
    if (text.length + glyphs.length <= LARGEST_CLUSTER) this.known.set(hash, known);
    return known;
  }

  private spell(known: KnownCluster, isLast: boolean): readonly EncodedCode[] {
    const { font } = this.encoder;
    const { cluster, isRightToLeft } = known;
    const codes = this.encodeCodes(isLast ? spellLast(font, cluster) : spell(font, cluster, isRightToLeft));
    known[isLast ? "lastCodes" : "codes"] = codes;
    return codes;
  }

  private encodeCodes(codes: readonly PlacedCode[]): EncodedCode[] {
    return codes.map((code) => {
      const { subset, digits } = this.encoder.encode(code);
      return { subset, digits, x: code.x, y: code.y, width: code.width, isFormat: /\p{Cf}$/u.test(code.text) };
    });
  }

  private append(showings: Showing[], codes: readonly EncodedCode[], pen: number): void {
    const { unitsPerEm } = this.encoder.font;
    let last = showings.length > 0 ? showings[showings.length - 1] : undefined;
    for (const code of codes) {
      const x = (pen + code.x) / unitsPerEm;
      const y = code.y / unitsPerEm;
      if (last !== undefined && last.subset === code.subset && last.y === y && !Number.isNaN(last.end)) {
        const back = Math.round((last.end - x) * 1e5) / 100;
        last.items += back === 0 ? code.digits : `>${back}<${code.digits}`;
        last.end -= back / 1000;
      } else {
        last = new Showing(code.subset, code.digits);
        last.x = last.end = x;
        last.y = y;
        showings.push(last);
      }
      last.end += code.isFormat ? Number.NaN : code.width / unitsPerEm;
    }
  }
}
