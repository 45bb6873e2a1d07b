import { fittingCount, follow32, uint16, uint32 } from "@x/buffer";
import { type Face, type Font, fontName } from "@x/font";
import { checkFont } from "./checks.ts";
import { type Color, formatColor } from "./color.ts";
import { checkLimit, Limit } from "./limits.ts";
import type { GlyphStyle } from "./paint.ts";

/** One of the sets of colours that a font offers for its glyphs. */
export interface ColorPalette {
  name: string | undefined;
  /** `#rrggbbaa`, by entry. */
  colors: string[];
  /** What each entry is for, such as "Shadow". The same in all of a font's palettes. */
  colorNames: readonly (string | undefined)[];
  forLightBackground: boolean;
  forDarkBackground: boolean;
}

/** The fields of CPAL's header. */
enum Header {
  EntryCount = 2,
  PaletteCount = 4,
  RecordCount = 6,
  Records = 8,
  FirstRecords = 12,
}

/** The lists whose offsets end the header in version 1. */
enum List {
  Types,
  PaletteLabels,
  EntryLabels,
}

enum PaletteType {
  LightBackground = 1,
  DarkBackground = 2,
}

const NO_LABEL = 0xffff;

function storedColor(face: Face, palette: number, entry: number): Color | undefined {
  const cpal = face.table("CPAL");
  if (!cpal || entry >= uint16(cpal, Header.EntryCount)) return undefined;
  const first = uint16(cpal, Header.FirstRecords + 2 * (palette < uint16(cpal, Header.PaletteCount) ? palette : 0));
  const record = uint32(cpal, Header.Records) + 4 * (first + entry);
  if (first + entry >= uint16(cpal, Header.RecordCount) || record + 4 > cpal.length) return undefined;
  return [cpal[record + 2], cpal[record + 1], cpal[record], cpal[record + 3]];
}

/** An entry's colour; `undefined` if there is no such entry. A missing palette stands for the first. */
export function paletteColor({ font, palette, paletteColors }: GlyphStyle, entry: number): Color | undefined {
  return paletteColors.get(entry) ?? storedColor(font.face, palette, entry);
}

/** The font's CPAL palettes, in the order that the `palette` option counts them. */
export function colorPalettes(font: Font): ColorPalette[] {
  checkFont(font);
  const { face } = font;
  const cpal = face.table("CPAL");
  if (!cpal) return [];
  const entryCount = uint16(cpal, Header.EntryCount);
  const count = fittingCount(cpal, Header.FirstRecords, uint16(cpal, Header.PaletteCount), 2);
  checkLimit(count * entryCount, Limit.PaletteColors, "The font", "colours in its palettes");
  const listAt = (list: List): number =>
    uint16(cpal, 0) && follow32(cpal, 0, Header.FirstRecords + 2 * count + 4 * list);
  const label = (list: List, index: number): string | undefined => {
    const isListed = listAt(list) && fittingCount(cpal, listAt(list), index + 1, 2) > index;
    const nameId = isListed ? uint16(cpal, listAt(list) + 2 * index) : NO_LABEL;
    return nameId === NO_LABEL ? undefined : fontName(font, nameId);
  };
  const colorOf = (palette: number, entry: number): string => {
    const color = storedColor(face, palette, entry);
    if (!color) face.reportProblem("CPAL", "a palette is cut short");
    return formatColor(color ?? [0, 0, 0, 0]);
  };
  const colorNames = Array.from({ length: entryCount }, (_, entry) => label(List.EntryLabels, entry));
  return Array.from({ length: count }, (_, palette) => {
    const type = listAt(List.Types) && uint32(cpal, listAt(List.Types) + 4 * palette);
    return {
      name: label(List.PaletteLabels, palette),
      colors: colorNames.map((_, entry) => colorOf(palette, entry)),
      colorNames,
      forLightBackground: Boolean(type & PaletteType.LightBackground),
      forDarkBackground: Boolean(type & PaletteType.DarkBackground),
    };
  });
}
