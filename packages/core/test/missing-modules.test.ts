import { aat, arabic, emoji, indic, modules, use } from "@x/all";
import { createShaper, loadFont } from "@x/core";
import * as builder from "@x/font-builder";
import { afterEach, expect, test, vi } from "vitest";
import { glyphsOf, NO_POSITIONING, systemsFont } from "./support.ts";

const fontWith = (tables) => loadFont(builder.buildFont({ characters: "a\u0915\u093f", tables }));
const plain = fontWith({});

function missing(font, text, installed = [], options = {}) {
  const names = [];
  createShaper(installed, { onMissingModule: (name) => names.push(name) }).shape(font, text, options);
  return names;
}

afterEach(() => vi.restoreAllMocks());

test.each([
  ...Object.entries({ arabic: "بܐߊᠠ", indic: "कকਕકକகకಕക", use: "කཀꦏ𞤀", khmer: "ក", myanmar: "က" }),
  ...Object.entries({ thai: "กກ", hebrew: "א", hangul: "가" }),
])("@x/shaper-%s is named for its scripts", (name, letters) => {
  for (const letter of letters) {
    expect(missing(plain, letter), letter).toEqual([`@x/shaper-${name}`]);
    expect(missing(plain, letter, modules), letter).toEqual([]);
  }
});

test.each(["", "abc", "αβ", "жд", "漢かな", "ሀ", "12", "😀", "❤\ufe0f", "a\u200db", "🇺"])(
  "%j needs nothing",
  (text) => {
    expect(missing(plain, text)).toEqual([]);
  },
);

test("the script option counts, and context does not", () => {
  expect(missing(plain, "a", [], { script: "Thai" })).toEqual(["@x/shaper-thai"]);
  expect(missing(plain, "بa", [], { start: 1 })).toEqual([]);
  expect(missing(plain, "", [], { script: "Thai" })).toEqual([]);
});

test("the other exports of a package are missed too", () => {
  expect(missing(plain, "ߊ", [arabic])).toEqual(["@x/shaper-arabic"]);
});

test("the font's script tag decides between the Indic and the universal model", () => {
  const [second, third] = ["dev2", "dev3"].map((tag) => loadFont(systemsFont([[tag, "default"]])));
  expect([missing(second, "क", [use]), missing(second, "क", [indic])]).toEqual([["@x/shaper-indic"], []]);
  expect([missing(third, "क", [indic]), missing(third, "क", [use])]).toEqual([["@x/shaper-use"], []]);
});

test.each(["🇺🇳", "👍🏽", "👩\u200d💻", "a ❤\ufe0f\u200d🔥", "🏴\u{e0067}\u{e0062}\u{e007f}"])(
  "%j needs the emoji module",
  (text) => {
    expect([missing(plain, text), missing(plain, text, [emoji])]).toEqual([["@x/shaper-emoji"], []]);
  },
);

const chain = { subtables: [builder.noncontextualMorph({ 1: 10 })] };
const trak = builder.trakTable({ sizes: [12], tracks: [[0, [30]]] });

test.each([
  ["morx", { morx: builder.morxTable(chain) }],
  ["mort", { mort: builder.mortTable(chain) }],
  ["kerx", { kerx: builder.kerxTable(builder.kerxPairs([[1, 1, -30]])) }],
  [
    "kern states",
    { kern: builder.kernTable([builder.contextualKerning({ classes: { 1: 4 }, states: [{}] })], "apple") },
  ],
  ["trak", { trak, STAT: [1, 1, new Uint8Array(16)] }],
])("a font with %s needs @x/aat", (_, tables) => {
  expect([missing(fontWith(tables), "a"), missing(fontWith(tables), "a", [aat])]).toEqual([["@x/aat"], []]);
});

test("a font with morx needs no script's module, and one with pair kerning no @x/aat", () => {
  expect(missing(fontWith({ morx: builder.morxTable(chain) }), "क")).toEqual(["@x/aat"]);
  expect(missing(fontWith({ trak, kern: builder.kernTable([builder.pairKerning([[1, 1, -30]])]) }), "a")).toEqual([]);
});

test("the run is shaped by the default model, and the callback hears of every run", () => {
  const onMissingModule = vi.fn();
  const { shape } = createShaper([], { onMissingModule });
  const font = fontWith({ GPOS: NO_POSITIONING });
  for (let count = 0; count < 2; count++) expect(glyphsOf(shape(font, "\u0915\u093f"))).toEqual([2, 3]);
  expect(onMissingModule.mock.calls).toEqual([["@x/shaper-indic"], ["@x/shaper-indic"]]);
});

test("the callback may throw, or shape", () => {
  const refusing = createShaper([], {
    onMissingModule(name) {
      throw new Error(name);
    },
  });
  expect(() => refusing.shape(plain, "क")).toThrow("@x/shaper-indic");
  expect(glyphsOf(refusing.shape(plain, "a"))).toEqual([1]);
  const nested = createShaper([], { onMissingModule: () => nested.shape(plain, "aaa", { direction: "rtl" }) });
  expect(nested.shape(plain, "क")).toMatchObject({ length: 1, script: "Deva", direction: "ltr" });
});

test("by default, a shaper warns once for each package", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { shape } = createShaper();
  for (const text of ["क", "a", "ક", "ก", "क", "ก"]) shape(plain, text);
  expect(warn.mock.calls).toEqual(["indic", "thai"].map((name) => [expect.stringContaining(`@x/shaper-${name}`)]));
});
