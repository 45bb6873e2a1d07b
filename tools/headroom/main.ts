// How near do real fonts come to each limit? `npm run headroom -- FOLDER...`
// The packages keep no record of their work, so this bundles them with a line added before each check of a limit.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";

/** A file, the text that starts a check in it, and what to run first. `survey.ts` defines the calls. */
const GAUGES: [file: string, check: string, note: string][] = [
  ["font/src/limits.ts", "if (count > limit)", "noteUse(what, count, limit)"],
  ["woff/src/errors.ts", "if (size > limit)", 'noteUse("bytes of a decompressed web font", size, limit)'],
  ["woff/src/errors.ts", "if (count > MAX_TABLES)", 'noteUse("tables of a web font", count, MAX_TABLES)'],
  ["buffer/src/work.ts", "const { left } = meter;", "noteSteps(meter.left, steps)"],
  ["buffer/src/work.ts", "const allowed =", "noteOutlineSteps(steps)"],
  ["buffer/src/glyph-buffer.ts", "if (this.operationsLeft < 0)", "noteOperations(this.operationsLeft)"],
  [
    "otl-tables/src/engine/apply.ts",
    "if (++context.depth > MAXIMUM_NESTING)",
    'noteUse("nested lookups", context.depth + 1, MAXIMUM_NESTING)',
  ],
  [
    "otl-tables/src/read/table-reader.ts",
    "if (this.budget < 0)",
    'noteLeft("values decoded from a table", this.budget, Cost.Allowance + Cost.PerByte * this.bytes.length)',
  ],
];

const unplaced = new Set(GAUGES);
const gauges: Plugin = {
  name: "gauges",
  setup(bundler) {
    bundler.onLoad({ filter: /packages.*\.ts$/ }, ({ path }) => {
      let contents = readFileSync(path, "utf8");
      for (const gauge of GAUGES) {
        const [file, check, note] = gauge;
        if (!path.replaceAll("\\", "/").endsWith(file) || !contents.includes(check)) continue;
        contents = contents.replace(check, `globalThis.${note}; ${check}`);
        unplaced.delete(gauge);
      }
      return { contents, loader: "ts" };
    });
  },
};

const folder = mkdtempSync(join(tmpdir(), "headroom-"));
try {
  const outfile = join(folder, "survey.mjs");
  const entryPoints = [fileURLToPath(new URL("survey.ts", import.meta.url))];
  const tsconfig = fileURLToPath(new URL("../../tsconfig.json", import.meta.url));
  await build({ entryPoints, outfile, tsconfig, bundle: true, format: "esm", platform: "node", plugins: [gauges] });
  for (const [file, check] of unplaced) throw new Error(`${file} no longer has the check "${check}": update GAUGES`);
  await import(pathToFileURL(outfile).href);
} finally {
  rmSync(folder, { recursive: true });
}
