import { int8, int16, uint8, uint16 } from "@x/buffer";

/** Reads packed data in order. */
export class Cursor {
  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
  ) {}

  /** How many bytes are left: negative after a read past the end. */
  get left(): number {
    return this.bytes.length - this.at;
  }

  nextUint8(): number {
    return uint8(this.bytes, this.at++);
  }

  nextInt8(): number {
    return int8(this.bytes, this.at++);
  }

  nextUint16(): number {
    this.at += 2;
    return uint16(this.bytes, this.at - 2);
  }

  nextInt16(): number {
    this.at += 2;
    return int16(this.bytes, this.at - 2);
  }

  nextInt32(): number {
    return (this.nextUint16() << 16) | this.nextUint16();
  }
}
