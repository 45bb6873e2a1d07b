// Makes an outline heavier or lighter, as a stroke along it would. Each edge between two points, control points too,
// is moved out by the pen's radius, and is then cut or extended to meet its neighbours.
import { type Box, boxOf } from "../metrics/box.ts";
import { type Point, point, type Spend, splitContours } from "./outline.ts";

interface Pen {
  /** The longer radius. Joins are worked out for a round pen of this size. */
  radius: number;
  /** 1 if the pen draws, and -1 if it erases. */
  sign: number;
  /** Where a point goes that the round pen would move by `shift`. */
  move(from: Point, shift: Point): Point;
}

interface Edge {
  /** Its direction, as a unit vector. */
  x: number;
  y: number;
  length: number;
  shift: Point;
}

/** In radii. A corner of 20 degrees would need more, and is cut off, as HarfBuzz cuts the stems of Samyak Gujarati. */
const LONGEST_SPIKE = 5.57;
const NEGLIGIBLE = 1e-4;

/** Positive if the contour runs anticlockwise. */
function signedArea(contour: Point[]): number {
  return contour.reduce((sum, { x, y }, index) => {
    const previous = contour.at(index - 1) as Point;
    return sum + (previous.x * y - x * previous.y) / 2;
  }, 0);
}

/** An edge that is to move `distance` to its right; `undefined` if the points coincide. */
function edgeBetween(from: Point, to: Point, distance: number): Edge | undefined {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const [x, y] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return length < NEGLIGIBLE ? undefined : { x, y, length, shift: point(distance * y, -distance * x) };
}

function along({ x, y, shift }: Edge, distance: number): Point {
  return point(shift.x + distance * x, shift.y + distance * y);
}

/** The way from one moved edge to the next, seen from the point where they met. Most often it is one point. */
function join(before: Edge, after: Edge, pen: Pen): Point[] {
  const [end, start] = [before.shift, after.shift];
  const turn = before.x * after.y - before.y * after.x;
  if (Math.abs(turn) < NEGLIGIBLE) return before.x * after.x + before.y * after.y > 0 ? [end] : [end, start];
  // How much each edge must grow to reach the other.
  const growth = ((start.x - end.x) * after.y - (start.y - end.y) * after.x) / turn;
  if (growth > LONGEST_SPIKE * pen.radius) return [end, start];
  const room = Math.min(before.length, after.length);
  if (growth >= -room) return [along(before, growth)];
  // Edges too short to meet in a notch cross instead. A detour through the old ink keeps that from leaving a hole.
  return pen.sign > 0 ? [end, point(0, 0), start] : [along(before, -room), along(after, room)];
}

function offsetContour(contour: Point[], pen: Pen, distance: number): Point[] {
  const leaving = contour.map((from, index) => edgeBetween(from, contour[(index + 1) % contour.length], distance));
  const edges = leaving.filter((edge) => edge !== undefined);
  // Noto Nastaliq Urdu has contours of one point, which HarfBuzz leaves in place and counts in the extents.
  if (!edges.length) return contour;
  let passed = 0;
  return contour.flatMap((from, index) => {
    const way = join(edges.at(passed - 1) as Edge, edges[passed % edges.length], pen);
    if (leaving[index]) passed++;
    if (from.isOnCurve) return way.map((shift) => pen.move(from, shift));
    // A control point cannot be split. One that lies on a corner stays with its own side of it.
    const [first, last] = [way[0], way[way.length - 1]];
    const middle = point((first.x + last.x) / 2, (first.y + last.y) / 2);
    return pen.move(from, !leaving[index] ? first : leaving.at(index - 1) ? middle : last);
  });
}

/** Whether a ray from the point crosses the polygon of the contour's points an odd number of times. */
function encloses({ contour, box }: { contour: Point[]; box: Box }, { x, y }: Point, spend: Spend): boolean {
  if (x < box[0] || y < box[1] || x > box[2] || y > box[3]) return false;
  spend(contour.length / 16);
  return contour.reduce((isInside, to, index) => {
    const from = contour.at(index - 1) as Point;
    const spansRay = from.y > y !== to.y > y;
    return isInside !== (spansRay && x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y));
  }, false);
}

function makePen(width: number, height: number, isInPlace: boolean): Pen {
  const radius = Math.max(Math.abs(width), Math.abs(height)) / 2;
  const sign = width + height < 0 ? -1 : 1;
  const move = ({ x, y, isOnCurve }: Point, shift: Point): Point => {
    const [across, up] = [(sign * shift.x) / radius, (sign * shift.y) / radius];
    return point(x + (width / 2) * (isInPlace ? across : across + 1), y + (height / 2) * (up + 1), isOnCurve);
  };
  return { radius, sign, move };
}

/** Thickens strokes by `width` and `height`. The ink keeps its bottom, and its left side or, in place, its middle. */
export function offsetOutline(
  points: Point[],
  width: number,
  height: number,
  isInPlace: boolean,
  spend: Spend,
): Point[] {
  const pen = makePen(width, height, isInPlace);
  if (!pen.radius) return points;
  const shapes = splitContours(points).map((contour) => ({ contour, area: signedArea(contour), box: boxOf(contour) }));
  const largestFirst = [...shapes].sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  spend(points.length + shapes.length ** 2 / 32);
  return shapes.flatMap(({ contour, area, box }) => {
    // A mirrored component runs the other way round, so a contour learns its ink's side from the largest around it.
    const samples = [contour[0], point((box[0] + box[2]) / 2, (box[1] + box[3]) / 2)];
    const outer = largestFirst.find(
      (shape) => shape.contour === contour || samples.some((at) => encloses(shape, at, spend)),
    );
    const side = pen.sign * Math.sign(outer?.area ?? 0);
    // A hole or a dot that is smaller than the pen would turn inside out.
    const isSwallowed = side * area < 0 && box[2] - box[0] < pen.sign * width && box[3] - box[1] < pen.sign * height;
    if (isSwallowed) return [];
    const moved = offsetContour(contour, pen, side * pen.radius);
    // Parts that grow into each other would cancel out unless they run the same way, as in the conjuncts of Rekha.
    if (side * pen.sign * largestFirst[0].area < 0) moved.reverse();
    moved[moved.length - 1].endsContour = true;
    return moved;
  });
}
