import { type Color, withOpacity } from "../color.ts";
import type { ColorStop } from "../color-line.ts";
import { type Box, invert, isEmpty, mix } from "../geometry.ts";
import { Cost } from "../limits.ts";
import { type GradientShape, NOTHING, type Paint } from "../paint.ts";
import { parseSvgColor } from "./colors.ts";
import type { Element } from "./document.ts";
import { lengthsOf } from "./shapes.ts";
import { type Place, type Source, transformed } from "./source.ts";
import { type Attributes, inherit, keyword, type Style } from "./style.ts";
import { boxMatrix, parseFraction, parseTransform, type Viewport } from "./values.ts";

/** Into how many parts the way between two stops is cut, for sRGB to follow linear light. */
const LINEAR_LIGHT_STEPS = 32;

export function isGradient({ name }: Element): boolean {
  return name === "linearGradient" || name === "radialGradient";
}

/** A gradient takes what it lacks from those that it refers to. */
function resolve(gradient: Element, source: Source): { attributes: Attributes; stops: Element[] } {
  const seen = new Set<Element>();
  const attributes: Attributes = Object.create(null);
  let stops: Element[] = [];
  for (let next: Element | undefined = gradient; next && isGradient(next) && !seen.has(next); ) {
    seen.add(next);
    const own = source.attributesOf(next);
    for (const name in own) attributes[name] ??= own[name];
    if (!stops.length) stops = source.childrenOf(next).filter(({ name }) => name === "stop");
    next = source.target(own);
  }
  return { attributes, stops };
}

function readStops(elements: Element[], around: Style, viewport: Viewport, source: Source): ColorStop[] {
  let offset = 0;
  return elements.map((element) => {
    const own = source.attributesOf(element);
    const property = (name: string): string | undefined =>
      keyword(own[name], "inherit") ? source.attributesOf(element.parent as Element)[name] : own[name];
    const stated = parseSvgColor(property("stop-color"), source.glyph) ?? [0, 0, 0, 255];
    const color = stated === "currentcolor" ? inherit(around, own, viewport, source.glyph).color : stated;
    offset = Math.max(offset, parseFraction(own.offset) ?? 0);
    return { offset, color: withOpacity(color, parseFraction(property("stop-opacity")) ?? 1) };
  });
}

const toLinear = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const toSrgb = (value: number): number => (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055);

function mixLight(from: Color, to: Color, share: number): Color {
  const channel = (index: number): number =>
    255 * toSrgb(mix(toLinear(from[index] / 255), toLinear(to[index] / 255), share));
  return [channel(0), channel(1), channel(2), mix(from[3], to[3], share)];
}

function inLinearLight(stops: ColorStop[]): ColorStop[] {
  return stops.flatMap((stop, index) => {
    const next = stops[index + 1];
    if (!next) return stop;
    return Array.from({ length: LINEAR_LIGHT_STEPS }, (_, step) => {
      // Light changes fastest near black, which may be at either end.
      const share = (1 - Math.cos((Math.PI * step) / LINEAR_LIGHT_STEPS)) / 2;
      return { offset: mix(stop.offset, next.offset, share), color: mixLight(stop.color, next.color, share) };
    });
  });
}

/** `undefined` for a gradient that has no extent. */
function readShape(name: string, attributes: Attributes, viewport: Viewport): GradientShape | undefined {
  const length = lengthsOf(attributes, viewport);
  const usual = lengthsOf({ x2: "100%", cx: "50%", cy: "50%", r: "50%" }, viewport);
  const value = (attribute: string): number => length(attribute) ?? usual(attribute) ?? 0;
  if (name === "linearGradient") {
    const [x0, y0, x1, y1] = ["x1", "y1", "x2", "y2"].map(value);
    return x0 === x1 && y0 === y1 ? undefined : { kind: "linear", x0, y0, x1, y1 };
  }
  const end = { x: value("cx"), y: value("cy"), radius: value("r") };
  const start = { x: length("fx") ?? end.x, y: length("fy") ?? end.y, radius: Math.max(0, value("fr")) };
  const isOneCircle = start.x === end.x && start.y === end.y && start.radius === end.radius;
  return end.radius > 0 && !isOneCircle ? { kind: "radial", start, end } : undefined;
}

/** `undefined` if it is measured by the box of a shape that has no area. */
export function readGradient(gradient: Element, place: Place, shapeBox: () => Box, source: Source): Paint | undefined {
  const { attributes, stops: elements } = resolve(gradient, source);
  if (!elements.length) return NOTHING;
  const bounds = attributes.gradientUnits === "userSpaceOnUse" ? undefined : shapeBox();
  if (bounds && isEmpty(bounds)) return undefined;
  const around = source.styleAround(elements[0], place.viewport);
  const stated = readStops(elements, around, place.viewport, source);
  const last = stated[stated.length - 1];
  const shape = readShape(gradient.name, attributes, bounds ? { width: 1, height: 1 } : place.viewport);
  if (!shape || stated.length === 1) return { kind: "solid", color: last.color };
  const { matrix } = transformed(
    bounds ? transformed(place, boxMatrix(bounds)) : place,
    parseTransform(attributes.gradientTransform),
  );
  if (!invert(matrix)) return NOTHING;
  const isLinear =
    (keyword(attributes["color-interpolation"], "srgb", "linearrgb") ?? around.interpolation) === "linearrgb";
  if (isLinear) source.budget.spend(Cost.Paint * LINEAR_LIGHT_STEPS * stated.length);
  const stops = isLinear ? inLinearLight(stated) : stated;
  if (stops[0].offset > 0) stops.unshift({ ...stops[0], offset: 0 });
  if (last.offset < 1) stops.push({ ...last, offset: 1 });
  const extend = keyword(attributes.spreadMethod, "repeat", "reflect") ?? "pad";
  return { kind: "gradient", shape, line: { extend, stops }, matrix };
}
