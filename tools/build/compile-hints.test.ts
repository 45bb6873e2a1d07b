import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { markEager, writeHints } from "./compile-hints.ts";
import { listFunctions } from "./list-functions.ts";

const BUNDLE = `const twice = function(value) {
  return value * 2;
};
const adder = function(step) {
  return { curried: (first) => (second) => ({ sum: first + second + step }), add(value) { return value + step; }, get step() { return step; } };
};
const Counter = class {
  constructor(count) {
    this.count = count;
  }
  add(steps) {
    steps.forEach((step) => { this.count += step; });
    return this;
  }
  describe() {
    return \`\${this.count}\`;
  }
  *upTo() {
    yield this.count;
  }
};
const Labelled = class extends Counter {
  constructor(count, label) {
    super(count);
    this.label = label;
  }
  describe() {
    return this.label + super.describe();
  }
  reset() {
    this.count = 0;
    return this;
  }
};
const Held = class {
  constructor() {
    this.items = [1];
  }
  get size() {
    return this.items.length;
  }
  first() {
    return this.items[0];
  }
};
export { twice, adder, Counter, Labelled, Held };
`;
const NAMES = listFunctions(BUNDLE).map(({ name }) => name);
const minify = (code) => transformSync(code, { minify: true }).code;
const hint = (names) => writeHints(minify(markEager(BUNDLE, names)));
const load = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);
const hintCount = (code) => code.match(/\}\|\|0\)/g)?.length ?? 0;

test("functions are named by their declaration, their method, and their place in those", () => {
  expect(NAMES.slice(0, 9).join(" ")).toBe(
    "twice adder adder.1 adder.2 adder.3 adder.4 Counter.constructor Counter.add Counter.add.1",
  );
});

test.each([
  ["twice", 1],
  ["adder.2", 1],
  ["adder.3", 1],
  // A class that is rewritten also brings the function that adds its methods.
  ["Counter.constructor", 2],
  ["Counter.add", 2],
  ["Labelled.reset", 2],
])("%s gets a hint, and no other function does", (name, count) => {
  expect(hintCount(hint([name]))).toBe(count);
});

test.each([
  ["a getter", "adder.4"],
  ["an arrow that uses this", "Counter.add.1"],
  ["a class with a getter", "Held.first"],
])("%s is left as written", (_, name) => {
  expect(markEager(BUNDLE, [name])).toBe(BUNDLE);
});

test.each([...NAMES.map((name) => [[name]]), [NAMES]])("the bundle works with hints on %j", async (names) => {
  const { twice, adder, Counter, Labelled, Held } = await load(hint(names));
  expect(twice(4)).toBe(8);
  expect([adder(1).curried(2)(3), adder(1).add(2), adder(1).step]).toEqual([{ sum: 6 }, 3, 1]);
  const labelled = new Labelled(1, "n=").add([2, 3]);
  expect([labelled.describe(), ...labelled.upTo(), labelled.reset().count]).toEqual(["n=6", 6, 0]);
  expect(labelled).toBeInstanceOf(Counter);
  expect(new Counter(0).constructor).toBe(Counter);
  expect([new Held().size, new Held().first()]).toEqual([1, 1]);
});

test("a minifier takes the parentheses out again", () => {
  expect(minify(writeHints(markEager(BUNDLE, ["twice", "adder"])))).toBe(minify(BUNDLE));
});
