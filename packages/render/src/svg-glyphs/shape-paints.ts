// A shape's fill and stroke.
import { tightBounds } from "../flatten.ts";
import { mapOutline, type Outline } from "../outline.ts";
import { clipped, faded, layered, NOTHING, type Paint } from "../paint.ts";
import { isGradient, readGradient } from "./gradients.ts";
import { Path } from "./path.ts";
import { dashed, lengthOf, type Polyline, polylinesOf } from "./polylines.ts";
import type { Place, Source } from "./source.ts";
import { addStroke } from "./stroke.ts";
import type { Attributes, Ink } from "./style.ts";
import { parseLength } from "./values.ts";

/** Strokes are flattened as for an em of this many pixels, and so stray by a ten-thousandth of an em at most. */
const STROKE_EM = 200;

function readInk({ id, color }: Ink, path: Path, place: Place, source: Source): Paint {
  const server = id === undefined ? undefined : source.document.byId.get(id);
  if (server && isGradient(server)) {
    const gradient = readGradient(server, place, () => tightBounds(path.outline(), source.budget), source);
    if (gradient) return gradient;
  } else if (server?.name === "pattern") source.report("patterns are not drawn");
  else if (id !== undefined && !color) source.report("a gradient is missing");
  return color ? { kind: "solid", color: color === "currentcolor" ? place.style.color : color } : NOTHING;
}

function dashLines(lines: Polyline[], own: Attributes, place: Place, scale: number, source: Source): Polyline[] {
  const { dashes, dashOffset } = place.style;
  source.budget.spend(dashes.length);
  if (!dashes.some(Boolean)) return lines;
  const statedLength = parseLength(own.pathLength, 0) ?? 0;
  const unit = statedLength > 0 ? lines.reduce((sum, line) => sum + lengthOf(line), 0) / statedLength : 1;
  const pattern = dashes.map((length) => length * unit);
  return lines.flatMap((line) => dashed(line, pattern, dashOffset * unit, scale, source.budget));
}

function strokeOutline(path: Path, own: Attributes, place: Place, source: Source): Outline {
  const [xx, yx, xy, yy] = place.matrix;
  const scale = (Math.max(Math.hypot(xx, yx), Math.hypot(xy, yy)) * STROKE_EM) / source.glyph.font.unitsPerEm;
  const stroke = new Path(source.budget);
  const lines = polylinesOf(path, scale, source.budget);
  for (const line of dashLines(lines, own, place, scale, source)) addStroke(stroke, line, place.style);
  return stroke.outline();
}

export function paintShape(path: Path, own: Attributes, place: Place, source: Source): Paint {
  const { fill, fillOpacity, fillRule, stroke, strokeOpacity, strokeWidth } = place.style;
  const layer = (ink: Ink, opacity: number, outline: () => Outline): Paint => {
    const paint = readInk(ink, path, place, source);
    return paint === NOTHING
      ? paint
      : clipped(mapOutline(place.matrix, outline(), source.budget), faded(paint, opacity));
  };
  const layers = [
    layer(fill, fillOpacity, () => path.outline(fillRule)),
    strokeWidth ? layer(stroke, strokeOpacity, () => strokeOutline(path, own, place, source)) : NOTHING,
  ];
  return layered(layers.filter((paint) => paint !== NOTHING));
}
