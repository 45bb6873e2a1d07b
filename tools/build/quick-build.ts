// Builds the ESM files of every package in about a second, without types or CommonJS: for the edit-and-check loop.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { entriesOf, INLINED_IMPORTS } from "./entries.ts";

const keepPackagesExternal: Plugin = {
  name: "keep-packages-external",
  setup(builder) {
    builder.onResolve({ filter: /^[^./]/ }, ({ path }) =>
      INLINED_IMPORTS.includes(path) ? undefined : { external: true },
    );
  },
};

async function buildPackage(folder: string): Promise<void> {
  const outdir = join(folder, "dist");
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints: entriesOf(folder),
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    plugins: [keepPackagesExternal],
  });
}

const folders = readdirSync("packages").map((name) => resolve("packages", name));
await Promise.all(folders.filter((folder) => existsSync(join(folder, "package.json"))).map(buildPackage));
