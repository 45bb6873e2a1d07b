import { fileURLToPath } from "node:url";
import type { Options } from "tsup";
import {
  commandEntriesOf,
  type Entries,
  INLINED_IMPORTS,
  isolatedEntriesOf,
  libraryEntriesOf,
} from "./tools/build/entries.ts";

/** ESM, CommonJS and types for the `libraries`, and ESM for `others`. Minifying is the application's work. */
export function buildOptions(libraries: Entries, others: Entries): Options {
  return {
    entry: libraries,
    format: ["esm", "cjs"],
    // Checking is the job of `npm run typecheck`, and our types need neither Node's nor the browser's.
    dts: { compilerOptions: { noCheck: true, types: [], lib: ["ES2023"] } },
    esbuildOptions(options, { format }) {
      options.absWorkingDir = process.cwd();
      if (format === "esm") options.entryPoints = { ...libraries, ...others };
    },
    tsconfig: fileURLToPath(new URL("tsconfig.json", import.meta.url)),
    target: "es2022",
    platform: "neutral",
    external: [/^node:/],
    removeNodeProtocol: false,
    noExternal: INLINED_IMPORTS,
    // The entries share one copy of their code. With `treeshake`, the CommonJS files do too, and stay readable.
    // Nothing is imported for its effects, and a bundler warns of an import that would be.
    splitting: true,
    treeshake: { moduleSideEffects: false },
    clean: true,
    silent: true,
  };
}

// Every package runs this from its own folder.
export default (): Options =>
  buildOptions(libraryEntriesOf("."), { ...commandEntriesOf("."), ...isolatedEntriesOf(".") });
