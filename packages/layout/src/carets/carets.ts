import { checkNumber } from "@x/font/internal";
import type { PlacedLine } from "../lines/types.ts";
import { onPage } from "../runs/finish.ts";
import { countWhile } from "../search.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import type { Caret, Rectangle } from "../types.ts";
import { LineGeometry } from "./line-geometry.ts";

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

  caretAt(index: number): Caret {
    const number = this.lineNumberAt(this.checkIndex("index", index));
    const { top, height } = this.lines[number].plain;
    const { x, y } = this.onPage({ x: this.geometryOf(number).caretX(index), y: top, width: 0, height });
    return { x, y, height };
  }

  indexAt(x: number, y: number): number {
    checkNumber("x", x, -Infinity, Infinity);
    checkNumber("y", y, -Infinity, Infinity);
    const { lines } = this;
    const { writingMode } = this.shaped.settings;
    const [along, across] =
      writingMode === "horizontal-tb" ? [x, y] : [y, writingMode === "vertical-rl" ? this.depth - x : x];
    const above = countWhile(lines.length, (number) => lines[number].plain.top <= across);
    return this.geometryOf(Math.max(above - 1, 0)).indexAt(along);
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

  private geometryOf(number: number): LineGeometry {
    this.geometries[number] ??= new LineGeometry(this.shaped, this.lines[number]);
    return this.geometries[number];
  }

  private onPage(rectangle: Rectangle): Rectangle {
    return onPage(rectangle, this.shaped.settings.writingMode, this.depth);
  }

  private checkIndex(name: string, index: number): number {
    return checkNumber(name, index, 0, this.shaped.text.length, true);
  }

  private lineNumberAt(index: number): number {
    const { lines } = this;
    return countWhile(lines.length, (number) => lines[number].plain.start <= index) - 1;
  }
}
