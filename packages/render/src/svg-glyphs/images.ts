import { jpegSize, pngSize } from "../bitmaps/image-size.ts";
import { box, isEmpty, multiply } from "../geometry.ts";
import { mapOutline, rectangle } from "../outline.ts";
import { bitmap, clipped, NOTHING, type Paint } from "../paint.ts";
import { lengthsOf } from "./shapes.ts";
import { hrefOf, type Place, type Source, transformed } from "./source.ts";
import type { Attributes } from "./style.ts";
import { boxMatrix, fitInto } from "./values.ts";

/** The file in a `data:` URL. No other URL is followed. */
function embeddedFile(url = ""): Uint8Array {
  const header = /^\s*data:[^,]*,/i.exec(url)?.[0];
  const unescaped = (_: string, digits: string): string => String.fromCharCode(Number.parseInt(digits, 16));
  const content = header ? url.slice(header.length).replace(/%([\da-f]{2})/gi, unescaped) : "";
  try {
    const binary = header && /;base64,/i.test(header) ? atob(content) : content;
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
