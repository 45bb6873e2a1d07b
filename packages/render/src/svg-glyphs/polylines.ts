// A path as straight lines, whole or in dashes, for stroking.
import { linesFor, pointOn } from "../flatten.ts";
import { mix } from "../geometry.ts";
import { type Budget, Cost } from "../limits.ts";
import { Segment } from "../outline.ts";
import type { Path } from "./path.ts";

export interface Vertex {
  x: number;
  y: number;
  /** Within a curve, where a stroke is round whatever its joins are. */
  isSmooth: boolean;
}

/** Two vertices or more, of which no two neighbours coincide. A closed one ends at its first. */
export interface Polyline {
  vertices: Vertex[];
  isClosed: boolean;
}

/** A vertex this far along a curve from each end gives the stroke the curve's own direction there. */
const NEAR_END = 0.001;

/** In the pixels that curves are flattened for. A line of no length gets this one, to point its caps. */
const TINY = 1e-5;

const distance = (a: Vertex, b: Vertex): number => Math.hypot(b.x - a.x, b.y - a.y);

function curveVertices(curve: Float64Array, degree: number, scale: number, budget: Budget): Vertex[] {
  const end = { x: curve[2 * degree], y: curve[2 * degree + 1], isSmooth: false };
  if (degree === Segment.Line) return [end];
  const count = linesFor(
    curve.map((value) => value * scale),
    degree,
  );
  budget.spend(Cost.Paint * count);
  const inner = Array.from({ length: count - 1 }, (_, step) => (step + 1) / count);
  const places = [NEAR_END / count, ...inner, 1 - NEAR_END / count];
  return [
    ...places.map((t) => ({ x: pointOn(curve, degree, 0, t), y: pointOn(curve, degree, 1, t), isSmooth: true })),
    end,
  ];
}

function withoutRepeats({ vertices, isClosed }: Polyline, scale: number): Polyline {
  const kept = [vertices[0]];
  for (const vertex of vertices) {
    const last = kept[kept.length - 1];
    if (distance(last, vertex) * scale > TINY / 1000) kept.push(vertex);
    else last.isSmooth &&= vertex.isSmooth;
  }
  if (kept.length > 1) return { vertices: kept, isClosed };
  return { vertices: [kept[0], { ...kept[0], x: kept[0].x + TINY / scale }], isClosed: false };
}

/** The lines stray no more from the curves than a path does in pixels, at `scale` pixels to its unit. */
export function polylinesOf({ segments, points, closers }: Path, scale: number, budget: Budget): Polyline[] {
  const lines: Polyline[] = [];
  let at = 0;
  segments.forEach((segment, index) => {
    if (segment === Segment.Move) {
      lines.push({ vertices: [{ x: points[at], y: points[at + 1], isSmooth: false }], isClosed: false });
    } else {
      const line = lines[lines.length - 1];
      const curve = Float64Array.from(points.slice(at - 2, at + 2 * segment));
      for (const vertex of curveVertices(curve, segment, scale, budget)) line.vertices.push(vertex);
      line.isClosed = closers.has(index);
    }
    at += 2 * (segment || 1);
  });
  return lines.filter(({ vertices }) => vertices.length > 1).map((line) => withoutRepeats(line, scale));
}

export function lengthOf({ vertices }: Polyline): number {
  return vertices.reduce((sum, vertex, index) => sum + (index && distance(vertices[index - 1], vertex)), 0);
}

/** Walks along a polyline, and gives the stretches of it that are asked for in order. */
function cutterOf({ vertices }: Polyline): (from: number, to: number) => Vertex[] {
  let index = 1;
  let travelled = 0;
  const advanceTo = (position: number, passed: Vertex[]): Vertex => {
    let length = distance(vertices[index - 1], vertices[index]);
    while (travelled + length <= position && index + 1 < vertices.length) {
      travelled += length;
      passed.push(vertices[index++]);
      length = distance(vertices[index - 1], vertices[index]);
    }
    const [before, after, share] = [vertices[index - 1], vertices[index], (position - travelled) / length];
    return { x: mix(before.x, after.x, share), y: mix(before.y, after.y, share), isSmooth: false };
  };
  return (from, to) => {
    const stretch = [advanceTo(from, [])];
    const end = advanceTo(to, stretch);
    return [...stretch, end];
  };
}

/** `pattern` has the lengths of dashes and gaps by turns, whose sum is more than 0. */
export function dashed(
  line: Polyline,
  pattern: readonly number[],
  offset: number,
  scale: number,
  budget: Budget,
): Polyline[] {
  const period = pattern.reduce((sum, length) => sum + length);
  const total = lengthOf(line);
  budget.spend(Cost.Paint * pattern.length * (total / period + 1));
  const ranges: [from: number, to: number][] = [];
  for (let index = 0, from = -(((offset % period) + period) % period); from < total; index += 2) {
    const to = from + pattern[index % pattern.length];
    if (to > 0 || from === 0) ranges.push([Math.max(0, from), Math.min(total, to)]);
    from = to + pattern[(index + 1) % pattern.length];
  }
  const cut = cutterOf(line);
  const dashes = ranges.map(([from, to]) => cut(from, Math.max(to, from + TINY / scale)));
  // On a closed path, a dash that runs over the start turns the corner there.
  if (line.isClosed && ranges[0]?.[0] === 0 && ranges.at(-1)?.[1] === total) {
    if (ranges.length === 1) return [line];
    dashes[0] = (dashes.pop() as Vertex[]).concat(dashes[0]);
  }
  return dashes.map((vertices) => withoutRepeats({ vertices, isClosed: false }, scale));
}
