import { checkDecodedSize } from "./errors.ts";

/** Big-endian output that grows as needed. */
export class Writer {
  length = 0;
  private buffer: Uint8Array;

  constructor(capacity = 256) {
    checkDecodedSize(capacity);
    this.buffer = new Uint8Array(capacity);
  }

  /** What has been written so far. */
  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  uint8(value: number): void {
    if (this.length === this.buffer.length) this.grow(1);
    this.buffer[this.length++] = value;
  }

  uint16(value: number): void {
    this.uint8(value >> 8);
    this.uint8(value);
  }

  uint32(value: number): void {
    this.uint16(value >> 16);
    this.uint16(value);
  }

  tag(tag: string): void {
    for (const letter of tag) this.uint8(letter.charCodeAt(0));
  }

  append(bytes: Uint8Array): void {
    if (this.length + bytes.length > this.buffer.length) this.grow(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Pads to a multiple of four bytes. */
  align(): void {
    while (this.length & 3) this.uint8(0);
  }

  private grow(extra: number): void {
    checkDecodedSize(this.length + extra);
    const grown = new Uint8Array(2 * this.length + extra);
    grown.set(this.buffer);
    this.buffer = grown;
  }
}
