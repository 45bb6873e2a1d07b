// Gives clusters their codes, and puts those together as the operands of a word.
import { BoundedCache } from "../bounded-cache.ts";
import type { Encoder, Subset } from "../embedding/subsets.ts";
import { hexText } from "../embedding/to-unicode.ts";
import type { Cluster } from "./clusters.ts";
import { isPlain, type PlacedCode, spell } from "./spelling.ts";
import { actualTextOf, spellLast, type Word } from "./words.ts";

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
  readonly isPlain: boolean;
  /** They are made when they are first needed: as it mostly is, and at the end of some ActualText. */
  codes: readonly EncodedCode[] | undefined;
  lastCodes: readonly EncodedCode[] | undefined;
}

const CLUSTERS_IN_A_GENERATION = 4096;

function markingOf(actualText: string | undefined): string | undefined {
  return actualText === undefined ? undefined : `/Span << /ActualText <feff${hexText(actualText)}> >> BDC`;
}

/** For one font in one document. */
export class ClusterEncoder {
  private readonly known = new BoundedCache<KnownCluster>(CLUSTERS_IN_A_GENERATION);

  constructor(private readonly encoder: Encoder) {}

  encodeWord(clusters: readonly Cluster[], isRightToLeft: boolean): EncodedWord {
    const { font } = this.encoder;
    const known = clusters.map((cluster) => this.find(cluster, isRightToLeft));
    const actualText = actualTextOf(
      clusters,
      isRightToLeft,
      known.every((entry) => entry.isPlain),
    );
    const showings: Showing[] = [];
    for (let place = 0, pen = 0; place < clusters.length; pen += clusters[place++].advance) {
      const entry = known[place];
      if (actualText !== undefined && place === clusters.length - 1) {
        entry.lastCodes ??= this.encodeCodes(spellLast(font, clusters[place]));
        this.append(showings, entry.lastCodes, pen);
      } else {
        entry.codes ??= this.encodeCodes(spell(font, clusters[place], isRightToLeft));
        this.append(showings, entry.codes, pen);
      }
    }
    return { marking: markingOf(actualText), showings };
  }

  /** For codes that the caller has spelled. */
  encode({ codes, actualText }: Word): EncodedWord {
    const showings: Showing[] = [];
    this.append(showings, this.encodeCodes(codes), 0);
    return { marking: markingOf(actualText), showings };
  }

  private find(cluster: Cluster, isRightToLeft: boolean): KnownCluster {
    let key = `${isRightToLeft ? "<" : ">"}${cluster.advance}`;
    for (const { glyph, x, y } of cluster.glyphs) key += x === 0 && y === 0 ? `,${glyph}` : `,${glyph}@${x}@${y}`;
    key += ` ${cluster.text}`;
    return (
      this.known.get(key) ?? this.known.set(key, { isPlain: isPlain(cluster), codes: undefined, lastCodes: undefined })
    );
  }

  private encodeCodes(codes: readonly PlacedCode[]): EncodedCode[] {
    return codes.map((code) => {
      const { subset, digits } = this.encoder.encode(code);
      return { subset, digits, x: code.x, y: code.y, width: code.width, isFormat: /\p{Cf}$/u.test(code.text) };
    });
  }

  private append(showings: Showing[], codes: readonly EncodedCode[], pen: number): void {
    const { unitsPerEm } = this.encoder.font;
    let last = showings.at(-1);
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
