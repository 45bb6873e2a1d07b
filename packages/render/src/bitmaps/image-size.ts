import { readTag, uint8, uint16, uint32 } from "@x/buffer";

export type ImageSize = [width: number, height: number];

/** `undefined` if the file does not start as a PNG does. */
export function pngSize(file: Uint8Array): ImageSize | undefined {
  const isPng = readTag(file, 0) === "\x89PNG" && readTag(file, 12) === "IHDR";
  return isPng ? [uint32(file, 16), uint32(file, 20)] : undefined;
}

/** The markers C0 to CF start a frame, but for these three. */
const OTHER_MARKERS = [0xc4, 0xc8, 0xcc];

export function jpegFrame(file: Uint8Array): { width: number; height: number; channels: number } | undefined {
  if (uint16(file, 0) !== 0xffd8) return undefined;
  for (let at = 2; uint8(file, at) === 0xff; ) {
    const marker = uint8(file, at + 1);
    if (marker >> 4 === 0xc && !OTHER_MARKERS.includes(marker)) {
      return { width: uint16(file, at + 7), height: uint16(file, at + 5), channels: uint8(file, at + 9) };
    }
    at += marker === 0xff ? 1 : 2 + uint16(file, at + 2);
  }
  return undefined;
}

export function jpegSize(file: Uint8Array): ImageSize | undefined {
  const frame = jpegFrame(file);
  return frame && [frame.width, frame.height];
}
