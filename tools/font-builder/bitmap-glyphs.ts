import { bytes, type Data, encode, fixed, offset32, uint32 } from "./binary.ts";
import { runningOffsets } from "./truetype-outlines.ts";

export interface SbixImage {
  /** "png " by default. For "dupe", `file` is a glyph. */
  type?: string;
  file: Data;
  origin?: [x: number, y: number];
}

/** `strikes` holds each glyph's image, by pixels to the em. */
export function sbixTable(glyphCount: number, strikes: Record<number, Record<number, SbixImage>>, flags = 1): Data {
  const tables = Object.entries(strikes).map(([ppem, images]) => {
    const records = Array.from({ length: glyphCount }, (_, glyph) => {
      const image = images[glyph];
      return encode(image ? [image.origin ?? [0, 0], image.type ?? "png ", image.file] : []);
    });
    return [Number(ppem), 72, runningOffsets(records, 8 + 4 * glyphCount).map(uint32), records];
  });
  return [1, flags, uint32(tables.length), tables.map(offset32)];
}

export interface CbdtStrike {
  ppem: number;
  indexFormat: number;
  imageFormat: number;
  /** Of every image. */
  metrics: [height: number, width: number, bearingX: number, bearingY: number];
  /** PNG files by glyph. Index formats 1 to 3 need consecutive glyphs. */
  images: Record<number, Uint8Array>;
}

function imageRecords({ indexFormat, imageFormat, metrics, images }: CbdtStrike): Uint8Array[] {
  const own = imageFormat === 19 ? [] : bytes(...metrics, metrics[1], ...(imageFormat === 18 ? [0, 0, 0] : []));
  const longest = Math.max(...Object.values(images).map(({ length }) => length));
  const isPadded = indexFormat === 2 || indexFormat === 5;
  return Object.values(images).map((file) =>
    encode([own, uint32(file.length), file, new Uint8Array(isPadded ? longest - file.length : 0)]),
  );
}

function indexBody({ indexFormat, metrics }: CbdtStrike, glyphs: number[], records: Uint8Array[]): Data {
  const offsets = runningOffsets(records);
  const shared = [uint32(records[0].length), bytes(...metrics, metrics[1], 0, 0, 0)];
  const sparse = [uint32(glyphs.length), offsets.map((offset, index) => [glyphs[index] ?? 0, offset])];
  return [offsets.map(uint32), shared, offsets, sparse, [shared, uint32(glyphs.length), glyphs]][indexFormat - 1];
}

export function cbdtTables(...strikes: CbdtStrike[]): { CBLC: Data; CBDT: Data } {
  const images = strikes.map((strike) => encode(imageRecords(strike)));
  const starts = runningOffsets(images, 4);
  const sizes = strikes.map((strike, index) => {
    const glyphs = Object.keys(strike.images).map(Number);
    const range = [glyphs[0], glyphs[glyphs.length - 1]];
    const header = [strike.indexFormat, strike.imageFormat, uint32(starts[index])];
    const list = encode([range, offset32([header, indexBody(strike, glyphs, imageRecords(strike))])]);
    const [lineMetrics, scale] = [new Uint8Array(24), bytes(strike.ppem, strike.ppem, 32, 1)];
    return [offset32(list), uint32(list.length), uint32(1), uint32(0), lineMetrics, range, scale];
  });
  return { CBLC: [fixed(3), uint32(sizes.length), sizes], CBDT: [fixed(3), images] };
}
