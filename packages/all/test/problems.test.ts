import { loadFont, shape } from "@x/all";
import * as builder from "@x/font-builder";
import { expect, test } from "vitest";

const chain = { subtables: [builder.noncontextualMorph({ 1: 10 })] };
const SOUND = {
  morx: builder.morxTable(chain),
  mort: builder.mortTable(chain),
  kerx: builder.kerxTable(builder.kerxPairs([[1, 2, -30]])),
  kern: builder.kernTable([builder.contextualKerning({ classes: { 1: 4 }, states: [{}] })], "apple"),
  ankr: builder.ankrTable({ 1: [[5, 5]] }),
  feat: builder.featTable({ 1: { selectors: [2] } }),
  ltag: builder.ltagTable(["fra"]),
  trak: builder.trakTable({ sizes: [12], tracks: [[0, [30]]] }),
  STAT: [1, 1, new Uint8Array(16)],
};
const fontWith = (tables) => builder.buildFont({ characters: "ab", tables: { ...SOUND, ...tables } });
const cut = (tag, end = -3) => ({ [tag]: builder.encode(SOUND[tag]).subarray(0, end) });

test("sound Apple tables have no problems", () => {
  expect(loadFont(fontWith({})).problems).toEqual([]);
  expect(loadFont(fontWith({ morx: undefined })).problems).toEqual([]);
});

test.each([
  ["morx", cut("morx")],
  ["mort", { ...cut("mort"), morx: undefined }],
  ["kerx", cut("kerx")],
  ["kern", { ...cut("kern", 30), kerx: undefined }],
  ["ankr", cut("ankr", 10)],
  ["feat", cut("feat")],
  ["ltag", cut("ltag")],
  ["trak", cut("trak")],
])("a damaged %s is listed before any text is shaped, and only once afterwards", (table, tables) => {
  const font = loadFont(fontWith(tables));
  const problems = [{ table, reason: expect.stringContaining("damaged") }];
  expect(font.problems).toEqual(problems);
  expect(shape(font, "ab").length).toBe(2);
  expect(font.problems).toEqual(problems);
});

test("so is one inside a web font", () => {
  const { problems } = loadFont(builder.buildWoff(fontWith(cut("morx"))));
  expect(problems.map(({ table }) => table)).toEqual(["morx"]);
});
