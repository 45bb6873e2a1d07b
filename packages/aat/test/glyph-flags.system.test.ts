import { LimitError, loadFont, shape } from "@x/all";
import { GlyphFlag } from "@x/buffer";
import { gdefTable } from "@x/font-builder";
import { serialize } from "@x/testing";
import { Random } from "@x/testing/random";
import { expect, test } from "vitest";
import { FONT_KINDS, randomTrial } from "./random-fonts.ts";
import { fontWith } from "./test-font.ts";

const FONTS_OF_EACH_KIND = Number(process.env.AAT_FONTS ?? 60);

test.each(FONT_KINDS)("random machines, %s: where a break is allowed, the pieces equal the whole", (kind) => {
  let cuts = 0;
  for (let seed = 0; seed < FONTS_OF_EACH_KIND; seed++) {
    const random = new Random(`${kind} ${seed}`);
    const { tables, texts, options } = randomTrial(random, kind);
    // For the pairs of `kern` the flags are HarfBuzz's, which miss a mark that is kerned only after a break.
    const font = loadFont(fontWith(tables.kern ? { ...tables, GDEF: gdefTable({ bases: [1] }) } : tables));
    const ranged = random.oneIn(2) ? `liga[${random.below(4)}:${random.between(4, 8)}],smcp[3:],-kern[2:5],` : "";
    // Where clusters may be out of order, a break has no place among the glyphs.
    const settings = { ...options, features: ranged + options.features, clusterLevel: random.pick([0, 1] as const) };
    for (const text of texts) {
      try {
        const whole = shape(font, text, settings);
        const breaks = [...whole]
          .filter(({ flags }) => !(flags & GlyphFlag.UnsafeToBreak))
          .map(({ cluster }) => cluster);
        for (const cut of new Set(
          breaks.filter((cluster) => cluster > Math.min(...[...whole].map((each) => each.cluster))),
        )) {
          const pieces = [{ end: cut }, { start: cut }].map((slice) => [
            ...shape(font, text, { ...settings, ...slice }),
          ]);
          if (whole.direction === "rtl") pieces.reverse();
          expect(serialize(pieces.flat()), `seed ${seed}, "${text}" at ${cut}`).toBe(serialize(whole));
          cuts++;
        }
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
      }
    }
  }
  expect(cuts).toBeGreaterThan(FONTS_OF_EACH_KIND * 5);
});
