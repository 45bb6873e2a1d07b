// Builds the ESM files of every package in about a second, without types or CommonJS: for the edit-and-check loop.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { entriesOf, INLINED_IMPORTS, packageFolders, sharesChunks } from "./entries.ts";
import { libraryPlugin } from "./library-plugin.ts";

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
  const { outputFiles } = await build({
    write: false,
    entryPoints: entriesOf(folder),
    outdir,
    bundle: true,
    splitting: sharesChunks(folder),
    format: "esm",
    target: "es2022",
    plugins: [libraryPlugin(folder), keepPackagesExternal],
  });
  mkdirSync(outdir);
  for (const { path, contents } of outputFiles) writeFileSync(path, contents);
}

await Promise.all(packageFolders().map(buildPackage));
