import { loadFont, shape } from "@x/all";
import { GlyphFlag } from "@x/buffer";
import { googleFont, serialize } from "@x/testing";
import { allowedCuts, shapeInPieces } from "@x/testing/cuts";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { Random } from "@x/testing/random";
import { TextSampler } from "@x/testing/sample-text";
import { scriptOf } from "@x/unicode";
import { describe, expect, test } from "vitest";

const FAMILIES = {
  Latn: "amiri",
  Arab: "amiri",
  Syrc: "noto-sans-syriac",
  Nkoo: "noto-sans-nko",
  Mong: "noto-sans-mongolian",
  Adlm: "noto-sans-adlam",
  Hebr: "noto-sans-hebrew",
  Deva: "noto-sans-devanagari",
  Beng: "noto-sans-bengali",
  Guru: "noto-sans-gurmukhi",
  Gujr: "noto-sans-gujarati",
  Orya: "noto-sans-oriya",
  Taml: "noto-sans-tamil",
  Telu: "noto-sans-telugu",
  Knda: "noto-sans-kannada",
  Mlym: "noto-sans-malayalam",
  Sinh: "noto-sans-sinhala",
  Java: "noto-sans-javanese",
  Khmr: "noto-sans-khmer",
  Mymr: "noto-sans-myanmar",
  Thai: "noto-sans-thai",
  Laoo: "noto-sans-lao",
  Hang: "jua",
  Zyyy: "noto-emoji",
};

function setUp(script) {
  const bytes = googleFont(FAMILIES[script]);
  const reference = openReferenceFont(bytes);
  const characters = [...reference.face.collectUnicodes()]
    .filter((codePoint) => scriptOf(codePoint) === script)
    .map((codePoint) => String.fromCodePoint(codePoint));
  const sampler = new TextSampler(new Random(script), script, characters);
  const sample = (kind) => Array.from({ length: 100 }, () => sampler[kind]().join(""));
  return { font: loadFont(bytes), reference, sample };
}

describe.each(Object.keys(FAMILIES))("the flags of %s", (script) => {
  test.each(["real", "mistyped", "scrambled"])("allow only cuts that leave %s text as it was", (kind) => {
    const { font, sample } = setUp(script);
    let cutCount = 0;
    for (const text of sample(kind)) {
      const whole = shape(font, text);
      const options = { script: whole.script || undefined, direction: whole.direction };
      const cuts = allowedCuts([...whole]);
      const pieces = shapeInPieces(text.length, cuts, whole.direction, (start, end) =>
        shape(font, text, { ...options, start, end }),
      );
      expect(serialize(pieces), JSON.stringify(text)).toBe(serialize(whole));
      cutCount += cuts.length;
    }
    expect(cutCount).toBeGreaterThan(100);
  });

  test("allow nine in ten of the cuts that harfbuzzjs allows", () => {
    const { font, reference, sample } = setUp(script);
    const verdicts = sample("real").flatMap((text) => {
      const ours = allowedCuts([...shape(font, text)]);
      return allowedCuts(referenceShape(reference, text)).map((cut) => ours.includes(cut));
    });
    expect(verdicts.length).toBeGreaterThan(100);
    expect(verdicts.filter(Boolean).length / verdicts.length).toBeGreaterThanOrEqual(0.9);
  });
});

test("no cut is allowed in a grapheme that reordering has parted", () => {
  // The non-joiner moves into the first cluster, and leaves the last mark behind in the second.
  const run = [...shape(setUp("Guru").font, "\u0a70\u0a70\u200c\u0a70")];
  expect(run.at(-1).cluster).toBe(2);
  expect(allowedCuts(run)).toEqual([]);
});

test.each(["Arab", "Syrc", "Nkoo", "Adlm"])("the tatweel flag of %s agrees with harfbuzzjs's", (script) => {
  const { font, reference, sample } = setUp(script);
  const places = (glyphs) =>
    [...glyphs].filter(({ flags }) => flags & GlyphFlag.SafeToInsertTatweel).map(({ cluster }) => cluster);
  // Only the places that either engine flags count, so that flagging none cannot pass.
  const verdicts = sample("real").flatMap((text) => {
    const ours = places(shape(font, text, { tatweelFlags: true }));
    const theirs = places(referenceShape(reference, text, { tatweelFlags: true }));
    return [...new Set([...ours, ...theirs])].map((place) => ours.includes(place) && theirs.includes(place));
  });
  expect(verdicts.length).toBeGreaterThan(100);
  expect(verdicts.filter(Boolean).length / verdicts.length).toBeGreaterThanOrEqual(0.9);
});
