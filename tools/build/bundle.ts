// Builds the root package, which installs from a git URL: every public entry and the commands, with all that they import.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "esbuild";
import { build } from "tsup";
import { buildOptions } from "../../tsup.config.ts";
import { commandEntriesOf, packageFolders, publicEntries } from "./entries.ts";

const thirdPartyFolders = new Set<string>();

const listThirdParties: Plugin = {
  name: "list-third-parties",
  setup({ onLoad }) {
    onLoad({ filter: /node_modules/ }, ({ path }) => {
      thirdPartyFolders.add(/^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0] ?? path);
      return undefined;
    });
  },
};

function thirdPartyNotice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n");
}

/** A package's own NOTICE credits its data, and has the terms that its dependencies' files leave out. */
function ownNotices(): string[] {
  const paths = packageFolders().map((folder) => join(folder, "NOTICE"));
  return paths.filter(existsSync).map((path) => readFileSync(path, "utf8").trim());
}

const entries = publicEntries();
const commands = Object.entries(commandEntriesOf("packages/cli")).map(([name, source]) => [`bin/${name}`, source]);
await build({
  ...buildOptions({ index: entries.all, ...entries }, Object.fromEntries(commands)),
  config: false,
  esbuildPlugins: [listThirdParties],
});
const notices = [...[...thirdPartyFolders].sort().map(thirdPartyNotice), ...ownNotices()];
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`);
