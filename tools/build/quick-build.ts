// Builds the ESM files of every package in about a second, without types or CommonJS: for the edit-and-check loop.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { entriesOf, INLINED_IMPORTS, packageFolders } from "./entries.ts";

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

await Promise.all(packageFolders().map(buildPackage));
