// A right-to-left list has its markers, and the room for them, at the right.
import { paragraphDirection } from "@x/layout/internal";
import type { DocMeasure, LayoutBuilder, ListNode, Marker, StyleStack } from "./internals.ts";
import { directionIn } from "./styles.ts";

const CONTENT_PROPERTIES = ["text", "stack", "columns", "ul", "ol", "table", "body"];

function firstLetter(node: unknown): string | undefined {
  if (typeof node === "string") return /[\p{L}\u061c\u200e\u200f]/u.exec(node)?.[0];
  if (typeof node !== "object" || node === null) return undefined;
  for (const part of Array.isArray(node) ? node : CONTENT_PROPERTIES.map((name) => Reflect.get(node, name))) {
    const letter = firstLetter(part);
    if (letter) return letter;
  }
  return undefined;
}

/** The width of a number without the space after it, or of a bullet. */
function inkWidth({ _inlines, canvas }: Marker): number {
  if (_inlines) return _inlines[0].width - _inlines[0].trailingCut;
  return canvas?.[0].w ?? 2 * (canvas?.[0].r1 ?? 0);
}

function findSides(measure: DocMeasure): void {
  const { styleStack } = measure;
  for (const name of ["measureOrderedList", "measureUnorderedList"] as const) {
    const measureAlone = measure[name].bind(measure);
    measure[name] = (node) => {
      const given = directionIn(styleStack.getProperty("direction"));
      const outer = styleStack.getProperty("_side") as ListNode["_side"];
      // The node is on the stack of styles, so its items inherit this.
      node._side = given === "auto" ? (outer ?? paragraphDirection(firstLetter(node) ?? "")) : given;
      return measureAlone(node);
    };
  }
  const buildAlone = measure.buildOrderedMarker.bind(measure);
  measure.buildOrderedMarker = (...values) => {
    // Its place among the arguments differs between versions.
    const styles = values.find((value) => value instanceof styleStack.constructor) as StyleStack;
    const isMirrored = styles.getProperty("_side") === "rtl";
    styles.push(isMirrored ? { direction: "rtl", alignment: "left" } : {});
    const marker = buildAlone(...values);
    styles.pop();
    return marker;
  };
}

export function mirrorLists(builder: LayoutBuilder, measure: DocMeasure): void {
  findSides(measure);
  const processAlone = builder.processList.bind(builder);
  builder.processList = (isOrdered, node) => {
    if (node._side !== "rtl") return processAlone(isOrdered, node);
    const gap = node._gapSize.width;
    for (const { listMarker } of node.ol ?? node.ul ?? []) {
      // pdfmake puts a marker this far to the left of its item, when the item's first line has found its column.
      const get = (): number => inkWidth(listMarker as Marker) - builder.writer.context().availableWidth - gap;
      if (listMarker) Object.defineProperty(listMarker, "_minWidth", { configurable: true, get });
    }
    builder.writer.context().addMargin(-gap, gap);
    processAlone(isOrdered, node);
    builder.writer.context().addMargin(gap, -gap);
  };
}
