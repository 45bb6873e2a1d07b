// What each package offers, as its package.json states it.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";

/**
 * What is compiled into the packages that import it. The enums of `bits` become literals, which an import at run time
 * would prevent. The others are patched, and a patch does not reach a dependency's users.
 */
export const INLINED_IMPORTS = ["@x/buffer/bits", "brotli/decompress", "fast-png", "linebreak"];

/** Source files, by the names that they get in `dist`. */
export type Entries = Record<string, string>;

interface Manifest {
  exports: Record<string, unknown>;
  bin?: Record<string, string>;
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

function sourcesOf(folder: string, names: string[]): Entries {
  return Object.fromEntries(names.map((name) => [name, join(folder, "src", `${name}.ts`)]));
}

/** The folders of all packages, for a tool that runs in the repository's root. */
export function packageFolders(): string[] {
  const folders = readdirSync("packages").map((name) => resolve("packages", name));
  return folders.filter((folder) => existsSync(join(folder, "package.json")));
}

/** The files of a package that others import. */
export function libraryEntriesOf(folder: string): Entries {
  const subpaths = Object.keys(manifestOf(folder).exports).filter((subpath) => !subpath.endsWith(".json"));
  return sourcesOf(
    folder,
    subpaths.map((subpath) => (subpath === "." ? "index" : basename(subpath))),
  );
}

/**
 * The files of `src/libraries`, each of which imports one library that a bundler cannot know to be free of side
 * effects. It keeps such an import for as long as it keeps the file, so each is built as a file of its own.
 */
export function isolatedEntriesOf(folder: string): Entries {
  const libraries = join(folder, "src", "libraries");
  const files = existsSync(libraries) ? readdirSync(libraries) : [];
  return sourcesOf(
    folder,
    files.map((file) => `libraries/${basename(file, ".ts")}`),
  );
}

export function commandEntriesOf(folder: string): Entries {
  return sourcesOf(folder, Object.keys(manifestOf(folder).bin ?? {}));
}

/** Every entry that is API, by its specifier less the scope: `layout`, `pdf/pdf-lib`. */
export function publicEntries(): Entries {
  const entries: Entries = {};
  for (const folder of packageFolders()) {
    for (const [name, source] of Object.entries(libraryEntriesOf(folder))) {
      if (name === "internal" || name === "bits") continue;
      entries[name === "index" ? basename(folder) : `${basename(folder)}/${name}`] = source;
    }
  }
  return entries;
}
