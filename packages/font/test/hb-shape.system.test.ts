import { spawnSync } from "node:child_process";
import { glyphName } from "@x/font";
import { AMIRI, npmFontPath } from "@x/testing";
import { expect, test } from "vitest";
import { CFF_FONT, CFF2_FONT, extentsOf, GVAR_FONT, openNpmFont } from "./reference.ts";

const TEXT = "Hamburgefonstiv ÅçÑø 0123456789 &@?";

function hbShape(specifier: string, ...flags: string[]) {
  const { error, stdout } = spawnSync("hb-shape", [
    "-O",
    "json",
    "--show-extents",
    ...flags,
    npmFontPath(specifier),
    TEXT,
  ]);
  if (error) throw new Error("hb-shape is missing: install Debian's libharfbuzz-bin");
  return JSON.parse(stdout.toString());
}

test.each([AMIRI, CFF_FONT, CFF2_FONT, GVAR_FONT])("%s has the names and extents that hb-shape prints", (specifier) => {
  const font = openNpmFont(specifier).with({ variations: { wght: 900 } });
  const named = hbShape(specifier, "--variations=wght=900");
  const numbered = hbShape(specifier, "--variations=wght=900", "--no-glyph-names");
  expect(numbered.length).toBeGreaterThan(30);
  numbered.forEach(({ g, xb, yb, w, h }, index) => {
    expect(extentsOf(font, g)).toEqual({ xBearing: xb, yBearing: yb, width: w, height: h });
    expect(glyphName(font, g)).toBe(named[index].g);
  });
});
