import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packageNames, ROOT } from "../pack.ts";

test("the changesets make a release in which every package has the same new version", () => {
  const copy = mkdtempSync(join(tmpdir(), "x-release-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  const manifests = packageNames().map((name) => `packages/${name}/package.json`);
  for (const path of [".changeset", "package.json", "pnpm-workspace.yaml", ...manifests]) {
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  }
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"), "junction");
  // Just after a release there is no other.
  writeFileSync(join(copy, ".changeset/trial.md"), '---\n"@x/core": patch\n---\n\nA trial.\n');
  execFileSync(process.execPath, ["node_modules/@changesets/cli/bin.js", "version"], { cwd: copy, stdio: "pipe" });

  const versionsIn = (root) => [
    ...new Set(manifests.map((path) => JSON.parse(readFileSync(join(root, path), "utf8")).version)),
  ];
  expect(versionsIn(copy)).toHaveLength(1);
  expect(versionsIn(copy)).not.toEqual(versionsIn(ROOT));
});
