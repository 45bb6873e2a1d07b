import { loadFont } from "@x/core";
import { serialize } from "@x/testing";
import { expect, test } from "vitest";
import { CASES, FONTS } from "./fallback-cases.ts";
import { shaper } from "./support.ts";

test.each(CASES)("%s", (_, font, text, options, expected) => {
  expect(serialize(shaper.shape(loadFont(FONTS[font]), text, options))).toBe(expected);
});
