// A stroke as an outline to fill. It runs along one side of a line and back along the other. On the inside of a turn it
// passes through the vertex, so it is the sum of a rectangle for each side and a wedge for each join, all wound the same
// way, and the non-zero rule fills just their union.
import type { Path } from "./path.ts";
import type { Polyline, Vertex } from "./polylines.ts";

export interface LineStyle {
  strokeWidth: number;
  lineCap: "butt" | "round" | "square";
  lineJoin: "miter" | "round" | "bevel";
  miterLimit: number;
}

/** A round join that turns by fewer radians than this is as good as straight. */
const SLIGHT_TURN = 0.05;

function headingOf(from: Vertex, to: Vertex): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

/** The point that lies `aside` from the vertex on the side that is being traced, and `ahead` of it. */
function beside({ x, y }: Vertex, heading: number, aside: number, ahead = 0): [x: number, y: number] {
  const [cosine, sine] = [Math.cos(heading), Math.sin(heading)];
  return [x + aside * sine + ahead * cosine, y - aside * cosine + ahead * sine];
}

function addRound(path: Path, { x, y }: Vertex, radius: number, heading: number, turn: number): void {
  path.arc([radius, 0, 0, radius, x, y], heading - Math.PI / 2, turn);
}

function addJoin(path: Path, vertex: Vertex, before: number, after: number, style: LineStyle): void {
  const radius = style.strokeWidth / 2;
  const angle = Math.atan2(Math.sin(after - before), Math.cos(after - before));
  // Where a line turns right back, both its sides are outer ones.
  const turn = Math.abs(angle) > Math.PI - 1e-9 ? Math.PI : angle;
  const join = vertex.isSmooth ? "round" : style.lineJoin;
  if (turn < 0) path.lineTo(vertex.x, vertex.y);
  else if (join === "round" && turn > SLIGHT_TURN) addRound(path, vertex, radius, before, turn);
  else if (join === "miter" && Math.cos(turn / 2) * style.miterLimit >= 1) {
    path.lineTo(...beside(vertex, before, radius, radius * Math.tan(turn / 2)));
  }
  path.lineTo(...beside(vertex, after, radius));
}

function addCap(path: Path, vertex: Vertex, heading: number, { strokeWidth, lineCap }: LineStyle): void {
  const radius = strokeWidth / 2;
  if (lineCap === "round") addRound(path, vertex, radius, heading, Math.PI);
  else if (lineCap === "square") {
    path.lineTo(...beside(vertex, heading, radius, radius)).lineTo(...beside(vertex, heading, -radius, radius));
  }
  path.lineTo(...beside(vertex, heading, -radius));
}

/** Goes on from beside the first vertex to the last, and round the join or the cap there. */
function addSide(path: Path, { vertices, isClosed }: Polyline, style: LineStyle): void {
  const headings = vertices.slice(1).map((vertex, index) => headingOf(vertices[index], vertex));
  headings.forEach((heading, index) => {
    const vertex = vertices[index + 1];
    path.lineTo(...beside(vertex, heading, style.strokeWidth / 2));
    if (index + 1 === headings.length && !isClosed) addCap(path, vertex, heading, style);
    else addJoin(path, vertex, heading, headings[(index + 1) % headings.length], style);
  });
}

export function addStroke(path: Path, line: Polyline, style: LineStyle): void {
  const start = ({ vertices: [first, second] }: Polyline): Path =>
    path.moveTo(...beside(first, headingOf(first, second), style.strokeWidth / 2));
  const back = { ...line, vertices: [...line.vertices].reverse() };
  start(line);
  addSide(path, line, style);
  if (line.isClosed) start(back);
  addSide(path, back, style);
}
