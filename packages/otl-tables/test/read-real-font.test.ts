// The readers against HarfBuzz's, on a font that our builder did not make.
import { loadFont } from "@x/font";
import { findLanguageSystem, glyphAlternates, ligatureCarets, readGdef, readGpos, readGsub } from "@x/otl-tables";
import { AMIRI, npmFont } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { Blob, Direction, Face } from "harfbuzzjs";
import { expect, test } from "vitest";

const bytes = npmFont(AMIRI);
const font = loadFont(bytes);
const face = new Face(new Blob(bytes));
const reference = openReferenceFont(bytes);
const glyphs = [...new Array(font.face.glyphCount).keys()];
const tagsOf = (items) => items.map(({ tag }) => tag);

test.each([
  ["GSUB", readGsub(font)],
  ["GPOS", readGpos(font)],
])("%s has HarfBuzz's scripts, languages and features", (tag, { scripts, features, lookups }) => {
  expect(tagsOf(scripts)).toEqual(face.getTableScriptTags(tag));
  expect(tagsOf(features)).toEqual(face.getTableFeatureTags(tag));
  expect(features.map(({ lookupIndices }) => lookupIndices)).toEqual(
    features.map((_, index) => face.getFeatureLookups(tag, index)),
  );
  for (const [script, { languageSystems }] of scripts.entries()) {
    expect(tagsOf(languageSystems)).toEqual(face.getScriptLanguageTags(tag, script));
    for (const [language, { featureIndices }] of languageSystems.entries()) {
      expect(featureIndices.map((index) => features[index].tag)).toEqual(
        face.getLanguageFeatureTags(tag, script, language),
      );
    }
  }
  expect(lookups.filter(({ subtables }) => subtables.length === 0)).toEqual([]);
  expect(font.problems).toEqual([]);
});

test("GDEF has HarfBuzz's classes and carets", () => {
  const { glyphClasses } = readGdef(font);
  const names = [undefined, "base", "ligature", "mark", "component"];
  expect(glyphs.map((glyph) => glyphClasses.get(glyph))).toEqual(
    glyphs.map((glyph) => names[face.getGlyphClass(glyph)]),
  );
  expect(glyphs.map((glyph) => ligatureCarets(font, glyph))).toEqual(
    glyphs.map((glyph) => reference.getLigatureCarets(Direction.LTR, glyph)),
  );
});

test("the alternate of a digit is the glyph that HarfBuzz shapes", () => {
  const gsub = readGsub(font);
  const features = findLanguageSystem(gsub, "latn").featureIndices.map((index) => gsub.features[index]);
  const [shaped] = referenceShape(reference, "1", { script: "Latn", features: "pnum" });
  expect(
    glyphAlternates(
      gsub,
      font.face.glyphFor(0x31),
      features.filter(({ tag }) => tag === "pnum"),
    ),
  ).toEqual([shaped.glyph]);
});
