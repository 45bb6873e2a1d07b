import { basename, dirname, join } from "node:path";
import { type Plugin, transformSync } from "esbuild";
import { isEngineFile } from "./engine-packages.ts";
import { gatherAlike } from "./gather-alike.ts";
import { inlineConstants } from "./inline-constants.ts";
import { libraryPlugin } from "./library-plugin.ts";
import { restoreConst } from "./restore-const.ts";
import { shortenNames } from "./shorten-names.ts";

/** Less text is parsed sooner. esbuild's own removal of white space would take the `@__PURE__` comments too. */
function minify(code: string): string {
  const { code: renamed } = transformSync(code, { minifyIdentifiers: true, minifySyntax: true, format: "esm" });
  return renamed.replace(/^ +/gm, "");
}

/**
 * Builds a package with all that it imports, for Node to load as one file. There, finding and reading the packages
 * below takes longer than shaping a first line.
 */
export function linkedPlugin(folder: string): Plugin {
  // @x/all only gathers the others. It names the linked core, so that the two `index.js` hold one core in any bundle.
  if (basename(folder) === "all") return libraryPlugin(folder, { "@x/core": "@x/core/linked" });
  return {
    name: "linked",
    setup({ onEnd, onResolve }) {
      onResolve({ filter: /^@x\// }, ({ path }) => {
        const [, name, entry = "index"] = path.split("/");
        return { path: join(dirname(folder), name, "src", `${entry}.ts`), sideEffects: false };
      });
      onEnd(({ outputFiles = [] }) => {
        for (const file of outputFiles) {
          const code = gatherAlike(inlineConstants(file.text), "expression");
          file.contents = Buffer.from(minify(restoreConst(isEngineFile(file.path) ? shortenNames(code) : code)));
        }
      });
    },
  };
}
