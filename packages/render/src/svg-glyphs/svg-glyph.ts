// Unfolds a glyph's element, and all that it uses, into a tree of paints.
import { tightBounds } from "../flatten.ts";
import { type Box, box, IDENTITY, invert, isEmpty, NOWHERE, translation, union } from "../geometry.ts";
import { type Budget, checkLimit, Limit } from "../limits.ts";
import { mapOutline, rectangle } from "../outline.ts";
import { boundsOf, clipped, composited, faded, type GlyphStyle, layered, NOTHING, type Paint } from "../paint.ts";
import type { Element } from "./document.ts";
import { readImage } from "./images.ts";
import { Path } from "./path.ts";
import { paintShape } from "./shape-paints.ts";
import { addShape, isShape, lengthsOf } from "./shapes.ts";
import { type Place, Source, transformed } from "./source.ts";
import { type Attributes, inherit, initialStyle, keyword } from "./style.ts";
import { findDocument } from "./table.ts";
import { boxMatrix, fitInto, parseFraction, parseTransform, parseUrl, parseViewBox } from "./values.ts";

/** For a clip, shapes are opaque whatever their paint. For a bounding box, clips and visibility do not count either. */
type Purpose = "picture" | "clip" | "box";

const OPAQUE: Paint = { kind: "solid", color: [0, 0, 0, 255] };

/** OpenType lets a renderer leave these out. */
const EFFECTS = ["filter", "mask", "marker", "marker-start", "marker-mid", "marker-end"];

/** Every other element draws nothing. That takes in those that OpenType forbids: text, script, a, switch and so on. */
function isDrawn(name: string): boolean {
  return isShape(name) || name === "g" || name === "use" || name === "svg" || name === "image";
}

/** A clip of several shapes is their union, which one outline cannot be. */
function within(clip: Paint, paint: Paint): Paint {
  if (clip.kind === "clip") return clipped(clip.outline, within(clip.paint, paint));
  return clip.kind === "solid" ? paint : composited("destination-in", clip, paint);
}

function geometryBounds(paint: Paint, budget: Budget): Box {
  if (paint.kind === "layers") return paint.layers.map((layer) => geometryBounds(layer, budget)).reduce(union, NOWHERE);
  return paint.kind === "clip" ? tightBounds(paint.outline, budget) : boundsOf(paint);
}

/** The viewport of an `svg` or a `symbol`, and the place inside it. `undefined` if it has no area. */
function enterViewport(own: Attributes, place: Place): { area: Box; inner: Place } | undefined {
  const length = lengthsOf(own, place.viewport);
  const [x = 0, y = 0, width = place.viewport.width, height = place.viewport.height] = [
    "x",
    "y",
    "width",
    "height",
  ].map(length);
  const area = box(x, y, x + width, y + height);
  const viewBox = parseViewBox(own.viewBox) ?? box(0, 0, width, height);
  if (isEmpty(area) || isEmpty(viewBox)) return undefined;
  const viewport = { width: viewBox.xMax - viewBox.xMin, height: viewBox.yMax - viewBox.yMin };
  return { area, inner: { ...transformed(place, fitInto(viewBox, area, own.preserveAspectRatio)), viewport } };
}

class ElementReader {
  private readonly ancestors: Element[] = [];
  private count = 0;

  constructor(private readonly source: Source) {}

  /** `user` has the attributes of the `use` element that calls for this one. */
  read(element: Element, outer: Place, purpose: Purpose, user?: Attributes): Paint {
    if (!isDrawn(element.name) && !(user && element.name === "symbol")) return NOTHING;
    return this.visit(element, (own) => {
      if (keyword(own.display, "none") || own.requiredExtensions !== undefined) return NOTHING;
      const style = inherit(outer.style, own, outer.viewport, this.source.glyph);
      let place = transformed({ ...outer, style }, parseTransform(own.transform));
      if (element.name === "use") {
        const [x = 0, y = 0] = ["x", "y"].map(lengthsOf(own, place.viewport));
        place = transformed(place, translation(x, y));
      }
      if (!invert(place.matrix)) return NOTHING;
      const content = this.content(element, own, place, purpose, user);
      if (purpose === "box") return content;
      const measure = (): Box =>
        geometryBounds(this.content(element, own, { ...place, matrix: IDENTITY }, "box", user), this.source.budget);
      const paint = this.clip(content, own, place, measure);
      if (EFFECTS.some((name) => parseUrl(own[name]))) this.source.report("filters, masks and markers are not drawn");
      return purpose === "picture" ? faded(paint, parseFraction(own.opacity) ?? 1) : paint;
    });
  }

  private visit(element: Element, read: (own: Attributes) => Paint): Paint {
    checkLimit(++this.count, Limit.Paints, "A colour glyph", "paints");
    if (this.ancestors.includes(element)) return this.leaveOut("an element contains itself");
    checkLimit(this.ancestors.push(element), Limit.PaintDepth, "A colour glyph", "nested paints");
    const paint = read(this.source.attributesOf(element));
    this.ancestors.pop();
    return paint;
  }

  private content(element: Element, own: Attributes, place: Place, purpose: Purpose, user?: Attributes): Paint {
    const { name } = element;
    if (name === "use") {
      const target = this.source.target(own);
      return target ? this.read(target, place, purpose, own) : this.leaveOut("an element that is used is missing");
    }
    if (purpose === "clip" && !isShape(name)) return NOTHING;
    // The root's viewport has been entered for every glyph, and cuts nothing off.
    if (name === "g" || element === this.source.document.root) return this.children(element, place, purpose);
    if (name === "svg" || name === "symbol") return this.viewport(element, own, place, purpose, user);
    if (place.style.visibility !== "visible" && purpose !== "box") return NOTHING;
    return name === "image" ? readImage(own, place, this.source) : this.shape(name, own, place, purpose);
  }

  private children(element: Element, place: Place, purpose: Purpose): Paint {
    const paints = this.source.childrenOf(element).map((child) => this.read(child, place, purpose));
    return layered(paints.filter((paint) => paint !== NOTHING));
  }

  private viewport(element: Element, own: Attributes, place: Place, purpose: Purpose, user?: Attributes): Paint {
    const entered = enterViewport(
      { ...own, width: user?.width ?? own.width, height: user?.height ?? own.height },
      place,
    );
    if (!entered) return NOTHING;
    const paint = this.children(element, entered.inner, purpose);
    if (purpose === "box" || keyword(own.overflow, "visible", "auto")) return paint;
    return clipped(mapOutline(place.matrix, rectangle(entered.area), this.source.budget), paint);
  }

  private shape(name: string, own: Attributes, place: Place, purpose: Purpose): Paint {
    const { source } = this;
    const path = new Path(source.budget);
    if (!addShape(path, name, own, place.viewport)) source.report("a path is cut short");
    if (!path.segments.length) return NOTHING;
    if (purpose === "picture") return paintShape(path, own, place, source);
    return clipped(mapOutline(place.matrix, path.outline(place.style.clipRule), source.budget), OPAQUE);
  }

  /** Applies an element's `clip-path`. One that names no `clipPath` clips nothing. */
  private clip(paint: Paint, own: Attributes, place: Place, measure: () => Box): Paint {
    const { source } = this;
    const element = source.document.byId.get(parseUrl(own["clip-path"])?.[0] ?? "");
    if (element?.name !== "clipPath") return paint;
    const shapes = this.visit(element, (clipOwn) => {
      const style = inherit(source.styleAround(element, place.viewport), clipOwn, place.viewport, source.glyph);
      let inner = transformed({ ...place, style }, parseTransform(clipOwn.transform));
      if (clipOwn.clipPathUnits === "objectBoundingBox") {
        const bounds = measure();
        if (isEmpty(bounds)) return NOTHING;
        inner = transformed(inner, boxMatrix(bounds));
      }
      return this.clip(this.children(element, inner, "clip"), clipOwn, place, measure);
    });
    return within(shapes, paint);
  }

  private leaveOut(reason: string): Paint {
    this.source.report(reason);
    return NOTHING;
  }
}

/** A glyph's paint in `SVG `: `undefined` if it has none, and "damaged" if nothing of it can be drawn. */
export function svgGlyph(style: GlyphStyle, glyph: number, budget: Budget): Paint | "damaged" | undefined {
  const document = findDocument(style.font.face, glyph, budget);
  if (!document || document === "damaged") return document;
  const element = document.byId.get(`glyph${glyph}`);
  if (!element) return "damaged";
  const source = new Source(document, style, budget);
  // The first viewport is the em, with y downwards from the baseline.
  const { unitsPerEm } = style.font;
  const em: Place = {
    matrix: [1, 0, 0, -1, 0, 0],
    viewport: { width: unitsPerEm, height: unitsPerEm },
    style: initialStyle(style),
  };
  const entered = enterViewport({ ...source.attributesOf(document.root), x: undefined, y: undefined }, em);
  const paint = entered
    ? budget.forOneGlyph(() => new ElementReader(source).read(element, entered.inner, "picture"))
    : NOTHING;
  if (document.sheet.hasUnknownRules) source.report("CSS rules for more than one name, class or id are not followed");
  return source.isDamaged && isEmpty(boundsOf(paint)) ? "damaged" : paint;
}
