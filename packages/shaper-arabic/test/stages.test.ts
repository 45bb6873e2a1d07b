import { buildFont, layoutTable, ligatureSubstitution, singleSubstitution } from "@x/font-builder";
import { arabic } from "@x/shaper-arabic";
import { expectAgreement } from "@x/testing/real-font-tests";
import { sideBySide } from "@x/testing/side-by-side";
import { expect, test } from "vitest";

const BEH = "\u0628";

/** Each feature carries on from the glyph of the one before, and their lookups are in the opposite order. */
function relayFont(tags: string[]) {
  const GSUB = layoutTable({
    scripts: ["arab"],
    features: Object.fromEntries(tags.map((tag, index) => [tag, [tags.length - 1 - index]])),
    lookups: tags.map((_, index) => singleSubstitution({ [index + 1]: index + 2 })).reverse(),
  });
  return sideBySide(arabic, buildFont({ characters: BEH, tables: { GSUB } }));
}

test("the stages run in the document's order, whatever the order of the lookups", () => {
  expect(relayFont(["stch", "ccmp", "isol", "rlig", "calt", "liga"]).ours(BEH)[0].glyph).toBe(7);
  expect(relayFont(["locl", "isol", "rlig", "calt", "mset"]).ours(BEH)[0].glyph).toBe(6);
});

test("cswh and dlig wait to be asked for", () => {
  for (const tag of ["cswh", "dlig"]) {
    const { ours } = relayFont([tag]);
    expect([ours(BEH)[0].glyph, ours(BEH, { features: tag })[0].glyph]).toEqual([1, 2]);
  }
});

const TAGS = ["rvrn", "stch", "ccmp", "locl", "isol", "rlig", "rclt", "calt", "liga", "clig", "mset"];

test("any three features share stages as in harfbuzzjs", () => {
  for (const first of TAGS) {
    for (const second of TAGS.filter((tag) => tag !== first)) {
      for (const third of ["rclt", "ss01"].filter((tag) => tag !== first && tag !== second)) {
        expectAgreement(relayFont([first, second, third]), [BEH], { features: "ss01" });
      }
    }
  }
});

test.each(TAGS)("joiners part a ligature of %s as in harfbuzzjs", (tag) => {
  const lookups = [ligatureSubstitution([[[1, 1], 9]])];
  const GSUB = layoutTable({ scripts: ["arab"], features: { [tag]: [0] }, lookups });
  const engines = sideBySide(arabic, buildFont({ characters: `${BEH} `, tables: { GSUB } }));
  expectAgreement(engines, [BEH + BEH, `${BEH}\u200d${BEH}`, `${BEH}\u200c${BEH}`]);
});
