import { aat } from "@x/aat";
import { createShaper } from "@x/core";
import { expect, test } from "vitest";
import { fontWith } from "./fonts.ts";
import { KERN_CASES } from "./kern-cases.ts";
import { describePositions, GDEF, shaper } from "./shaping.ts";

// A cross-stream shift lasts only with this module.
const withAat = createShaper([aat]);

test.each(KERN_CASES)("kern: $name", ({ name, tables, text, options, expected }) => {
  expect(
    describePositions(
      (name.includes("cross-stream") ? withAat : shaper).shape(fontWith({ GDEF, ...tables }), text, options),
    ),
  ).toBe(expected);
});
