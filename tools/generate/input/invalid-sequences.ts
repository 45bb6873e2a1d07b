// Sequences that would pass for another vowel letter, which the Unicode Standard says not to use.
import { hex } from "../ucd.ts";

/** By script, then by the start of the sequence: the characters that may not come next. */
const FORBIDDEN_ENDINGS: Record<string, Record<string, string>> = {
  Deva: {
    "0905": "093A 093B 093E 0945 0946 0949 094A 094B 094C 094F 0956 0957",
    "0930 094D": "0907",
    "0909": "0941",
    "090F": "0945 0946 0947",
    "0906": "093A 0945 0946 0947 0948",
  },
  Beng: { "0985": "09BE", "098B": "09C3", "098C": "09E2" },
  Guru: { "0A05": "0A3E 0A48 0A4C", "0A72": "0A3F 0A40 0A47", "0A73": "0A41 0A42 0A4B" },
  Gujr: { "0A85": "0ABE 0AC5 0AC7 0AC8 0AC9 0ACB 0ACC", "0A85 0ABE": "0AC5 0AC8", "0AC5": "0ABE" },
  Orya: { "0B05": "0B3E", "0B0F": "0B57", "0B13": "0B57" },
  Taml: { "0B85": "0BC2" },
  Telu: { "0C12": "0C4C 0C55", "0C3F": "0C55", "0C46": "0C55", "0C4A": "0C55" },
  Knda: { "0C89": "0CBE", "0C92": "0CCC", "0C8B": "0CBE" },
  Mlym: { "0D07": "0D57", "0D09": "0D57", "0D0E": "0D46", "0D12": "0D3E 0D57" },
  Sinh: {
    "0D85": "0DCF 0DD0 0DD1",
    "0D8B": "0DDF",
    "0D8D": "0DD8",
    "0D8F": "0DDF",
    "0D91": "0DCA 0DD9 0DDA 0DDC 0DDD 0DDE",
    "0D94": "0DDF",
  },
  Brah: { "11005": "11038", "1100B": "1103E", "1100F": "11042" },
  Takr: { "11680": "116AD 116B4 116B5", "11686": "116B2" },
  Khoj: {
    "11200": "1122C 11231 11233",
    "11206": "1122C",
    "11240": "1122E",
    "11200 1122C": "11231",
    "1122C": "11230 11231",
  },
  Sind: { "112B0": "112E0 112E5 112E6 112E7 112E8" },
  Tirh: { "11481": "114B0", "114AA": "114B5 114B6", "1148B": "114BA", "1148D": "114BA" },
  Modi: { "11600": "11639 1163A", "11601": "11639 1163A" },
};

/** The sequences of these scripts, or of all, by script, in the form that `invalidSequenceBreaker` takes. */
export function invalidSequences(scripts: readonly string[] = Object.keys(FORBIDDEN_ENDINGS)): Record<string, string> {
  const sequencesOf = (script: string): string =>
    Object.entries(FORBIDDEN_ENDINGS[script])
      .flatMap(([start, endings]) => endings.split(" ").map((ending) => [...start.split(" "), ending]))
      .map((sequence) => String.fromCodePoint(...sequence.map(hex)))
      .join(" ");
  return Object.fromEntries(scripts.map((script) => [script, sequencesOf(script)]));
}
