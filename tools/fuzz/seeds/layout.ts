// For each shaping model, a small font with every kind of lookup.
import * as builder from "@x/font-builder";
import { type Data, deviceTable, type LookupDescription, variationIndex, withFlags } from "@x/font-builder";
import { outlineTables, STORE, variationTables } from "./outlines.ts";
import type { Seed } from "./seed.ts";

const JOINING = "isol fina medi init med2 fin2 fin3 rlig stch mset";
const SYLLABIC = "nukt akhn rphf rkrf pref blwf abvf half pstf vatu cjct cfar init pres abvs blws psts haln";

/** By script tag: four bases, then three marks, then other characters; and the model's features. */
export const MODELS: Record<string, [characters: string, features: string]> = {
  latn: ["afie\u0301\u0323\u0308é1\u2044", "frac numr dnom"],
  arab: ["بلاه\u064e\u0651\u0654ـأ\ufe91", JOINING],
  syrc: ["ܒܠܐܕ\u0730\u0731\u0711\u070f", JOINING],
  mong: ["ᠠᠨᠪᠭ\u180b\u180c\u1885\u180e\u202f", JOINING],
  "nko ": ["ߊߓߟߞ\u07eb\u07f2\u07ecߺ", JOINING],
  hebr: ["בשאי\u05bc\u05b7\u05c1\u05b4\ufb31", ""],
  dev2: ["करषअ\u094d\u093f\u093c\u0902\u093e", SYLLABIC],
  beng: ["করযঅ\u09cd\u09c7\u09be\u09cb\u09bc", SYLLABIC],
  mlm2: ["കരയൎ\u0d4d\u0d46\u0d3e\u0d4a", SYLLABIC],
  knda: ["ಕರಷಅ\u0ccd\u0cc6\u0cc2\u0cd5\u0ccb", SYLLABIC],
  khmr: ["ករសឥ\u17d2\u17c1\u17b6\u17be\u17c9", SYLLABIC],
  mym2: ["ကငရဥ\u1039\u103a\u1031\u103c\u102f", SYLLABIC],
  java: ["ꦏꦫꦱꦄ\ua9c0\ua9ba\ua9bf\ua9b3\ua981", `${SYLLABIC} isol fina medi`],
  thai: ["กปญา\u0e48\u0e4d\u0e38ำ\uf70a", ""],
  hang: ["\u1100\u1161\u11a8가\u302e\u302f\u0301각\u1176", "ljmo vjmo tjmo"],
  DFLT: ["👩👧🇩🏴🏽\ufe0f\u20e3\u{e0067}#", ""],
};

const BASES = [1, 2, 3, 4];
const MARKS = [5, 6, 7];
const LIGATURE = 20;
const CLASSES = { 1: 1, 2: 1, 3: 2, 4: 2, 5: 3, 6: 3 };
const GLYPH_COUNT = 24;

type ContextBuilder = typeof builder.chainedSubstitution;

/** Rules of all three formats, which call the first four lookups. */
function contexts(plain: ContextBuilder, chained: ContextBuilder): LookupDescription[] {
  const apply = (first: number, second: number): [number, number][] => [
    [0, first],
    [1, second],
  ];
  return [
    builder.joinSubtables(
      plain([{ input: [1, 2], apply: apply(2, 3) }]),
      plain({ classes: CLASSES, rules: [{ input: [2, 3], apply: apply(3, 1) }] }),
      plain({ input: [MARKS, BASES], apply: apply(0, 2) }),
    ),
    builder.joinSubtables(
      chained([{ backtrack: [1], input: [2, 5], lookahead: [3], apply: apply(1, 0) }]),
      chained({ classes: CLASSES, rules: [{ backtrack: [1], input: [1], lookahead: [2], apply: apply(2, 2) }] }),
      chained({ backtrack: [BASES], input: [BASES, MARKS], lookahead: [BASES], apply: apply(3, 0) }),
    ),
  ];
}

function substitutions(): LookupDescription[] {
  const ligatures = builder.ligatureSubstitution([
    [[1, 2, 3], LIGATURE],
    [[1, 2], LIGATURE],
    [[2, 5], 21],
    [[5, 2], 7],
    [[LIGATURE, 4], LIGATURE],
  ]);
  return [
    builder.deltaSubstitution([3, 4], -1),
    builder.extensionSubstitution(builder.singleSubstitution({ 4: 1, 6: 7, 8: 2 })),
    builder.multipleSubstitution({ 3: [1, 5, 2], 7: [], 8: [1, 2, 3, 2, 1] }),
    ligatures,
    withFlags({ ignoreMarks: true }, ligatures),
    builder.alternateSubstitution({ 1: [2, 3, 4], 2: [1] }),
    withFlags({ markFilteringSet: 0 }, builder.reverseSubstitution({ 2: 4 }, { backtrack: [BASES], lookahead: [[4]] })),
    ...contexts(builder.contextSubstitution, builder.chainedSubstitution),
  ];
}

function positionings(): LookupDescription[] {
  const varied = { x: 10, y: 20, xDevice: variationIndex(0, 1), yDevice: deviceTable(11, [1, -1, 1], 1) };
  const marks: builder.MarksDescription = { 5: [0, [1, 2]], 6: [1, varied], 7: [0, { x: 1, y: 2, point: 1 }] };
  const anchors: builder.AnchorDescription[] = [[30, 40], varied];
  const joins = { entry: varied, exit: anchors[0] };
  const pairs: builder.PairDescription[] = [
    [1, 2, -20],
    [2, 1, { xPlacement: 3, xAdvanceDevice: variationIndex(0, 0) }, 7],
  ];
  return [
    builder.joinSubtables(
      builder.uniformPositioning([1, 5], { yPlacement: 5, yAdvanceDevice: deviceTable(12, [3]) }),
      builder.singlePositioning({ 2: 5, 3: { yAdvance: 9 } }),
    ),
    builder.joinSubtables(
      builder.pairPositioning(pairs),
      builder.classPairPositioning({ firstClasses: CLASSES, secondClasses: CLASSES, pairs }),
    ),
    withFlags({ ignoreMarks: true }, builder.cursivePositioning({ 1: joins, 2: joins, 3: joins })),
    builder.extensionPositioning(builder.markToBase(marks, { 1: anchors, 2: anchors, 4: anchors })),
    withFlags({ rightToLeft: true }, builder.cursivePositioning({ 2: joins, 3: joins, 5: joins })),
    builder.markToLigature(marks, { [LIGATURE]: [anchors, anchors] }),
    withFlags({ markAttachmentClass: 1 }, builder.markToMark(marks, { 5: anchors, 6: anchors })),
    ...contexts(builder.contextPositioning, builder.chainedPositioning),
  ];
}

/** Deals the lookups out to the features, each to at least one. */
function tableOf(script: string, tagList: string, lookups: LookupDescription[]): Data {
  const tags = tagList.split(" ").filter(Boolean);
  const parameters: Record<string, Data> = {
    size: [100, 1, 256, 80, 120],
    ss01: [0, 256],
    cv01: [0, 1, 2, 3, 1, 4, 0],
  };
  const features = tags.map((tag, index) => ({
    tag,
    lookups: [...lookups.keys()].filter(
      (lookup) => lookup === index % lookups.length || lookup % tags.length === index,
    ),
    parameters: parameters[tag],
  }));
  const not = (condition: Data): Data => [5, builder.offset24(condition)];
  const either = [4, builder.bytes(2), [not(builder.axisRange(1, 0, 1)), [2, -5, 0, 1]].map(builder.offset24)];
  return builder.layoutTable({
    scripts: { [script]: { default: { features: tags }, "TRK ": { features: tags.slice(2), required: 0 } } },
    features,
    lookups,
    variations: [
      { conditions: [builder.axisRange(0, 0.5, 1)], substitutions: { 0: [1, 2], 3: [4] } },
      { conditions: [either], substitutions: { 1: [0] } },
    ],
  });
}

const GDEF: Data = builder.gdefTable({
  bases: BASES,
  marks: MARKS,
  ligatures: [LIGATURE, 21],
  attachmentPoints: { 1: [0, 2] },
  carets: { 1: [100, { point: 1 }, { coordinate: 5, device: variationIndex(0, 0) }] },
  markAttachmentClasses: { 5: 1, 6: 1, 7: 2 },
  markSets: [[5], [6, 7]],
  variationStore: STORE,
});

function baseTable(script: string): Data {
  const extent = { min: -200, max: { coordinate: 800, glyph: 1, point: 0 }, features: { kern: { min: -300 } } };
  const baselines = { romn: 0, ideo: { coordinate: -120, device: variationIndex(0, 1) } };
  const axis = { [script]: { baselines, extent, languages: { "TRK ": extent } }, DFLT: { baselines, extent } };
  return builder.baseTable({ horizontal: axis, vertical: axis, variationStore: STORE });
}

export function layoutSeeds(): Seed[] {
  return Object.entries(MODELS).flatMap(([script, [own, features]]) => {
    const seed = (name: string, weight: number, tables: Record<string, Data>, changed: string[]): Seed => {
      const bytes = builder.buildFont({ characters: `${own}\u25cc \u200d`, glyphCount: GLYPH_COUNT, tables });
      const regions = builder
        .tableRecords(bytes)
        .filter(({ tag }) => changed.includes(tag))
        .map(({ tag, offset, table, address }) => ({ tag, start: offset, length: table.length, record: address }));
      return { name, bytes, pieces: [...own, ...[...own].slice(0, 5)], weight, regions };
    };
    const GSUB = tableOf(script, `${features} ccmp liga rand calt locl vert ss01 cv01`, substitutions());
    const GPOS = tableOf(script, "kern dist curs mark abvm blwm mkmk size", positionings());
    const { fvar } = variationTables();
    const layout = { GSUB, GPOS, GDEF, BASE: baseTable(script), fvar };
    return [
      seed(`${script.trim()} with lookups`, 40, layout, ["GSUB", "GPOS", "GDEF", "BASE", "cmap"]),
      // Without lookups, the modules' fallbacks run.
      seed(`${script.trim()} without lookups`, 3, outlineTables(GLYPH_COUNT), [
        "cmap",
        "glyf",
        "loca",
        "hmtx",
        "head",
        "maxp",
      ]),
    ];
  });
}
