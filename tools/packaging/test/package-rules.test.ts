import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { describe, expect, test } from "vitest";
import { packageNames, ROOT } from "../pack.ts";
import { packageFaults } from "../package-rules.ts";

const PACKAGES = join(ROOT, "packages");

describe.each(packageNames())("@x/%s", (name) => {
  const read = (path) => readFileSync(join(PACKAGES, name, path), "utf8");

  test("keeps the rules", () => {
    const files = readdirSync(join(PACKAGES, name, "src"), { recursive: true }).filter((path) => path.endsWith(".ts"));
    const paths = files.map((path) => `src/${path.replaceAll(sep, "/")}`);
    const manifest = JSON.parse(read("package.json"));
    expect(manifest.name).toBe(`@x/${name}`);
    expect(packageFaults({ manifest, sources: Object.fromEntries(paths.map((path) => [path, read(path)])) })).toEqual(
      [],
    );
  });

  test("has the licence", () => {
    expect(read("LICENSE")).toBe(read("../../LICENSE"));
  });
});

function faultsOf(name, source, ...dependencies) {
  const manifest = {
    name: `@x/${name}`,
    sideEffects: false,
    dependencies: Object.fromEntries(dependencies.map((dependency) => [dependency, "*"])),
  };
  return packageFaults({ manifest, sources: { "src/index.ts": source } }).join("\n");
}

test.each([
  ["font", 'import { a } from "@x/core";', "earlier row"],
  ["font", 'import type { A } from "@x/otl-tables/internal";', "earlier row"],
  ["layout", 'export * from "@x/render";', "earlier row"],
  ["shaper-thai", 'export const a = () => import("@x/shaper-khmer");', "earlier row"],
  ["shaper-use", 'import "@x/shaper-arabic";', "earlier row"],
  ["shaper-thai", 'import { Property } from "@x/buffer/bits";', "public entries"],
  ["shaper-thai", 'import type { PagedTable } from "@x/buffer/internal";', "public entries"],
  ["shaper-use", 'import { runTable, decomposeInto as runLookup } from "@x/unicode/internal";', "public entries"],
  ["shaper-use", 'import * as unicode from "@x/unicode/internal";', "public entries"],
  ["shaper-use", 'export const a = () => import("@x/unicode/internal");', "public entries"],
  ["core", 'import "@x/aat";', "no module"],
  ["core", 'import "@x/testing";', "earlier row"],
  ["core", 'import "@x/font";', "not declared"],
  ["core", 'import "../../aat/src/index.ts";', "outside"],
  ["core", 'import "pako";', "third-party"],
  ["render", 'import "node:zlib";', "built-in"],
  ["pdf", 'import "fs";', "built-in"],
  ["pdf", "export const a = () => Buffer.from([]);", "uses Buffer"],
  ["core", "export const a = () => globalThis.process.env;", "uses process"],
  ["core", 'export const a = () => new Function("");', "uses Function"],
  ["woff", "export const a = (b) => new WebAssembly.Module(b);", "uses WebAssembly"],
  ["core", 'export const a = (b) => b.normalize("NFC");', "host's Unicode"],
  ["core", "export const a = /\\p{L}/u;", "host's Unicode"],
  ["core", "export const a = await b;", "at import"],
  ["core", "export const a = new Map();", "at import"],
  ["core", "export const a = /* @__PURE__ */ b(c());", "at import: c()"],
  ["core", "export class A { static b = c(); }", "at import"],
  ["core", "registry.a = 1;", "at import"],
  ["extras", "", "no row"],
])("@x/%s may not have: %s", (name, source, fault) => {
  expect(faultsOf(name, source)).toContain(fault);
});

test("the manifest is held to the rules too", () => {
  expect(faultsOf("buffer", "", "@x/font")).toContain("earlier row");
  expect(faultsOf("unicode", "", "pako")).toContain("third-party");
  expect(packageFaults({ manifest: { name: "@x/core" }, sources: {} })).toEqual([
    expect.stringContaining("sideEffects"),
  ]);
});

test.each([
  ["shaper-arabic", 'import "@x/shaper-use";', "@x/shaper-use"],
  ["shaper-use", 'import { runTable } from "@x/unicode/internal";', "@x/unicode"],
  ["pdf", 'import "@x/layout";', "@x/layout"],
  ["layout", 'import "bidi-js"; export const a = () => new Intl.Segmenter();', "bidi-js"],
  ["cli", 'import "node:fs"; process.exitCode = await run();', "@x/all"],
  ["core", "export class A { b = new Map(); process() {} } export const c = /* @__PURE__ */ d();", "@x/font"],
])("@x/%s may have: %s", (name, source, dependency) => {
  expect(faultsOf(name, source, dependency)).toBe("");
});
