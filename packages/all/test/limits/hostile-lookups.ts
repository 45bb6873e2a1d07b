// Fonts that multiply the work of lookups, each in its own way. Mutation would never come upon these.
import { bytes, fixed, gdefTable, kernTable, pairKerning, uint32 } from "@x/font-builder";
import * as parts from "./parts.ts";
import {
  A,
  ALL_GLYPHS,
  B,
  expansion,
  MARK,
  only,
  repeated,
  shaping,
  sharedLayout,
  sharing,
  withSet,
  words,
} from "./parts.ts";

const LONG = 60_000;
const TOO_MUCH = /too many (steps|operations)/;
const GDEF = parts.MARK_CLASSES;
const IGNORE_MARKS = 8;
const INDIC_FEATURES = "nukt akhn rphf rkrf pref blwf abvf half pstf vatu cjct pres".split(" ");

const gsub = (lookups, options) => ({ GSUB: sharedLayout(lookups, options), GDEF });
const gpos = (lookups, options) =>
  sharedLayout(
    lookups.map((lookup) => ({ ...lookup, extension: 9 })),
    options,
  );
const distinctGlyphs = expansion(LONG, (index) => index + 10);
const marksBetween = (last) => expansion(LONG, (index) => (index === 0 ? B : index === LONG - 1 ? last : MARK));
const unchanged = (glyph) => ({ type: 1, subtable: [1, 6, 0, only(glyph)] });
/** A rule that runs lookup `nested` 15,000 times on the glyphs of its input, by turns. */
const calling = (nested, first, rest = []) => {
  const records = words(30_000, (index) => (index & 1 ? nested : (index >> 1) % (rest.length + 1)));
  return withSet(only(first), sharing(1, [rest.length + 1, 15_000, rest, records]));
};

/** By name: the result or the error's message, and a function that builds the font and gives the call. */
export const HOSTILE_LOOKUPS = {
  "every feature of a script lists 30,000 lookups": [
    TOO_MUCH,
    () =>
      shaping(gsub([{ ...unchanged(B), count: 0, copies: 30_000 }], { tags: INDIC_FEATURES, script: "dev2" }), {
        text: "कखग",
      }),
  ],
  "20,000 lookups each pass over 60,000 glyphs": [
    TOO_MUCH,
    () => shaping(gsub([marksBetween(B), { ...unchanged(B), copies: 20_000 }]), { text: `a${" ".repeat(20)}` }),
  ],
  "30,000 empty lookups each remember glyphs from all over the font": [
    TOO_MUCH,
    () => shaping(gsub([expansion(511, (index) => 128 * index), { ...unchanged(B), count: 0, copies: 30_000 }])),
  ],
  "30,000 subtables are searched for each of 60,000 glyphs": [
    TOO_MUCH,
    () => shaping(gsub([distinctGlyphs, { ...unchanged(B), count: 30_000 }])),
  ],
  "30,000 pair subtables are searched for each pair": [
    TOO_MUCH,
    () => {
      const pairs = { type: 2, count: 30_000, subtable: [1, 10, 4, 0, 0, ALL_GLYPHS] };
      return shaping({ ...gsub([distinctGlyphs]), GPOS: gpos([pairs]) });
    },
  ],
  "rules each look 20,000 glyphs ahead, and fail at the last": [
    TOO_MUCH,
    () => {
      const rule = [0, 1, 20_000, words(20_000, (index) => (index < 19_999 ? B : A)), 0];
      return shaping(gsub([expansion(40_000, B), { type: 6, subtable: withSet(only(B), sharing(30, rule)) }]));
    },
  ],
  // The stretch of marks is passed once and then remembered, and the ligature never forms.
  "a nested rule looks past 40,000 marks each time": [
    40_030,
    () => {
      const search = { type: 4, flags: IGNORE_MARKS, subtable: withSet(only(B), sharing(1, [B, 2, A])) };
      const lookups = [expansion(40_000, (index) => (index ? MARK : B)), { type: 5, subtable: calling(2, B) }, search];
      return shaping(gsub(lookups, { used: 2 }), { text: `a${"\u0316".repeat(30)}` });
    },
  ],
  "nested edits go back and forth across 60,000 marks": [
    TOO_MUCH,
    () => {
      const doubling = { type: 2, subtable: withSet(only(B), [2, B, MARK]) };
      const records = [1, 1002, 0, 1002];
      const rule = { type: 5, flags: IGNORE_MARKS, subtable: withSet(only(B), sharing(1, [2, 2, B, records])) };
      const lookups = [marksBetween(B), { type: 5, subtable: calling(1001, B), copies: 1000 }, rule, doubling];
      return shaping(gsub(lookups, { used: 1001 }), { text: `a${" ".repeat(400)}` });
    },
  ],
  "nested mark lookups search back across 60,000 marks": [
    TOO_MUCH,
    () => {
      const attach = { type: 4, subtable: [1, 12, 12, 0, 0, 0, ALL_GLYPHS] };
      const glyphs = expansion(LONG, (index) => (index === 0 ? A : index < LONG - 2 ? MARK : B));
      const GPOS = gpos([{ type: 7, subtable: calling(1, B, [B]) }, attach], { used: 1 });
      return shaping({ ...gsub([glyphs]), GPOS }, { text: `a${" ".repeat(40)}` });
    },
  ],
  "30,000 rule sets of 30,000 rules are asked whether they would substitute": [
    TOO_MUCH,
    () => {
      const rules = { type: 4, count: 30_000, subtable: withSet(only(A), sharing(30_000, [B, 3, A, A])) };
      const tables = gsub([rules], { tags: ["blwf"], script: "dev2" });
      return shaping(tables, { text: "क्क", description: { characters: "क्" } });
    },
  ],
  "30,000 rule sets of 30,000 rules start on one glyph": [
    TOO_MUCH,
    () => {
      const rules = { type: 4, count: 30_000, subtable: withSet(only(A), sharing(30_000, [B, 3, A, B])) };
      return shaping(gsub([rules]), { text: "a".repeat(5000) });
    },
  ],
  "each pair of a lookup has its own costly delta set": [
    TOO_MUCH,
    () => {
      const count = 2000;
      const devices = words(3 * count, (index) => [index / 3, 0, 0x8000][index % 3]);
      const offsets = words(count, (index) => 18 + 2 * count + 6 * index);
      const GPOS = gpos([{ type: 1, subtable: [2, 8 + 2 * count, 0x40, count, offsets, ALL_GLYPHS, devices] }]);
      const definitions = gdefTable({ variationStore: parts.costlyStore() });
      return shaping(
        { ...gsub([distinctGlyphs]), GPOS, GDEF: definitions, fvar: parts.FVAR },
        { settings: parts.BOLD },
      );
    },
  ],
  "1,000 feature variations each have a costly delta set": [
    TOO_MUCH,
    () => shaping(costlyConditions(), { settings: parts.BOLD }),
  ],
  "100,000 feature variations share 65,535 conditions": [
    TOO_MUCH,
    () => {
      const set = [0xffff, uint32(0), repeated(0xfffe, uint32(2 + 4 * 0xffff)), [1, 0, -1, 1]];
      const variations = [1, 0, uint32(100_000), repeated(100_000, [uint32(800_008), uint32(0)]), set];
      return shaping(gsub([unchanged(B)], { variations }));
    },
  ],
  "20,000 kerning subtables each turn 60,000 glyphs round": [
    TOO_MUCH,
    () => {
      const kern = kernTable(new Array(20_000).fill(pairKerning([])));
      return shaping({ ...gsub([distinctGlyphs]), kern }, { text: "aא", script: "Hebr", features: "-kern" });
    },
  ],
  "20,000 subtables of morx each pass over the text": [
    TOO_MUCH,
    () => {
      const subtables = repeated(20_000, [uint32(20), bytes(0, 0, 0, 4), uint32(1), 8, 1, 1, B]);
      const chain = [1, 16 + subtables.length, 0, 20_000].map(uint32);
      return shaping({ morx: [fixed(2), uint32(1), chain, subtables] }, { text: "ab".repeat(50) });
    },
  ],
};

export function costlyConditions() {
  const count = 1000;
  const records = Array.from({ length: count }, (_, index) => [uint32(8 + 8 * count + 14 * index), uint32(0)]);
  const sets = Array.from({ length: count }, (_, index) => [1, uint32(6), 2, 0, index, 0]);
  const variations = [1, 0, uint32(count), records, sets];
  const definitions = gdefTable({ variationStore: parts.costlyStore() });
  return { GSUB: sharedLayout([unchanged(B)], { variations }), GDEF: definitions, fvar: parts.FVAR };
}
