import { withRoom } from "@x/buffer/internal";
import { Budget, Memo, type ScaledFont } from "@x/otl-tables/internal";
import type { Plan } from "../plan/plan.ts";

/** The integers of a piece's record. A piece is known by its number, and 0 is none. */
export enum Piece {
  /** `Dependency` bits; 0 until the piece has been tried. */
  Dependencies,
  /** Where its glyphs start in `data`, as a run holds them, and how many integers they take. */
  Values,
  ValueCount,
  /** How many graphemes it was merged from, less one. */
  Merges,
  Shift = 2,
}

/** The integers of each piece of a text in `Workspace.chain`. */
export enum Link {
  Piece,
  /** Where it starts in the text. */
  Start,
  /** The address of the seam between it and the piece before. */
  Seam,
  Count,
}

/** The integers of a seam in `PieceTable.data`. Most seams only kern, so that has its own two. */
export enum Seam {
  /** What it adds to the advance of the glyph on its left, and to the flags of the one on its right. */
  Kerning,
  Flags,
  /** Pairs of an amount and the place of the value that it is added to, counted from the seam. An amount of 0 ends them. */
  Changes,
}

/** An entry of `PieceTable.pairs` is the piece that the two merge into, or this plus the address of their seam. */
export enum Outcome {
  Seam = 1 << 16,
}

/** Two numbers make the key of a pair. */
const MOST_PIECES = 0xfff0;
const JOINING_FORMS = 4;
/** More integers than one trial adds to `data`. */
const MOST_VALUES = 512;
/** `data` is most of a table, so doubling it would waste much of the room. */
const DATA_GROWTH = 1.25;
/** Stands for the table's objects, and for the font that it keeps alive. */
const OVERHEAD_BYTES = 16_000;
/**
 * A table starts with this much credit. It keeps that while it has no more characters than an alphabet, and either few
 * compound pieces or few seams, as in a font without kerning. Otherwise there is too much to learn for it to repeat soon.
 */
const ADVANCE = 4096;
const LARGEST_ALPHABET = 128;
const FEW = 24;
/** The store bounds a table as a whole. */
const UNBOUNDED = /* @__PURE__ */ new Budget(Infinity);

/** The least power of two above `count`. */
function doubled(count: number): number {
  return 2 << (31 - Math.clz32(count | 1));
}

/** What trials have found for one plan, font and cluster level. */
export class PieceTable {
  /** By code point: its piece and its `Character` bits. */
  readonly characters: Memo = new Memo(1, UNBOUNDED);
  /** By a grapheme and a character: the longer grapheme. */
  readonly extensions: Memo = new Memo(1, UNBOUNDED);
  /** By two pieces: their `Outcome`. */
  readonly pairs: Memo = new Memo(1, UNBOUNDED);
  pieces: Int32Array<ArrayBuffer> = new Int32Array(MOST_VALUES);
  private pieceCount = 1;
  /** Pieces' glyphs, and seams, in half the room that a run takes. It starts with the seam that changes nothing. */
  data: Int16Array = new Int16Array(MOST_VALUES);
  dataLength: number = Seam.Changes + 1;
  /** The work that trials may still take, in characters shaped. */
  credit = ADVANCE;
  /** How many texts in a row it has left to the pipeline. */
  failures = 0;
  private hasAdvance = true;

  constructor(
    readonly plan: Plan,
    readonly font: ScaledFont,
    readonly clusterLevel: number,
    private readonly store: { hasRoom(): boolean },
  ) {}

  /** The most that it takes once it has learnt one more thing. */
  get bytes(): number {
    const memos = this.characters.nextBytes + this.extensions.nextBytes + this.pairs.nextBytes;
    const records = 4 * doubled((this.pieceCount + JOINING_FORMS) << Piece.Shift);
    return OVERHEAD_BYTES + memos + records + 2 * DATA_GROWTH * (this.dataLength + MOST_VALUES);
  }

  /** Takes `cost` from its credit, if it has the credit and the room to learn one more thing. */
  mayLearn(cost: number): boolean {
    if (this.credit < 0 || this.pieceCount >= MOST_PIECES || !this.store.hasRoom()) return false;
    if (this.hasAdvance && this.hasMuchToLearn()) {
      this.hasAdvance = false;
      this.credit = Math.max(this.credit - ADVANCE, 0);
    }
    this.credit -= cost;
    return true;
  }

  private hasMuchToLearn(): boolean {
    const { count } = this.characters;
    return count > LARGEST_ALPHABET || Math.min(this.pieceCount - count, this.pairs.count) >= FEW;
  }

  field(piece: number, field: Piece): number {
    return this.pieces[(piece << Piece.Shift) + field];
  }

  setField(piece: number, field: Piece, value: number): void {
    this.pieces[(piece << Piece.Shift) + field] = value;
  }

  addPiece(count = 1): number {
    this.pieceCount += count;
    this.pieces = withRoom(this.pieces, this.pieceCount << Piece.Shift);
    return this.pieceCount - count;
  }

  /** In a script that joins, a grapheme is four pieces in a row: add the `Joins` bits of the sides on which it does. */
  addGrapheme(): number {
    return this.addPiece(this.plan.hooks.joiningTypeOf ? JOINING_FORMS : 1);
  }

  append(value: number): void {
    const { data } = this;
    if (this.dataLength === data.length) {
      this.data = new Int16Array(data.length * DATA_GROWTH);
      this.data.set(data);
    }
    this.data[this.dataLength++] = value;
  }
}
