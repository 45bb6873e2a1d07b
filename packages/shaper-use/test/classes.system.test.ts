// `probeShape` and `checkedOrder` hold every run against harfbuzzjs.
import { createShaper } from "@x/core";
import { use } from "@x/shaper-use";
import { checkedOrder } from "@x/testing/checked";
import { assignedCharacters, probeShape } from "@x/testing/class-probe";
import { scriptOf } from "@x/unicode";
import { runLookup } from "@x/unicode/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Class } from "../src/classes.ts";
import { INDIC_SCRIPTS } from "../src/scripts.ts";
import { CLASS_RUNS } from "../src/tables.generated.ts";

const shaper = createShaper([use], { onMissingModule() {} });
const shape = probeShape(shaper, "Java");
const classAt = runLookup(CLASS_RUNS);
const characters = assignedCharacters();
const examples = new Map(
  characters.filter((one) => one === one.normalize("NFD")).map((one) => [classAt(one.codePointAt(0)), one]),
);
const [BASE, HALANT, VOWEL, REPHA] = "\ua98f\ua9c0\ua9ba\u0d4e";
/** The grammar does not see it, and it keeps marks from being sorted. */
const GRAPHEME_JOINER = "\u034f";

test("each character behaves as in harfbuzzjs", () => {
  expect(examples.size).toBeGreaterThan(40);
  for (const character of characters) {
    const contexts = [[character], [BASE, character, VOWEL], [BASE, HALANT, character, VOWEL], [REPHA, character]];
    if (classAt(character.codePointAt(0)) > Class.GenericBase && !/\p{Lo}/u.test(character)) {
      for (const other of examples.values()) contexts.push([BASE, other, character], [BASE, character, other]);
    }
    shape(contexts.map((context) => context.join(GRAPHEME_JOINER)).join("\u2060"));
  }
});

test("random sequences of classes are divided as in harfbuzzjs", () => {
  const texts = fc
    .array(fc.constantFrom(...examples.values()), { minLength: 1, maxLength: 5 })
    .chain((few) => fc.array(fc.constantFrom(BASE, ...few), { minLength: 1 }));
  fc.assert(
    fc.property(texts, (text) => void shape(`${text.join("")}${VOWEL}`)),
    { seed: 1, numRuns: 10_000 },
  );
});

test("the module takes the scripts that harfbuzzjs gives to this model", () => {
  const otherModels = `${INDIC_SCRIPTS} Khmr Mymr Arab Syrc Hang Hebr Thai Laoo`;
  const scripts = new Set(characters.map((character) => scriptOf(character.codePointAt(0))));
  for (const script of [...scripts].filter((one) => !otherModels.includes(one))) {
    const order = checkedOrder(shaper, script, { scriptTag: "none", alphabet: { Vowel: VOWEL, Circle: "\u25cc" } });
    expect(order("Vowel").includes("Circle"), script).toBe(use.scripts.includes(script));
  }
});
