import { existsSync } from "node:fs";
import { join } from "node:path";

const ENTRY_NAMES = ["index", "internal", "bits", "x-shape", "x-view", "x-info"];

/** Its enums are compiled into each package as literals, which an import at run time would prevent. */
export const INLINED_ENTRY = "@x/buffer/bits";

/** The source files of a package that become files of its `dist`. */
export function entriesOf(packageFolder: string): string[] {
  return ENTRY_NAMES.map((name) => join(packageFolder, "src", `${name}.ts`)).filter((path) => existsSync(path));
}
