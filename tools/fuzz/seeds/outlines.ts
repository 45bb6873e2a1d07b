// Small fonts with each kind of outline, variation, character map and name.
import * as builder from "@x/font-builder";
import { bytes, type Data, fixed, type OutlinePoint, uint32 } from "@x/font-builder";
import { writeMerg } from "@x/merg";
import type { Seed } from "./seed.ts";

const LETTERS = "abcde\u0301\u0323";
const GLYPH_COUNT = 10;

export const STORE: Data = builder.itemVariationStore(
  [
    [1, 0],
    [[0.2, 0.5, 1], -1],
  ],
  [Array.from({ length: 8 }, (_, row) => [40 * row, -row]), [[70_000, 300]]],
);

export const INDEX_MAP: Data = builder.deltaSetIndexMap([
  [0, 1],
  [1, 0],
  [0, 5],
]);

const zeros = (count: number): number[] => new Array(count).fill(0);
const square = (low: number, high: number): OutlinePoint[] => [
  [low, low],
  [low, high, "off"],
  [high, high],
  [high, low, "off"],
];

export function outlineTables(glyphCount = GLYPH_COUNT): Record<string, Data> {
  const { simpleGlyph, compositeGlyph } = builder;
  const repeatedFlags = [1, 0, 0, 90, 90, 3, 1, bytes(0xb0, 0x3f, 3, 10, 20, 30, 5, 40, 5, 20, 9)];
  return builder.glyfTables([
    [],
    simpleGlyph(square(0, 500), square(100, 300)),
    repeatedFlags,
    compositeGlyph({ glyph: 1, offset: [10, 20], scale: [0.5], flags: 0xa00 }, { glyph: 2, anchors: [1, 2] }),
    compositeGlyph({ glyph: 3, scale: [1, 0.2, -0.2, 1] }, { glyph: 3, scale: [0.5, -1] }),
    ...Array.from({ length: glyphCount - 5 }, (_, index) => simpleGlyph(square(40 * index, 400))),
  ]);
}

export function variationTables(): Record<string, Data> {
  const tuples: builder.TupleDescription[] = [
    { region: [1, 0], deltas: { 0: [10, 20], 2: [-30, 5], 5: [40, 0] } },
    { region: [[0, 0.5, 1], -1], deltas: { 1: [7, 7] } },
  ];
  const map = [-1, 0, 0.5, 1].map((from): [number, number] => [from, from * Math.abs(from)]);
  return {
    fvar: builder.fvarTable({ wght: [100, 400, 900], wdth: [50, 100, 200] }, [{ nameId: 1, values: [700, 75] }]),
    avar: builder.avarTable([map, map], STORE, INDEX_MAP),
    gvar: builder.gvarTable(2, [[], tuples, tuples, tuples, tuples, tuples]),
  };
}

function metricTables(): Record<string, Data> {
  return {
    HVAR: builder.metricVariationsTable(STORE, { advances: INDEX_MAP }),
    VVAR: builder.metricVariationsTable(STORE, { origins: INDEX_MAP }),
    MVAR: builder.mvarTable(["hasc", "hdsc", "hlgp"], STORE),
    VORG: [1, 0, 880, 2, 1, 800, 3, 700],
  };
}

const VERTICAL = { vhea: [fixed(1), 500, -500, zeros(13), 2], vmtx: [1000, 10, 900, 20, zeros(GLYPH_COUNT - 2)] };

function nameTables(): Record<string, Data> {
  const records = [
    [1, 0, 0, 1, 4, 0],
    [3, 1, 0x409, 1, 6, 4],
    [3, 1, 0x8000, 256, 6, 4],
  ];
  return {
    name: [1, 3, 48, records, 1, 4, 4, "Fuzz", 0x65, 0x6e, 0x41],
    post: [fixed(2), zeros(14), 4, 0, 258, 36, 259, bytes(2, 97, 98, 1, 99)],
    STAT: [1, 1, 8, 1, 0, 20, 1, 0, 28, 2, "wdth", 256, 0, 2, 1, 0, 0, 2, fixed(75)],
    "OS/2": [4, 500, 400, 5, zeros(25), "NONE", 0xc0, 97, 122, 800, -200, 0, 800, 200, zeros(9)],
  };
}

function characterMaps(): Record<string, Data> {
  const sequences = builder.sequenceCmap([{ selector: 0xfe0f, defaults: [[97, 98]], glyphs: [[99, 5]] }]);
  const segments = (first: number): Data =>
    builder.segmentCmap([
      { first, last: first + 1, delta: 1 - first },
      { first: first + 2, last: first + 4, glyphs: [3, 4, 5] },
    ]);
  const subtables = {
    "1,0": builder.byteCmap({ 97: 1, 98: 2 }),
    "0,3": builder.highByteCmap([{ first: 97, glyphs: [1, 2, 3] }]),
    "3,1": segments(97),
    "3,0": segments(0xf061),
    "0,1": builder.trimmedCmap(97, [1, 2, 3]),
    "0,4": builder.trimmedCmap(0x1f469, [1, 2]),
    "0,6": builder.groupCmap(13, [[97, 0x400, 1]]),
  };
  const entries = Object.entries(subtables);
  return Object.fromEntries(
    entries.map(([key, table]) => [key, builder.cmapTable({ [key]: table, "0,5": sequences })]),
  );
}

function postScriptTables(): Record<string, Record<string, Data>> {
  const paths = [
    "",
    "10 20 hstem 30 40 hintmask 0xc0 10 20 rmoveto 100 50 -30 hlineto -107 callsubr 1.5 2 3 4 5 6 rrcurveto",
    "5 hmoveto 1 2 3 4 5 hvcurveto 1 2 3 4 vvcurveto -107 callgsubr 1 2 3 4 5 6 7 8 rcurveline",
    "9 vmoveto 1 2 3 4 5 6 7 hflex 1 2 3 4 5 6 7 8 9 hflex1 1 2 3 4 5 6 7 8 9 10 11 flex1 0xf710 0x8b rlineto",
  ];
  const calls = (end: string): Pick<builder.CffDescription, "globalSubroutines" | "subroutines"> => ({
    globalSubroutines: [`-107 callsubr 40 vlineto ${end}`],
    subroutines: [[`20 30 rlineto ${end}`], [`-20 90 rlineto ${end}`]],
  });
  const glyphs = [...paths, "10 20 65 66"].map((path) => `${path} endchar`);
  const blended = [...paths, "0 vsindex 10 20 1 2 3 4 2 blend rmoveto 50 60 70 hlineto"];
  const named = { glyphs, ...calls("return"), charset: [bytes(0), 34, 35, 391, 36], strings: ["own"] };
  const keyed = { ...named, select: [bytes(3), 2, 0, bytes(0), 2, bytes(1), 5], charset: [bytes(2), 1, 9] };
  const select = [bytes(4), uint32(2), uint32(0), 0, uint32(2), 1, uint32(5)];
  const CFF2 = builder.cffTable({ glyphs: blended, ...calls(""), store: STORE, select });
  return {
    CFF: { "CFF ": builder.cffTable(named) },
    "CID-keyed CFF": { "CFF ": builder.cffTable(keyed) },
    CFF2: { CFF2, fvar: variationTables().fvar },
  };
}

export function letterSeed(name: string, weight: number, tables: Record<string, Data>): Seed {
  const bytes = builder.buildFont({ characters: LETTERS, glyphCount: GLYPH_COUNT, tables });
  return { name, bytes, pieces: [...LETTERS], weight };
}

export function outlineSeeds(): Seed[] {
  const variable = { ...outlineTables(), ...variationTables(), ...VERTICAL };
  const pairs = [0x01, 0x22, 0x54, 0x13].map((flags, index) => ({ first: index & 1, second: index >> 1, flags }));
  const merging = (classes: number[][]): Record<string, Data> => ({ MERG: writeMerg({ classes, pairs }) });
  return [
    letterSeed("glyf with gvar", 40, variable),
    letterSeed("varied metrics", 25, { ...variable, ...metricTables() }),
    letterSeed("names", 15, { ...nameTables(), fvar: variationTables().fvar }),
    letterSeed("MERG with an array", 6, { ...outlineTables(), ...merging([[1], [2, 4], [3]]) }),
    letterSeed("MERG with ranges", 6, { ...outlineTables(), ...merging([[], [1, 2, 3, 4, 5, 6, 7, 900]]) }),
    ...Object.entries(characterMaps()).map(([key, cmap]) => letterSeed(`cmap ${key}`, 4, { cmap })),
    ...Object.entries(postScriptTables()).map(([name, tables]) => letterSeed(name, 20, tables)),
  ];
}
