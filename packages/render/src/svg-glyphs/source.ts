import { type Matrix, multiply } from "../geometry.ts";
import { type Budget, Cost, checkLimit, Limit } from "../limits.ts";
import type { GlyphStyle } from "../paint.ts";
import { childrenOf, type Element, type SvgDocument } from "./document.ts";
import { type Attributes, inherit, initialStyle, type Style } from "./style.ts";
import { idIn, type Viewport } from "./values.ts";

/** Where an element is drawn. */
export interface Place {
  /** From its user space to the glyph's. */
  matrix: Matrix;
  viewport: Viewport;
  style: Style;
}

export function transformed(place: Place, inner: Matrix): Place {
  const matrix = multiply(place.matrix, inner);
  checkLimit(Math.max(...matrix.map(Math.abs)), Limit.Transform, "A colour glyph", "in its transforms");
  return { ...place, matrix };
}

function isHref(name: string): boolean {
  return name === "href" || name.endsWith(":href");
}

function lengthOf(attributes: Record<string, string>): number {
  let total = 0;
  for (const name in attributes) {
    const { length } = attributes[name];
    if (!isHref(name)) checkLimit(length, Limit.AttributeLength, "An attribute of an SVG glyph", "characters");
    total += name.length + length;
  }
  return total;
}

export function hrefOf(attributes: Attributes): string | undefined {
  return attributes.href ?? attributes["xlink:href"] ?? Object.entries(attributes).find(([name]) => isHref(name))?.[1];
}

/** A document as it is read for one glyph. All that is read is paid for, each time. */
export class Source {
  isDamaged = false;

  constructor(
    readonly document: SvgDocument,
    readonly glyph: GlyphStyle,
    readonly budget: Budget,
  ) {}

  /** The reason goes into `font.problems`, so it holds nothing of the document's own. */
  report(reason: string): void {
    this.isDamaged = true;
    this.glyph.font.face.reportProblem("SVG ", reason);
  }

  attributesOf(element: Element): Attributes {
    this.budget.spend(Cost.Paint + Cost.AttributeByte * lengthOf(element.attributes));
    const attributes = this.document.sheet.apply(element.name, element.attributes);
    if (attributes !== element.attributes) this.budget.spend(Cost.AttributeByte * lengthOf(attributes));
    return attributes;
  }

  childrenOf(element: Element): Element[] {
    this.budget.spend(Cost.Child * element.children.length);
    return childrenOf(element);
  }

  target(attributes: Attributes): Element | undefined {
    return this.document.byId.get(idIn(hrefOf(attributes)));
  }

  /** Gradients and clip paths inherit from where they stand in the document, not from what uses them. */
  styleAround(element: Element, viewport: Viewport): Style {
    const ancestors: Attributes[] = [];
    for (let parent = element.parent; parent?.type === "element"; parent = parent.parent) {
      ancestors.push(this.attributesOf(parent as Element));
    }
    return ancestors.reduceRight<Style>(
      (style, own) => inherit(style, own, viewport, this.glyph),
      initialStyle(this.glyph),
    );
  }
}
