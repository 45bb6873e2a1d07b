import { expect, test } from "vitest";
import { aliasMath } from "./alias-math.ts";
import { gatherAlike } from "./gather-alike.ts";
import { inlineConstants } from "./inline-constants.ts";

const run = (code) => new Function(`${code}; return result;`)();

test("only the functions of Math that are called often get a constant", () => {
  const aliased = aliasMath(`var result = [${"Math.max(1, 2), ".repeat(8)}Math.min(1, 2), Math.PI];`);
  expect(aliased.match(/Math\.\w+/g)).toEqual(["Math.max", "Math.min", "Math.PI"]);
  expect(run(aliased)).toEqual([...Array(8).fill(2), 1, Math.PI]);
});

test("an enum's zero is dropped from a sum, and not from a product", () => {
  const inlined = inlineConstants("var at = 1, result = [[5, 6][at + 0 /* First */], at + 0 /* First */ * 3];\n");
  expect(inlined).toContain("[at]");
  expect(run(inlined)).toEqual([6, 1]);
});

test.each(["arrow", "expression"])("as %s, data moves first, but never before what it is made from", (form) => {
  const bundle = `var middle = twice("b");
var JOINED = "a" + middle + "c";
var MATCHES = /b/.test(middle);
var NUMBERS = [1, 2];
function twice(text) {
  return text + text;
}
var result = [JOINED, MATCHES, NUMBERS];
`;
  const gathered = gatherAlike(bundle, form);
  expect(gathered).toMatch(/^var NUMBERS/);
  expect(run(gathered)).toEqual(["abbc", true, [1, 2]]);
});
