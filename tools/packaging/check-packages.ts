// Checks every packed package: it has a README, and is clean under publint and @arethetypeswrong/cli.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { packageFolders } from "../build/entries.ts";
import { packAll, tool } from "./pack.ts";

const CHECKS: [program: string, ...flags: string[]][] = [
  ["publint", "run", "--strict"],
  ["attw", "--no-definitely-typed", "--format", "ascii"],
];

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

const folders = [...packageFolders(), "."];
for (const folder of folders) if (!existsSync(join(folder, "README.md"))) fail(`${folder} has no README.md`);

const destination = mkdtempSync(join(tmpdir(), "x-packages-"));
try {
  const tarballs = packAll(destination);
  if (tarballs.length !== folders.length) fail(`${folders.length} packages gave ${tarballs.length} tarballs`);
  for (const tarball of tarballs) {
    for (const [program, ...flags] of CHECKS) {
      const { status, stdout, stderr, error } = spawnSync(tool(program), [...flags, tarball], { encoding: "utf8" });
      // attw passes a package that has no types at all.
      if (status === 0 && !stdout.includes("does not contain types"))
        console.log(`${basename(tarball)} is clean under ${program}`);
      else fail(`${basename(tarball)} fails ${program}:\n${error ?? stdout + stderr}`);
    }
  }
} finally {
  rmSync(destination, { recursive: true });
}
