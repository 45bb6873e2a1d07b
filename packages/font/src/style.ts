// What a font says about its own style and licence.
import { fittingCount, int32, readTag, uint16, uint32 } from "@x/buffer";
import { NO_BYTES } from "./file/data.ts";
import type { Font } from "./font.ts";
import { clamp } from "./rounding.ts";
import { readAxes } from "./variations/coordinates.ts";

/** On the scales of CSS and of OpenType's axes. */
export interface FontStyle {
  /** 400 is regular, and 700 bold. */
  weight: number;
  /** As a percentage of the normal width. */
  width: number;
  /** Degrees anticlockwise from upright, so negative for a lean to the right. Synthetic slant counts. */
  slantAngle: number;
  isItalic: boolean;
  isFixedPitch: boolean;
}

/** What the font's licence lets a document do with it. */
export interface EmbeddingPermissions {
  /** A document that holds a `printable` font may be viewed and printed, but not edited. */
  embedding: "installable" | "editable" | "printable" | "restricted";
  allowsSubsetting: boolean;
  /** If not, only its bitmaps may be embedded. */
  allowsOutlines: boolean;
}

enum MacStyle {
  Bold = 1,
  Italic = 2,
  Condensed = 0x20,
  Extended = 0x40,
}

enum FsType {
  Restricted = 2,
  PreviewAndPrint = 4,
  Editable = 8,
  NoSubsetting = 0x100,
  BitmapsOnly = 0x200,
}

const SELECTION_ITALIC = 1;
/** The widths that `usWidthClass` stands for, from class 1 up. */
const WIDTHS = [50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];

/** The value that `STAT` gives an axis, if it gives just one. A table of the whole family does not say which is ours. */
function attributeValue(font: Font, tag: string): number | undefined {
  const stat = font.face.table("STAT") ?? NO_BYTES;
  const list = uint32(stat, 14);
  const values = new Set<number>();
  for (let index = fittingCount(stat, list, uint16(stat, 12), 2); index--; ) {
    const record = list + uint16(stat, list + 2 * index);
    const [format, axis] = [uint16(stat, record), uint16(stat, record + 2)];
    const isOneAxis = format >= 1 && format <= 3 && axis < uint16(stat, 6);
    if (isOneAxis && readTag(stat, uint32(stat, 8) + axis * uint16(stat, 4)) === tag)
      values.add(int32(stat, record + 8));
  }
  return values.size === 1 ? [...values][0] / 0x10000 : undefined;
}

function axisValue(font: Font, tag: string): number | undefined {
  const axis = readAxes(font.face.soundTable("fvar")).find((candidate) => candidate.tag === tag);
  return axis ? clamp(font.variations[tag] ?? axis.default, axis.min, axis.max) : attributeValue(font, tag);
}

/** From the font's variation; for an axis that it lacks, from `STAT`, else `OS/2` and `post`, else `head`. */
export function fontStyle(font: Font): FontStyle {
  const [os2, post] = [font.face.soundTable("OS/2"), font.face.soundTable("post")];
  const macStyle = uint16(font.face.table("head") ?? NO_BYTES, 44);
  const macWidth = macStyle & MacStyle.Condensed ? 75 : macStyle & MacStyle.Extended ? 125 : 100;
  const isFlaggedItalic = uint16(os2, 62) & SELECTION_ITALIC || macStyle & MacStyle.Italic;
  const angle = axisValue(font, "slnt") ?? int32(post, 4) / 0x10000;
  return {
    weight: axisValue(font, "wght") ?? (uint16(os2, 4) || (macStyle & MacStyle.Bold ? 700 : 400)),
    width: axisValue(font, "wdth") ?? WIDTHS[uint16(os2, 6) - 1] ?? macWidth,
    slantAngle: font.slant ? slanted(angle, font.slant) : angle,
    isItalic: (axisValue(font, "ital") ?? isFlaggedItalic) >= 0.5,
    isFixedPitch: uint32(post, 12) !== 0,
  };
}

/** From `fsType` in `OS/2`. Where an old font sets several levels, the most permissive holds, as OpenType says. */
export function embeddingPermissions(font: Font): EmbeddingPermissions {
  const os2 = font.face.soundTable("OS/2");
  // Versions 0 and 1 define only the four lowest bits.
  const bits = uint16(os2, 8) & (uint16(os2, 0) < 2 ? 0xf : 0xffff);
  const levels = [
    [FsType.Editable, "editable"],
    [FsType.PreviewAndPrint, "printable"],
    [FsType.Restricted, "restricted"],
  ] as const;
  return {
    embedding: levels.find(([bit]) => bits & bit)?.[1] ?? "installable",
    allowsSubsetting: !(bits & FsType.NoSubsetting),
    allowsOutlines: !(bits & FsType.BitmapsOnly),
  };
}

/** In degrees. */
function slanted(angle: number, slant: number): number {
  const degree = Math.PI / 180;
  return Math.atan(Math.tan(angle * degree) - slant) / degree;
}
