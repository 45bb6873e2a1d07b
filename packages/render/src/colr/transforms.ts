import { type Matrix, multiply, translation } from "../geometry.ts";
import { type ColrTable, Field } from "./colr-table.ts";
import { PaintFormat } from "./paint-format.ts";

type Definition = [fields: Field[], toMatrix: (...values: number[]) => Matrix];

const scale = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];

// Angles are in half turns, counter-clockwise.
function rotation(angle: number): Matrix {
  const [sine, cosine] = [Math.sin(angle * Math.PI), Math.cos(angle * Math.PI)];
  return [cosine, sine, -sine, cosine, 0, 0];
}

const skew = (x: number, y: number): Matrix => [1, Math.tan(y * Math.PI), -Math.tan(x * Math.PI), 1, 0, 0];

function aroundCenter([fields, toMatrix]: Definition): Definition {
  const centered = (...values: number[]): Matrix => {
    const [x, y] = values.splice(-2);
    return multiply(translation(x, y), multiply(toMatrix(...values), translation(-x, -y)));
  };
  return [[...fields, Field.Word, Field.Word], centered];
}

function definitionOf(format: PaintFormat): Definition {
  switch (format) {
    case PaintFormat.Transform:
      return [new Array(6).fill(Field.Fixed), (xx, yx, xy, yy, dx, dy) => [xx, yx, xy, yy, dx, dy]];
    case PaintFormat.Translate:
      return [[Field.Word, Field.Word], translation];
    case PaintFormat.Scale:
      return [[Field.F2Dot14, Field.F2Dot14], scale];
    case PaintFormat.ScaleUniform:
      return [[Field.F2Dot14], scale];
    case PaintFormat.Rotate:
      return [[Field.F2Dot14], rotation];
    case PaintFormat.Skew:
      return [[Field.F2Dot14, Field.F2Dot14], skew];
    default:
      // Each of the last four is followed by its form around a centre.
      return aroundCenter(definitionOf(format - 2));
  }
}

/** The matrix of a paint of formats 12 to 31. */
export function readTransform(table: ColrTable, paint: number): Matrix {
  const format = table.bytes[paint] & ~1;
  const [fields, toMatrix] = definitionOf(format);
  const start = format === PaintFormat.Transform ? table.follow24(paint, paint + 4) : paint + 4;
  if (!start) table.reportDamage("a transform is missing");
  return toMatrix(...table.fields(start, fields, table.bytes[paint] !== format));
}
