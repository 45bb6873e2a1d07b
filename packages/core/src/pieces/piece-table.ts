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

/** The numbers below this stand for the ways that a piece can join its neighbours. */
const FIRST_PIECE = 4;
/** Two numbers make the key of a pair. */
const MOST_PIECES = 0xffff;
/** More integers than one trial adds to `data`. */
const MOST_VALUES = 512;
/** Stands for the table's objects, and for the font that it keeps alive. */
const OVERHEAD_BYTES = 16_000;
/**
 * A table may overdraw its credit by this much while it has few compound pieces, as in an alphabet, or few seams, as in
 * a font without kerning. With many of both, the pairs are too many to repeat soon.
 */
const OVERDRAFT = 4096;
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
  /** By two pieces: the piece that they make together, or the complement of the address of their seam in `data`. */
  readonly pairs: Memo = new Memo(1, UNBOUNDED);
  pieces: Int32Array<ArrayBuffer> = new Int32Array(FIRST_PIECE << Piece.Shift);
  private pieceCount: number = FIRST_PIECE;
  /** Pieces' glyphs, and seams. It starts with the seam that changes nothing. */
  data: Int32Array<ArrayBuffer> = new Int32Array(1);
  dataLength = 1;
  /** The work that trials may still take, in characters shaped. */
  credit = 0;

  constructor(
    readonly plan: Plan,
    readonly font: ScaledFont,
    readonly clusterLevel: number,
    private readonly store: { hasRoom(): boolean },
  ) {}

  /** What it takes once it has learnt one more thing. Its arrays double, and a memo is at most half full. */
  get bytes(): number {
    const records = doubled(this.characters.count) + doubled(this.pairs.count) + doubled(this.pieceCount);
    return OVERHEAD_BYTES + 16 * records + 4 * doubled(this.dataLength + MOST_VALUES);
  }

  /** Takes `cost` from its credit, if it has the credit and the room to learn one more thing. */
  mayLearn(cost: number): boolean {
    const compounds = this.pieceCount - this.characters.count;
    const overdraft = Math.min(compounds, this.pairs.count - compounds) < FEW ? OVERDRAFT : 0;
    if (this.credit < -overdraft || this.pieceCount >= MOST_PIECES || !this.store.hasRoom()) return false;
    this.credit -= cost;
    return true;
  }

  field(piece: number, field: Piece): number {
    return this.pieces[(piece << Piece.Shift) + field];
  }

  setField(piece: number, field: Piece, value: number): void {
    this.pieces[(piece << Piece.Shift) + field] = value;
  }

  addPiece(): number {
    this.pieces = withRoom(this.pieces, (this.pieceCount + 1) << Piece.Shift);
    return this.pieceCount++;
  }

  append(value: number): void {
    this.data = withRoom(this.data, this.dataLength + 1);
    this.data[this.dataLength++] = value;
  }
}
