import { FontError, LimitError, readTag, uint8, uint32 } from "@x/buffer";
import { pngSize } from "../bitmaps/image-size.ts";
import { box } from "../geometry.ts";
import { type DecodedPng, decode } from "../libraries/png.ts";
import { Inflate } from "../libraries/zlib.ts";
import { type Budget, Cost, checkLimit, Limit } from "../limits.ts";
import { createPicture, type Picture } from "./picture.ts";

enum Header {
  Depth = 24,
  ColorType = 25,
  Interlace = 28,
  End = 33,
}

const INDEXED = 3;
/** By colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];

/** The chunks after the header, each whole, by type. Of all but the image data only the first counts. */
function readChunks(file: Uint8Array, budget: Budget): (type: string) => Uint8Array[] {
  const chunks: Uint8Array[] = [];
  for (let at: number = Header.End; at + 12 <= file.length; at += 12 + uint32(file, at)) {
    budget.spend(Cost.Paint);
    chunks.push(file.subarray(at, at + 12 + uint32(file, at)));
  }
  return (type) => chunks.filter((chunk) => readTag(chunk, 4) === type).slice(0, type === "IDAT" ? undefined : 1);
}

const contentOf = (chunk: Uint8Array): Uint8Array => chunk.subarray(8, -4);

/** The decoder inflates without bound and takes missing rows for black, so the data's size is checked first. */
function checkDataSize(file: Uint8Array, data: Uint8Array[], width: number, height: number): void {
  const rowBytes = Math.ceil((width * uint8(file, Header.Depth) * CHANNELS[uint8(file, Header.ColorType)]) / 8);
  const least = height * (rowBytes + 1);
  const inflater = new Inflate();
  let size = 0;
  inflater.onData = (block: Uint8Array) => {
    size += block.length;
    if (!(size <= 2 * least + 64)) throw new Error("it has too much data");
  };
  for (const chunk of data) inflater.push(contentOf(chunk));
  if (size < least) throw new Error("it is cut short");
}

function concatenate(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Spreads any of PNG's colour types and depths to four channels. `transparency` is the content of tRNS. */
function fillPicture(target: Picture, png: DecodedPng, isIndexed: boolean, transparency: Uint8Array): void {
  const { width, height, depth, channels, data, palette = [] } = png;
  const largest = 2 ** depth - 1;
  const rowBytes = Math.ceil((width * depth) / 8);
  const sample = (x: number, y: number, channel: number): number =>
    depth < 8
      ? (data[y * rowBytes + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) & 7))) & largest
      : data[(y * width + x) * channels + channel];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      if (isIndexed) {
        target.data.set(palette[sample(x, y, 0)] ?? [], at);
        target.data[at + 3] = transparency[sample(x, y, 0)] ?? 255;
        continue;
      }
      let isKeyColor = transparency.length > 0;
      for (let channel = 0; channel < 3; channel++) {
        const stored = channels < 3 ? 0 : channel;
        const value = sample(x, y, stored);
        isKeyColor &&= value === transparency[2 * stored] * 256 + transparency[2 * stored + 1];
        target.data[at + channel] = (255 * value) / largest;
      }
      target.data[at + 3] = channels % 2 ? (isKeyColor ? 0 : 255) : (255 * sample(x, y, channels - 1)) / largest;
    }
  }
}

export function decodePng(file: Uint8Array, budget: Budget): Picture {
  const [width, height] = pngSize(file) ?? [0, 0];
  checkLimit(width * height, Limit.BitmapPixels, "A glyph's bitmap", "pixels");
  budget.spend(Cost.BitmapPixel * width * height + file.length);
  if (uint8(file, Header.Interlace) && uint8(file, Header.Depth) < 8) {
    throw new FontError("Interlaced PNG images of under 8 bits cannot be drawn as pixels; draw the text as SVG");
  }
  const chunks = readChunks(file, budget);
  try {
    if (!width || !height) throw new Error("it has no pixels");
    checkDataSize(file, chunks("IDAT"), width, height);
    // The other chunks say nothing of the pixels, and some of them would be inflated too.
    const png = decode(concatenate([file.subarray(0, Header.End), ...["PLTE", "IDAT", "IEND"].flatMap(chunks)]));
    const picture = createPicture(box(0, 0, width, height), 4, budget);
    const [transparency = new Uint8Array(0)] = chunks("tRNS").map(contentOf);
    fillPicture(picture, png, uint8(file, Header.ColorType) === INDEXED, transparency);
    return picture;
  } catch (cause) {
    if (cause instanceof LimitError) throw cause;
    throw new FontError(`A PNG image in the font is damaged: ${(cause as Error).message}`, { cause });
  }
}
