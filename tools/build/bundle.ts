// Builds the root package: @x/all and the commands with all that they import, so that it installs from a git URL.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { commandEntriesOf, packageFolders } from "./entries.ts";

const library: BuildOptions = {
  entryPoints: ["packages/all/src/index.ts"],
  platform: "neutral",
  mainFields: ["module", "main"],
};

const commands: BuildOptions = {
  entryPoints: commandEntriesOf("packages/cli"),
  outdir: "dist/bin",
  platform: "node",
  format: "esm",
  splitting: true,
  // For dependencies in CommonJS that require Node's modules.
  banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
};

/** Builds, and gives the folders of the third-party packages that went in. */
async function bundle(options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    ...options,
    bundle: true,
    tsconfig: "tsconfig.json",
    target: "es2022",
    metafile: true,
  });
  return Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
}

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n");
}

rmSync("dist/bin", { recursive: true, force: true });
const bundled = await Promise.all([
  bundle({ ...library, format: "esm", outfile: "dist/index.js" }),
  bundle({ ...library, format: "cjs", outfile: "dist/index.cjs" }),
  bundle(commands),
]);
// A package's own NOTICE has the terms that its dependency's files leave out.
const ownNotices = packageFolders()
  .map((folder) => join(folder, "NOTICE"))
  .filter(existsSync);
const notices = [
  ...[...new Set(bundled.flat())].sort().map(notice),
  ...ownNotices.map((path) => readFileSync(path, "utf8").trim()),
];
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`);
