import { damaged } from "./errors.ts";

/** Reads in order, and throws the given error at the end of the bytes. */
export class Reader {
  at = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly overrun: () => Error,
  ) {}

  take(length: number): Uint8Array {
    if (length > this.bytes.length - this.at) throw this.overrun();
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  uint8(): number {
    if (this.at >= this.bytes.length) throw this.overrun();
    return this.bytes[this.at++];
  }

  uint16(): number {
    return (this.uint8() << 8) | this.uint8();
  }

  uint32(): number {
    return this.uint16() * 0x10000 + this.uint16();
  }

  tag(): string {
    return String.fromCharCode(...this.take(4));
  }

  /** WOFF2's 255UInt16. */
  packedUint16(): number {
    const code = this.uint8();
    if (code < 253) return code;
    return code === 253 ? this.uint16() : this.uint8() + (code === 255 ? 253 : 506);
  }

  /** WOFF2's UIntBase128. */
  base128(): number {
    let value = 0;
    for (let count = 0; count < 5; count++) {
      const byte = this.uint8();
      value = value * 128 + (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    throw damaged("a table's length is malformed");
  }
}
