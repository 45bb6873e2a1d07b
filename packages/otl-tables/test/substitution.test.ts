import { LimitError } from "@x/buffer";
import {
  alternateSubstitution,
  chainedSubstitution,
  contextSubstitution,
  deltaSubstitution,
  extensionSubstitution,
  joinSubtables,
  layoutTable,
  ligatureSubstitution,
  multipleSubstitution,
  reverseSubstitution,
  singleSubstitution,
  withFlags,
} from "@x/font-builder";
import { describe, expect, test } from "vitest";
import { a, b, c, d, firstLookupOn, fontBytes, fontWith, LETTERS, l, m, n, x, y, z } from "./fonts.ts";
import { shapeChecked, shaper, substitute } from "./shaping.ts";

const toXyz = singleSubstitution({ [a]: x, [b]: y, [c]: z });
const classes = { [a]: 1, [d]: 1, [b]: 2 };
const second = [[1, 1]];

describe.each([
  ["directly", (lookup) => lookup],
  ["through an extension", extensionSubstitution],
])("%s", (_, wrap) => {
  test.each([
    ["type 1, format 1", deltaSubstitution([a, c], 1), "abc", "bbd"],
    ["type 1, format 1, downwards", deltaSubstitution([z], -25), "yz", "ya"],
    ["type 1, format 2", toXyz, "cdab", "zdxy"],
    ["type 2", multipleSubstitution({ [a]: [a, b, a], [c]: [d] }), "aca", "abadaba"],
    ["type 2, with an empty sequence", multipleSubstitution({ [a]: [] }), "abaac", "bc"],
    ["type 3", alternateSubstitution({ [a]: [y, z] }), "ab", "yb"],
    [
      "type 4, in the order of preference",
      ligatureSubstitution([
        [[a, a, b], x],
        [[a, a], y],
        [[a, a, c], z],
      ]),
      "aabaaca",
      "xyca",
    ],
    ["type 4, with one component", ligatureSubstitution([[[a], x]]), "ab", "xb"],
    ["type 5, format 1", contextSubstitution([{ input: [a, b], apply: second }]), "babb", "bayb"],
    [
      "type 5, format 2",
      contextSubstitution({ classes, rules: [{ input: [1, 2], apply: second }] }),
      "abcbdb",
      "aycbdy",
    ],
    [
      "type 5, format 2, with class 0",
      contextSubstitution({ classes, coverage: [c], rules: [{ input: [0, 0], apply: second }] }),
      "cbcc",
      "cbcz",
    ],
    [
      "type 5, format 3",
      contextSubstitution({
        input: [
          [a, d],
          [b, c],
        ],
        apply: second,
      }),
      "acbdb",
      "azbdy",
    ],
    [
      "type 6, format 1",
      chainedSubstitution([{ backtrack: [c, d], input: [a, b], lookahead: [d, c], apply: second }]),
      "cdabdcabdc",
      "cdaydcabdc",
    ],
    [
      "type 6, format 2",
      chainedSubstitution({
        classes,
        backtrackClasses: { [c]: 1 },
        lookaheadClasses: { [b]: 1 },
        rules: [{ backtrack: [1], input: [1, 2], lookahead: [1], apply: second }],
      }),
      "cabbaabbcaba",
      "caybaabbcaba",
    ],
    [
      "type 6, format 3",
      chainedSubstitution({ backtrack: [[c], [c, d]], input: [[a], [b]], lookahead: [[d]], apply: second }),
      "cdabddcabd",
      "cdayddcabd",
    ],
    ["type 8, which runs from the end", reverseSubstitution({ [a]: x }, { lookahead: [[b, x]] }), "aaabaa", "xxxbaa"],
    ["type 8, with a backtrack", reverseSubstitution({ [a]: x }, { backtrack: [[b], [c]] }), "bcacba", "bcxcba"],
  ])("%s", (_, lookup, text, expected) => {
    expect(substitute(firstLookupOn(wrap(lookup), wrap(toXyz)), text)).toBe(expected);
  });
});

test.each([
  [0, "a"],
  [1, "y"],
  [2, "z"],
  [3, "a"],
])("the feature value %i chooses an alternate", (value, expected) => {
  const GSUB = layoutTable({ features: { salt: [0] }, lookups: [alternateSubstitution({ [a]: [y, z] })] });
  expect(substitute(GSUB, "a", { features: `salt=${value}` })).toBe(expected);
});

describe("order", () => {
  test("the first subtable that matches is the only one to apply", () => {
    const subtables = [
      ligatureSubstitution([[[a, b], c]]),
      ligatureSubstitution([
        [[a, b], x],
        [[a], y],
        [[c], z],
      ]),
    ];
    expect(substitute(firstLookupOn(joinSubtables(...subtables)), "aba")).toBe("cy");
  });

  test("a rule that does nothing still hides the rules after it", () => {
    const rules = [
      { input: [a], lookahead: [b] },
      { input: [a], apply: [[0, 1]] },
    ];
    expect(substitute(firstLookupOn(chainedSubstitution(rules), toXyz), "abac")).toBe("abxc");
  });

  test("the backtrack sees earlier substitutions, and the lookahead is not used up", () => {
    const rule = { backtrack: [[b, x]], input: [[a]], lookahead: [[a]], apply: [[0, 1]] };
    expect(substitute(firstLookupOn(chainedSubstitution(rule), toXyz), "baaaa")).toBe("bxxxa");
  });

  test("the context need not have the feature, but the input must", () => {
    const lookups = [chainedSubstitution([{ backtrack: [c], input: [a, b], lookahead: [c], apply: second }]), toXyz];
    const GSUB = layoutTable({ features: { ss01: [0] }, lookups });
    expect(substitute(GSUB, "cabcabc", { features: "ss01[1:3],ss01[4]" })).toBe("caycabc");
  });

  test.each([40, 62, 63, 64, 69])("in a large set, a rule that reads %i glyphs and one more", (length) => {
    const rules = Array.from({ length: 72 }, (_, count) => ({
      input: [a],
      lookahead: [...new Array(count).fill(b), c],
    }));
    rules[length].apply = [[0, 1]];
    const GSUB = firstLookupOn(chainedSubstitution(rules), toXyz);
    const results = [-1, 0, 1].map((more) => substitute(GSUB, `a${"b".repeat(length + more)}c`)[0]);
    expect(results).toEqual(["a", "x", "a"]);
  });

  test.each([1, 7, 70])("a rule looks past %i joiners on each side, and still reads what lies beyond", (count) => {
    const rules = [{ backtrack: [c], input: [a], lookahead: [b, d], apply: [[0, 1]] }];
    const GSUB = firstLookupOn(chainedSubstitution(rules), toXyz);
    const results = ["cabd", "dabd", "cabc"].map((text) => substitute(GSUB, [...text].join("\u200d".repeat(count))));
    expect(results.map((result) => result.replaceAll(" ", ""))).toEqual(["cxbd", "dabd", "cabc"]);
  });

  test.each([
    ["takes a joiner that it accepts", "", "a bc"],
    ["looks past a joiner that it accepts, where its feature is off", "-ccmp[1:2]", "x bc"],
  ])("a rule %s", (_, features, expected) => {
    const joiner = LETTERS.length + 3;
    const rule = { input: [[a], [b, joiner]], lookahead: [[c]], apply: [[0, 1]] };
    const GSUB = firstLookupOn(chainedSubstitution(rule), toXyz);
    expect(substitute(GSUB, "a\u200dbc", { features, clusterLevel: 1 })).toBe(expected);
  });
});

describe("lookup flags", () => {
  test.each([
    [{}, ""],
    [{ rightToLeft: true }, ""],
    [{ ignoreBaseGlyphs: true }, "a"],
    [{ ignoreLigatures: true }, "l"],
    [{ ignoreMarks: true }, "mno"],
    [{ markAttachmentClass: 1 }, "no"],
    [{ markFilteringSet: 1 }, "m"],
    [{ markFilteringSet: 7 }, "mno"],
    [{ markFilteringSet: 0, markAttachmentClass: 2 }, "no"],
    [{ ignoreMarks: true, markFilteringSet: 0 }, "mno"],
  ])("%o looks past %j", (flags, expected) => {
    const ligature = firstLookupOn(withFlags(flags, ligatureSubstitution([[[x, y], z]])));
    const rule = { backtrack: [x], input: [y], lookahead: [x], apply: [[0, 1]] };
    const chained = firstLookupOn(withFlags(flags, chainedSubstitution([rule])), singleSubstitution({ [y]: z }));
    const skipped = (isSkipped) => [..."almnoq"].filter(isSkipped).join("");
    expect(skipped((letter) => substitute(ligature, `x${letter}y`) === `z${letter}`)).toBe(expected);
    expect(skipped((letter) => substitute(chained, `x${letter}y${letter}x`)[2] === "z")).toBe(expected);
  });

  test("a lookup does not start on a glyph that it ignores", () => {
    expect(
      substitute(firstLookupOn(withFlags({ markFilteringSet: 0 }, singleSubstitution({ [m]: x, [n]: y }))), "amn"),
    ).toBe("axn");
  });

  test("a nested lookup has its own flags", () => {
    const outer = withFlags({ ignoreMarks: true }, contextSubstitution([{ input: [a, b], apply: [[0, 1]] }]));
    expect(substitute(firstLookupOn(outer, ligatureSubstitution([[[a, b], l]])), "ambab")).toBe("ambl");
  });

  test("a ligature looks past ZWJ, and not past ZWNJ", () => {
    expect(substitute(firstLookupOn(ligatureSubstitution([[[a, b], l]])), "a\u200dba\u200cb")).toBe("l a b");
  });
});

test("a mark is on the first component even where that is a later part of a sequence", () => {
  const lookups = [
    multipleSubstitution({ [a]: [a, b] }),
    withFlags({ ignoreMarks: true }, ligatureSubstitution([[[b, c], l]])),
    withFlags({ ignoreLigatures: true }, ligatureSubstitution([[[a, m], x]])),
  ];
  expect(substitute(layoutTable({ features: { ccmp: [0, 1, 2] }, lookups }), "amc")).toBe("alm");
});

describe("nested lookups that change the length", () => {
  const nested = [toXyz, ligatureSubstitution([[[a, b], l]]), multipleSubstitution({ [a]: [b, c], [d]: [] })];
  const [SINGLE, LIGATE, EXPAND] = [1, 2, 3];

  test.each([
    [
      "positions count the glyphs that a ligature leaves",
      [a, b, c],
      [
        [0, LIGATE],
        [1, SINGLE],
      ],
      "abcc",
      "lzc",
    ],
    [
      "a position past the shortened input is skipped",
      [a, b, c],
      [
        [0, LIGATE],
        [2, SINGLE],
      ],
      "abcc",
      "lcc",
    ],
    [
      "positions count the glyphs of a sequence",
      [a, b],
      [
        [0, EXPAND],
        [1, SINGLE],
      ],
      "abab",
      "bzbbzb",
    ],
    [
      "the last glyph moves on",
      [a, b],
      [
        [0, EXPAND],
        [2, SINGLE],
      ],
      "ab",
      "bcy",
    ],
    [
      "records run in their own order",
      [a, b, c],
      [
        [2, SINGLE],
        [0, LIGATE],
      ],
      "abc",
      "lz",
    ],
    ["a ligature may reach past the input", [a], [[0, LIGATE]], "ababa", "lla"],
    [
      "a glyph may be deleted",
      [a, d],
      [
        [1, EXPAND],
        [0, SINGLE],
      ],
      "adad",
      "xx",
    ],
  ])("%s", (_, input, apply, text, expected) => {
    expect(substitute(firstLookupOn(contextSubstitution([{ input, apply }]), ...nested), text)).toBe(expected);
  });

  test("growth two levels down reaches the outer rule", () => {
    const outer = contextSubstitution([
      {
        input: [a, b],
        apply: [
          [0, 4],
          [2, SINGLE],
        ],
      },
    ]);
    const inner = contextSubstitution([{ input: [a], apply: [[0, EXPAND]] }]);
    expect(substitute(firstLookupOn(outer, ...nested, inner), "ab")).toBe("bcy");
  });
});

test("a coverage that is not sorted still covers the glyphs that a binary search finds in it", () => {
  const words = (values) => Buffer.from(values.flatMap((value) => [0, value]));
  const sorted = [b, d, m, x, z];
  const bytes = Buffer.from(fontBytes({ GSUB: firstLookupOn(deltaSubstitution(sorted, -1)) }));
  bytes.set(words([m, c, b, z, d]), bytes.indexOf(words(sorted)));
  expect(shapeChecked(bytes, "bcdmz").map(({ glyph }) => glyph)).toEqual([a, c, d, m, y]);
});

describe("limits", () => {
  test.each([
    [64, "x"],
    [65, "a"],
  ])("a rule of %i input glyphs", (count, first) => {
    const rule = { input: new Array(count).fill(a), apply: [[0, 1]] };
    expect(substitute(firstLookupOn(contextSubstitution([rule]), toXyz), "a".repeat(count))[0]).toBe(first);
  });

  test.each([
    ["a lookup that calls itself", firstLookupOn(contextSubstitution([{ input: [a], apply: [[0, 0]] }]))],
    [
      "lookups that multiply without end",
      layoutTable({
        features: { ccmp: [0, 1, 2, 3] },
        lookups: new Array(4).fill(multipleSubstitution({ [a]: new Array(100).fill(a) })),
      }),
    ],
  ])("%s: LimitError, and the shaper stays usable", (_, GSUB) => {
    expect(() => shaper.shape(fontWith({ GSUB }), "a")).toThrow(LimitError);
    expect(substitute(firstLookupOn(toXyz), "ab")).toBe("xy");
  });
});
