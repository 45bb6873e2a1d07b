import { fittingCount, int32, uint16 } from "@x/buffer";
import type { Font } from "../font.ts";
import { fontName } from "../names/names.ts";
import { readAxes, type Variations } from "./coordinates.ts";

export interface VariationAxis {
  tag: string;
  name: string | undefined;
  min: number;
  default: number;
  max: number;
  /** The font asks that user interfaces leave this axis out. */
  isHidden: boolean;
}

export interface NamedInstance {
  name: string | undefined;
  postScriptName: string | undefined;
  /** Ready for `font.with({ variations })`. */
  variations: Variations;
}

const HIDDEN_AXIS = 1;

/** The axes of a variable font, in its order; none for a static font. */
export function variationAxes(font: Font): VariationAxis[] {
  const fvar = font.face.soundTable("fvar");
  return readAxes(fvar).map(({ address, ...axis }) => ({
    ...axis,
    name: fontName(font, uint16(fvar, address + 18)),
    isHidden: (uint16(fvar, address + 16) & HIDDEN_AXIS) !== 0,
  }));
}

export function namedInstances(font: Font): NamedInstance[] {
  const fvar = font.face.soundTable("fvar");
  const axes = readAxes(fvar);
  const first = uint16(fvar, 4) + axes.length * uint16(fvar, 10);
  const size = uint16(fvar, 14);
  const coordinatesEnd = 4 + 4 * axes.length;
  const count = size < coordinatesEnd ? 0 : fittingCount(fvar, first, uint16(fvar, 12), size);
  if (count < uint16(fvar, 12)) font.face.reportProblem("fvar", "its named instances do not fit in it");
  return Array.from({ length: count }, (_, index) => {
    const record = first + index * size;
    const values = axes.map(({ tag }, axis) => [tag, int32(fvar, record + 4 + 4 * axis) / 0x10000]);
    return {
      name: fontName(font, uint16(fvar, record)),
      postScriptName: size < coordinatesEnd + 2 ? undefined : fontName(font, uint16(fvar, record + coordinatesEnd)),
      variations: Object.fromEntries(values),
    };
  });
}
