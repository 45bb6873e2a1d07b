// Builds the ESM files of every package in about a second, without types or CommonJS: for the edit-and-check loop.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { INLINED_IMPORTS, isLinked, modularEntriesOf, packageFolders, sharesChunks } from "./entries.ts";
import { libraryPlugin } from "./library-plugin.ts";
import { linkedPlugin } from "./linked-plugin.ts";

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
  const shared = {
    write: false,
    outdir,
    tsconfig: "packages/tsconfig.json",
    bundle: true,
    format: "esm",
    target: "es2022",
  } as const;
  const builds = await Promise.all([
    build({
      ...shared,
      entryPoints: modularEntriesOf(folder),
      splitting: sharesChunks(folder),
      plugins: [libraryPlugin(folder), keepPackagesExternal],
    }),
    isLinked(folder)
      ? build({ ...shared, entryPoints: [join(folder, "src/index.ts")], plugins: [linkedPlugin(folder)] })
      : { outputFiles: [] },
  ]);
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir);
  for (const { outputFiles } of builds) for (const { path, contents } of outputFiles) writeFileSync(path, contents);
}

await Promise.all(packageFolders().map(buildPackage));
