import { type Box, box, intersection, isEmpty } from "../geometry.ts";
import { type Bitmap, boundsOf, type Clip, type Composite, type CompositeMode, type Paint } from "../paint.ts";
import type { Definitions } from "./definitions.ts";
import { gradientFill, sweepWedges } from "./gradients.ts";
import { base64, boxAttributes, colorAttributes, length, matrixValue, pathData } from "./markup.ts";

function fillAttributes(paint: Paint, definitions: Definitions): string | undefined {
  if (paint.kind === "solid") return colorAttributes(paint.color);
  return paint.kind === "gradient" ? gradientFill(paint, definitions) : undefined;
}

/** With room for antialiasing, so that the edge of a fill or a mask never shows through the clip around it. */
function padded({ xMin, yMin, xMax, yMax }: Box): Box {
  const room = Math.max(xMax - xMin, yMax - yMin) / 4;
  return box(xMin - room, yMin - room, xMax + room, yMax + room);
}

function clipElements({ outline, paint }: Clip, area: Box, definitions: Definitions): string {
  const path = `<path d="${pathData(outline)}"`;
  const rule = (use: string): string => (outline.fillRule === "evenodd" ? ` ${use}-rule="evenodd"` : "");
  const fill = fillAttributes(paint, definitions);
  if (fill) return definitions.count(`${path}${rule("fill")} ${fill}/>`);
  const clip = definitions.define("clipPath", "", `${path}${rule("clip")}/>`);
  return `<g clip-path="url(#${clip})">${paintElements(paint, area, definitions)}</g>`;
}

function bitmapElement({ format, file, matrix, bounds }: Bitmap): string {
  const isUpright = matrix[0] > 0 && matrix[3] < 0 && !matrix[1] && !matrix[2];
  const place = isUpright
    ? `transform="scale(1 -1)" ${boxAttributes(box(bounds.xMin, -bounds.yMax, bounds.xMax, -bounds.yMin))}`
    : `transform="${matrixValue(matrix)}" width="1" height="1"`;
  return `<image ${place} preserveAspectRatio="none" xlink:href="data:image/${format};base64,${base64(file)}"/>`;
}

function blended(mode: CompositeMode, source: string, backdrop: string): string {
  const name = mode === "lighter" ? "plus-lighter" : mode;
  return `<g style="isolation:isolate">${backdrop}<g style="mix-blend-mode:${name}">${source}</g></g>`;
}

/** Porter and Duff's modes, as masks. Each part is made anew for each use, so the budget counts what a viewer draws. */
function compositeElements({ mode, source, backdrop }: Composite, area: Box, definitions: Definitions): string {
  const draw = (paint: Paint): string => paintElements(paint, area, definitions);
  const region = boxAttributes(padded(area));
  const masked = (content: Paint, attributes: string, mask: string): string => {
    const id = definitions.define("mask", `maskUnits="userSpaceOnUse" ${region}${attributes}`, mask);
    return `<g mask="url(#${id})">${draw(content)}</g>`;
  };
  const inside = (content: Paint, shape: Paint): string => masked(content, ' style="mask-type:alpha"', draw(shape));
  const outside = (content: Paint, shape: Paint): string => {
    const blacken = '<feColorMatrix values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 0"/>';
    const filter = definitions.define("filter", `filterUnits="userSpaceOnUse" ${region}`, blacken);
    return masked(content, "", `<rect ${region} fill="#fff"/><g filter="url(#${filter})">${draw(shape)}</g>`);
  };
  switch (mode) {
    case "source-in":
      return inside(source, backdrop);
    case "destination-in":
      return inside(backdrop, source);
    case "source-out":
      return outside(source, backdrop);
    case "destination-out":
      return outside(backdrop, source);
    case "source-atop":
      return blended("lighter", inside(source, backdrop), outside(backdrop, source));
    case "destination-atop":
      return blended("lighter", inside(backdrop, source), outside(source, backdrop));
    case "xor":
      return blended("lighter", outside(source, backdrop), outside(backdrop, source));
    default:
      return blended(mode, draw(source), draw(backdrop));
  }
}

/** Draws a paint, in font units. Nothing of it outside `visible`, which is finite, will be seen. */
export function paintElements(paint: Paint, visible: Box, definitions: Definitions): string {
  const area = intersection(visible, boundsOf(paint));
  if (isEmpty(area)) return "";
  switch (paint.kind) {
    case "layers": {
      const layers = paint.layers.map((layer) => paintElements(layer, area, definitions)).join("");
      return paint.opacity < 1 ? `<g opacity="${length(paint.opacity)}">${layers}</g>` : layers;
    }
    case "clip":
      return clipElements(paint, area, definitions);
    case "composite":
      return compositeElements(paint, area, definitions);
    case "bitmap":
      return definitions.count(bitmapElement(paint));
    default: {
      const fill = fillAttributes(paint, definitions);
      const isSweep = !fill && paint.kind === "gradient";
      return definitions.count(
        isSweep ? sweepWedges(paint, padded(area)) : `<rect ${boxAttributes(padded(area))} ${fill}/>`,
      );
    }
  }
}
