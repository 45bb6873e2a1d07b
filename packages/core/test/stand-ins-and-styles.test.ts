// The expected runs are those of hb-shape 14.6.
import { loadFont, shape } from "@x/all";
import { AMIRI, googleFont, npmFont, serialize } from "@x/testing";
import { expect, test } from "vitest";

const amiri = loadFont(npmFont(AMIRI));
const roboto = loadFont(googleFont("roboto"));
const nastaliq = loadFont(googleFont("noto-nastaliq-urdu"));
const MIXED = { embolden: [-0.02, 0.04], slant: -0.3, scale: [777, 333] };

test.each([
  [{ embolden: 0.05 }, amiri, "حَبٌ", "[92=2@212,0+0|1531=2+933|94=0@27,0+0|1681=0+705]"],
  [{ embolden: 0.05, emboldenInPlace: true }, amiri, "حَبٌ", "[92=2@212,0+0|1531=2+883|94=0@27,0+0|1681=0+655]"],
  [
    { slant: 0.2 },
    nastaliq,
    "بِکت",
    "[12=3@531,-319+0|253=3+1184|702=2@60,299+277|45=0@71,-8+0|14=0@114,206+0|966=0+0|278=0@74,371+236]",
  ],
  [
    MIXED,
    nastaliq,
    "بِکت",
    "[12=3@536,-106+0|253=3+920|702=2@-70,100+215|45=0@58,-2+0|14=0@9,69+0|966=0+0|278=0@-87,124+167]",
  ],
])("a synthetic style of %j moves advances and raised glyphs", (settings, font, text, expected) => {
  expect(serialize(shape(font.with(settings), text))).toBe(expected);
});

test.each([
  [{ embolden: 0.05 }, "[37=0@-821,-2132+0,-2400|90=1@-649,-1945+0,-2400]"],
  [{ embolden: 0.05, emboldenInPlace: true }, "[37=0@-668,-2030+0,-2502|90=1@-496,-1843+0,-2502]"],
  [{ slant: 0.2 }, "[37=0@-668,-1928+0,-2400|90=1@-496,-1741+0,-2400]"],
])("vertical text with %j", (settings, expected) => {
  expect(serialize(shape(roboto.with(settings), "Av", { direction: "ttb" }))).toBe(expected);
});

test.each([
  ["invisibleGlyph", "[471=0+1135|9=0+0|0=3+908|9=3+0]"],
  ["notFoundGlyph", "[471=0+1135|4=0+0|9=3+1500|4=3+0]"],
  ["notFoundSelectorGlyph", "[74=0+712|9=0+0|77=2+498|0=3+908|4=3+0]"],
])("%s stands in for one call", (name, expected) => {
  const text = "f\ufe00i\u4e00\u034f";
  expect(serialize(shape(roboto, text, { [name]: 9 }))).toBe(expected);
  expect(serialize(shape(roboto, text))).toBe("[471=0+1135|4=0+0|0=3+908|4=3+0]");
  expect(() => shape(roboto, text, { [name]: -1 })).toThrow(new RegExp(`^${name} must be`));
});
