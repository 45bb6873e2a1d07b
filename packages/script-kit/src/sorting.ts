import type { GlyphBuffer } from "@x/buffer";
import { withRoom } from "@x/buffer/internal";

/** Up to this many glyphs, insertion is the fastest sort. */
const SHORT_RANGE = 24;
const PLACE_COUNT = 128;

/** For each place, where its next glyph goes. */
const slots = /* @__PURE__ */ new Int32Array(PLACE_COUNT + 1);

let sharedOrder = /* @__PURE__ */ new Int32Array(0);

/**
 * Plans a stable sort by `buffer.place`: entry `n` is the offset from `start` of the glyph that belongs at offset `n`.
 * The array is longer than the range, and the next call overwrites it.
 */
export function orderByPlace(buffer: GlyphBuffer, start: number, end: number): Int32Array {
  const count = end - start;
  sharedOrder = withRoom(sharedOrder, count);
  const order = sharedOrder;
  if (count > SHORT_RANGE) return orderByCounting(buffer, start, count, order);
  for (let offset = 0; offset < count; offset++) {
    const place = buffer.place(start + offset);
    let slot = offset;
    for (; slot > 0 && buffer.place(start + order[slot - 1]) > place; slot--) order[slot] = order[slot - 1];
    order[slot] = offset;
  }
  return order;
}

function orderByCounting(buffer: GlyphBuffer, start: number, count: number, order: Int32Array): Int32Array {
  slots.fill(0);
  for (let offset = 0; offset < count; offset++) slots[buffer.place(start + offset) + 1]++;
  for (let place = 1; place < slots.length; place++) slots[place] += slots[place - 1];
  for (let offset = 0; offset < count; offset++) order[slots[buffer.place(start + offset)]++] = offset;
  return order;
}

/** Puts the glyphs in an order such as `orderByPlace` gives, which is left as it was. Clusters are not merged. */
export function applyOrder(buffer: GlyphBuffer, start: number, end: number, order: Int32Array): void {
  for (let first = 0; first < end - start; first++) {
    // Each cycle is walked from its lowest slot; a complement marks the slots that it has filled.
    for (let slot = first, source = order[slot]; source >= 0; slot = source, source = order[slot]) {
      order[slot] = ~source;
      if (source !== first) buffer.swap(start + slot, start + source);
    }
    order[first] = ~order[first];
  }
}

/**
 * Merges the clusters of each span that `order` disturbs: a shortest run of slots whose glyphs all stay within it. The
 * spans are the same before and after `applyOrder`. Glyphs before the index `from` are left out.
 */
export function mergeDisturbedClusters(
  buffer: GlyphBuffer,
  start: number,
  end: number,
  order: Int32Array,
  from = start,
): void {
  let spanStart = from;
  let furthestSource = start;
  for (let index = start; index < end; index++) {
    furthestSource = Math.max(furthestSource, start + order[index - start]);
    if (furthestSource > index || index < from) continue;
    if (spanStart < index) buffer.mergeClusters(spanStart, index + 1);
    spanStart = index + 1;
  }
}

/** Sorts stably by `buffer.place`, and merges the clusters of glyphs that pass one another. */
export function sortByPlace(buffer: GlyphBuffer, start: number, end: number): void {
  const order = orderByPlace(buffer, start, end);
  mergeDisturbedClusters(buffer, start, end, order);
  applyOrder(buffer, start, end, order);
}
