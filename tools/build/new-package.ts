// Writes the manifest of a new package: new-package.ts NAME DESCRIPTION [DEPENDENCY...]
// Create `src/internal.ts` first if the package is to have that entry.
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [name, description, ...dependencies] = process.argv.slice(2);
const folder = join("packages", name);
mkdirSync(join(folder, "src"), { recursive: true });

const subpaths = existsSync(join(folder, "src/internal.ts")) ? ["internal"] : [];

function conditions(entry: string): object {
  return {
    import: { types: `./dist/${entry}.d.ts`, default: `./dist/${entry}.js` },
    require: { types: `./dist/${entry}.d.cts`, default: `./dist/${entry}.cjs` },
  };
}

const manifest = {
  name: `@x/${name}`,
  version: "0.0.0",
  description,
  license: "MIT",
  type: "module",
  sideEffects: false,
  engines: { node: ">=20" },
  files: ["dist"],
  main: "./dist/index.cjs",
  module: "./dist/index.js",
  types: "./dist/index.d.cts",
  exports: {
    ".": conditions("index"),
    ...Object.fromEntries(subpaths.map((entry) => [`./${entry}`, conditions(entry)])),
    "./package.json": "./package.json",
  },
  typesVersions: subpaths.length
    ? { "*": Object.fromEntries(subpaths.map((entry) => [entry, [`./dist/${entry}.d.cts`]])) }
    : undefined,
  scripts: {
    build: "tsup --config ../../tsup.config.ts",
    test: `vitest run --root ../.. --project unit packages/${name}/`,
  },
  dependencies: dependencies.length
    ? Object.fromEntries(dependencies.sort().map((dependency) => [`@x/${dependency}`, "workspace:*"]))
    : undefined,
};
writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
copyFileSync("LICENSE", join(folder, "LICENSE"));
