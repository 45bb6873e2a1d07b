// Small fonts with JSTF, `just` and MATH.
import * as builder from "@x/font-builder";
import type { Seed } from "./seed.ts";

const CHARACTERS = "abc \u0628\u062f\u0640";
const WORDS = ["ab ", "abc ", "cab", "a c ", "\u0628\u0628\u062f ", "\u0628\u062f "];
const device = (): builder.Data => builder.deviceTable(10, [1, -2, 3, 0, 1]);

function seed(name: string, weight: number, tables: Record<string, builder.Data>): Seed {
  return { name, weight, pieces: WORDS, bytes: builder.buildFont({ characters: CHARACTERS, glyphCount: 12, tables }) };
}

function jstfTables(): Record<string, builder.Data> {
  const maximums = [
    builder.singlePositioning({ 4: 300, 1: { xAdvance: 40, xPlacement: 20, xAdvanceDevice: device() } }),
    builder.extensionPositioning(builder.pairPositioning([[1, 2, 50, 10]])),
  ];
  const priorities = [
    { extension: { disabledSubstitutions: [0], enabledPositionings: [1] }, shrinkage: { maximums } },
    { extension: { enabledSubstitutions: [1], disabledPositionings: [0], maximums } },
  ];
  const script = { extenders: [7, 8], priorities, languages: { TRK: priorities.slice(1) } };
  const substitutions = [builder.singleSubstitution({ 2: 9 }), builder.singleSubstitution({ 3: 10 })];
  const positionings = [builder.uniformPositioning([1], -50), builder.uniformPositioning([3], 30)];
  return {
    JSTF: builder.jstfTable({ arab: script, latn: script }),
    GSUB: builder.layoutTable({ features: { liga: [0] }, lookups: substitutions }),
    GPOS: builder.layoutTable({ features: { kern: [0] }, lookups: positionings }),
  };
}

function just(lookupFormat: builder.LookupFormat): builder.Data {
  const { decompose, add, addConditionally, stretch, ductile, addRepeatedly } = builder.justActions;
  const letter = { 0: { grow: { before: 0.1, after: 0.2, priority: 2 } }, 1: { grow: { after: 1, unlimited: true } } };
  const start = { 4: { next: 2, current: 1, setMark: true } };
  const direction: builder.JustDescription = {
    limits: { 1: letter, 2: letter, 3: letter, 4: { 0: { grow: { after: 0.5, priority: 1 } } }, 5: letter, 6: letter },
    actions: {
      1: { 0: decompose(-1, 0.05, 1, [2, 3]), 1: addConditionally(0.2, 7, 9) },
      2: { 0: stretch(), 2: ductile("duct", 1, 1, 2) },
      3: { 1: add(7) },
      6: { 1: addRepeatedly(8) },
    },
    machine: { classes: { 1: 4, 3: 4, 5: 4, 6: 4 }, states: [start, start, { 0: { marked: 2 }, 4: { next: 2 } }] },
    descending: lookupFormat === 4,
    lookupFormat,
  };
  return builder.justTable(direction, direction);
}

function math(): builder.Data {
  const hinted = { value: 40, device: device() };
  const kern = { heights: [100, hinted], values: [1, hinted, -3] };
  const construction: builder.MathConstructionDescription = {
    variants: [[2, 900]],
    parts: [
      [3, 0, 100, 500],
      [4, 200, 200, 400, 1],
      [5, 100, 0, 500],
    ],
    italicsCorrection: hinted,
  };
  return builder.mathTable({
    constants: Array.from({ length: 56 }, (_, index) => (index === 5 ? hinted : index)),
    italicsCorrections: { 1: hinted, 2: 5 },
    topAccentAttachments: { 1: 200 },
    extendedShapes: [1, 2, 3, 4],
    kerns: { 1: [kern, kern, kern, kern], 2: [kern] },
    minConnectorOverlap: 20,
    vertical: { 1: construction, 2: construction },
    horizontal: { 1: construction },
  });
}

export function justificationSeeds(): Seed[] {
  return [
    seed("JSTF", 16, jstfTables()),
    ...([2, 4, 6, 8] as const).map((format) => seed(`just ${format}`, 5, { just: just(format) })),
    seed("MATH", 16, { MATH: math() }),
  ];
}
