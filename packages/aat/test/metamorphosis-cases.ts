import * as builder from "@x/font-builder";
import { A, B, C, D, DELETED, E, F, MARK, type RecordedCase, VERTICAL_METRICS } from "./test-font.ts";

const CLASSES = { [A]: 4, [B]: 5, [C]: 6 };

/** From a to f. */
export const rearranging = (verb: number) =>
  builder.rearrangementMorph({
    classes: { [A]: 4, [F]: 5 },
    states: [{ 4: { next: 1, markFirst: true } }, { 1: { next: 1 }, 5: { markLast: true, verb } }],
  });

/** Before b, a becomes 10 and b 11. At the end of the text, a becomes 12. */
export const contextual = (lookupFormat?: builder.LookupFormat) => {
  const onA = { next: 1, setMark: true };
  const onB = { marked: { [A]: 10 }, current: { [B]: 11 } };
  const states = [{ 4: onA }, { 0: { current: { [A]: 12 } }, 4: onA, 5: onB }];
  return builder.contextualMorph({ classes: CLASSES, states, lookupFormat });
};

/** ab becomes 10, also across a mark, and then with c 11. */
export const ligating = builder.ligatureMorph(
  {
    classes: { ...CLASSES, [MARK]: 7 },
    states: [
      { 4: { next: 1, push: true } },
      {
        4: { next: 1, push: true },
        5: { next: 2, push: true, pops: [{ adds: { [B]: 0 } }, { adds: { [A]: 0 } }] },
        7: { next: 1 },
      },
      { 4: { dontAdvance: true }, 6: { push: true, pops: [{ adds: { [C]: 1 } }, { adds: { 10: 0 } }] } },
    ],
  },
  [10, 11],
);

/** b gets 10 before it and c gets 11 and 12 after it; each also puts a glyph beside the last a. */
export const insertions: builder.MachineDescription<builder.InsertionAction> = {
  classes: CLASSES,
  states: [
    { 4: { next: 1, setMark: true } },
    {
      0: { current: { glyphs: [F] } },
      1: { next: 1 },
      5: { current: { glyphs: [10], before: true }, marked: { glyphs: [D] } },
      6: { current: { glyphs: [11, 12] }, marked: { glyphs: [E], before: true } },
    },
  ],
};

const swap = (from: number, to: number, flags?: number) => ({ ...builder.noncontextualMorph({ [from]: to }), flags });

/** `liga` turns a into 10, `smcp` b into 11, `pcap` b into 12, and `ss02` c into d. */
export const FEATURE_CHAIN: builder.ChainDescription = {
  features: [
    { type: 1, selector: 2, set: 1 },
    { type: 1, selector: 3, clear: 1 },
    { type: 37, selector: 1, set: 2, clear: 6 },
    { type: 37, selector: 2, set: 4, clear: 6 },
    { type: 35, selector: 4, set: 8 },
    { type: 17, selector: 3, set: 8 },
  ],
  subtables: [swap(A, 10, 1), swap(B, 11, 2), swap(B, 12, 4), swap(C, D, 8)],
};

export const FEAT = builder.featTable({
  1: { selectors: [2] },
  17: { selectors: [0, 3], exclusive: true },
  35: { selectors: [4] },
  37: { selectors: [0, 1, 2], exclusive: true },
});

const VERB_RESULTS = [
  "[1=0+100|2=1+200|3=2+300|4=3+400|5=4+500|6=5+600]",
  "[2=0+200|3=0+300|4=0+400|5=0+500|6=0+600|1=0+100]",
  "[6=0+600|1=0+100|2=0+200|3=0+300|4=0+400|5=0+500]",
  "[6=0+600|2=0+200|3=0+300|4=0+400|5=0+500|1=0+100]",
  "[3=0+300|4=0+400|5=0+500|6=0+600|1=0+100|2=0+200]",
  "[3=0+300|4=0+400|5=0+500|6=0+600|2=0+200|1=0+100]",
  "[5=0+500|6=0+600|1=0+100|2=0+200|3=0+300|4=0+400]",
  "[6=0+600|5=0+500|1=0+100|2=0+200|3=0+300|4=0+400]",
  "[5=0+500|6=0+600|2=0+200|3=0+300|4=0+400|1=0+100]",
  "[6=0+600|5=0+500|2=0+200|3=0+300|4=0+400|1=0+100]",
  "[6=0+600|3=0+300|4=0+400|5=0+500|1=0+100|2=0+200]",
  "[6=0+600|3=0+300|4=0+400|5=0+500|2=0+200|1=0+100]",
  "[5=0+500|6=0+600|3=0+300|4=0+400|1=0+100|2=0+200]",
  "[5=0+500|6=0+600|3=0+300|4=0+400|2=0+200|1=0+100]",
  "[6=0+600|5=0+500|3=0+300|4=0+400|1=0+100|2=0+200]",
  "[6=0+600|5=0+500|3=0+300|4=0+400|2=0+200|1=0+100]",
];

function casesFor(tag: "morx" | "mort"): RecordedCase[] {
  const table = tag === "morx" ? builder.morxTable : builder.mortTable;
  const only = (...subtables: builder.MorphSubtableDescription[]) => ({ [tag]: table({ subtables }) });
  const cases: RecordedCase[] = [
    ...VERB_RESULTS.map(
      (expected, verb): RecordedCase => ({
        name: `rearrangement, verb ${verb}`,
        tables: only(rearranging(verb)),
        runs: [["abcdef", expected]],
      }),
    ),
    {
      name: "rearrangement: clusters, and a range too short for its verb",
      tables: only(rearranging(12)),
      runs: [
        ["abf", "[1=0+100|2=1+200|6=2+600]"],
        ["eabcfe", "[5=0+500|3=3+300#1|6=4+600#1|1=1+100|2=2+200#1|5=5+500]", { clusterLevel: 2, showFlags: true }],
      ],
    },
    {
      name: "rearrangement that starts inside a cluster",
      tables: only({ ...rearranging(1), descending: true }),
      runs: [["fa\u0323b", "[1=0+100|6=0+600|7=1+0|2=3+200]"]],
    },
    {
      name: "contextual",
      tables: only(contextual()),
      runs: [
        ["cabba", "[3=0+300|10=1+1000|11=2+1100|2=3+200|12=4+1200]"],
        ["acb", "[1=0+100|3=1+300|2=2+200]"],
      ],
    },
    {
      name: "ligature",
      tables: only(ligating),
      runs: [
        ["dabd", "[4=0+400|10=1+1000|4=3+400]", { showFlags: true }],
        ["aabcabab", "[1=0+100|11=1+1100|10=4+1000|10=6+1000]"],
        ["a\u0323bc", "[11=0+1100|7=0+0]", { clusterLevel: 1 }],
        ["abcd", "[11=0+1100|4=3+400]", { clusterLevel: 2 }],
      ],
    },
    {
      name: "noncontextual, and deletion",
      tables: only(builder.noncontextualMorph({ [A]: 10, [B]: DELETED })),
      runs: [
        ["babc", "[10=0+1000|3=3+300]"],
        ["bb", "[]"],
        ["באבג", "[3=2+300|10=0+1000]"],
      ],
    },
    {
      name: "insertion",
      tables: only(builder.insertionMorph(insertions)),
      runs: [
        ["afb", "[1=0+100|4=0+400|6=1+600#1|10=2+1000#1|2=2+200#1]", { showFlags: true }],
        ["fafc", "[6=0+600|5=1+500|1=1+100|6=2+600|3=3+300|11=3+1100|12=3+1200]"],
        ["ba", "[2=0+200|1=1+100|6=1+600]"],
      ],
    },
    {
      name: "a subtable in layout order",
      tables: only(ligating),
      runs: [["אבבא", "[10=2+1000|2=1+200|1=0+100]"]],
    },
    {
      name: "a subtable against layout order",
      tables: only({ ...ligating, descending: true }),
      runs: [
        ["abba", "[1=0+100|2=1+200|10=2+1000]"],
        ["אבבא", "[1=3+100|2=2+200|10=0+1000]"],
      ],
    },
    {
      name: "subtables in and against logical order",
      tables: only({ ...ligating, logical: true }, { ...contextual(), logical: true, descending: true }),
      runs: [
        ["abcbad", "[11=0+1100|11=3+1100|10=4+1000|4=5+400]"],
        ["אבגבאד", "[4=5+400|10=4+1000|11=3+1100|11=0+1100]"],
      ],
    },
    {
      name: "subtables for each orientation",
      tables: {
        ...only(swap(A, 10), { ...swap(B, 11), vertical: true }, { ...swap(C, 12), anyOrientation: true }),
        ...VERTICAL_METRICS,
      },
      runs: [
        ["abc", "[10=0+1000|2=1+200|12=2+1200]"],
        ["abc", "[1=0@-50,-800+0,-1000|11=1@-550,-800+0,-1000|12=2@-600,-800+0,-1000]", { direction: "ttb" }],
      ],
    },
    {
      name: "chains, each with its own flags",
      tables: {
        [tag]: table(
          { subtables: [swap(A, B), swap(C, D, 2)] },
          { defaultFlags: 2, subtables: [swap(B, 10, 2), swap(C, E)] },
        ),
      },
      runs: [["ac", "[10=0+1000|3=1+300]"]],
    },
    {
      name: "feature flags, with feat",
      tables: { [tag]: table(FEATURE_CHAIN), feat: FEAT },
      runs: [
        ["abc", "[10=0+1000|2=1+200|3=2+300]"],
        ["abc", "[1=0+100|11=1+1100|3=2+300]", { features: "-liga,smcp" }],
        ["abc", "[10=0+1000|12=1+1200|4=2+400]", { features: "pcap,smcp,ss02" }],
        ["abc", "[10=0+1000|2=1+200|4=2+400]", { features: "liga,-liga,aalt=3" }],
      ],
    },
    {
      name: "feature flags, without feat",
      tables: { [tag]: table(FEATURE_CHAIN) },
      runs: [["abc", "[10=0+1000|2=1+200|3=2+300]", { features: "-liga,smcp" }]],
    },
    {
      name: "small capitals under the letter case type",
      tables: {
        [tag]: table({ features: [{ type: 3, selector: 3, set: 2 }], subtables: [swap(A, 10, 2)] }),
        feat: builder.featTable({ 3: { selectors: [0, 3], exclusive: true } }),
      },
      runs: [["a", "[10=0+1000]", { features: "smcp" }]],
    },
    {
      name: "languages, with ltag",
      tables: {
        [tag]: table({
          features: [1, 2].map((selector) => ({ type: 39, selector, set: 2 * selector })),
          subtables: [swap(A, 10, 2), swap(B, 11, 4)],
        }),
        ltag: builder.ltagTable(["sr", "zh-Hant"]),
      },
      runs: [
        ["ab", "[10=0+1000|2=1+200]", { language: "sr-Cyrl" }],
        ["ab", "[1=0+100|2=1+200]", { language: "srn" }],
        ["ab", "[1=0+100|2=1+200]", { language: "zh" }],
        ["ab", "[1=0+100|11=1+1100]", { language: "zh-hant-TW" }],
      ],
    },
  ];
  return cases.map((each) => ({ ...each, name: `${tag}: ${each.name}` }));
}

const lookupCases = ([0, 2, 4, 6, 8] as const).map(
  (format): RecordedCase => ({
    name: `morx: classes and substitutes in lookup format ${format}`,
    tables: {
      morx: builder.morxTable({
        subtables: [contextual(format), builder.noncontextualMorph({ [C]: D, [D]: D, [F]: E }, format)],
      }),
    },
    runs: [["abcdefa", "[10=0+1000|11=1+1100|4=2+400|4=3+400|5=4+500|5=5+500|12=6+1200]"]],
  }),
);

export const METAMORPHOSIS_CASES = [...casesFor("morx"), ...casesFor("mort"), ...lookupCases];
