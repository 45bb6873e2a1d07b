import * as builder from "@x/font-builder";
import { ligating } from "./metamorphosis-cases.ts";
import { A, B, C, D, MARK, type RecordedCase, type Tables, VERTICAL_METRICS } from "./test-font.ts";

const CLASSES = { [A]: 4, [B]: 5, [C]: 6 };

export const MATRIX = {
  left: { [A]: 1, [C]: 2 },
  right: { [B]: 1, [C]: 2 },
  values: [
    [0, 0, 0],
    [0, -31, 40],
    [0, 50, -60],
  ],
};

/** In abc, c moves by 10, b by -20 and a by 30. */
export const TRIPLE: builder.MachineDescription<builder.KerningAction> = {
  classes: CLASSES,
  states: [
    { 4: { next: 1, push: true, reset: true } },
    { 5: { next: 2, push: true } },
    { 6: { push: true, values: [10, -20, 30] } },
  ],
};

/** a rises by 50, and c returns to the baseline. */
const STAIRS: builder.MachineDescription<builder.KerningAction> = {
  classes: CLASSES,
  states: [{ 4: { push: true, values: [50] }, 6: { push: true, values: [-0x8000] } }],
};

/** A mark hangs on the glyph before it, be that a or a mark. */
export const attaching = (points: number[]): builder.MachineDescription<builder.AttachmentAction> => ({
  classes: { [A]: 4, [MARK]: 5 },
  states: [{ 4: { next: 1, mark: true } }, { 4: { next: 1, mark: true }, 5: { next: 1, mark: true, points } }],
});

export const ANKR = builder.ankrTable({
  [A]: [
    [1, 2],
    [60, 400],
  ],
  [MARK]: [
    [20, -10],
    [25, 90],
  ],
});

const PAIRS: [number, number, number][] = [
  [A, B, -31],
  [10, D, 80],
];

const kerx = (...subtables: builder.KerxSubtableDescription[]): Tables => ({ kerx: builder.kerxTable(...subtables) });
const kern = (...subtables: builder.KernSubtableDescription[]): Tables => ({
  kern: builder.kernTable(subtables, "apple"),
});

const matrixCase = (name: string, subtable: builder.KerxSubtableDescription): RecordedCase => ({
  name: `kerx ${name}`,
  tables: kerx(subtable),
  runs: [["abaccbd", "[1=0+84|2=1@-15,0+185|1=2+120|3=3@20,0+290|3=4@-30,0+295|2=5@25,0+225|4=6+400]"]],
});

/** Vertical kerning is on only if the caller asks for `vkrn` and the font has that feature. */
const WITH_VKRN = builder.layoutTable({ features: { vkrn: [] }, lookups: [] });

function machineCases(
  name: string,
  tables: (machine: typeof TRIPLE, coverage?: { crossStream?: boolean; vertical?: boolean }) => Tables,
): RecordedCase[] {
  return [
    {
      name,
      tables: tables(TRIPLE),
      runs: [
        ["dabcabd", "[4=0+400|1=1@30,0+130|2=2@-20,0+180|3=3@10,0+310|1=4+100|2=5+200|4=6+400]"],
        ["גבא", "[1=2@60,0+260|2=1@-40,0+360|3=0@20,0+620]", { scale: 2000 }],
        ["abc", "[1=0@30,0+130|2=1+200|3=2@10,0+310]", { features: "-kern[1:2]" }],
      ],
    },
    {
      name: `${name}, cross-stream`,
      tables: tables(STAIRS, { crossStream: true }),
      runs: [
        ["badabcb", "[2=0+200|1=1@0,50+100|4=2@0,50+400|1=3@0,100+100|2=4@0,100+200|3=5+300|2=6+200]"],
        ["בגבאב", "[2=4+200|1=3@0,50+100|2=2@0,50+200|3=1+300|2=0+200]", { features: "-kern" }],
      ],
    },
    {
      name: `${name}, vertical`,
      tables: { ...tables(TRIPLE, { vertical: true }), ...VERTICAL_METRICS, GSUB: WITH_VKRN },
      runs: [
        ["abc", "[1=0+100|2=1+200|3=2+300]"],
        [
          "abc",
          "[1=0@-50,-770+0,-970|2=1@-100,-820+0,-1020|3=2@-150,-790+0,-990]",
          { direction: "ttb", features: "vkrn" },
        ],
      ],
    },
    {
      name: `${name}, vertical and cross-stream`,
      tables: { ...tables(STAIRS, { vertical: true, crossStream: true }), ...VERTICAL_METRICS },
      runs: [
        [
          "babcb",
          "[2=0@-100,-800+0,-1000|1=1@-100,-800+0,-1000|2=2@-200,-800+0,-1000|3=3@0,-800+0,-1000|2=4@-100,-800+0,-1000]",
          { direction: "ttb" },
        ],
        ["bb", "[2=0@-100,-800+0,-1000|2=1@-100,-800+0,-1000]", { direction: "ttb" }],
      ],
    },
  ];
}

export const POSITIONING_CASES: RecordedCase[] = [
  {
    name: "kerx format 0",
    tables: kerx(builder.kerxPairs(PAIRS)),
    runs: [
      ["abba", "[1=0+84|2=1@-15,0+185#1|2=2+200|1=3+100]", { showFlags: true }],
      ["a\u0323b", "[1=0+84|7=0+700|2=2@-15,0+185]"],
      ["אבבא", "[1=3+84|2=2@-15,0+185|2=1+200|1=0+100]"],
      ["ab", "[1=0+100|2=1+200]", { features: "-kern" }],
    ],
  },
  {
    name: "kerx format 0, cross-stream",
    tables: kerx({ ...builder.kerxPairs(PAIRS), crossStream: true }),
    runs: [["abcab", "[1=0+100|2=1@0,-31+200|3=2@0,-31+300|1=3@0,-31+100|2=4@0,-62+200]"]],
  },
  {
    name: "kerx format 0, with tuples, added to another subtable",
    tables: kerx(builder.kerxPairs(PAIRS, 2), builder.kerxPairs([[A, B, 100]])),
    runs: [["aba", "[1=0+134|2=1@35,0+235|1=2+100]"]],
  },
  ...machineCases("kerx format 1", (machine, coverage) => kerx({ ...builder.kerxContextual(machine), ...coverage })),
  {
    name: "kerx format 1, backwards and with tuples",
    tables: kerx({ ...builder.kerxContextual(TRIPLE, 2), backwards: true }),
    runs: [["abcba", "[1=0+100|2=1+200|3=2@10,0+310|2=3@-20,0+180|1=4@30,0+130]"]],
  },
  matrixCase("format 2", builder.kerxClasses(MATRIX)),
  matrixCase("format 2, with tuples", builder.kerxClasses({ ...MATRIX, tupleCount: 2 })),
  matrixCase("format 6, with tuples", builder.kerxIndices({ ...MATRIX, tupleCount: 2 })),
  ...([0, 2, 4, 6, 8, 10] as const).flatMap((lookupFormat) => [
    matrixCase(`format 6, lookup format ${lookupFormat}`, builder.kerxIndices({ ...MATRIX, lookupFormat })),
    matrixCase(
      `format 6, long values, lookup format ${lookupFormat}`,
      builder.kerxIndices({ ...MATRIX, lookupFormat, longValues: true }),
    ),
  ]),
  {
    name: "kerx format 4, by the anchors of ankr",
    tables: { ...kerx(builder.kerxAttachments(attaching([1, 0]), "anchors")), ankr: ANKR },
    runs: [
      ["a\u0323\u0323b", "[1=0+100|7=0@-60,410+700|7=0@-755,510+700|2=3+200]"],
      ["a\u0323", "[1=0+200|7=0@-120,820+1400]", { scale: 2000, features: "-kern" }],
    ],
  },
  {
    name: "kerx format 4, by coordinates, in logical order",
    tables: kerx({ ...builder.kerxAttachments(attaching([70, 300, 10, 20]), "coordinates"), backwards: true }),
    runs: [["בא\u0323\u0323", "[7=1@1520,560+700|7=1@760,280+700|1=1+100|2=0+200]"]],
  },
  {
    name: "kerx format 4, by control points",
    tables: kerx(builder.kerxAttachments(attaching([1, 0]), "control points")),
    runs: [["a\u0323", "[1=0+100|7=0+700]"]],
  },
  ...machineCases("kern format 1", (machine, coverage) => kern({ ...builder.contextualKerning(machine), ...coverage })),
  {
    name: "kern format 1, cross-stream, leaves a mark its advance",
    tables: kern({ ...builder.contextualKerning(STAIRS), crossStream: true }),
    runs: [["b\u0323", "[2=0+200|7=0+700]"]],
  },
  {
    name: "kern: cross-stream pairs, then a state table",
    tables: kern({ ...builder.pairKerning(PAIRS), crossStream: true }, builder.contextualKerning(TRIPLE)),
    runs: [["abcd", "[1=0@30,0+130|2=1@-20,-31+180|3=2@10,-31+310|4=3@0,-31+400]"]],
  },
];

const morx = builder.morxTable({ subtables: [{ ...ligating, anyOrientation: true }] });
const GSUB = builder.layoutTable({ features: { ccmp: [0] }, lookups: [builder.singleSubstitution({ [A]: 12 })] });
const gpos = (tag: string) =>
  builder.layoutTable({
    features: { [tag]: [0] },
    lookups: [
      builder.pairPositioning([
        [C, D, 7],
        [10, D, 9],
      ]),
    ],
  });
const GPOS = gpos("kern");
const KERX = kerx(builder.kerxPairs([[C, D, 40], ...PAIRS]));
const KERN = kern(builder.pairKerning([[C, D, 80]]));
const mort = builder.mortTable({ subtables: [builder.noncontextualMorph({ [A]: 11 })] });

export const CHOICE_CASES: RecordedCase[] = [
  {
    name: "morx over GSUB, unless the text is vertical",
    tables: { morx, GSUB, ...VERTICAL_METRICS },
    runs: [
      ["ab", "[10=0+1000]"],
      ["ab", "[12=0@-600,-800+0,-1000|2=1@-100,-800+0,-1000]", { direction: "ttb" }],
    ],
  },
  { name: "morx over mort", tables: { morx, mort }, runs: [["aab", "[1=0+100|10=1+1000]"]] },
  { name: "mort over GSUB", tables: { mort, GSUB }, runs: [["a", "[11=0+1100]"]] },
  {
    name: "GPOS after morx, which never sees deleted glyphs",
    tables: { morx, GPOS },
    runs: [["abdcd", "[10=0+1009|4=2+400|3=3+307|4=4+400]"]],
  },
  {
    name: "kerx over GPOS after morx; a deleted glyph parts a pair",
    tables: { morx, GSUB, GPOS, ...KERX },
    runs: [["abdcd", "[10=0+1000|4=2+400|3=3+320|4=4@20,0+420]"]],
  },
  { name: "kerx over GPOS without GSUB", tables: { GPOS, ...KERX }, runs: [["cd", "[3=0+320|4=1@20,0+420]"]] },
  { name: "GPOS over kerx after GSUB", tables: { GSUB, GPOS, ...KERX }, runs: [["cd", "[3=0+307|4=1+400]"]] },
  {
    name: "neither kerx nor kern beside GSUB and a GPOS without kerning",
    tables: { GSUB, GPOS: gpos("dist"), ...KERX, ...KERN },
    runs: [["cd", "[3=0+307|4=1+400]"]],
  },
  { name: "kerx over kern", tables: { ...KERX, ...KERN }, runs: [["cd", "[3=0+320|4=1@20,0+420]"]] },
  {
    name: "kern after morx",
    tables: { morx, ...KERN },
    runs: [
      ["abdcd", "[10=0+1000|4=2+400|3=3+340|4=4@40,0+440]"],
      ["דג", "[3=1+340|4=0@40,0+440]"],
    ],
  },
  {
    name: "morx keeps the script's module out",
    tables: { morx },
    runs: [
      ["कि", "[10=0+1000]"],
      ["क\u0323", "[1=0+100|7=0+700]"],
      ["ب\u0323", "[7=0+0|1=0+100]"],
      ["ג\u0323", "[7=0+0|3=0+300]"],
      ["c\u0323", "[3=0+300|7=0+0]"],
    ],
  },
  {
    name: "a glyph that morx makes a mark loses its advance",
    tables: {
      morx: builder.morxTable({ subtables: [builder.noncontextualMorph({ [B]: 11 })] }),
      GDEF: builder.gdefTable({ marks: [11] }),
    },
    runs: [["ab", "[1=0+100|11=1+0]"]],
  },
  { name: "a mark without a base's extents, from right to left", tables: {}, runs: [["ג\u0323", "[7=0+0|3=0+300]"]] },
];
