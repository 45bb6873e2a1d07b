// The root package is what a git URL installs, so it must offer all that the others do.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { publicEntries } from "../../build/entries.ts";

const manifest = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
const root = manifest(".");

test("it has a subpath for each public entry", () => {
  const files = (name) => ({ import: `./dist/${name}.js`, require: `./dist/${name}.cjs` });
  const subpaths = Object.keys(publicEntries()).map((name) => [`./${name}`, files(name)]);
  expect(root.exports).toEqual({
    ".": files("index"),
    ...Object.fromEntries(subpaths),
    "./package.json": "./package.json",
  });
});

test("it admits the PDF libraries that @x/pdf does, and needs none of them", () => {
  const { peerDependencies, peerDependenciesMeta } = manifest("packages/pdf");
  expect([root.peerDependencies, root.peerDependenciesMeta]).toEqual([peerDependencies, peerDependenciesMeta]);
});
