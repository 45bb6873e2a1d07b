// Sequences that would pass for another vowel letter, which the Unicode Standard says not to use. The list is Microsoft's.
import type { ForbiddenEndings } from "../../../tools/generate/listings.ts";

export const FORBIDDEN_ENDINGS: ForbiddenEndings = {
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
};
