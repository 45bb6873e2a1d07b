// Finds the functions that a first line calls, for the linked build to have compiled as it loads.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { googleFontPath } from "@x/testing/google-fonts";
import { build, transform } from "esbuild";
import MagicString from "magic-string";
import type * as Core from "../../../packages/core/src/index.ts";
import { FIRST_LINES } from "../../benchmarks/first-line.ts";
import { listHintable } from "../../build/compile-hints.ts";
import { linkPackages } from "../../build/link.ts";
import type { GeneratedFiles } from "../main.ts";

/** The other scripts start early enough without, and `@x/all` pays for each function that is compiled in vain. */
const MODULES = ["arabic", "indic", "use"];

/** Makes each function that can take a hint add its name to `$called`. */
function watchCalls(bundle: string): string {
  const code = new MagicString(bundle);
  for (const { name, node } of listHintable(bundle)) {
    const { start, end } = node.body;
    if (node.expression) code.appendRight(start, `($called.add("${name}"), `).prependLeft(end, ")");
    else code.appendLeft(start + 1, `$called.add("${name}");`);
  }
  return code.toString();
}

/** A fresh copy of a package, linked as in its build, and the names of the functions in it that have been called. */
async function loadWatched<Exports>(name: string): Promise<[Exports, Set<string>]> {
  const folder = resolve("packages", name);
  const { outputFiles } = await build({
    entryPoints: [resolve(folder, "src/index.ts")],
    plugins: [{ name: "link", setup: (builder) => linkPackages(builder, folder) }],
    tsconfig: "packages/tsconfig.json",
    bundle: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  const { code: watched } = await transform(watchCalls(outputFiles[0].text), { format: "iife", globalName: "linked" });
  const called = new Set<string>();
  return [new Function("$called", `${watched} return linked;`)(called), called];
}

export async function generate(): Promise<GeneratedFiles> {
  const callsByPackage = new Map<string, Set<string>[]>();
  const note = (name: string, called: Set<string>): unknown =>
    callsByPackage.set(name, [...(callsByPackage.get(name) ?? []), called]);
  for (const [family, text, module = ""] of Object.values(FIRST_LINES)) {
    if (!MODULES.includes(module)) continue;
    const [{ createShaper, loadFont }, coreCalls] = await loadWatched<typeof Core>("core");
    const [exports, moduleCalls] = await loadWatched<Record<string, Core.ShapingModule>>(`shaper-${module}`);
    const bytes = readFileSync(googleFontPath(`${family}-Regular.ttf`) ?? family);
    createShaper([exports[module]]).shape(loadFont(bytes), text);
    note("core", coreCalls);
    note(`shaper-${module}`, moduleCalls);
  }
  const entries = [...callsByPackage].map(([name, lines]) => {
    const calledByHalf = [...new Set(lines.flatMap((called) => [...called]))].filter(
      (candidate) => lines.filter((called) => called.has(candidate)).length * 2 >= lines.length,
    );
    return [name, calledByHalf.sort()];
  });
  const table = JSON.stringify(Object.fromEntries(entries), undefined, 2);
  return {
    "tools/build/eager-functions.generated.ts": `export const EAGER_FUNCTIONS: Record<string, string[]> = ${table};\n`,
  };
}
