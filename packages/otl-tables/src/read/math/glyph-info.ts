// The MathGlyphInfo table.
import { checkNumber } from "@x/font/internal";
import type { Decoder } from "../table-reader.ts";
import type { MathValues } from "./values.ts";

const CORNERS = ["topRight", "topLeft", "bottomRight", "bottomLeft"] as const;

export type MathCorner = (typeof CORNERS)[number];

/** The kerning at a corner, for the heights from the step before up to `maxHeight`. The last step's is `Infinity`. */
export interface MathKerningStep {
  readonly maxHeight: number;
  readonly value: number;
}

export interface MathGlyphInfo {
  /** How far a slanted glyph leans past its advance, and so how far its superscript moves. */
  italicsCorrection(glyph: number): number;
  /** Where an accent is centred over the glyph: half of its advance, unless the font says otherwise. */
  topAccentAttachment(glyph: number): number;
  /** Whether the glyph is a tall one, such as a large bracket, whose scripts are placed by its own height. */
  isExtendedShape(glyph: number): boolean;
  /** What to add between a glyph and a script that stands at one of its corners, at that height. */
  kerning(glyph: number, corner: MathCorner, height: number): number;
  /** All the kerning of a corner, from the bottom up. */
  kerningSteps(glyph: number, corner: MathCorner): readonly MathKerningStep[];
}

function kerningDecoder(values: MathValues): Decoder<MathKerningStep[]> {
  return (reader, table) => {
    const count = reader.uint16(table);
    const heights = reader.array(table + 2, count, 4, (record) => values.record(table, record, "y"));
    const kerns = reader.array(table + 2 + 4 * count, count + 1, 4, (record) => values.record(table, record, "x"));
    return kerns.map((value, index) => ({ maxHeight: heights[index] ?? Infinity, value }));
  };
}

/** A height that is on the edge between two steps belongs to the upper one. */
function stepAt(steps: readonly MathKerningStep[], height: number): MathKerningStep | undefined {
  let low = 0;
  for (let high = steps.length - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if (height < steps[middle].maxHeight) high = middle;
    else low = middle + 1;
  }
  return steps[low];
}

export function readGlyphInfo(values: MathValues, table: number): MathGlyphInfo {
  const [italics, accents, extendedShapes, kerns] = [0, 2, 4, 6].map((field) => values.follow(table, field));
  const decodeKerning = kerningDecoder(values);

  function valueFor(list: number, glyph: number): number | undefined {
    const record = values.recordFor(list, glyph, 4);
    return record ? values.record(list, record, "x") : undefined;
  }

  function kerningSteps(glyph: number, corner: MathCorner): readonly MathKerningStep[] {
    const place = CORNERS.indexOf(corner);
    if (place < 0) throw new RangeError(`corner must be one of ${CORNERS.join(", ")}, not "${String(corner)}"`);
    const record = values.recordFor(kerns, glyph, 8);
    return (record && values.reader.child(kerns, record + 2 * place, decodeKerning)) || [];
  }

  return {
    italicsCorrection: (glyph) => valueFor(italics, glyph) ?? 0,
    topAccentAttachment: (glyph) => valueFor(accents, glyph) ?? (values.font.horizontalAdvance(glyph) / 2) | 0,
    isExtendedShape: (glyph) => values.indexIn(extendedShapes, glyph) >= 0,
    kerningSteps,
    kerning(glyph, corner, height) {
      checkNumber("height", height, -(2 ** 31), 2 ** 31);
      return stepAt(kerningSteps(glyph, corner), height)?.value ?? 0;
    },
  };
}
