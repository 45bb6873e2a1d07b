import { checkNumber } from "@x/font/internal";
import { encode } from "../libraries/png.ts";
import { Limit } from "../limits.ts";
import type { Picture } from "./picture.ts";

/** A picture as a PNG file. A mask becomes shades of grey, with full coverage white. */
export function encodePng(picture: Pick<Picture, "width" | "height" | "channels" | "data">): Uint8Array {
  if (!ArrayBuffer.isView(picture?.data)) throw new TypeError("picture must come from renderRgba or renderMask");
  const { data, channels } = picture;
  const width = checkNumber("width", picture.width, 1, Limit.Side, true);
  const height = checkNumber("height", picture.height, 1, Limit.Side, true);
  if (channels !== 1 && channels !== 4) throw new RangeError("channels must be 1 or 4");
  if (data.byteLength !== width * height * channels)
    throw new RangeError("data must have width × height × channels bytes");
  return encode({ width, height, channels, data, depth: 8 }, { zlib: { level: 6 } });
}
