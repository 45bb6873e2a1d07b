import { GlyphBuffer } from "@x/buffer";

/** A buffer with a glyph for each value, each in a cluster of its own. */
export function bufferOf(values: readonly number[], set: "setCategory" | "setPlace" | "setGlyph"): GlyphBuffer {
  const buffer = new GlyphBuffer();
  buffer.insert(0, 0, values.length);
  for (const [index, value] of values.entries()) {
    buffer.setCluster(index, index);
    buffer.setGlyph(index, index);
    buffer[set](index, value);
  }
  return buffer;
}

export function column(buffer: GlyphBuffer, read: (index: number) => number): number[] {
  return Array.from({ length: buffer.length }, (_, index) => read.call(buffer, index));
}
