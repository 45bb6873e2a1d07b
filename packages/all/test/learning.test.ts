// When a font learns pieces, what that may cost, and the texts that pieces must not be trusted with.
import { createShaper, indic, LimitError, loadFont, shape, shaper } from "@x/all";
import {
  buildFont,
  chainedSubstitution,
  layoutTable,
  multipleSubstitution,
  pairPositioning,
  singleSubstitution,
} from "@x/font-builder";
import { googleFont, serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { PieceChecker } from "@x/testing/pieces";
import { Random } from "@x/testing/random";
import { paragraphsOf } from "@x/testing/real-text";
import { afterEach, expect, test, vi } from "vitest";

const roboto = googleFont("roboto");
const devanagari = googleFont("noto-sans-devanagari");

afterEach(() => vi.restoreAllMocks());

/** Counts the characters that go through the pipeline from now on, as whole texts and in trials. */
function watchPipeline() {
  const counts = { whole: 0, trials: 0 };
  const prototype = Object.getPrototypeOf(shape(loadFont(roboto), ""));
  const { takeGlyphs } = prototype;
  vi.spyOn(prototype, "takeGlyphs").mockImplementation(function (buffer, reversed) {
    counts[buffer.seam < 0 ? "whole" : "trials"] += buffer.end - buffer.start;
    takeGlyphs.call(this, buffer, reversed);
  });
  return counts;
}

test("a font learns an alphabet from one document, and then shapes another as HarfBuzz does, with few trials", () => {
  const [font, reference] = [loadFont(roboto), openReferenceFont(roboto)];
  for (const line of paragraphsOf("eng")) shape(font, line);
  const counts = watchPipeline();
  const lines = paragraphsOf("sco");
  for (const line of lines)
    expect(serialize(shape(font, line), true)).toBe(serialize(referenceShape(reference, line), true));
  expect(counts.whole + counts.trials).toBeLessThan(lines.join("").length / 10);
});

test("a font that shapes little tries nothing", () => {
  const counts = watchPipeline();
  const font = loadFont(roboto);
  for (let count = 0; count < 50; count++) shape(font, "Everyone has the right to rest");
  expect(counts).toEqual({ whole: 1500, trials: 0 });
});

test.each([
  ["jpn", "kosugi-maru"],
  ["kor", "jua"],
])("one document in %s, with more characters than an alphabet, gets no trials", (language, family) => {
  const font = loadFont(googleFont(family));
  const counts = watchPipeline();
  for (const line of paragraphsOf(language)) shape(font, line, { script: language === "kor" ? "Hang" : "Hani" });
  expect(counts.whole).toBeGreaterThan(3000);
  expect(counts.trials).toBe(0);
});

test("on text that never repeats, trials take a small share of the work", () => {
  const random = new Random("syllables");
  const letter = () => String.fromCharCode(random.between(0x915, 0x939));
  const syllable = () => `${letter()}\u094d${letter()}${String.fromCharCode(random.between(0x93e, 0x948))}`;
  const font = loadFont(devanagari);
  const counts = watchPipeline();
  for (let count = 0; count < 600; count++) shape(font, random.several(10, 10, syllable).join(""));
  expect(counts.trials).toBeGreaterThan(0);
  expect(counts.trials).toBeLessThan(counts.whole / 32);
});

test("a list of syllables that never repeat gets no more trials than its advance pays for", () => {
  const font = loadFont(devanagari);
  const counts = watchPipeline();
  for (let first = 0x915; first <= 0x939; first++) {
    for (let second = 0x915; second <= 0x939; second++) {
      for (let sign = 0x93e; sign <= 0x948; sign++) shape(font, String.fromCharCode(first, 0x94d, second, sign));
    }
  }
  expect(counts.trials).toBeLessThan(4096);
});

test.each([
  ["positions that 16 bits hold", { scale: 8000 }, true],
  ["positions that they do not", { scale: 1 << 20 }, false],
])("pieces give the pipeline's answer with %s", (_, settings, usesPieces) => {
  const checker = new PieceChecker(shaper, loadFont(roboto).with(settings));
  for (const text of ["AVATAR", "To fly", "AVATAR"]) checker.check(text);
  expect(checker.shortcuts > 0).toBe(usesPieces);
});

test("pieces keep glyphs above 32,767", () => {
  const GSUB = layoutTable({ features: { ccmp: [0] }, lookups: [singleSubstitution({ 1: 40_000, 2: 65_000 })] });
  const font = loadFont(buildFont({ characters: "ab", glyphCount: 65_001, tables: { GSUB } }));
  const checker = new PieceChecker(shaper, font);
  checker.check("abba");
  expect(checker.shortcuts).toBe(1);
  expect(Array.from(shape(font, "abba"), ({ glyph }) => glyph)).toEqual([40_000, 65_000, 65_000, 40_000]);
});

test("pieces fill a new run with more glyphs than the text has characters", () => {
  const GSUB = layoutTable({ features: { ccmp: [0] }, lookups: [multipleSubstitution({ 1: [2, 3, 3, 3, 2] })] });
  const font = loadFont(buildFont({ characters: "abc", tables: { GSUB } }));
  new PieceChecker(shaper, font).check("aab");
  const counts = watchPipeline();
  expect(Array.from(shape(font, "aab"), ({ glyph }) => glyph)).toEqual([2, 3, 3, 3, 2, 2, 3, 3, 3, 2, 2]);
  expect(counts.whole).toBe(0);
});

test("pieces stop at the budget, give way to the lookups' own tables, and never change an answer", () => {
  const characters = Array.from({ length: 200 }, (_, index) => String.fromCharCode(0x100 + index));
  const pairs = characters.map((_, index) => [index + 1, ((index * 7) % 200) + 1, index + 1]);
  const GPOS = layoutTable({ features: { kern: [0] }, lookups: [pairPositioning(pairs)] });
  const font = loadFont(buildFont({ characters: characters.join(""), tables: { GPOS } }));
  const checker = new PieceChecker(shaper, font);
  const { tables, pieces } = font.face.layoutData;
  const random = new Random("budget");
  const held = () =>
    pieces.tables.reduce((sum, table) => sum + table.pairs.entries.byteLength + table.data.byteLength, 0);
  tables.budget.bytesLeft = 0;
  tables.pairBudget.bytesLeft = 180_000;
  let most = 0;
  for (let count = 0; count < 500; count++) {
    checker.check(random.several(20, 20, () => random.pick(characters)).join(""));
    expect(held()).toBeLessThanOrEqual(tables.spareBytes);
    most = Math.max(most, held());
  }
  expect(most).toBeGreaterThan(20_000);
  expect(checker.shortcuts).toBeGreaterThan(20);
  expect(checker.shortcuts).toBeLessThan(450);
  tables.pairBudget.bytesLeft = 1000;
  checker.check("\u0301");
  expect(held()).toBe(0);
});

test.each([
  ["a letter that is put together again only if the text has a mark", ["\u0929", "\u0929 \u0915\u093e"]],
  ["a broken syllable, 15 syllables after another", ["\u0915!\u093e", `\u0915!\u093e${"\u0915".repeat(13)}!\u093e`]],
  ["a fraction", ["\u09151\u2044", "\u09151\u20442", "\u091511\u204422"]],
  ["a grapheme joiner at the end", ["\u0915\u034f", "\u0915\u034f\u094d\u0937", "\u0915\u034f\u0915"]],
])("pieces give the pipeline's answer for %s", (_, texts) => {
  const checker = new PieceChecker(shaper, loadFont(devanagari));
  for (const text of ["\u0915\u0915", ...texts, ...texts]) checker.check(text);
  expect(checker.shortcuts).toBeGreaterThan(0);
});

test("a module that wraps one of ours with steps of its own is run on every text", () => {
  const lengths = [];
  const wrapper = {
    ...indic,
    plan: (planner) => ({ ...indic.plan(planner), finishGlyphs: (buffer) => lengths.push(buffer.length) }),
  };
  const checker = new PieceChecker(createShaper([wrapper]), loadFont(devanagari));
  for (let count = 0; count < 3; count++) checker.check("\u0915\u0916\u0917");
  expect(lengths).toEqual([3, 3, 3]);
});

test("a rule that runs away in a trial is no error in a text that never starts it", () => {
  // The first rule takes "a" before "bc". Only without the "c" does the second get it, and call itself.
  const rules = [
    { input: [1], lookahead: [2, 3], apply: [] },
    { input: [1], apply: [[0, 0]] },
  ];
  const GSUB = layoutTable({ features: { ccmp: [0] }, lookups: [chainedSubstitution(rules)] });
  const font = loadFont(buildFont({ characters: "abc", tables: { GSUB } }));
  const checker = new PieceChecker(shaper, font);
  checker.check("abc");
  expect(Array.from(shape(font, "abcabc"), ({ glyph }) => glyph)).toEqual([1, 2, 3, 1, 2, 3]);
  expect(() => shape(font, "ab")).toThrow(LimitError);
});

test("a missing module is reported for every text, and never for a trial", () => {
  const onMissingModule = vi.fn();
  const checker = new PieceChecker(createShaper([], { onMissingModule }), loadFont(googleFont("noto-emoji")));
  for (let count = 0; count < 3; count++) checker.check("\u{1f44d}\u{1f3fd}\u{1f44d}");
  expect(onMissingModule.mock.calls).toEqual(Array(3).fill(["@x/shaper-emoji"]));
});
