import { box, shifted } from "../geometry.ts";
import { Grid } from "../grid.ts";
import type { Drawable } from "../layouts.ts";
import type { RenderOptions } from "../options.ts";
import { boundsOf } from "../paint.ts";
import { buildScene, type Drawing, type Scene, type SceneRun, type Stroke } from "../scene.ts";
import { Definitions } from "./definitions.ts";
import { boxAttributes, colorAttributes, escapeText, length, matrixValue, pathData } from "./markup.ts";
import { paintElements } from "./paints.ts";

export interface SvgOptions extends RenderOptions {
  /** The picture's title, which screen readers speak: usually its text. */
  title?: string;
}

function defineGlyph({ outline, paint, matrix }: Drawing, definitions: Definitions): string {
  const transform = `transform="${matrixValue(matrix)}"`;
  if (outline) return definitions.define("path", `${transform} d="${pathData(outline)}"`);
  return definitions.define("g", transform, paintElements(paint, boundsOf(paint), definitions));
}

function runElements({ placed, color }: SceneRun, { frame }: Scene, idOf: (drawing: Drawing) => string): string[] {
  // Outlines fade as a group, so that translucent letters are no darker where they overlap.
  const startOutlines = `<g ${colorAttributes(color, "fill", "opacity")}>\n`;
  const elements: string[] = [];
  let isInOutlines = false;
  for (const { drawing, x, y } of placed) {
    if (!drawing) continue;
    if (isInOutlines === !drawing.outline) elements.push(isInOutlines ? "</g>\n" : startOutlines);
    isInOutlines = Boolean(drawing.outline);
    elements.push(
      `<use xlink:href="#${idOf(drawing)}" x="${length(x - frame.xMin)}" y="${length(y - frame.yMin)}"/>\n`,
    );
  }
  if (isInOutlines) elements.push("</g>\n");
  return elements;
}

function strokeElements(strokes: Stroke[], { frame }: Scene): string {
  const element = ({ area, color }: Stroke): string =>
    `<rect ${boxAttributes(shifted(area, -frame.xMin, -frame.yMin))} ${colorAttributes(color)}/>\n`;
  return strokes.map(element).join("");
}

/** Draws shaped runs or a layout as an SVG document, which needs no font to be shown. */
export function renderSvg(drawable: Drawable, options: SvgOptions = {}): string {
  const scene = buildScene(drawable, options, new Grid(undefined));
  const { title } = options;
  if (title !== undefined && typeof title !== "string") throw new TypeError("title must be a string");
  const definitions = new Definitions(scene.budget);
  const ids = new Map<Drawing, string>();
  const idOf = (drawing: Drawing): string => {
    if (!ids.has(drawing)) ids.set(drawing, defineGlyph(drawing, definitions));
    return ids.get(drawing) as string;
  };
  const body = scene.runs.flatMap((run) => runElements(run, scene, idOf).map((element) => definitions.count(element)));
  const { frame, background } = scene;
  const [width, height] = [frame.xMax - frame.xMin, frame.yMax - frame.yMin];
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"',
    ` width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">\n`,
    title ? `<title>${escapeText(title)}</title>\n` : "",
    definitions,
    background[3] ? `<rect ${boxAttributes(box(0, 0, width, height))} ${colorAttributes(background)}/>\n` : "",
    strokeElements(scene.underlines, scene),
    body.join(""),
    strokeElements(scene.strikeThroughs, scene),
    "</svg>\n",
  ].join("");
}
