import { FontError } from "@x/buffer";
import { jpegSize } from "../bitmaps/image-size.ts";
import { decode } from "../libraries/jpeg.ts";
import { type Budget, Cost, checkLimit, Limit } from "../limits.ts";
import type { Picture } from "./picture.ts";

const START_OF_SCAN = 0xda;

/** The decoder goes over the whole image once for each. */
function countScans(file: Uint8Array): number {
  return file.reduce((count, byte, at) => count + Number(byte === START_OF_SCAN && file[at - 1] === 0xff), 0);
}

export function decodeJpeg(file: Uint8Array, budget: Budget): Picture {
  const [statedWidth, statedHeight] = jpegSize(file) ?? [0, 0];
  checkLimit(statedWidth * statedHeight, Limit.BitmapPixels, "A glyph's bitmap", "pixels");
  // It works in blocks of up to 32 pixels a side.
  const pixels = (statedWidth + 32) * (statedHeight + 32);
  budget.spend((Cost.BitmapPixel + Cost.ShadedPixel * countScans(file)) * pixels + Cost.BitmapPixel * file.length);
  try {
    // These hold a later frame to the size that has been paid for.
    const bounds = { maxResolutionInMP: pixels / 1e6, maxMemoryUsageInMB: 1 + (40 * pixels) / 2 ** 20 };
    const { width, height, data } = decode(file, { useTArray: true, ...bounds });
    if (!width || !height) throw new Error("it has no pixels");
    return { x: 0, y: 0, width, height, channels: 4, data: new Uint8ClampedArray(data) };
  } catch (cause) {
    throw new FontError(`A JPEG image in the font is damaged: ${(cause as Error).message}`, { cause });
  }
}
