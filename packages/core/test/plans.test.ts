import { createShaper, loadFont } from "@x/core";
import * as builder from "@x/font-builder";
import { arabic } from "@x/shaper-arabic";
import { npmFont, serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { Random } from "@x/testing/random";
import { expect, test } from "vitest";
import { amiri, checked, shaper } from "./support.ts";

test("one face serves more plans than it keeps", () => {
  const shape = checked(amiri);
  const random = new Random("plans");
  for (let count = 0; count < 400; count++) {
    const feature = () => random.pick(["-liga", "-kern", "pnum", "numr", "-mark", `-kern[${random.below(12)}:]`]);
    shape("fix AVA 1\u20442 x\u0301", {
      features: random.several(0, 2, feature).join(),
      language: random.pick([undefined, "tr", `x-${count}`]),
      script: random.pick([undefined, "Grek"]),
      direction: random.pick([undefined, "ltr", "rtl"]),
    });
  }
});

test("shapers with different modules share a font, and keep their own answers", () => {
  const [font, reference] = [loadFont(amiri), openReferenceFont(amiri)];
  const joining = createShaper([arabic]);
  const joined = serialize(referenceShape(reference, "سلم"));
  const unjoined = serialize(shaper.shape(loadFont(amiri), "سلم"));
  expect(unjoined).not.toBe(joined);
  for (let turn = 0; turn < 2; turn++) {
    expect(serialize(joining.shape(font, "سلم"))).toBe(joined);
    expect(serialize(shaper.shape(font, "سلم"))).toBe(unjoined);
  }
});

test("a shaper is not changed by changing the list that it was made from", () => {
  const modules = [arabic];
  const joining = createShaper(modules);
  modules.pop();
  expect([...joining.shape(loadFont(amiri), "سلم")]).toEqual(referenceShape(openReferenceFont(amiri), "سلم"));
});

test("fonts of one face keep their own scale and variations", () => {
  const bytes = npmFont("source-code-pro/VF/SourceCodeVF-Upright.ttf");
  const font = loadFont(bytes);
  const text = "x\u0323\u0301 q\u0308$";
  const settings = [{}, { scale: 777 }, { variations: { wght: 900 } }, { variations: { wght: 433 }, scale: 65536 }];
  const fonts = settings.map((one) => [font.with(one), referenceShape(openReferenceFont(bytes, one), text)]);
  for (const [varied, expected] of [...fonts, ...fonts]) expect([...shaper.shape(varied, text)]).toEqual(expected);
});

test("feature variations choose the plan", () => {
  const GSUB = builder.layoutTable({
    features: { rvrn: [] },
    lookups: [builder.singleSubstitution({ 1: 2 })],
    variations: [{ conditions: [builder.axisRange(0, 0.5, 1)], substitutions: { 0: [0] } }],
  });
  const fvar = builder.fvarTable({ wght: [100, 400, 900] });
  const font = loadFont(builder.buildFont({ characters: "a", tables: { GSUB, fvar } }));
  const glyphAt = (wght) => shaper.shape(font.with({ variations: { wght } }), "a").glyph(0);
  expect([400, 900, 649, 650, 400].map(glyphAt)).toEqual([1, 2, 1, 2, 1]);
});
