// Turns a TypeScript file into one that plain Node runs, for a thread or a process of its own.
import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const builtPackages: Plugin = {
  name: "built-packages",
  setup({ onResolve }) {
    onResolve({ filter: /^@x\// }, ({ path }) => {
      const [, name, entry = "index"] = path.split("/");
      if (!existsSync(join(ROOT, "packages", name))) return undefined;
      const file = join(ROOT, "packages", name, "dist", `${entry}.js`);
      return existsSync(file) ? { path: file } : { errors: [{ text: `${path} is not built: run npm run setup` }] };
    });
  },
};

export interface Program {
  path: string;
  remove(): void;
}

/** Bundles `entry` with the packages' source, or with their built files. A later build does not disturb it. */
export async function bundleProgram(entry: URL, packages: "source" | "built"): Promise<Program> {
  // From here, the program finds the installed fonts.
  const cache = join(ROOT, "node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "program-"));
  const path = join(folder, "program.mjs");
  await build({
    entryPoints: [fileURLToPath(entry)],
    outfile: path,
    bundle: true,
    format: "esm",
    platform: "node",
    tsconfig: join(ROOT, "tsconfig.json"),
    plugins: packages === "built" ? [builtPackages] : [],
  });
  return { path, remove: () => rmSync(folder, { recursive: true, force: true }) };
}
