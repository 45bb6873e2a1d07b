import { basename } from "node:path";
import { type Plugin, transformSync } from "esbuild";
import { aliasMath } from "./alias-math.ts";
import { markEager, writeHints } from "./compile-hints.ts";
import { EAGER_FUNCTIONS } from "./eager-functions.generated.ts";
import { isEngineFile } from "./engine-packages.ts";
import { gatherAlike } from "./gather-alike.ts";
import { inlineConstants } from "./inline-constants.ts";
import { libraryPlugin } from "./library-plugin.ts";
import { linkPackages } from "./link.ts";
import { restoreConst } from "./restore-const.ts";
import { shortenNames } from "./shorten-names.ts";

/** Node prints the line of an uncaught error whole. */
const LINE_LIMIT = 500;

/** Less text is parsed sooner. esbuild removes `@__PURE__` comments with white space, so they pass as assignments. */
function minify(code: string): string {
  const { code: renamed } = transformSync(code, { minifyIdentifiers: true, minifySyntax: true, format: "esm" });
  const marked = renamed.replace(/(?<=(?: =|[(,:[])\s*)\/\* @__PURE__ \*\//g, () => "$PURE =");
  const { code: compact } = transformSync(marked, { minifyWhitespace: true, lineLimit: LINE_LIMIT });
  return compact.replace(/\$PURE=\s*/g, "/*@__PURE__*/");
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
    setup(builder) {
      linkPackages(builder, folder);
      builder.onEnd(({ outputFiles = [] }) => {
        for (const file of outputFiles) {
          const gathered = gatherAlike(inlineConstants(file.text), "expression");
          const marked = markEager(gathered, EAGER_FUNCTIONS[basename(folder)] ?? []);
          const code = restoreConst(isEngineFile(file.path) ? shortenNames(marked) : marked);
          file.contents = Buffer.from(writeHints(minify(aliasMath(code))));
        }
      });
    },
  };
}
