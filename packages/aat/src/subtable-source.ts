import type { ShapingFace } from "@x/buffer";
import { type LookupTable, readLookupTable } from "./readers/lookup-table.ts";
import { headerField, readEitherStateTable, type StateTable } from "./readers/state-table.ts";

/** The body of a subtable, with what is needed to read it. Offsets count from the start of `bytes`. */
export class SubtableSource {
  constructor(
    readonly face: ShapingFace,
    readonly tag: string,
    readonly bytes: Uint8Array,
    /** True in `morx` and `kerx`, false in `mort` and `kern`. */
    readonly isExtended: boolean,
  ) {}

  stateTable(entryValues: number): StateTable {
    return readEitherStateTable(this.bytes, this.isExtended, { entryValues, glyphCount: this.face.glyphCount });
  }

  lookupTable(offset: number, valueSize?: number): LookupTable {
    return readLookupTable(this.bytes, offset, { valueSize, glyphCount: this.face.glyphCount });
  }

  /** A header field: 32 bits in an extended table, and 16 in an original one. */
  field(index: number): number {
    return headerField(this.bytes, this.isExtended, index);
  }

  /** Whether an action's data is in the subtable, in the array at `start`. It depends on the text, so shaping asks. */
  reaches(offset: number, size: number, start = 0): boolean {
    const isInside = offset >= start && offset + size <= this.bytes.length;
    if (!isInside) this.face.reportProblem(this.tag, "an action points outside its subtable");
    return isInside;
  }
}
