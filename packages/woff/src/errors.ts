import { type FontError, LimitError } from "@x/buffer";
import { unusableFont } from "@x/font/internal";

/** The most that a web font may decode to: 128 MiB. */
const MAX_DECODED_BYTES = 0x8000000;
/** The most that an sfnt directory's search fields can describe. */
const MAX_TABLES = 4095;

export function damaged(detail: string): FontError {
  return unusableFont(`is a damaged web font: ${detail}`);
}

export function checkDecodedSize(size: number): void {
  if (size > MAX_DECODED_BYTES) {
    throw new LimitError(`The web font passes the limit of ${MAX_DECODED_BYTES} bytes of decompressed size`);
  }
}

export function checkTableCount(count: number): void {
  if (count === 0) throw damaged("it has no tables");
  if (count > MAX_TABLES) throw new LimitError(`The web font passes the limit of ${MAX_TABLES} tables`);
}
