// Small fonts with each kind of subtable of `morx`, `mort`, `kerx` and `kern`.

import type { Data, LookupFormat, MachineDescription } from "@x/font-builder";
import * as builder from "@x/font-builder";
import { letterSeed } from "./outlines.ts";
import type { Seed } from "./seed.ts";

const PAIRS: [number, number, number][] = [
  [1, 2, -40],
  [2, 1, 30],
  [3, 3, 10],
];

const MATRIX = {
  left: { 1: 1, 2: 1 },
  right: { 2: 1, 3: 1 },
  values: [
    [0, 0],
    [8, -30],
  ],
};

/** Takes `first` on "a" or "b", and then `second` on "b" or "c". */
function machine<Action>(first: Action, second: Action, lookupFormat?: LookupFormat): MachineDescription<Action> {
  const start = { 4: { ...first, next: 2 }, 5: { ...first, next: 2 } };
  const end = { ...second, next: 0 };
  const states = [start, start, { 0: end, 4: start[4], 5: end, 6: { ...second, next: 0, dontAdvance: true } }];
  return { classes: { 1: 4, 2: 5, 3: 6 }, states, lookupFormat };
}

function chains(format: LookupFormat): builder.ChainDescription[] {
  const map = { 1: 2, 2: 3, 3: 1 };
  const adds = { 1: 0, 2: 1, 3: 0 };
  const features = [
    { type: 1, selector: 3, clear: 2 },
    { type: 39, selector: 1, set: 4 },
  ];
  const moves = machine<builder.RearrangementAction>({ markFirst: true }, { markLast: true, verb: 3 }, format);
  const swaps = machine<builder.ContextualAction>({ setMark: true }, { marked: map, current: map }, format);
  const joins = machine<builder.LigatureAction>({ push: true }, { push: true, pops: [{ adds }, { adds }] }, format);
  const insertions = { marked: { glyphs: [4, 6], before: true }, current: { glyphs: [5] } };
  const inserts = machine<builder.InsertionAction>({ setMark: true }, insertions, format);
  const first = [builder.rearrangementMorph(moves), { ...builder.contextualMorph(swaps), descending: true }];
  const second = [
    { ...builder.insertionMorph(inserts, false), anyOrientation: true },
    { ...builder.ligatureMorph(joins, [1, 8, 9]), flags: 2, logical: true },
    { ...builder.noncontextualMorph({ 4: 5, 5: 1 }, format), flags: 5 },
  ];
  return [{ subtables: first }, { defaultFlags: 3, features, subtables: second }];
}

const KERNING = machine<builder.KerningAction>({ push: true }, { push: true, values: [20, -40] });

function kerx(lookupFormat: LookupFormat, tupleCount: number): Data {
  const attach = (
    points: number[],
    by: Parameters<typeof builder.kerxAttachments>[1],
  ): builder.KerxSubtableDescription =>
    builder.kerxAttachments(machine<builder.AttachmentAction>({ mark: true }, { points }), by);
  return builder.kerxTable(
    builder.kerxPairs(PAIRS, tupleCount),
    builder.kerxContextual(KERNING, tupleCount),
    { ...builder.kerxContextual(KERNING), crossStream: true },
    builder.kerxClasses({ ...MATRIX, lookupFormat, tupleCount }),
    builder.kerxIndices({ ...MATRIX, lookupFormat, tupleCount, longValues: tupleCount > 0 }),
    attach([0, 1], "anchors"),
    { ...attach([1, 2, 3, 4], "coordinates"), backwards: true },
    attach([0, 1], "control points"),
  );
}

export function aatSeeds(): Seed[] {
  const names = {
    feat: builder.featTable({ 1: { selectors: [2, 4] }, 39: { selectors: [0, 1], exclusive: true, defaultIndex: 1 } }),
    ltag: builder.ltagTable(["tr", "zh-Hant"]),
  };
  const points: [number, number][] = [
    [10, 20],
    [30, 40],
  ];
  const track: builder.TrackDataDescription = { sizes: [9, 24], tracks: [-1, 0, 1].map((at) => [at, [at * 9, 20]]) };
  const tracking = { trak: builder.trakTable(track, track), STAT: [1, 1] };
  const pairs = [builder.pairKerning(PAIRS), { ...builder.classKerning(MATRIX), crossStream: true }];
  const apple = [...pairs, builder.compactKerning(MATRIX), builder.contextualKerning(KERNING)];
  const formats: LookupFormat[] = [0, 2, 4, 6, 8, 10];
  return [
    ...formats.map((format) =>
      letterSeed(`morx ${format}`, 18, { morx: builder.morxTable(...chains(format)), ...names }),
    ),
    letterSeed("mort", 40, { mort: builder.mortTable(...chains(8)), ...names }),
    ...formats.slice(1).map((format, index) => {
      const ankr = builder.ankrTable({ 1: points, 2: points }, format);
      return letterSeed(`kerx ${format}`, 14, { kerx: kerx(format, index & 2), ankr, ...tracking });
    }),
    letterSeed("kern", 10, { kern: builder.kernTable(pairs) }),
    letterSeed("Apple's kern", 25, { kern: builder.kernTable(apple, "apple") }),
  ];
}
