import { expect, test } from "vitest";
import { METAMORPHOSIS_CASES } from "./metamorphosis-cases.ts";
import { CHOICE_CASES, POSITIONING_CASES } from "./positioning-cases.ts";
import { fontWith, shaped } from "./test-font.ts";

for (const { name, tables, runs } of [...METAMORPHOSIS_CASES, ...POSITIONING_CASES, ...CHOICE_CASES]) {
  test(name, () => {
    const font = fontWith(tables);
    for (const [text, expected, options] of runs) expect(shaped(font, text, options), text).toBe(expected);
  });
}
