/** A glyph of the font, and where it is drawn. Lengths are in font units, with y upwards. */
export interface PlacedGlyph {
  readonly glyph: number;
  readonly x: number;
  readonly y: number;
}

/**
 * What one character code of a PDF font draws and stands for. A glyph has a code for each text and width that it is
 * used with. A code may also draw several glyphs, or none.
 */
export interface Code {
  /** Relative to the code's origin. */
  readonly glyphs: readonly PlacedGlyph[];
  /** In whole font units. */
  readonly width: number;
  readonly text: string;
}

/** Equal for codes that are the same. */
export function codeKey({ glyphs, width, text }: Code): string {
  return `${glyphs.map(({ glyph, x, y }) => `${glyph},${x},${y}`).join()} ${width} ${text}`;
}

/** Left, bottom, right and top. */
export type Box = readonly [number, number, number, number];

/** A font file whose glyph number n is the subset's code n. */
export interface FontProgram {
  readonly bytes: Uint8Array;
  /** In font units. */
  readonly box: Box;
  /** It may hold more glyphs than there are codes, as components. */
  readonly glyphCount: number;
}

export function pointBox(x: number, y: number): Box {
  return [x, y, x, y];
}

export function moveBox([left, bottom, right, top]: Box, x: number, y: number): Box {
  return [left + x, bottom + y, right + x, top + y];
}

export function boxAround(boxes: readonly Box[]): Box {
  const join = (a: Box, b: Box): Box => [
    Math.min(a[0], b[0]),
    Math.min(a[1], b[1]),
    Math.max(a[2], b[2]),
    Math.max(a[3], b[3]),
  ];
  return boxes.length > 0 ? boxes.reduce(join) : pointBox(0, 0);
}
