import { GlyphBuffer, Property } from "@x/buffer";

export const indices = (length) => [...new Array(length).keys()];

/** A buffer with these clusters, whose glyphs are numbered from 0. */
export function bufferOf(clusters, settings = {}) {
  const buffer = Object.assign(new GlyphBuffer(), settings);
  buffer.insert(0, 0, clusters.length);
  for (const [index, cluster] of clusters.entries()) {
    buffer.setGlyph(index, index);
    buffer.setCluster(index, cluster);
  }
  return buffer;
}

export const glyphsOf = (buffer) => indices(buffer.length).map((index) => buffer.glyph(index));
export const clustersOf = (buffer) => indices(buffer.length).map((index) => buffer.cluster(index));
export const flagsOf = (buffer) =>
  indices(buffer.length).map((index) => (buffer.properties(index) & Property.FlagMask) >> Property.FlagShift);

// The three operations that the chapter on clusters speaks of, as a shaper does them.

/** The glyphs at these indices become one, at the first. */
export function ligate(buffer, ...parts) {
  buffer.mergeClusters(parts[0], parts.at(-1) + 1);
  for (const part of parts.slice(1).reverse()) buffer.remove(part);
}

export function decompose(buffer, index, count) {
  buffer.insert(index + 1, index, count - 1);
}

export function reorder(buffer, from, to) {
  buffer.mergeClusters(Math.min(from, to), Math.max(from, to) + 1);
  buffer.move(from, to);
}
