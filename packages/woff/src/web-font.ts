import { readTag } from "@x/buffer";
import { type FontData, faceCount, toBytes } from "@x/font/internal";
import { decodeWoff } from "./woff.ts";
import { decodeWoff2 } from "./woff2.ts";

/** Whether the data has the signature of WOFF or WOFF2. */
export function isWebFont(data: FontData): boolean {
  return /wOF[F2]/.test(readTag(toBytes(data), 0));
}

/** Decodes WOFF or WOFF2 to the font or collection inside. A font that is not compressed is given back as it is. */
export function decodeWebFont(data: FontData): Uint8Array {
  const file = toBytes(data);
  if (isWebFont(file)) return readTag(file, 0) === "wOFF" ? decodeWoff(file) : decodeWoff2(file);
  // For a file that is no font, this throws the error that says what it is.
  faceCount(file);
  return file;
}
