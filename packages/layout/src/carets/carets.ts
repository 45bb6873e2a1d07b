import { checkNumber } from "@x/font/internal";
import type { ShapedText } from "../lines/shaped-text.ts";
import { countWhile } from "../search.ts";
import type { Layout, LayoutLine } from "../types.ts";
import { LineGeometry } from "./line-geometry.ts";

/** The queries of a layout. A line is measured grapheme by grapheme only when it is first asked about. */
export function caretQueries(
  shaped: ShapedText,
  lines: readonly LayoutLine[],
): Pick<Layout, "caretAt" | "indexAt" | "selection"> {
  const { text, graphemes } = shaped;
  const geometries = new Map<LayoutLine, LineGeometry>();
  const geometryOf = (line: LayoutLine): LineGeometry => {
    const geometry = geometries.get(line) ?? new LineGeometry(shaped, line);
    geometries.set(line, geometry);
    return geometry;
  };
  const checkIndex = (name: string, index: number): number => checkNumber(name, index, 0, text.length, true);
  const lineNumberAt = (index: number): number => countWhile(lines.length, (line) => lines[line].start <= index) - 1;
  return {
    caretAt(index) {
      const line = lines[lineNumberAt(checkIndex("index", index))];
      return { x: geometryOf(line).caretX(index), y: line.top, height: line.height };
    },
    indexAt(x, y) {
      checkNumber("x", x, -Infinity, Infinity);
      checkNumber("y", y, -Infinity, Infinity);
      const above = countWhile(lines.length, (line) => lines[line].top <= y);
      return geometryOf(lines[Math.max(above - 1, 0)]).indexAt(x);
    },
    selection(start, end) {
      const [from, to] = [checkIndex("start", start), checkIndex("end", end)].sort((a, b) => a - b);
      if (from === to) return [];
      const first = graphemes.startOf(from);
      const touched = lines.slice(lineNumberAt(first), lineNumberAt(to - 1) + 1);
      return touched.flatMap((line) => geometryOf(line).rectangles(first, to));
    },
  };
}
