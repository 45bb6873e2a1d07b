// Installs and builds whatever is missing or stale: setup.mjs [--prepare]
// It runs before anything is installed, so it is plain JavaScript that needs only Node and npm.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const STAMP = "node_modules/.setup-stamp";

/**
 * The command's output goes to standard error, since that of `npm start` and `npm pack --json` is for their results.
 * @param {string} command
 */
function run(command) {
  // An outer npm passes its flags down in the environment, and --global or --dry-run would mislead the inner one.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|dry_run|call|package)$/i.test(name),
  );
  const env = { ...Object.fromEntries(inherited), TURBO_TELEMETRY_DISABLED: "1" };
  const { status } = spawnSync(command, { shell: true, env, stdio: ["ignore", 2, 2] });
  if (status === 0) return;
  console.error(`The set-up failed at: ${command}`);
  process.exit(status ?? 1);
}

/** @returns {string} A digest of all that decides what is installed. */
function installationDigest() {
  const manifests = readdirSync("packages").map((name) => `packages/${name}/package.json`);
  const files = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", ...manifests].filter(existsSync);
  const hash = createHash("sha256").update(`${process.platform} ${process.arch}`);
  for (const file of files) hash.update(readFileSync(file));
  // A package's links to its dependencies are in a folder of its own, which `git clean` may have taken.
  for (const name of readdirSync("packages")) hash.update(`${existsSync(`packages/${name}/node_modules`)}`);
  return hash.digest("hex");
}

function install() {
  // What npm has installed, as it does for a git URL, is in a layout that pnpm cannot take over.
  if (existsSync("node_modules/.package-lock.json")) rmSync("node_modules", { recursive: true });
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === installationDigest()) return;
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  // With its scripts, pnpm would run `prepare`, and so this file, again.
  run(`npx --yes ${packageManager} install --ignore-scripts --prod=false --reporter=append-only`);
  writeFileSync(STAMP, installationDigest());
}

// `pnpm install` runs `prepare` each time, and need not build. To pack or to install a git URL, pnpm runs `prepack`.
if (!(process.argv.includes("--prepare") && process.env.npm_config_user_agent?.startsWith("pnpm/"))) {
  process.chdir(fileURLToPath(new URL("..", import.meta.url)));
  install();
  // turbo builds only what is stale. It finds pnpm among the development dependencies.
  run("npm run --silent build");
}
