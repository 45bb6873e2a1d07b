import { bytes, type Data, encode, fixed, hexBytes, uint32 } from "./binary.ts";
import { runningOffsets } from "./truetype-outlines.ts";

/** By number. A dash is a reserved code. */
const OPERATORS =
  "- hstem - vstem vmoveto rlineto hlineto vlineto rrcurveto - callsubr return - - endchar vsindex blend - hstemhm " +
  "hintmask cntrmask rmoveto hmoveto vstemhm rcurveline rlinecurve vvcurveto hhcurveto - callgsubr vhcurveto hvcurveto";
const FLEX_OPERATORS = ["hflex", "flex", "hflex1", "flex1"];

function token(word: string): Data {
  if (word.startsWith("0x")) return hexBytes(word.slice(2));
  if (FLEX_OPERATORS.includes(word)) return bytes(12, 34 + FLEX_OPERATORS.indexOf(word));
  const operator = OPERATORS.split(" ").indexOf(word);
  if (operator > 0) return bytes(operator);
  const value = Number(word);
  if (Number.isNaN(value)) throw new RangeError(`"${word}" is no charstring operator`);
  return Number.isInteger(value) ? [bytes(28), value] : [bytes(255), fixed(value)];
}

/** From text such as "10 20 rmoveto 0x80 endchar", where a hexadecimal word is raw bytes. */
function charstring(source: string): Uint8Array {
  return encode(source.split(" ").filter(Boolean).map(token));
}

export interface CffDescription {
  glyphs: string[];
  globalSubroutines?: string[];
  /** The local subroutines of each Font DICT. */
  subroutines?: string[][];
  /** An FDSelect. It makes a font of version 1 CID-keyed. */
  select?: Data;
  /** The number of a predefined charset, or a charset. */
  charset?: number | Data[];
  strings?: string[];
  /** An ItemVariationStore. It makes the table `CFF2`. */
  store?: Data;
}

/** A DICT entry. Operands take five bytes each, so a DICT's size does not depend on the offsets in it. */
function dictEntry(operator: number[], ...operands: number[]): Data {
  return [operands.map((operand) => [bytes(29), uint32(operand)]), bytes(...operator)];
}

/** The table `CFF `, or `CFF2`. */
export function cffTable(description: CffDescription): Data {
  const { glyphs, globalSubroutines = [], subroutines = [[]], select, charset = 0, strings = [], store } = description;
  const index = (items: Data[]): Data => {
    const encoded = items.map(encode);
    const count = store ? uint32(items.length) : items.length;
    return items.length ? [count, bytes(4), runningOffsets(encoded, 1).map(uint32), encoded] : count;
  };
  const text = (string: string): Uint8Array => new TextEncoder().encode(string);
  const PRIVATE_SIZE = 6;
  const privates = subroutines.map((local) => [dictEntry([19], PRIVATE_SIZE), index(local.map(charstring))]);
  const parts = (offsets: number[]): Uint8Array[] => {
    const [, glyphsAt, charsetAt, selectAt, storeAt, fontDictsAt, ...privatesAt] = offsets;
    const fontDicts = privates.map((_, dict) => dictEntry([18], PRIVATE_SIZE, privatesAt[dict]));
    const top = [
      select && !store ? dictEntry([12, 30], 0, 0, 0) : [],
      dictEntry([17], glyphsAt),
      store ? dictEntry([24], storeAt) : dictEntry([15], typeof charset === "number" ? charset : charsetAt),
      select ? dictEntry([12, 37], selectAt) : [],
      select || store ? dictEntry([12, 36], fontDictsAt) : fontDicts[0],
    ];
    const start = store
      ? [bytes(2, 0, 5), encode(top).length, top]
      : [bytes(1, 0, 4, 4), index([text("Test")]), index([top]), index(strings.map(text))];
    const header = [start, index(globalSubroutines.map(charstring))];
    const sizedStore = store ? [encode(store).length, encode(store)] : [];
    return [
      header,
      index(glyphs.map(charstring)),
      charset,
      select ?? [],
      sizedStore,
      index(fontDicts),
      ...privates,
    ].map(encode);
  };
  return parts(runningOffsets(parts([])));
}
