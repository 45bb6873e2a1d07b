/** Converts between UTF-16 offsets in a line, which the engine counts, and the positions that the commands count. */
export class TextPositions {
  /** By offset, with one more for the line's end. Both halves of a surrogate pair have the character's position. */
  private readonly positions: Uint32Array;

  /** Positions count code points, or the bytes of UTF-8. */
  constructor(line: string, countsBytes: boolean) {
    this.positions = new Uint32Array(line.length + 1);
    let offset = 0;
    let position = 0;
    for (const character of line) {
      this.positions.fill(position, offset, offset + character.length);
      offset += character.length;
      position += countsBytes ? Buffer.byteLength(character) : 1;
    }
    this.positions[offset] = position;
  }

  positionAt(offset: number): number {
    return this.positions[offset];
  }

  /** The offset of the first character at or after a position; the line's end if there is none. */
  offsetOf(position: number): number {
    const offset = this.positions.findIndex((candidate) => candidate >= position);
    return offset < 0 ? this.positions.length - 1 : offset;
  }
}
