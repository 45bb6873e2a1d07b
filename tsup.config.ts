import { defineConfig } from "tsup";
import { entriesOf, INLINED_IMPORTS } from "./tools/build/entries.ts";

// Every package runs this from its own folder.
export default defineConfig({
  entry: entriesOf(process.cwd()),
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  external: [/^node:/],
  noExternal: INLINED_IMPORTS,
  removeNodeProtocol: false,
  splitting: true,
  dts: true,
  clean: true,
  silent: true,
});
