import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";

const LIBRARY_NAMES = ["index", "internal", "bits", "pdf-lib"];
const COMMAND_NAMES = ["x-shape", "x-view", "x-info"];

/**
 * What is compiled into the packages that import it. The enums of `bits` become literals, which an import at run time
 * would prevent. The Brotli decoder and the line breaker are patched, and a patch does not reach a dependency's users.
 */
export const INLINED_IMPORTS = ["@x/buffer/bits", "brotli/decompress", "linebreak"];

function existing(packageFolder: string, names: string[]): string[] {
  return names.map((name) => join(packageFolder, "src", `${name}.ts`)).filter((path) => existsSync(path));
}

/** The source files of a package that others import. */
export function libraryEntriesOf(packageFolder: string): string[] {
  return existing(packageFolder, LIBRARY_NAMES);
}

export function commandEntriesOf(packageFolder: string): string[] {
  return existing(packageFolder, COMMAND_NAMES);
}

/** The source files of a package that become files of its `dist`. */
export function entriesOf(packageFolder: string): string[] {
  return [...libraryEntriesOf(packageFolder), ...commandEntriesOf(packageFolder)];
}

/** The folders of all packages, for a tool that runs in the repository's root. */
export function packageFolders(): string[] {
  const folders = readdirSync("packages").map((name) => resolve("packages", name));
  return folders.filter((folder) => existsSync(join(folder, "package.json")));
}

/** Only commands share code through further files: a library is one file, so that it loads quickly. */
export function sharesChunks(packageFolder: string): boolean {
  return commandEntriesOf(packageFolder).length > 0;
}

/**
 * Whether a package has two ES modules: `index.js`, linked to start quickly in Node, and `modular.js`, which lets a
 * bundler share the packages below it with others. These are the packages that a program loads before its first line.
 */
export function isLinked(packageFolder: string): boolean {
  return /^(core|shaper-\w+|all)$/.test(basename(packageFolder));
}

/** The ES modules of a package that import the packages below it, by their names in `dist`. */
export function modularEntriesOf(packageFolder: string): Record<string, string> {
  const nameOf = (path: string): string =>
    isLinked(packageFolder) && basename(path) === "index.ts" ? "modular" : basename(path, ".ts");
  return Object.fromEntries(entriesOf(packageFolder).map((path) => [nameOf(path), path]));
}
