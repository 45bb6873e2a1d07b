import { existsSync } from "node:fs";
import { join } from "node:path";

const ENTRY_NAMES = ["index", "internal", "bits", "x-shape", "x-view", "x-info"];

/**
 * What is compiled into the packages that import it. The enums of `bits` become literals, which an import at run time
 * would prevent. The Brotli decoder is patched, and a patch does not reach the users of a dependency.
 */
export const INLINED_IMPORTS = ["@x/buffer/bits", "brotli/decompress"];

/** The source files of a package that become files of its `dist`. */
export function entriesOf(packageFolder: string): string[] {
  return ENTRY_NAMES.map((name) => join(packageFolder, "src", `${name}.ts`)).filter((path) => existsSync(path));
}
