// The other tests import the source, and the linked build rewrites much of it.
import { readFileSync } from "node:fs";
import { serialize } from "@x/testing";
import { googleFontPath } from "@x/testing/google-fonts";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { expect, test } from "vitest";
import { FIRST_LINES } from "../benchmarks/first-line.ts";
import { EAGER_FUNCTIONS } from "./eager-functions.generated.ts";

const fontOf = (family) => readFileSync(googleFontPath(`${family}-Regular.ttf`));
const built = (name) => new URL(`../../packages/${name}/dist/index.js`, import.meta.url);
const { createShaper, loadFont } = await import(built("core").href);

test.each(Object.entries(FIRST_LINES).filter(([, [, , module]]) => module !== "all"))(
  "the linked build shapes %s as HarfBuzz does",
  async (_, [family, text, module]) => {
    const bytes = fontOf(family);
    const modules = module ? [(await import(built(`shaper-${module}`).href))[module]] : [];
    const run = createShaper(modules).shape(loadFont(bytes), text);
    expect(serialize(run)).toBe(serialize(referenceShape(openReferenceFont(bytes), text)));
  },
);

test("the objects that users hold have no enumerable methods", () => {
  const font = loadFont(fontOf("Roboto"));
  const held = [font, font.face, createShaper().shape(font, "a")];
  expect(held.flatMap((object) => Object.keys(Object.getPrototypeOf(object)))).toEqual([]);
});

test.each(Object.entries(EAGER_FUNCTIONS))("the build of %s has a hint for each listed function", (name, functions) => {
  // One more is on the function that adds methods to a prototype.
  expect(readFileSync(built(name), "utf8").match(/\}\|\|0\)/g)).toHaveLength(functions.length + 1);
});
