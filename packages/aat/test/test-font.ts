import { loadFont, type ShapeOptions, shape } from "@x/all";
import { buildFont, type Data } from "@x/font-builder";
import { serialize } from "@x/testing";

export type Tables = Record<string, Data | undefined>;

/** What hb-shape can be asked too. */
export interface Options extends Pick<ShapeOptions, "direction" | "language" | "script" | "concatFlags"> {
  features?: string;
  clusterLevel?: 0 | 1 | 2;
  scale?: number;
  pointSize?: number;
  showFlags?: boolean;
}

export const [A, B, C, D, E, F, MARK, JOINER, SPACE] = [1, 2, 3, 4, 5, 6, 7, 8, 9];
export const DELETED = 0xffff;

/** Every glyph is 1000 tall, with its origin at 800. */
export const VERTICAL_METRICS: Tables = {
  vhea: [1, 0, new Uint8Array(30), 1],
  vmtx: [1000, new Uint8Array(512)],
  VORG: [1, 0, 800, 0],
};

/** Latin and Hebrew share the first six glyphs. Glyphs up to 12 advance by 100 times their id, and others by 500. */
export function fontWith(tables: Tables): Uint8Array {
  const letters = [..."abcdef"].flatMap((letter, index) => [
    [letter, index + 1],
    ["אבגדהו"[index], index + 1],
  ]);
  return buildFont({
    characters: {
      ...Object.fromEntries(letters),
      "\u0323": MARK,
      "\u200d": JOINER,
      " ": SPACE,
      क: A,
      "\u093f": B,
      ب: A,
    },
    glyphCount: 256,
    advances: Object.fromEntries(Array.from({ length: 12 }, (_, index) => [index + 1, 100 * (index + 1)])),
    tables,
  });
}

export function shaped(font: Uint8Array, text: string, { scale, pointSize, showFlags, ...options }: Options = {}) {
  return serialize(shape(loadFont(font).with({ scale, pointSize }), text, options), showFlags);
}

/** Each `expected` is what hb-shape 6.0 prints, which the system test checks. */
export interface RecordedCase {
  name: string;
  tables: Tables;
  runs: [text: string, expected: string, options?: Options][];
}
