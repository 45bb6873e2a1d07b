// Image XObjects (ISO 32000, 8.9).
import { FontError } from "@x/core";
import { type Bitmap, type Budget, decodePng, type ImageDecoder, jpegFrame, type Picture } from "@x/render/internal";
import { deflate } from "pako";
import { type Dictionary, Stream } from "../embedding/objects.ts";

function imageEntries(width: number, height: number, colorSpace: string): Dictionary<Stream> {
  return {
    Type: "XObject",
    Subtype: "Image",
    Width: width,
    Height: height,
    ColorSpace: colorSpace,
    BitsPerComponent: 8,
  };
}

/** Readers smooth colours apart from their mask, so an unseen pixel takes a neighbour's colour, or edges would darken. */
function colorSource({ width, data }: Picture, pixel: number): number {
  if (data[4 * pixel + 3] > 0) return pixel;
  let [best, alpha] = [pixel, 0];
  for (let row = pixel - width; row <= pixel + width; row += width) {
    for (let other = row - 1; other <= row + 1; other++) {
      if (data[4 * other + 3] > alpha) [best, alpha] = [other, data[4 * other + 3]];
    }
  }
  return best;
}

/** It is compressed at once, as it is kept until the document ends. */
function compressed(entries: Dictionary<Stream>, samples: Uint8Array): Stream {
  return new Stream({ ...entries, Filter: "FlateDecode" }, deflate(samples));
}

export function pictureImage(picture: Picture): Stream {
  const { width, height, data } = picture;
  const [colors, alphas] = [new Uint8Array(3 * width * height), new Uint8Array(width * height)];
  for (let pixel = 0; pixel < alphas.length; pixel++) {
    const source = colorSource(picture, pixel);
    for (let channel = 0; channel < 3; channel++) colors[3 * pixel + channel] = data[4 * source + channel];
    alphas[pixel] = data[4 * pixel + 3];
  }
  const entries = imageEntries(width, height, "DeviceRGB");
  if (alphas.some((alpha) => alpha < 255))
    entries.SMask = compressed(imageEntries(width, height, "DeviceGray"), alphas);
  return compressed(entries, colors);
}

/** For the parts of a glyph that become pixels. Only an SVG document can have an image there. */
export const decodeImage: ImageDecoder = ({ format, file }, budget) => {
  if (format === "png") return decodePng(file, budget);
  throw new FontError("A JPEG image that is masked or blended cannot be drawn in a PDF");
};

export function bitmapImage({ format, file }: Bitmap, budget: Budget): Stream {
  if (format === "png") return pictureImage(decodePng(file, budget));
  const frame = jpegFrame(file);
  const colorSpace = frame && { 1: "DeviceGray", 3: "DeviceRGB" }[frame.channels];
  if (!frame || !colorSpace) throw new FontError("A JPEG image in the font is neither grey nor in three colours");
  return new Stream({ ...imageEntries(frame.width, frame.height, colorSpace), Filter: "DCTDecode" }, file);
}
