import { checkNumber } from "@x/font/internal";
import { checkChoice } from "../checks.ts";
import type { PlacedLine } from "../lines/types.ts";
import { onPage } from "../runs/finish.ts";
import { countWhile } from "../search.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import type { Caret, Rectangle } from "../types.ts";
import { LineGeometry } from "./line-geometry.ts";
import type { Affinity, CaretPosition } from "./types.ts";

/** The queries of a layout. A line is measured grapheme by grapheme only when it is first asked about. */
export class CaretQueries {
  private readonly geometries: (LineGeometry | undefined)[];

  constructor(
    private readonly shaped: ShapedText,
    private readonly lines: readonly PlacedLine[],
    /** How far all the lines reach together. */
    private readonly depth: number,
  ) {
    this.geometries = lines.map(() => undefined);
  }

  get lineCount(): number {
    return this.lines.length;
  }

  caretAt(position: number | CaretPosition): Caret {
    const { index, affinity } = this.checkPosition("index", position);
    const geometry = this.geometryOf(this.lineNumberAt(index, affinity));
    const { top, height } = geometry.line;
    const { x, y } = this.onPage({ x: geometry.caretX(index, affinity), y: top, width: 0, height });
    return { x, y, height };
  }

  indexAt(x: number, y: number): number {
    const { line, along } = this.locate(x, y);
    return this.geometryOf(line).indexAt(along);
  }

  /** The line that is nearest to a point of the page, and how far along the lines the point is. */
  locate(x: number, y: number): { line: number; along: number } {
    checkNumber("x", x, -Infinity, Infinity);
    checkNumber("y", y, -Infinity, Infinity);
    const { lines } = this;
    const { writingMode } = this.shaped.settings;
    const [along, across] =
      writingMode === "horizontal-tb" ? [x, y] : [y, writingMode === "vertical-rl" ? this.depth - x : x];
    const above = countWhile(lines.length, (number) => lines[number].plain.top <= across);
    return { line: Math.max(above - 1, 0), along };
  }

  selection(start: number, end: number): Rectangle[] {
    const [from, to] = [this.checkIndex("start", start), this.checkIndex("end", end)].sort((a, b) => a - b);
    if (from === to) return [];
    const first = this.shaped.graphemes.startOf(from);
    const rectangles: Rectangle[] = [];
    for (let number = this.lineNumberAt(first), last = this.lineNumberAt(to - 1); number <= last; number++) {
      for (const rectangle of this.geometryOf(number).rectangles(first, to)) rectangles.push(this.onPage(rectangle));
    }
    return rectangles;
  }

  geometryOf(number: number): LineGeometry {
    const { lines } = this;
    this.geometries[number] ??= new LineGeometry(this.shaped, lines[number], number > 0 && lines[number - 1].isWrapped);
    return this.geometries[number];
  }

  lineNumberAt(index: number, affinity?: Affinity): number {
    const { lines } = this;
    const number = countWhile(lines.length, (line) => lines[line].plain.start <= index) - 1;
    const isAtWrap = number > 0 && lines[number - 1].isWrapped && lines[number].plain.start === index;
    return isAtWrap && affinity === "upstream" ? number - 1 : number;
  }

  checkIndex(name: string, index: number): number {
    return checkNumber(name, index, 0, this.shaped.text.length, true);
  }

  /** An index alone has no affinity. */
  checkPosition(name: string, position: number | CaretPosition): { index: number } & Partial<CaretPosition> {
    if (typeof position !== "object" || position === null) return { index: this.checkIndex(name, position) };
    const { index, affinity, goal } = position;
    this.checkIndex("index", index);
    if (affinity !== undefined) checkChoice("affinity", affinity, ["downstream", "upstream"]);
    if (goal !== undefined) checkNumber("goal", goal, -Infinity, Infinity);
    return position;
  }

  private onPage(rectangle: Rectangle): Rectangle {
    return onPage(rectangle, this.shaped.settings.writingMode, this.depth);
  }
}
