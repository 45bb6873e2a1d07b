import { type FontError, LimitError } from "@x/buffer";
import { unusableFont } from "@x/font/internal";

/** The most that a web font may decode to: 256 MiB. Noto Color Emoji takes 25 MB. */
const MAX_DECODED_BYTES = 0x10000000;
/** Past 16 MiB, it may be only so many times the size of the file, or a few bytes could ask for seconds of work. */
const ALWAYS_DECODED_BYTES = 0x1000000;
const MAX_RATIO = 100;
/** The most that an sfnt directory's search fields can describe. */
const MAX_TABLES = 4095;

export function damaged(detail: string): FontError {
  return unusableFont(`is a damaged web font: ${detail}`);
}

/** `fileSize` is that of the web font. Without it, only the absolute limit holds. */
export function checkDecodedSize(size: number, fileSize = Infinity): void {
  const limit = Math.min(Math.max(ALWAYS_DECODED_BYTES, MAX_RATIO * fileSize), MAX_DECODED_BYTES);
  if (size > limit) throw new LimitError(`The web font passes the limit of ${limit} bytes of decompressed size`);
}

export function checkTableCount(count: number): void {
  if (count === 0) throw damaged("it has no tables");
  if (count > MAX_TABLES) throw new LimitError(`The web font passes the limit of ${MAX_TABLES} tables`);
}
