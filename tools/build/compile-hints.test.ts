import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { markEager, writeHints } from "./compile-hints.ts";
import { EAGER_FUNCTIONS } from "./eager-functions.generated.ts";

const BUNDLE = `const twice = function(value) {
  return value * 2;
};
const half = function(value) {
  return value / 2;
};
export { twice, half };
`;
const minify = (code) => transformSync(code, { minify: true }).code;

test("only the named functions get the hint, and they still work", async () => {
  const hinted = writeHints(minify(markEager(BUNDLE, ["twice"])));
  expect(hinted.match(/=\(?function/g)).toEqual(["=(function", "=function"]);
  const { twice, half } = await import(`data:text/javascript,${encodeURIComponent(hinted)}`);
  expect([twice(4), half(4)]).toEqual([8, 2]);
});

test("a minifier takes the hints out again", () => {
  expect(minify(writeHints(markEager(BUNDLE, ["twice", "half"])))).toBe(minify(BUNDLE));
});

test.each(Object.entries(EAGER_FUNCTIONS))("the build of %s has a hint for each listed function", (name, functions) => {
  const built = readFileSync(new URL(`../../packages/${name}/dist/index.js`, import.meta.url), "utf8");
  expect(built.match(/\}\|\|0\)/g)).toHaveLength(functions.length);
});
