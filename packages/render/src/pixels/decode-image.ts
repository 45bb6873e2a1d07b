import type { ImageDecoder } from "./color-painter.ts";
import { decodeJpeg } from "./decode-jpeg.ts";
import { decodePng } from "./decode-png.ts";

export const decodeImage: ImageDecoder = ({ format, file }, budget) =>
  (format === "png" ? decodePng : decodeJpeg)(file, budget);
