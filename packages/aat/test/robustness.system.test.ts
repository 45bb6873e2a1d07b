import { aat, createShaper, LimitError, loadFont, shape } from "@x/all";
import * as builder from "@x/font-builder";
import { serialize } from "@x/testing";
import { Random } from "@x/testing/random";
import { describe, expect, test } from "vitest";
import { contextual, FEAT, ligating } from "./metamorphosis-cases.ts";
import { ANKR, attaching, TRIPLE } from "./positioning-cases.ts";
import { FONT_KINDS, randomTrial } from "./random-fonts.ts";
import { A, B, fontWith, MARK, type Tables } from "./test-font.ts";

const morx = (...subtables: builder.MorphSubtableDescription[]) => builder.morxTable({ subtables });
const onA = <Action>(action: Action) => ({ classes: { [A]: 4 }, states: [{ 4: action }] });
const open = (tables: Tables) => loadFont(fontWith(tables));

const STAT = [1, 1, new Uint8Array(16)];
const SOUND: Tables = {
  morx: morx(ligating),
  mort: builder.mortTable({ subtables: [ligating] }),
  kerx: builder.kerxTable(builder.kerxAttachments(attaching([1, 0]), "anchors")),
  kern: builder.kernTable([builder.contextualKerning(TRIPLE)], "apple"),
  trak: builder.trakTable({ sizes: [12], tracks: [[0, [30]]] }),
};

describe("limits", () => {
  const stuck = onA({ dontAdvance: true });
  const endless = builder.insertionMorph(onA({ dontAdvance: true, current: { glyphs: [A, A, A] } }));

  test.each<[string, Tables]>([
    ["morx that never advances", { morx: morx(builder.rearrangementMorph(stuck)) }],
    ["mort that never advances", { mort: builder.mortTable({ subtables: [builder.contextualMorph(stuck)] }) }],
    ["kerx that never advances", { kerx: builder.kerxTable(builder.kerxContextual(stuck)) }],
    ["kern that never advances", { kern: builder.kernTable([builder.contextualKerning(stuck)], "apple") }],
    ["insertion without end", { morx: morx(endless) }],
    [
      "subtables that each multiply the text",
      { morx: morx(...Array(5).fill(builder.insertionMorph(onA({ current: { glyphs: Array(31).fill(A) } })))) },
    ],
  ])("%s", (_, tables) => {
    const font = open(tables);
    expect(() => shape(font, "bab")).toThrow(LimitError);
    expect(serialize(shape(font, "b"))).toBe("[2=0+200]");
  });

  // Were each glyph to walk back to the mark, these would pass the limit of operations.
  const afterA = <Action>(marks: Action, action: Action) => ({
    classes: { [A]: 4, [B]: 5, [MARK]: 5 },
    states: [{ 4: { next: 1, ...marks } }, { 5: { next: 1, ...action } }],
  });
  test.each<[string, Tables]>([
    [
      "contextual",
      {
        morx: morx(
          builder.contextualMorph(afterA<builder.ContextualAction>({ setMark: true }, { marked: { [A]: 10 } })),
        ),
      },
    ],
    [
      "insertion",
      {
        morx: morx(
          builder.insertionMorph(afterA<builder.InsertionAction>({ setMark: true }, { marked: { glyphs: [10] } })),
        ),
      },
    ],
    [
      "attachment",
      {
        kerx: builder.kerxTable(
          builder.kerxAttachments(
            afterA<builder.AttachmentAction>({ mark: true }, { points: [1, 2, 3, 4] }),
            "coordinates",
          ),
        ),
      },
    ],
  ])("any number of glyphs may act on one marked glyph: %s", (_, tables) => {
    const run = shape(open(tables), `a${"b".repeat(30_000)}`);
    expect([...run].filter(({ glyph, flags }) => glyph === B && flags === 1)).toHaveLength(30_000);
  });
});

describe("damage", () => {
  const cut = (table: builder.Data | undefined) => builder.encode(table ?? []).subarray(0, -3);

  test.each<[string, Tables, string, string]>([
    ["morx", { morx: cut(SOUND.morx) }, "ab", "[1=0+100|2=1+200]"],
    ["morx", { morx: cut(SOUND.morx), mort: SOUND.mort }, "ab", "[10=0+1000]"],
    ["mort", { mort: cut(SOUND.mort) }, "ab", "[1=0+100|2=1+200]"],
    ["kerx", { kerx: cut(SOUND.kerx), kern: SOUND.kern }, "abc", "[1=0@30,0+130|2=1@-20,0+180|3=2@10,0+310]"],
    ["kern", { kern: builder.encode(SOUND.kern ?? []).subarray(0, 30) }, "abc", "[1=0+100|2=1+200|3=2+300]"],
    ["ankr", { kerx: SOUND.kerx, ankr: cut(ANKR) }, "a\u0323", "[1=0+100|7=0@-100,0+700]"],
    ["trak", { trak: cut(SOUND.trak), STAT }, "a", "[1=0+100]"],
    ["feat", { morx: SOUND.morx, feat: cut(FEAT) }, "ab", "[10=0+1000]"],
    ["ltag", { morx: SOUND.morx, ltag: cut(builder.ltagTable(["fra"])) }, "ab", "[10=0+1000]"],
  ])("a short %s is set aside and reported", (table, tables, text, expected) => {
    const font = open(tables);
    expect(serialize(shape(font, text))).toBe(expected);
    expect(font.problems).toEqual([{ table, reason: expect.stringContaining("damaged") }]);
  });

  test("GSUB takes over from a damaged morx", () => {
    const GSUB = builder.layoutTable({ features: { ccmp: [0] }, lookups: [builder.singleSubstitution({ [A]: 12 })] });
    expect(shape(open({ morx: cut(SOUND.morx), GSUB }), "a").glyph(0)).toBe(12);
  });

  test("an action that points outside its subtable does nothing, and is reported", () => {
    const font = open({ morx: morx(builder.ligatureMorph(onA({ push: true, pops: [{ adds: { [A]: 99 } }] }), [10])) });
    expect(serialize(shape(font, "a"))).toBe("[1=0+100]");
    expect(font.problems).toEqual([{ table: "morx", reason: "an action points outside its subtable" }]);
  });

  test("a subtable of an unknown kind is passed over, and reported", () => {
    const kerx = builder.kerxTable({ format: 5, body: [] });
    const font = open({ morx: morx({ type: 3, body: () => [] }, contextual()), kerx });
    expect(serialize(shape(font, "ab"))).toBe("[10=0+1000|11=1+1100]");
    expect(font.problems.map(({ table }) => table)).toEqual(["morx", "kerx"]);
  });

  test("sound tables have no problems", () => {
    const font = open({ ...SOUND, STAT, ankr: ANKR, feat: FEAT });
    shape(font, "abca\u0323");
    expect(font.problems).toEqual([]);
  });

  test.each(FONT_KINDS)("random bytes in %s give integers or LimitError", (kind) => {
    for (let seed = 0; seed < Number(process.env.AAT_FONTS ?? 60); seed++) {
      const random = new Random(`damage ${kind} ${seed}`);
      const { tables, texts, options } = randomTrial(random, kind);
      const damaged = Object.entries({ ...tables, trak: SOUND.trak }).map(([tag, table]) => {
        const bytes = table && builder.encode(table);
        if (bytes)
          random.several(0, 3, () =>
            bytes.set([random.pick([0, 0xff, random.below(256)])], random.below(bytes.length)),
          );
        return [tag, bytes];
      });
      const font = open({ ...Object.fromEntries(damaged), STAT });
      try {
        const run = [...shape(font, texts.join(""), options)];
        expect(run.flatMap(Object.values).every(Number.isInteger)).toBe(true);
        expect(run.some(({ glyph }) => glyph === 0xffff)).toBe(false);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
      }
    }
  });
});

test.each(Object.keys(SOUND))("a font with %s needs the module", (tag) => {
  const font = open({ [tag]: SOUND[tag], STAT });
  const missing = [[], [aat]].map((modules) => {
    const names: string[] = [];
    createShaper(modules, { onMissingModule: (name) => names.push(name) }).shape(font, "ab");
    return names;
  });
  expect(missing).toEqual([["@x/aat"], []]);
});

test("with concatFlags, all that a machine has seen is unsafe to concatenate", () => {
  for (const tag of ["morx", "kerx", "kern"]) {
    const run = shape(open({ [tag]: SOUND[tag] }), "dd", { concatFlags: true });
    expect([run.flags(0), run.flags(1)]).toEqual([2, 2]);
  }
});
