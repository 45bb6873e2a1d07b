import { expect, test } from "vitest";
import { fontWith } from "./fonts.ts";
import { KERN_CASES } from "./kern-cases.ts";
import { describePositions, GDEF, shaper } from "./shaping.ts";

test.each(KERN_CASES)("kern: $name", ({ tables, text, options, expected }) => {
  expect(describePositions(shaper.shape(fontWith({ GDEF, ...tables }), text, options))).toBe(expected);
});
