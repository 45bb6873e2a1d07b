import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

/** The packages' names without their scope. */
export function packageNames(): string[] {
  return readdirSync(join(ROOT, "packages")).filter((name) => existsSync(join(ROOT, "packages", name, "package.json")));
}

/** The path of a program among the development dependencies. */
export function tool(name: string): string {
  return join(ROOT, "node_modules/.bin", name);
}

/** Packs the built packages and the root as they would be published, and gives the tarballs' paths. */
export function packAll(destination: string): string[] {
  const args = ["--recursive", "--include-workspace-root", "pack", "--pack-destination", destination];
  execFileSync(tool("pnpm"), args, { cwd: ROOT, stdio: "pipe" });
  return readdirSync(destination).flatMap((file) => (file.endsWith(".tgz") ? [join(destination, file)] : []));
}
