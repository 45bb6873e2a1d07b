// The objects of a subset, for any library to write. One of outlines is a composite font (ISO 32000, 9.7).
import type { Font } from "@x/core";
import { fontName, fontStyle } from "@x/font";
import { type3Font } from "../color/type3-font.ts";
import { cffProgram } from "./cff-program.ts";
import { codeKey, type FontProgram } from "./codes.ts";
import { metricsOf, thousandths } from "./metrics.ts";
import { ascii, type Dictionary, type ObjectWriter } from "./objects.ts";
import type { Subset } from "./subsets.ts";
import { toUnicodeMap } from "./to-unicode.ts";
import { trueTypeProgram } from "./truetype-program.ts";

export type { Dictionary, ObjectWriter, Value } from "./objects.ts";

enum Flag {
  FixedPitch = 1,
  Symbolic = 4,
  Italic = 0x40,
}

const LONGEST_NAME = 63;

/** Six capitals that tell this subset from others of the font, a plus sign, and the font's name. */
function subsetName({ font, codes }: Subset): string {
  const key = font.outlineKey + codes.map(codeKey).join();
  let hash = 0;
  for (let at = 0; at < key.length; at++) hash = (hash * 131 + key.charCodeAt(at)) % 26 ** 6;
  const tag = Array.from({ length: 6 }, (_, place) => String.fromCharCode(65 + (Math.floor(hash / 26 ** place) % 26)));
  const name = fontName(font, "postScriptName")?.replace(/[^\w.-]/g, "") || "Font";
  return `${tag.join("")}+${name.slice(0, LONGEST_NAME)}`;
}

function describe(font: Font): Dictionary<never> {
  const { slantAngle, isFixedPitch } = fontStyle(font);
  const { ascender, descender, capHeight, xHeight } = metricsOf([font]);
  return {
    Type: "FontDescriptor",
    Flags: Flag.Symbolic | (isFixedPitch ? Flag.FixedPitch : 0) | (slantAngle ? Flag.Italic : 0),
    ItalicAngle: slantAngle,
    Ascent: ascender,
    Descent: descender,
    CapHeight: capHeight,
    XHeight: xHeight,
    StemV: 0,
  };
}

function cidSet({ glyphCount }: FontProgram): Uint8Array {
  return Uint8Array.from({ length: (glyphCount + 7) >> 3 }, (_, at) => 0xff00 >> Math.min(8, glyphCount - 8 * at));
}

/** The font file of a subset of outlines: TrueType, or else bare CFF. Its glyph number n draws the code n. */
export function fontProgram(subset: Subset, name = subsetName(subset)): FontProgram & { isTrueType: boolean } {
  const isTrueType = subset.font.face.table("glyf") !== undefined;
  return { ...(isTrueType ? trueTypeProgram(subset) : cffProgram(subset, name)), isTrueType };
}

/** Writes all that the subset's font dictionary refers to, and gives that dictionary. */
export function fontDictionary<Native>(
  subset: Subset,
  writer: ObjectWriter<Native>,
  name = subsetName(subset),
): Dictionary<Native> {
  const { font, codes, drawings } = subset;
  if (!drawings) return compositeFont(subset, name, writer);
  const entries = type3Font(font, codes, drawings, writer);
  return {
    ...entries,
    FontDescriptor: writer.indirect({ ...describe(font), FontName: name, FontBBox: entries.FontBBox }),
  };
}

function compositeFont<Native>(subset: Subset, name: string, writer: ObjectWriter<Native>): Dictionary<Native> {
  const { font, codes } = subset;
  const program = fontProgram(subset, name);
  const { isTrueType } = program;
  const file: Dictionary<Native> = isTrueType
    ? { FontFile2: writer.indirect({ Length1: program.bytes.length }, program.bytes) }
    : { FontFile3: writer.indirect({ Subtype: "CIDFontType0C" }, program.bytes) };
  if (writer.needsCidSet) file.CIDSet = writer.indirect({}, cidSet(program));
  const box = program.box.map((edge) => thousandths(font, edge));
  const descendant = writer.indirect({
    Type: "Font",
    ...(isTrueType ? { Subtype: "CIDFontType2", CIDToGIDMap: "Identity" } : { Subtype: "CIDFontType0" }),
    BaseFont: name,
    CIDSystemInfo: { Registry: writer.string("Adobe"), Ordering: writer.string("Identity"), Supplement: 0 },
    FontDescriptor: writer.indirect({ ...describe(font), FontName: name, FontBBox: box, ...file }),
    DW: 0,
    W: [0, codes.map(({ width }) => thousandths(font, width))],
  });
  return {
    Type: "Font",
    Subtype: "Type0",
    BaseFont: name,
    Encoding: "Identity-H",
    DescendantFonts: [descendant],
    ToUnicode: writer.indirect({}, ascii(toUnicodeMap(codes, 2))),
  };
}
