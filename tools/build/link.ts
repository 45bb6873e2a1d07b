import { dirname, join } from "node:path";
import type { PluginBuild } from "esbuild";

/** Makes a build take the project's packages in from their source. */
export function linkPackages({ onResolve }: PluginBuild, folder: string): void {
  onResolve({ filter: /^@x\// }, ({ path }) => {
    const [, name, entry = "index"] = path.split("/");
    return { path: join(dirname(folder), name, "src", `${entry}.ts`), sideEffects: false };
  });
}
