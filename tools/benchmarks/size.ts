// Bundles what an application would import from the built packages, and holds it, minified and gzipped, to its budget.
// A second bundler checks that one script brings no other.
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { build } from "esbuild";
import { rollup } from "rollup";

const CORE_BUDGET = 57;
const EVERY_MODULE_BUDGET = 90;
/** Each module's package, and its budget in kB if it has one. */
const MODULES: Record<string, [packageName: string, budget?: number]> = {
  arabic: ["shaper-arabic", 7],
  indic: ["shaper-indic", 9],
  use: ["shaper-use", 10],
  emoji: ["shaper-emoji", 2],
  aat: ["aat", 10],
  khmer: ["shaper-khmer"],
  myanmar: ["shaper-myanmar"],
  thai: ["shaper-thai"],
  hebrew: ["shaper-hebrew"],
  hangul: ["shaper-hangul"],
};

function exporting(names: string, packageName: string, entry = "index"): string {
  return `export { ${names} } from ${JSON.stringify(resolve("packages", packageName, `dist/${entry}.js`))};`;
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

function hold(label: string, size: number, budget = Infinity): void {
  const verdict = size > budget ? "  OVER BUDGET" : "";
  const limit = budget < Infinity ? `   at most ${budget}` : "";
  console.log(`${label.padEnd(28)}${size.toFixed(1).padStart(6)} kB${limit}${verdict}`);
  if (verdict) process.exitCode = 1;
}

const core = exporting("createShaper, loadFont", "core");
const coreSize = await kilobytes(core);
hold("core", coreSize, CORE_BUDGET);
for (const [name, [packageName, budget]] of Object.entries(MODULES)) {
  const program = core + exporting(name, packageName);
  hold(`  plus ${name}`, (await kilobytes(program)) - coreSize, budget);
  const modulesKept = [...new Set(await packagesKeptByRollup(program))].filter((one) => /^(shaper-|aat)/.test(one));
  if (modulesKept.join() !== packageName) {
    console.error(`Rollup's bundle of ${name} should hold ${packageName} alone, and holds: ${modulesKept.join(", ")}`);
    process.exitCode = 1;
  }
}
hold("every module", await kilobytes(exporting("shaper", "all") + core), EVERY_MODULE_BUDGET);
hold("every module, and WOFF", await kilobytes(exporting("loadFont, shape", "all")));

const shaper = exporting("shaper", "all");
const shaperSize = await kilobytes(shaper);
console.log("A PDF adapter adds to every module:");
for (const entry of ["index", "jspdf", "pdf-lib", "pdfmake", "react-pdf"]) {
  const size = await kilobytes(shaper + exporting("withShaper", "pdf", entry));
  hold(`  ${entry === "index" ? "pdfkit" : entry}`, size - shaperSize);
}
