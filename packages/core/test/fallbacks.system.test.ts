import { hbShapeLines } from "@x/testing/side-by-side";
import { expect, test } from "vitest";
import { CASES, FONTS } from "./fallback-cases.ts";

test.each(CASES)("hb-shape gives the recorded answer: %s", (_, font, text, options, expected) => {
  const flags = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
  expect(hbShapeLines(FONTS[font], [text], flags)).toEqual([expected]);
});
