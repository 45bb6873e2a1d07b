// The `linebreak` library unpacks its table at import, through zlib. Our patch has it take a table from its caller
// instead, and this repacks the library's own, which belongs with its rules, so that it can be unpacked on demand.
import { createRequire } from "node:module";
import type { GeneratedFiles } from "../main.ts";
import { constant, packRuns } from "../pack.ts";
import { readValues } from "../ucd.ts";

const fromLayout = createRequire(new URL("../../../packages/layout/package.json", import.meta.url));
const fromLibrary = createRequire(fromLayout.resolve("linebreak"));

export function generate(): GeneratedFiles {
  const { UnicodeTrie } = fromLibrary("unicode-trie");
  const trie: { get(codePoint: number): number } = new UnicodeTrie(fromLibrary("./classes-trie-data.js").default);
  const classes = readValues("Line_Break");
  const libraryRuns = packRuns((codePoint) => trie.get(codePoint));
  const complexRuns = packRuns((codePoint) => Number(classes.get(codePoint) === "Complex_Context"));
  return {
    "packages/layout/src/text/line-break.generated.ts":
      constant("LINE_BREAK_RUNS", libraryRuns) + constant("COMPLEX_CONTEXT_RUNS", complexRuns),
  };
}
