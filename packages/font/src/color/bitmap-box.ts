// Where the images of `sbix` and `CBDT` lie. As in HarfBuzz, only the strike that suits the font's ppem is asked.
import { fittingCount, int8, int16, readTag, uint8, uint16, uint32 } from "@x/buffer";
import { spendSteps } from "@x/buffer/internal";
import { NO_BYTES } from "../file/data.ts";
import type { ScaledInstance } from "../instance.ts";
import type { Box } from "../metrics/box.ts";

/** An image's box in pixels, and how many of them make an em. */
export type BitmapBox = [box: Box, xPpem: number, yPpem: number];

/** The size of a BitmapSize record of `CBLC`, and where it has its ppem. */
enum Strike {
  Size = 48,
  XPpem = 44,
  YPpem = 45,
}

const MOST_DUPLICATES = 8;

/** The first of the smallest strikes that need not be enlarged; else, or with no ppem, the largest. */
function bestStrike(font: ScaledInstance, count: number, ppemOf: (index: number) => number): number {
  const wanted = Math.max(font.xPpem, font.yPpem) || Infinity;
  const rank = (index: number): number => (ppemOf(index) >= wanted ? ppemOf(index) : 0x20000 - ppemOf(index));
  let best = 0;
  spendSteps(count);
  for (let index = 1; index < count; index++) if (rank(index) < rank(best)) best = index;
  return best;
}

export function sbixBox(font: ScaledInstance, glyph: number): BitmapBox | undefined {
  const sbix = font.face.table("sbix");
  if (!sbix) return undefined;
  const count = fittingCount(sbix, 8, uint32(sbix, 4), 4);
  const strikeAt = (index: number): number => uint32(sbix, 8 + 4 * index);
  const strike = strikeAt(bestStrike(font, count, (index) => uint16(sbix, strikeAt(index))));
  const ppem = count && uint16(sbix, strike);
  for (let original = glyph, left = MOST_DUPLICATES; ppem && original < font.face.glyphCount && left-- >= 0; ) {
    const record = sbix.subarray(...[4, 8].map((field) => strike + uint32(sbix, strike + field + 4 * original)));
    if (readTag(record, 4) === "png ") {
      // The size is in the PNG file's first chunk.
      const [x, y] = [int16(record, 0), int16(record, 2)];
      return [[x, y, x + uint32(record, 24), y + uint32(record, 28)], ppem, ppem];
    }
    if (readTag(record, 4) !== "dupe") return undefined;
    original = uint16(record, 8);
  }
}

/** For images that carry their own metrics, in index subtables of formats 1 and 3: all that HarfBuzz measures. */
export function cbdtBox(font: ScaledInstance, glyph: number): BitmapBox | undefined {
  const cblc = font.face.table("CBLC");
  if (!cblc) return undefined;
  const count = fittingCount(cblc, 8, uint32(cblc, 4), Strike.Size);
  const strikeAt = (index: number): number => 8 + Strike.Size * index;
  const ppemsOf = (strike: number): number[] => [Strike.XPpem, Strike.YPpem].map((at) => uint8(cblc, strike + at));
  const strike = strikeAt(bestStrike(font, count, (index) => Math.max(...ppemsOf(strikeAt(index)))));
  const [xPpem, yPpem] = ppemsOf(strike);
  const list = uint32(cblc, strike);
  let left = count && xPpem && yPpem && fittingCount(cblc, list, uint32(cblc, strike + 8), 8);
  spendSteps(left);
  for (let record = list; left--; record += 8) {
    const index = glyph - uint16(cblc, record);
    if (index < 0 || glyph > uint16(cblc, record + 2)) continue;
    const subtable = list + uint32(cblc, record + 4);
    const [indexFormat, imageFormat] = [uint16(cblc, subtable), uint16(cblc, subtable + 2)];
    if ((indexFormat !== 1 && indexFormat !== 3) || (imageFormat !== 17 && imageFormat !== 18)) return undefined;
    const [read, size] = indexFormat === 1 ? [uint32, 4] : [uint16, 2];
    const range = [index, index + 1].map((at) => uint32(cblc, subtable + 4) + read(cblc, subtable + 8 + size * at));
    const image = (font.face.table("CBDT") ?? NO_BYTES).subarray(...range);
    const [x, top] = [int8(image, 2), int8(image, 3)];
    return image.length ? [[x, top - uint8(image, 0), x + uint8(image, 1), top], xPpem, yPpem] : undefined;
  }
}
