// Runs on built fonts. `checkedOrder` also holds each against harfbuzzjs.
import { createShaper, loadFont } from "@x/core";
import { use } from "@x/shaper-use";
import { googleFont } from "@x/testing";
import { checkedOrder, checkedShape } from "@x/testing/checked";
import { paragraphsOf } from "@x/testing/real-text";
import { syllabicFont } from "@x/testing/syllabic-font";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const shaper = createShaper([use], { onMissingModule() {} });

const alphabet = {
  ...{ Ka: "\u0915", Ra: "\u0930", Halant: "\u094d", Nukta: "\u093c", I: "\u093f", Aa: "\u093e", Bindu: "\u0902" },
  ...{ Repha: "\u0d4e", PreModifier: "\u1c34", ZWJ: "\u200d", ZWNJ: "\u200c", Circle: "\u25cc", Space: " " },
};
const fontWith = (rules = {}, scriptTag = "dev3", script = "Deva") =>
  checkedOrder(shaper, script, { scriptTag, alphabet, rules });

describe("the choice of model", () => {
  test.each([
    ["Deva", "dev3", "I Ka"],
    ["Java", "java", "I Ka"],
    ["Java", "DFLT", "Ka I"],
    ["Java", "latn", "Ka I"],
    ["Java", "cyrl", "I Ka"],
  ])("%s in a font for %s", (script, tag, order) => expect(fontWith({}, tag, script)("Ka I")).toBe(order));

  test.each(["deva", "dev2"])("a font for %s is left to the Indic package", (scriptTag) => {
    const missing = [];
    const font = syllabicFont({ scriptTag, alphabet });
    const reporting = createShaper([use], { onMissingModule: (name) => missing.push(name) });
    expect(font.read(reporting.shape(loadFont(font.bytes), font.spell("Ka I")))).toBe("Ka I");
    expect(missing).toEqual(["@x/shaper-indic"]);
  });
});

describe("reordering", () => {
  const order = fontWith({ rphf: ["Ra Halant > Reph"], half: ["Ka Halant > HalfKa"] });

  test.each([
    ["a repha follows the base", "Ra Halant Ka", "Ka Reph"],
    ["and precedes its vowels", "Ra Halant Ka Aa Bindu", "Ka Reph Aa Bindu"],
    ["it passes a half form", "Ra Halant Ka Halant Ka I", "I HalfKa Ka Reph"],
    ["it stops at an explicit halant", "Repha Ra Nukta Halant Ka", "Ra Nukta Repha Halant Ka"],
    ["it is formed only at the start", "Ka Halant Ka Halant Ra Halant Ka", "HalfKa HalfKa Ra Halant Ka"],
    ["an encoded repha with no base gets a circle", "Repha Aa", "Circle Repha Aa"],
    ["a pre-base modifier goes before a pre-base vowel", "Ka I PreModifier", "PreModifier I Ka"],
  ])("%s", (_, text, expected) => expect(order(text)).toBe(expected));

  test("only the first part of a vowel that the font splits moves", () => {
    expect(fontWith({ ccmp: ["I > Left Right"] })("Ka I")).toBe("Left Ka Right");
  });

  test("a substitution before rphf or pref moves nothing", () => {
    const font = fontWith({ locl: ["Ra > OtherRa", "Aa > OtherAa"], rphf: ["Bindu > Unused"], pref: ["I > Unused"] });
    expect(font("Ra Halant Ka Aa")).toBe("OtherRa Halant Ka OtherAa");
  });
});

describe("joiners", () => {
  const order = fontWith({ cjct: ["Halant Ka > BelowKa"], blwf: ["Halant ZWJ Ra > Rakar"] });

  test.each([
    ["ZWJ keeps a cluster together, and rules see it", "Ka Halant ZWJ Ra I", "I Ka Rakar"],
    ["ZWNJ ends a cluster", "Ka Halant ZWNJ Ka I", "Ka Halant Space I Ka"],
    ["but not before a mark", "Ka ZWNJ I", "I Ka Space"],
  ])("%s", (_, text, expected) => expect(order(text)).toBe(expected));
});

const FORMS = { isol: ["Ka > Alone"], init: ["Ka > First"], medi: ["Ka > Middle"], fina: ["Ka > Last"] };

test("clusters take a form by their place, in a script whose letters have no joining type", () => {
  const order = fontWith(FORMS);
  expect([order("Ka"), order("Ka Aa Ka Ka")]).toEqual(["Alone", "First Aa Middle Last"]);
  expect(order("Ka Ka", { features: "fina" })).toBe("First Last");
});

test("a cluster whose form depends on its neighbour is unsafe to cut from it", () => {
  const font = syllabicFont({ scriptTag: "dev3", alphabet, rules: FORMS });
  const run = [...shaper.shape(loadFont(font.bytes), font.spell("Ra Ra Ka Ra Ra"))];
  expect(run.map(({ flags }) => flags)).toEqual([0, 0, 1, 1, 0]);
});

test("letters join in a script that has joining types, across the ends of a slice too", () => {
  const order = checkedOrder(shaper, "Adlm", { scriptTag: "adlm", alphabet: { Ka: "\u{1e933}" }, rules: FORMS });
  expect(order("Ka Ka Ka")).toBe("Last Middle First");
  expect(order("Ka Ka Ka", { start: 2, end: 4 })).toBe("Middle");
});

const SINHALA = { Ka: "\u0d9a", A: "\u0d85", O: "\u0ddc", E: "\u0dd9", Aa: "\u0dcf", Circle: "\u25cc" };

test("a split vowel is decomposed though the font has it whole", () => {
  expect(checkedOrder(shaper, "Sinh", { scriptTag: "sinh", alphabet: SINHALA })("Ka O")).toBe("E Ka Aa");
});

// harfbuzzjs lacks this check. The Unicode Standard's table of Sinhala vowel letters says not to use the sequence.
test("a letter and a sign that would pass for another letter are kept apart", () => {
  const font = syllabicFont({ scriptTag: "sinh", alphabet: SINHALA });
  expect(font.read(shaper.shape(loadFont(font.bytes), font.spell("A Aa")))).toBe("A Circle Aa");
});

test("random text shapes as in harfbuzzjs, in a font that uses every stage", () => {
  const order = fontWith({
    ccmp: ["Aa > Aa Tail", "ZWJ > Joined"],
    akhn: ["Ka Halant Ka > Kka"],
    rphf: ["Ra Halant > Reph", "Repha > Reph"],
    pref: ["Halant Ra > PreRa", "Bindu > PreBindu / Bindu"],
    half: ["Kka Halant > HalfKka"],
    ...FORMS,
    pres: ["I Ra > Ri"],
  });
  const overlong = "Halant Ka ".repeat(70).trim();
  const piece = fc.constantFrom(...Object.keys(alphabet), "Ra Halant", "Halant Ka", "Halant Ra", overlong);
  const options = fc.record({
    clusterLevel: fc.constantFrom(0, 1, 2, 3),
    direction: fc.constantFrom("ltr", "ltr", "rtl"),
    features: fc.constantFrom(undefined, "rphf", "-pref", "init", "medi[1:4]", "fina=2"),
  });
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1 }), options, (pieces, rest) => void order(pieces.join(" "), rest)),
    { seed: 1, numRuns: 3000 },
  );
});

test.each([
  ["noto-sans-sinhala", "sin"],
  ["noto-sans-adlam", "fuf_adlm"],
])("real text in %s shapes as in harfbuzzjs", (family, code) => {
  const shape = checkedShape(shaper, googleFont(family));
  expect(paragraphsOf(code).flatMap((paragraph) => shape(paragraph)).length).toBeGreaterThan(5000);
});
