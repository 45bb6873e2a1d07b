// `recorded.json` has a sample of the answers of HarfBuzz 14.6 for fonts-lmodern 2.005, and the SHA-256 of all that
// `record.py` prints.
import { createHash } from "node:crypto";
import { loadFont } from "@x/font";
import { readMath } from "@x/otl-tables";
import { debianFont } from "@x/testing/debian";
import { expect, test } from "vitest";
import { mathAnswers } from "./answers.ts";
import recorded from "./recorded.json";

const PATH = "/usr/share/texmf/fonts/opentype/public/lm-math/latinmodern-math.otf";

function latinModern() {
  return loadFont(debianFont(PATH, "fonts-lmodern"));
}

test.each(recorded.latinModern)("every glyph and constant is HarfBuzz's at $settings", (expected) => {
  const font = latinModern().with(expected.settings);
  const answers = mathAnswers(font);
  expect(answers.constants).toEqual(expected.constants);
  for (const [character, values] of Object.entries(expected.sample)) {
    expect(answers.glyphs[font.face.glyphFor(character.codePointAt(0))], character).toEqual(values);
  }
  expect(createHash("sha256").update(JSON.stringify(answers)).digest("hex")).toBe(expected.digest);
});

test.each([..."({[|√"])("the ink of a stretched %s is unbroken, and as tall as was asked for", (character) => {
  const font = latinModern();
  const extents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };
  let top = 0;
  for (const { glyph, y } of readMath(font).stretch(font.face.glyphFor(character.codePointAt(0)), 9000).glyphs) {
    font.glyphExtents(glyph, extents);
    expect(y + extents.yBearing + extents.height).toBeLessThanOrEqual(top && top - 20);
    top = y + extents.yBearing;
  }
  expect(top).toBe(9000);
});
