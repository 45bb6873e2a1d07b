import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Plugin } from "esbuild";
import { isEngineFile } from "./engine-packages.ts";
import { gatherAlike } from "./gather-alike.ts";
import { inlineConstants } from "./inline-constants.ts";
import { mergeImports } from "./merge-imports.ts";
import { restoreConst } from "./restore-const.ts";
import { shortenNames } from "./shorten-names.ts";

/** Whether a package's `internal` entry holds all that its root does. */
function internalHoldsRoot(folder: string): boolean {
  const internal = join(folder, "src/internal.ts");
  return existsSync(internal) && readFileSync(internal, "utf8").includes('export * from "./index.ts"');
}

/**
 * Builds a package so that a program loads one file of it: each file costs more start-up time than its code does.
 * Where `internal` holds the root, the root only re-exports from it, and other packages import it directly.
 */
export function libraryPlugin(folder: string, aliases: Record<string, string> = {}): Plugin {
  return {
    name: "library",
    setup({ initialOptions, onEnd, onLoad, onResolve }) {
      onEnd(({ outputFiles = [] }) => {
        for (const file of outputFiles) {
          const code = inlineConstants(mergeImports(file.text));
          // A `require` is not hoisted as an `import` is, so CommonJS must keep its order.
          const ordered = file.path.endsWith(".cjs") ? code : gatherAlike(code, "arrow");
          file.contents = Buffer.from(isEngineFile(file.path) ? restoreConst(shortenNames(ordered)) : code);
        }
      });
      onResolve({ filter: /^@x\/buffer\/bits$/ }, () => ({ path: join(dirname(folder), "buffer/src/bits.ts") }));
      // With its own copy of one small class, @x/unicode imports nothing, and its tables come first in a bundle.
      if (basename(folder) === "unicode") {
        onResolve({ filter: /^@x\/buffer\/internal$/ }, () => ({
          path: join(dirname(folder), "buffer/src/paged-table.ts"),
        }));
      }
      const internal = initialOptions.outExtension?.[".js"] === ".cjs" ? "./internal.cjs" : "./internal.js";
      onResolve({ filter: /^@x\/[\w-]+$/ }, ({ path }) => ({
        path: aliases[path] ?? (internalHoldsRoot(join(dirname(folder), basename(path))) ? `${path}/internal` : path),
        external: true,
      }));
      onResolve({ filter: /^@x\/[\w-]+\/internal$/ }, () => ({ external: true }));
      if (!internalHoldsRoot(folder)) return;
      onResolve({ filter: /index\.ts$/ }, ({ kind }) =>
        kind === "entry-point" ? { path: join(folder, "src/index.ts"), suffix: "?root" } : undefined,
      );
      onResolve({ filter: /^\.\/internal\.c?js$/ }, () => ({ external: true }));
      onLoad({ filter: /index\.ts$/ }, ({ path, suffix }) => {
        if (!suffix) return undefined;
        const source = readFileSync(path, "utf8");
        if (/^import /m.test(source))
          throw new Error(`${path} may only re-export, since the package has an internal entry`);
        return { contents: source.replace(/"\.\/.*\.ts"/g, `"${internal}"`), loader: "ts" };
      });
    },
  };
}
