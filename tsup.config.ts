import { defineConfig, type Options } from "tsup";
import { INLINED_IMPORTS, isLinked, libraryEntriesOf, modularEntriesOf, sharesChunks } from "./tools/build/entries.ts";
import { libraryPlugin } from "./tools/build/library-plugin.ts";
import { linkedPlugin } from "./tools/build/linked-plugin.ts";

// Types come from tools/build/types.ts, which may be writing them at the same time.
const shared: Options = {
  target: "es2022",
  platform: "neutral",
  external: [/^node:/],
  // The plugin decides how the project's own packages are imported.
  noExternal: [...INLINED_IMPORTS, /^@x\//],
  esbuildPlugins: [libraryPlugin(process.cwd())],
  removeNodeProtocol: false,
  silent: true,
};

// Every package runs this from its own folder. Each build cleans up only its own files.
const folder = process.cwd();
const linked: Options = { ...shared, format: "esm", entry: ["src/index.ts"], esbuildPlugins: [linkedPlugin(folder)] };
export default defineConfig([
  {
    ...shared,
    format: "esm",
    entry: modularEntriesOf(folder),
    splitting: sharesChunks(folder),
    clean: ["!**/*.{ts,cts,cjs}", ...(isLinked(folder) ? ["!**/index.js"] : [])],
  },
  { ...shared, format: "cjs", entry: libraryEntriesOf(folder), splitting: false, clean: ["!**/*.{ts,cts,js}"] },
  ...(isLinked(folder) ? [{ ...linked, splitting: false }] : []),
]);
