// Numbers, lengths and transforms. Each parser gives `undefined` for a value that is in error.
import { type Box, box, IDENTITY, type Matrix, multiply, translation } from "../geometry.ts";

/** Numbers beyond these are in error, or are 0, so that no product of a few of them leaves the range of a double. */
const LARGEST = 1e9;
const SMALLEST = 1e-12;

/** Reads a list, in which commas and spaces may be left out where the numbers are clear without them. */
export class Scanner {
  private readonly numberPattern = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
  private at = 0;

  constructor(private readonly text: string) {}

  /** The next character that is no separator; "" at the end. */
  peek(): string {
    while (this.at < this.text.length && (this.text[this.at] <= " " || this.text[this.at] === ",")) this.at++;
    return this.text[this.at] ?? "";
  }

  character(): string {
    const character = this.peek();
    this.at++;
    return character;
  }

  number(): number | undefined {
    this.peek();
    this.numberPattern.lastIndex = this.at;
    if (!this.numberPattern.test(this.text)) return undefined;
    const value = Number(this.text.slice(this.at, this.numberPattern.lastIndex));
    if (Math.abs(value) > LARGEST) return undefined;
    this.at = this.numberPattern.lastIndex;
    return Math.abs(value) < SMALLEST ? 0 : value;
  }

  /** As many as follow. */
  numbers(): number[] {
    const values: number[] = [];
    for (let value = this.number(); value !== undefined; value = this.number()) values.push(value);
    return values;
  }

  /** What comes before the next `mark`, which is passed too. */
  upTo(mark: string): string {
    const [start, end] = [this.at, this.text.indexOf(mark, this.at)];
    this.at = end < 0 ? this.text.length : end + 1;
    return end < 0 ? "" : this.text.slice(start, end).trim();
  }

  rest(): string {
    return this.text.slice(this.at).trim();
  }
}

/** In user units. OpenType forbids em and ex. */
const UNITS: Record<string, number> = {
  "": 1,
  px: 1,
  pt: 1.3333333333333333,
  pc: 16,
  in: 96,
  cm: 37.79527559055118,
  mm: 3.779527559055118,
};

/** `whole` is what 100% stands for. */
export function parseLength(text: string | undefined, whole: number): number | undefined {
  if (text === undefined) return undefined;
  const scanner = new Scanner(text);
  const value = scanner.number();
  const unit = scanner.rest().toLowerCase();
  if (value === undefined) return undefined;
  if (unit === "%") return (value * whole) / 100;
  return Object.hasOwn(UNITS, unit) ? value * UNITS[unit] : undefined;
}

/** An opacity or a stop's offset. */
export function parseFraction(text: string | undefined): number | undefined {
  const value = parseLength(text, 1);
  return value === undefined ? undefined : Math.max(0, Math.min(1, value));
}

/** What percentages refer to. */
export interface Viewport {
  width: number;
  height: number;
}

/** What 100% is for an attribute: the viewport's width or height, or a mean of them for what has no direction. */
export function wholeFor(attribute: string, { width, height }: Viewport): number {
  if (/^([cfr]?x\d?|width)$/.test(attribute)) return width;
  return /^([cfr]?y\d?|height)$/.test(attribute) ? height : Math.hypot(width, height) / Math.SQRT2;
}

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export function rotation(degrees: number): Matrix {
  const [sine, cosine] = [Math.sin(radians(degrees)), Math.cos(radians(degrees))];
  return [cosine, sine, -sine, cosine, 0, 0];
}

function transformFunction(name: string, values: number[]): Matrix | undefined {
  const [first, second, third] = values;
  switch (`${name}/${values.length}`) {
    case "matrix/6":
      return values as unknown as Matrix;
    case "translate/1":
    case "translate/2":
      return translation(first, second ?? 0);
    case "scale/1":
    case "scale/2":
      return [first, 0, 0, second ?? first, 0, 0];
    case "rotate/1":
      return rotation(first);
    case "rotate/3":
      return multiply(translation(second, third), multiply(rotation(first), translation(-second, -third)));
    case "skewX/1":
      return [1, 0, Math.tan(radians(first)), 1, 0, 0];
    case "skewY/1":
      return [1, Math.tan(radians(first)), 0, 1, 0, 0];
    default:
      return undefined;
  }
}

/** A list that is in error moves nothing, as in browsers. */
export function parseTransform(text = ""): Matrix {
  const scanner = new Scanner(text);
  let matrix = IDENTITY;
  while (scanner.peek()) {
    const next = transformFunction(scanner.upTo("("), scanner.numbers());
    if (!next || scanner.character() !== ")") return IDENTITY;
    matrix = multiply(matrix, next);
  }
  return matrix;
}

export function parseViewBox(text = ""): Box | undefined {
  const [x, y, width, height, extra] = new Scanner(text).numbers();
  return width >= 0 && height >= 0 && extra === undefined ? box(x, y, x + width, y + height) : undefined;
}

const ALIGNMENTS: Record<string, number> = { Min: 0, Mid: 0.5, Max: 1 };

/** The matrix that fits `content` into `place`, as a `preserveAspectRatio` attribute says. */
export function fitInto(content: Box, place: Box, aspect = ""): Matrix {
  const [width, height] = [content.xMax - content.xMin, content.yMax - content.yMin];
  const room = [place.xMax - place.xMin, place.yMax - place.yMin];
  const scales = [room[0] / width, room[1] / height];
  if (!aspect.includes("none")) scales.fill(aspect.includes("slice") ? Math.max(...scales) : Math.min(...scales));
  const [, across = "Mid", down = "Mid"] = /x(Min|Mid|Max)Y(Min|Mid|Max)/.exec(aspect) ?? [];
  const left = place.xMin + (room[0] - width * scales[0]) * ALIGNMENTS[across];
  const top = place.yMin + (room[1] - height * scales[1]) * ALIGNMENTS[down];
  return [scales[0], 0, 0, scales[1], left - content.xMin * scales[0], top - content.yMin * scales[1]];
}

/** From the unit square to a box, for `objectBoundingBox` units. */
export function boxMatrix({ xMin, yMin, xMax, yMax }: Box): Matrix {
  return [xMax - xMin, 0, 0, yMax - yMin, xMin, yMin];
}

/** Splits `url(#id) rest`. A URL that leads out of the document gives an id that no element has. */
export function parseUrl(text = ""): [id: string, rest: string] | undefined {
  const end = text.indexOf(")");
  if (!/^\s*url\(/i.test(text) || end < 0) return undefined;
  const url = text.slice(text.indexOf("(") + 1, end).replace(/["']/g, "");
  return [idIn(url), text.slice(end + 1).trim()];
}

export function idIn(url = ""): string {
  return url.trim().startsWith("#") ? url.trim().slice(1) : "";
}
