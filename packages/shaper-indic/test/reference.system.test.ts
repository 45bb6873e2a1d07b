// Random fonts and random text, against harfbuzzjs. The fonts show each glyph's feature flags in its position.
import { syllabicFont } from "@x/testing/syllabic-font";
import fc from "fast-check";
import { test } from "vitest";
import { alphabetOf, checkedShaper, SCRIPTS } from "./fonts.ts";

const EXTRA = {
  Repha: "\u0d4e",
  Stacker: "\u0cf1",
  Medial: "\u0a75",
  Avagraha: "\u093d",
  Superscript: "²",
  GurmukhiIi: "\u0a40",
  LeftE: "\u0d46",
  Udaat: "\u0a51",
};

const RULES = {
  ccmp: ["Ta Nukta > Nukta2", "H ZWJ > HalantJoiner", "Ra > Ra Dot", "Ta H La > Early", "LeftE > LeftE Dot"],
  akhn: ["Ka H Ta > Kta", "Ta H ZWJ > Chillu", "Repha Ta > RephaTa", "La H Ra > Lra", "H La > Lost", "Lost > H La"],
  rphf: ["Ra H > Reph", "Ra H ZWJ > Reph", "Ra H > Reph / Ka", "Repha > Reph"],
  pref: ["H Ra > PreRa", "Ra H > PreRa", "H Ya > PreYa / Aa", "PreRa > H Ra"],
  blwf: ["H Ra > Rakaar", "Ra H > Rakaar", "H La > BelowLa", "La H > BelowLa / U", "H Ta > BelowTa / Aa"],
  half: ["Ka H > HalfKa", "Ta H ZWJ > HalfTa", "La H > HalfLa"],
  pstf: ["H Ya > PostYa", "Ya H > PostYa"],
  vatu: ["H Ka > BelowKa", "Ka Rakaar > Kra"],
  cjct: ["HalfKa Ta > Kta", "Ta H Ta > Tta", "Tta > Ta H Ta", "Ta H > Dead", "I Ka > Ki", "HalfKa > Ka H"],
};

const rules = fc.record(Object.fromEntries(Object.entries(RULES).map(([tag, list]) => [tag, fc.subarray(list)])));
const options = fc.record({
  clusterLevel: fc.constantFrom(0, 1, 1, 2),
  dottedCircle: fc.constantFrom(true, true, false),
  direction: fc.constantFrom("ltr", "ltr", "ltr", "rtl"),
});
const CONJUNCTS = ["Ra H", "Ka H", "Ta H", "La H", "Ya H", "H Ra", "H La", "H Ya", "H ZWJ", "Ta", "Ka", "I", "LeftE"];
const SEED = Number(process.env.SEED ?? 1);
const FONTS = Number(process.env.FONTS ?? 12);

const subjects = Object.entries(SCRIPTS).flatMap(([script, [, ...tags]]) => tags.map((tag) => [tag, script]));

test.each(subjects)("random %s fonts shape as in harfbuzzjs", (scriptTag, script) => {
  const entries = Object.entries(alphabetOf(script, EXTRA));
  const alphabet = Object.fromEntries(entries.filter(([name, text]) => entries.find((e) => e[1] === text)[0] === name));
  const names = Object.keys(alphabet);
  const piece = fc.oneof(fc.constantFrom(...names), fc.constantFrom(...CONJUNCTS));
  const cases = fc.tuple(fc.array(piece, { minLength: 1, maxLength: 8 }), options);
  for (const [index, fontRules] of fc.sample(rules, { seed: SEED, numRuns: FONTS }).entries()) {
    const font = syllabicFont({ scriptTag, alphabet, rules: fontRules });
    const shape = checkedShaper(font.bytes);
    fc.assert(
      fc.property(cases, ([pieces, rest]) => void shape(font.spell(pieces.join(" ")), { script, ...rest })),
      { seed: SEED + index, numRuns: 60 },
    );
  }
});
