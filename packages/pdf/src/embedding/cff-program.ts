// A CID-keyed font in the Compact Font Format (Adobe Technical Note 5176), whose CIDs are its glyph numbers.
import { Writer } from "@x/woff/internal";
import { charstringsOf } from "./charstrings.ts";
import type { FontProgram } from "./codes.ts";
import { ascii } from "./objects.ts";
import type { Subset } from "./subsets.ts";

/** DICT operators. Those of two bytes start with 12. */
enum Key {
  FontBBox = 5,
  Charset = 15,
  CharStrings = 17,
  Private = 18,
  NominalWidthX = 21,
  RegistryOrderingSupplement = 0xc1e,
  CidCount = 0xc22,
  FontDicts = 0xc24,
  FontDictSelect = 0xc25,
}

const HEADER = [1, 0, 4, 4];
const LONG_INTEGER = 29;
const FIRST_OWN_STRING = 391;

function index(items: readonly Uint8Array[]): Uint8Array {
  const output = new Writer();
  output.uint16(items.length);
  if (items.length === 0) return output.bytes;
  const offsets = [1];
  for (const item of items) offsets.push(offsets[offsets.length - 1] + item.length);
  const size = 4 - (Math.clz32(offsets[items.length]) >> 3);
  output.uint8(size);
  for (const offset of offsets) for (let byte = size - 1; byte >= 0; byte--) output.uint8(offset >> (8 * byte));
  for (const item of items) output.append(item);
  return output.bytes;
}

/** Every operand takes five bytes, so a DICT's size does not depend on the offsets in it. */
function dict(...entries: [Key, ...number[]][]): Uint8Array {
  const output = new Writer();
  for (const [key, ...operands] of entries) {
    for (const operand of operands) {
      output.uint8(LONG_INTEGER);
      output.uint32(operand);
    }
    if (key > 0xff) output.uint16(key);
    else output.uint8(key);
  }
  return output.bytes;
}

export function cffProgram({ font, codes }: Subset, name: string): FontProgram {
  const { charstrings, subroutines, box } = charstringsOf(font, codes);
  const count = codes.length;
  const privateDict = dict([Key.NominalWidthX, 0]);
  const charset = Uint8Array.of(2, 0, 1, (count - 2) >> 8, count - 2);
  const fontDictSelect = Uint8Array.of(3, 0, 1, 0, 0, 0, count >> 8, count);
  const [subroutineIndex, charstringIndex] = [index(subroutines), index(charstrings)];
  const starts = new Map<string, number>();
  const startOf = (part: string): number => starts.get(part) ?? 0;
  const write = (): Uint8Array => {
    const top = dict(
      [Key.RegistryOrderingSupplement, FIRST_OWN_STRING, FIRST_OWN_STRING + 1, 0],
      [Key.CidCount, count],
      [Key.FontBBox, ...box.map((edge) => Math.round((edge * 1000) / font.unitsPerEm))],
      [Key.Charset, startOf("charset")],
      [Key.FontDictSelect, startOf("fontDictSelect")],
      [Key.CharStrings, startOf("charstringIndex")],
      [Key.FontDicts, startOf("fontDicts")],
    );
    const fontDicts = index([dict([Key.Private, privateDict.length, startOf("privateDict")])]);
    const output = new Writer();
    const strings = index([ascii("Adobe"), ascii("Identity")]);
    for (const part of [Uint8Array.from(HEADER), index([ascii(name)]), index([top]), strings, subroutineIndex]) {
      output.append(part);
    }
    for (const [part, bytes] of Object.entries({ charset, fontDictSelect, charstringIndex, fontDicts, privateDict })) {
      starts.set(part, output.length);
      output.append(bytes);
    }
    return output.bytes;
  };
  // The first pass finds where the parts start.
  write();
  return { bytes: write(), box, glyphCount: count };
}
