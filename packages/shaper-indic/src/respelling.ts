// Spellings from before Unicode settled the order of joiners. Each is read as today's, before the base is looked for.
import type { GlyphBuffer } from "@x/buffer";
import { applyOrder, mergeDisturbedClusters } from "@x/script-kit";
import { Class } from "./classes.ts";
import { is, type Syllable } from "./syllable.ts";

interface Respelling {
  /** The classes at the start of the syllable. */
  readonly typed: readonly Class[];
  /** For each glyph of today's spelling, its offset in the typed one. */
  readonly order: Int32Array;
}

/** Kannada's full Ra over a subscript. HarfBuzz draws "ರ್\u200dಕ" as it does "ರ\u200d್ಕ". */
export const FULL_RA: Respelling = {
  typed: [Class.Ra, Class.Halant, Class.Joiner],
  order: /* @__PURE__ */ Int32Array.of(0, 2, 1),
};

export function respell(buffer: GlyphBuffer, { start, end }: Syllable, { typed, order }: Respelling): void {
  let next = start;
  for (const expected of typed) {
    if (next === end || !is(buffer, next, 1 << expected)) return;
    next++;
  }
  mergeDisturbedClusters(buffer, start, next, order);
  applyOrder(buffer, start, next, order);
}
