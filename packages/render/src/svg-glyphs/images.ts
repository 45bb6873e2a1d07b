import { jpegSize, pngSize } from "../bitmaps/image-size.ts";
import { box, isEmpty, multiply } from "../geometry.ts";
import { mapOutline, rectangle } from "../outline.ts";
import { bitmap, clipped, NOTHING, type Paint } from "../paint.ts";
import { charactersOf } from "./document.ts";
import { lengthsOf } from "./shapes.ts";
import { hrefOf, type Place, type Source, transformed } from "./source.ts";
import type { Attributes } from "./style.ts";
import { boxMatrix, fitInto } from "./values.ts";

const PERCENT = 0x25;

function unescaped(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    bytes[length++] = code === PERCENT ? Number.parseInt(text.slice(at + 1, at + 3), 16) : code;
    if (code === PERCENT) at += 2;
  }
  return bytes.subarray(0, length);
}

/** The file in a `data:` URL. No other URL is followed. */
function embeddedFile(url = ""): Uint8Array {
  const header = /^\s*data:[^,]*,/i.exec(url)?.[0];
  const content = unescaped(header ? url.slice(header.length) : "");
  if (!header || !/;base64,/i.test(header)) return content;
  try {
    const binary = atob(charactersOf(content));
    return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  } catch {
    return new Uint8Array(0);
  }
}

export function readImage(attributes: Attributes, place: Place, source: Source): Paint {
  const file = embeddedFile(hrefOf(attributes));
  const [columns, rows] = pngSize(file) ?? jpegSize(file) ?? [0, 0];
  if (!columns || !rows) {
    source.report("an image is no PNG or JPEG file inside its document");
    return NOTHING;
  }
  const [x = 0, y = 0, statedWidth, statedHeight] = ["x", "y", "width", "height"].map(
    lengthsOf(attributes, place.viewport),
  );
  const width = statedWidth ?? ((statedHeight ?? rows) * columns) / rows;
  const area = box(x, y, x + width, y + (statedHeight ?? (width * rows) / columns));
  if (isEmpty(area)) return NOTHING;
  const pixels = box(0, 0, columns, rows);
  const fit = fitInto(pixels, area, attributes.preserveAspectRatio);
  const { matrix } = transformed(place, multiply(fit, boxMatrix(pixels)));
  const image = bitmap(pngSize(file) ? "png" : "jpeg", file, matrix);
  if (!attributes.preserveAspectRatio?.includes("slice")) return image;
  return clipped(mapOutline(place.matrix, rectangle(area), source.budget), image);
}
