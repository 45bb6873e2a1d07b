// Sequences that would pass for another vowel letter, which the Unicode Standard says not to use. The list is Microsoft's.
import type { ForbiddenEndings } from "../../../tools/generate/listings.ts";
import { FORBIDDEN_ENDINGS as INDIC_ENDINGS } from "../../shaper-indic/generator/invalid-sequences.ts";

export const FORBIDDEN_ENDINGS: ForbiddenEndings = {
  // For fonts with a tag such as `dev3`.
  ...INDIC_ENDINGS,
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
