import { FontError, fittingCount, int8, searchRecords, uint8, uint16, uint32 } from "@x/buffer";
import type { Budget } from "../limits.ts";
import { bitmap, type GlyphStyle, type Paint } from "../paint.ts";
import { pngSize } from "./image-size.ts";
import { copyOf, type Strike, strikesBySize } from "./strikes.ts";

enum BitmapSize {
  SubtableCount = 8,
  PpemX = 44,
  PpemY = 45,
  Length = 48,
}

enum ImageFormat {
  SmallMetricsPng = 17,
  BigMetricsPng = 18,
  Png = 19,
}

/** Where CBLC says that a glyph's image is. */
interface Location {
  subtable: number;
  /** In CBDT. */
  address: number;
}

/** Where the glyph's image starts and ends, from the first image of an index subtable of formats 1 to 5. */
function imageRange(cblc: Uint8Array, subtable: number, firstGlyph: number, glyph: number): [number, number] {
  const body = subtable + 8;
  const index = glyph - firstGlyph;
  const search = (count: number, size: number): number =>
    searchRecords(cblc, count + 4, fittingCount(cblc, count + 4, uint32(cblc, count), size), size, glyph);
  const ofFixedSize = (place: number): [number, number] =>
    place < 0 ? [0, 0] : [place * uint32(cblc, body), (place + 1) * uint32(cblc, body)];
  switch (uint16(cblc, subtable)) {
    case 1:
      return [uint32(cblc, body + 4 * index), uint32(cblc, body + 4 * index + 4)];
    case 2:
      return ofFixedSize(index);
    case 3:
      return [uint16(cblc, body + 2 * index), uint16(cblc, body + 2 * index + 2)];
    case 4: {
      const place = search(body, 4);
      return place < 0 ? [0, 0] : [uint16(cblc, body + 4 * place + 6), uint16(cblc, body + 4 * place + 10)];
    }
    case 5:
      return ofFixedSize(search(body + 12, 2));
    default:
      return [0, -1];
  }
}

function locate(cblc: Uint8Array, strike: number, glyph: number, budget: Budget): Location | "damaged" | undefined {
  const list = uint32(cblc, strike);
  const count = uint32(cblc, strike + BitmapSize.SubtableCount);
  if (fittingCount(cblc, list, count, 8) < count) return "damaged";
  budget.spend(count);
  for (let record = list; record < list + 8 * count; record += 8) {
    if (glyph < uint16(cblc, record) || glyph > uint16(cblc, record + 2)) continue;
    const subtable = list + uint32(cblc, record + 4);
    const [start, end] = imageRange(cblc, subtable, uint16(cblc, record), glyph);
    if (end < start) return "damaged";
    if (end > start) return { subtable, address: uint32(cblc, subtable + 4) + start };
  }
  return undefined;
}

/** An image's metrics, which start with height, width and the two bearings, and its PNG file. */
function readImage(cblc: Uint8Array, cbdt: Uint8Array, { subtable, address }: Location): [Uint8Array, Uint8Array] {
  const format = uint16(cblc, subtable + 2);
  if (format < ImageFormat.SmallMetricsPng || format > ImageFormat.Png) {
    throw new FontError(`The font has CBDT images of format ${format}, which cannot be drawn: only PNG images can`);
  }
  const length = address + (format === ImageFormat.SmallMetricsPng ? 5 : format === ImageFormat.BigMetricsPng ? 8 : 0);
  const end = length + 4 + uint32(cbdt, length);
  const metrics = format === ImageFormat.Png ? cblc.subarray(subtable + 12) : cbdt.subarray(address);
  return [metrics, cbdt.subarray(length + 4, end > cbdt.length ? 0 : end)];
}

export function cbdtGlyph({ font, size }: GlyphStyle, glyph: number, budget: Budget): Paint | "damaged" | undefined {
  const [cblc, cbdt] = [font.face.table("CBLC"), font.face.table("CBDT")];
  if (!cblc || !cbdt) return cblc || cbdt ? "damaged" : undefined;
  const strikeAt = (index: number): Strike => {
    const address = 8 + BitmapSize.Length * index;
    return { address, ppem: uint8(cblc, address + BitmapSize.PpemY) };
  };
  const count = fittingCount(cblc, 8, uint32(cblc, 4), BitmapSize.Length);
  for (const { address, ppem } of strikesBySize(size, count, strikeAt, budget)) {
    const location = locate(cblc, address, glyph, budget);
    if (!location) continue;
    if (location === "damaged") return location;
    const [metrics, file] = readImage(cblc, cbdt, location);
    if (!pngSize(file)) return "damaged";
    const xUnit = font.unitsPerEm / (uint8(cblc, address + BitmapSize.PpemX) || ppem);
    const yUnit = font.unitsPerEm / ppem;
    const [height, width, left, top] = [uint8(metrics, 0), uint8(metrics, 1), int8(metrics, 2), int8(metrics, 3)];
    return bitmap("png", copyOf(file, budget), [width * xUnit, 0, 0, -height * yUnit, left * xUnit, top * yUnit]);
  }
  return count ? undefined : "damaged";
}
