import * as builder from "@x/font-builder";
import { serialize } from "@x/testing";
import { Random } from "@x/testing/random";
import { describe, expect, test } from "vitest";
import { checked, glyphsOf, NO_POSITIONING } from "./support.ts";

const { buildFont, layoutTable, ligatureSubstitution } = builder;

describe("default ignorables", () => {
  const GSUB = layoutTable({
    features: { liga: [0], ss01: [1] },
    lookups: [ligatureSubstitution([[[1, 2], 10]]), builder.singleSubstitution({ 4: 11 })],
  });
  const GPOS = layoutTable({ features: { kern: [0] }, lookups: [builder.pairPositioning([[2, 1, -50]])] });
  const shape = checked(buildFont({ characters: "fi \u00ad\u200c\u200d", tables: { GSUB, GPOS } }));

  test.each([
    ["hide", "[1=0+500|3=1+0|1=2+500]"],
    ["remove", "[1=0+500|1=2+500]"],
    ["preserve", "[1=0+500|4=1+500|1=2+500]"],
  ])("%s", (defaultIgnorables, expected) => {
    expect(serialize(shape("f\u00adf", { defaultIgnorables }))).toBe(expected);
  });

  test("are removed by a font with no space", () => {
    expect(serialize(checked(buildFont({ characters: "f\u00ad" }))("\u00adf\u00ad"))).toBe("[1=0+500]");
  });

  test("may be all that there is", () => {
    expect(shape("\u00ad\u200d", { defaultIgnorables: "remove" }).length).toBe(0);
  });

  test("do not stop a ligature or kerning, except that ZWNJ stops a ligature", () => {
    expect(["\u00ad", "\u200d", "\u200c"].map((between) => shape(`f${between}i`).glyph(0))).toEqual([10, 10, 1]);
    expect(shape("i\u200cf").xAdvance(0)).toBe(450);
  });

  test("are drawn once the font has substituted them", () => {
    expect(serialize(shape("\u00ad", { features: "ss01" }))).toBe("[11=0+500]");
  });

  test("are the same characters as in HarfBuzz", () => {
    const blocks = [0xa0, 0x340, 0x610, 0x1150, 0x17b0, 0x1800, 0x2010, 0x2050, 0x3160, 0xfe00, 0xfef0, 0xffa0, 0xffe8];
    for (const first of [...blocks, 0x1bca0, 0x1d170, 0xe0000, 0xe01e0, 0xe0ff0]) {
      for (let codePoint = first; codePoint < first + 32; codePoint++) {
        if (codePoint !== 0x202f && codePoint !== 0x205f)
          shape(`${String.fromCodePoint(codePoint)}fi`, { script: "Latn" });
      }
    }
  });

  test("in random places", () => {
    const random = new Random("ignorables");
    for (let count = 0; count < 1500; count++) {
      shape(random.several(1, 7, () => random.pick([..."ffii\u0301\u00ad\u200c\u200d\u034f\ufe00\u180b"])).join(""), {
        clusterLevel: random.below(4),
        direction: random.pick(["ltr", "rtl"]),
        defaultIgnorables: random.pick(["hide", "remove", "preserve"]),
      });
    }
  });
});

describe("variation selectors", () => {
  const characters = [..." abe\u00e9\u0301\ufe02"].map((one, index) => [
    one.charCodeAt(0),
    one.charCodeAt(0),
    index + 1,
  ]);
  const sequences = builder.sequenceCmap([
    { selector: 0xfe00, defaults: [[0x62, 0x62]], glyphs: [[0x61, 20]] },
    { selector: 0xfe01, glyphs: [[0x301, 22]] },
    { selector: 0xe0100, glyphs: [[0x61, 21]] },
  ]);
  const cmap = builder.cmapTable({ "0,5": sequences, "3,10": builder.groupCmap(12, characters) });
  const GSUB = layoutTable({ features: { ccmp: [0] }, lookups: [ligatureSubstitution([[[2, 7], 30]])] });
  const shape = checked(buildFont({ tables: { cmap, GSUB, GPOS: NO_POSITIONING } }));

  test.each([
    ["a variant", "a\ufe00", [20]],
    ["a variant by an ideographic selector", "a\u{e0100}b", [21, 3]],
    ["a sequence that keeps the usual glyph", "b\ufe00", [3]],
    ["an unknown sequence", "b\ufe01", [3, 1]],
    ["a sequence that GSUB knows", "a\ufe02", [30]],
    ["a second selector", "a\ufe00\ufe00", [20, 1]],
    ["a mark's variant", "b\u0301\ufe01", [3, 22]],
    ["no base", "\ufe00a", [1, 2]],
  ])("%s", (_, text, glyphs) => {
    expect(glyphsOf(shape(text))).toEqual(glyphs);
  });

  test("in random places", () => {
    const random = new Random("selectors");
    const alphabet = [..."aabe\u00e9\u00e1\u00a0\u0301\u0323\u200d\ufe00\ufe01\ufe02\u{e0100}"];
    for (let count = 0; count < 2000; count++) {
      shape(random.pick([..."abe"]) + random.several(1, 5, () => random.pick(alphabet)).join(""), {
        clusterLevel: random.below(4),
        direction: random.pick(["ltr", "rtl"]),
        defaultIgnorables: random.pick(["hide", "remove", "preserve"]),
      });
    }
  });
});
