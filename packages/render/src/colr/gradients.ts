import { fittingCount, uint8, uint16, uint32 } from "@x/buffer";
import type { ColorStop, Extend } from "../color-line.ts";
import { circleAt, invert, type Matrix, mix } from "../geometry.ts";
import { Cost } from "../limits.ts";
import { type GradientShape, NOTHING, type Paint } from "../paint.ts";
import { type ColrTable, Field } from "./colr-table.ts";
import { PaintFormat } from "./paint-format.ts";

/** A gradient's shape when its colour line is taken from `first` to `last`; `undefined` if it paints nothing. */
type ToShape = (values: number[], first: number, last: number) => GradientShape | undefined;

const EXTENDS: readonly Extend[] = ["pad", "repeat", "reflect"];

/** The length that stands in for none, where padding puts a sharp edge between two colours. */
const SHARP = 1 / 0x4000;

/** Colours are constant along p0p2, so the gradient runs along the part of p0p1 that is square to it. */
const linear: ToShape = ([x0, y0, x1, y1, x2, y2], first, last) => {
  const [normalX, normalY] = [y2 - y0, x0 - x2];
  const length = ((x1 - x0) * normalX + (y1 - y0) * normalY) / (normalX ** 2 + normalY ** 2);
  if (!length) return undefined;
  const [dx, dy] = [normalX * length, normalY * length];
  return { kind: "linear", x0: x0 + dx * first, y0: y0 + dy * first, x1: x0 + dx * last, y1: y0 + dy * last };
};

const radial: ToShape = ([x0, y0, radius0, x1, y1, radius1], first, last) => {
  if (radius0 === radius1 && (radius0 <= 0 || (x0 === x1 && y0 === y1))) return undefined;
  const start = { x: x0, y: y0, radius: radius0 };
  const end = { x: x1, y: y1, radius: radius1 };
  return { kind: "radial", start: circleAt(start, end, first), end: circleAt(start, end, last) };
};

/** The angles are stored in half turns, less one. */
const sweep: ToShape = ([x, y, start, end], first, last) => {
  const angleAt = (position: number): number => (mix(start, end, position) + 1) * 180;
  return { kind: "sweep", x, y, startAngle: angleAt(first), endAngle: angleAt(last) + (start === end ? SHARP : 0) };
};

function readShapeFields(table: ColrTable, paint: number, format: PaintFormat): [ToShape, number[]] {
  const read = (fields: Field[]): number[] => table.fields(paint + 4, fields, table.bytes[paint] !== format);
  const point = [Field.Word, Field.Word];
  if (format === PaintFormat.LinearGradient) return [linear, read([...point, ...point, ...point])];
  if (format === PaintFormat.SweepGradient) return [sweep, read([...point, Field.F2Dot14, Field.F2Dot14])];
  return [radial, read([...point, Field.UnsignedWord, ...point, Field.UnsignedWord])];
}

function readStops(table: ColrTable, line: number, isVariable: boolean): ColorStop[] {
  const { bytes } = table;
  const size = isVariable ? 10 : 6;
  const count = uint16(bytes, line + 1);
  if (!line || fittingCount(bytes, line + 3, count, size) < count) {
    table.reportDamage("a colour line is cut short");
    return [];
  }
  table.budget.spend(Cost.Paint * count);
  const stops = Array.from({ length: count }, (_, index) => {
    const stop = line + 3 + size * index;
    // The palette entry lies between the two fields that vary.
    const firstDelta = isVariable ? uint32(bytes, stop + 6) : undefined;
    const opacity = table.field(stop + 4, Field.F2Dot14, firstDelta, 1);
    return {
      offset: table.field(stop, Field.F2Dot14, firstDelta, 0),
      color: table.color(uint16(bytes, stop + 2), opacity),
    };
  });
  return stops.sort((a, b) => a.offset - b.offset);
}

/** A paint of formats 4 to 9. Its shape is stretched so that its stops run from 0 to 1. */
export function readGradient(table: ColrTable, paint: number, matrix: Matrix): Paint {
  const format = table.bytes[paint] & ~1;
  const line = table.follow24(paint, paint + 1);
  const stops = readStops(table, line, table.bytes[paint] !== format);
  if (!stops.length || !invert(matrix)) return NOTHING;
  if (stops.length === 1) stops.push({ ...stops[0], offset: stops[0].offset + 1 });
  const extend = EXTENDS[uint8(table.bytes, line)] ?? "pad";
  const [toShape, values] = readShapeFields(table, paint, format);
  const first = stops[0].offset;
  const length = stops[stops.length - 1].offset - first;
  const hasNoPeriod = length === 0 || (toShape === sweep && values[2] === values[3]);
  const shape = toShape(values, first, first + (length || SHARP));
  if (!shape || (hasNoPeriod && extend !== "pad")) return NOTHING;
  for (const stop of stops) stop.offset = (stop.offset - first) / (length || SHARP);
  stops[stops.length - 1].offset = 1;
  return { kind: "gradient", shape, line: { extend, stops }, matrix };
}
