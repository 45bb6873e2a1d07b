import { type Box, box, intersection, isEmpty } from "../geometry.ts";
import { type Bitmap, boundsOf, type Clip, type Composite, CompositeMode, type Paint } from "../paint.ts";
import type { Definitions } from "./definitions.ts";
import { gradientFill, sweepWedges } from "./gradients.ts";
import { base64, boxAttributes, colorAttributes, pathData } from "./markup.ts";

/** CSS's names for the modes from `Plus` on. */
const BLEND_MODES =
  "plus-lighter screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion multiply hue saturation color luminosity";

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
  const fill = fillAttributes(paint, definitions);
  if (fill) return definitions.count(`${path} ${fill}/>`);
  const clip = definitions.define("clipPath", "", `${path}/>`);
  return `<g clip-path="url(#${clip})">${paintElements(paint, area, definitions)}</g>`;
}

function bitmapElement({ format, file, bounds }: Bitmap): string {
  const { xMin, yMin, xMax, yMax } = bounds;
  const place = `transform="scale(1 -1)" ${boxAttributes(box(xMin, -yMax, xMax, -yMin))} preserveAspectRatio="none"`;
  return `<image ${place} xlink:href="data:image/${format};base64,${base64(file)}"/>`;
}

function blended(mode: CompositeMode, source: string, backdrop: string): string {
  const name = BLEND_MODES.split(" ")[mode - CompositeMode.Plus];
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
    case CompositeMode.SourceIn:
      return inside(source, backdrop);
    case CompositeMode.DestinationIn:
      return inside(backdrop, source);
    case CompositeMode.SourceOut:
      return outside(source, backdrop);
    case CompositeMode.DestinationOut:
      return outside(backdrop, source);
    case CompositeMode.SourceAtop:
      return blended(CompositeMode.Plus, inside(source, backdrop), outside(backdrop, source));
    case CompositeMode.DestinationAtop:
      return blended(CompositeMode.Plus, inside(backdrop, source), outside(source, backdrop));
    case CompositeMode.Xor:
      return blended(CompositeMode.Plus, outside(source, backdrop), outside(backdrop, source));
    default:
      return blended(mode, draw(source), draw(backdrop));
  }
}

/** Draws a paint, in font units. Nothing of it outside `visible`, which is finite, will be seen. */
export function paintElements(paint: Paint, visible: Box, definitions: Definitions): string {
  const area = intersection(visible, boundsOf(paint));
  if (isEmpty(area)) return "";
  switch (paint.kind) {
    case "layers":
      return paint.layers.map((layer) => paintElements(layer, area, definitions)).join("");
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
