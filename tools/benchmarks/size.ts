// Bundles what an application would import from the built packages, and holds it, minified and gzipped, to its budget.
// It does so for the files that bundlers are given, and for the linked ones that Node is.
// A second bundler checks that one script brings no other.
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { build } from "esbuild";
import { rollup } from "rollup";
import { isLinked } from "../build/entries.ts";

const CORE_BUDGET = 45;
const EVERY_MODULE_BUDGET = 85;
/** Each module's package, and its budget in kB if it has one. */
const MODULES: Record<string, [packageName: string, budget?: number]> = {
  arabic: ["shaper-arabic", 7],
  indic: ["shaper-indic", 8],
  use: ["shaper-use", 10],
  emoji: ["shaper-emoji", 2],
  aat: ["aat", 8],
  khmer: ["shaper-khmer"],
  myanmar: ["shaper-myanmar"],
  thai: ["shaper-thai"],
  hebrew: ["shaper-hebrew"],
  hangul: ["shaper-hangul"],
};

const FORMS = ["modular", "index"];

/** A program of the core, and of one more export. */
function programOf(form: string, name?: string, packageName = ""): string {
  const exporting = (names: string, folder: string): string =>
    `export { ${names} } from ${JSON.stringify(join(folder, `dist/${isLinked(folder) ? form : "index"}.js`))};`;
  const core = exporting("createShaper, loadFont", resolve("packages/core"));
  const more = name ? exporting(name, resolve("packages", packageName)) : "";
  return packageName === "all" ? more + core : core + more;
}

async function kilobytes(contents: string): Promise<number> {
  const stdin = { contents, resolveDir: process.cwd() };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

/** The packages of which Rollup keeps any code. */
async function packagesKeptByRollup(contents: string): Promise<string[]> {
  const entry = {
    name: "entry",
    resolveId: (id: string) => (id === "entry" ? id : null),
    load: (id: string) => (id === "entry" ? contents : null),
  };
  const bundle = await rollup({ input: "entry", plugins: [entry, nodeResolve()], onwarn: () => {} });
  const [{ modules }] = (await bundle.generate({ format: "es" })).output;
  const kept = Object.keys(modules).filter((id) => modules[id].renderedLength > 0);
  return kept.flatMap((id) => /packages[\\/]([\w-]+)[\\/]dist/.exec(id)?.[1] ?? []);
}

function hold(label: string, sizes: number[], budget = Infinity): void {
  const verdict = Math.max(...sizes) > budget ? "  OVER BUDGET" : "";
  const columns = sizes.map((size) => size.toFixed(1).padStart(9)).join("");
  console.log(`${label.padEnd(20)}${columns}${budget < Infinity ? `   at most ${budget}` : ""}${verdict}`);
  if (verdict) process.exitCode = 1;
}

function sizesOf(name?: string, packageName?: string): Promise<number[]> {
  return Promise.all(FORMS.map((form) => kilobytes(programOf(form, name, packageName))));
}

console.log(`${"kB".padEnd(20)}  modular   linked`);
const coreSizes = await sizesOf();
hold("core", coreSizes, CORE_BUDGET);
for (const [name, [packageName, budget]] of Object.entries(MODULES)) {
  const added = (await sizesOf(name, packageName)).map((size, form) => size - coreSizes[form]);
  hold(`  plus ${name}`, added, budget);
  const kept = await packagesKeptByRollup(programOf("modular", name, packageName));
  const modulesKept = kept.filter((one) => /^(shaper-|aat)/.test(one));
  if (modulesKept.join() !== packageName) {
    console.error(`Rollup's bundle of ${name} should hold ${packageName} alone, and holds: ${modulesKept.join(", ")}`);
    process.exitCode = 1;
  }
}
hold("every module", await sizesOf("shaper", "all"), EVERY_MODULE_BUDGET);
