import { defineConfig, type Options } from "tsup";
import { entriesOf, INLINED_IMPORTS, libraryEntriesOf } from "./tools/build/entries.ts";

// Types come from tools/build/types.ts, which may be writing them at the same time.
const shared: Options = {
  target: "es2022",
  platform: "neutral",
  external: [/^node:/],
  noExternal: INLINED_IMPORTS,
  removeNodeProtocol: false,
  silent: true,
};

// Every package runs this from its own folder. Each format cleans up only its own files.
const libraries = libraryEntriesOf(process.cwd());
export default defineConfig([
  { ...shared, format: "esm", entry: entriesOf(process.cwd()), splitting: true, clean: ["!**/*.{ts,cts,cjs}"] },
  // Split CommonJS goes through a second compiler, which fails where a name shadows one of an `export *`.
  { ...shared, format: "cjs", entry: libraries, splitting: libraries.length > 1, clean: ["!**/*.{ts,cts,js}"] },
]);
