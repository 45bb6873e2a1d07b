import { expect, test } from "vitest";
import { fontWith } from "./fonts.ts";
import { KERN_CASES } from "./kern-cases.ts";
import { describePositions, GDEF, shaper } from "./shaping.ts";

test.each(KERN_CASES)("kern: $name", ({ tables, text, options, expected }) => {
  expect(describePositions(shaper.shape(fontWith({ GDEF, ...tables }), text, options))).toBe(expected);
});

// As hb-shape 14.6 gives with `--unsafe-to-concat`.
test.each([{}, { direction: "ttb" }, { features: "-kern" }])(
  "kern makes all text unsafe to concatenate: %o",
  (options) => {
    const run = shaper.shape(fontWith(KERN_CASES[0].tables), "dd", { ...options, concatFlags: true });
    expect(Array.from(run, ({ flags }) => flags)).toEqual([2, 2]);
  },
);
