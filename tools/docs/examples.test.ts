// Runs every TypeScript and JavaScript block of the documents against the built packages.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { googleFontPath } from "@x/testing/google-fonts";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { packageNames, ROOT } from "../packaging/pack.ts";
import { DOCUMENTS, readDocument } from "./documents.ts";

const examples = DOCUMENTS.flatMap((path) => {
  const text = readDocument(path);
  return [...text.matchAll(/^ *```(?:ts|js|typescript|javascript)\b.*\n([\s\S]*?)^ *```/gm)].map((match) => [
    `${path}:${text.slice(0, match.index).split("\n").length}`,
    match[1],
  ]);
});

const scratch = mkdtempSync(join(tmpdir(), "x-examples-"));
afterAll(() => rmSync(scratch, { recursive: true }));

// An example may import our packages, and whatever the root or one of them depends on.
beforeAll(() => {
  const targets = new Map([
    ["x-shaping", ROOT],
    ...packageNames().map((name) => [`@x/${name}`, join(ROOT, "packages", name)]),
  ]);
  for (const folder of [...targets.values()]) {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
      if (!targets.has(name)) targets.set(name, join(folder, "node_modules", name));
    }
  }
  for (const [name, target] of targets) {
    const link = join(scratch, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(target, link, "junction");
  }
});

/** Runs a module in a folder of its own, which has each font that it names as `Family-Regular.ttf`. */
function runExample(source) {
  const cwd = mkdtempSync(join(scratch, "example-"));
  symlinkSync(join(scratch, "node_modules"), join(cwd, "node_modules"), "junction");
  for (const font of source.match(/\w+-Regular\.ttf/g) ?? []) copyFileSync(googleFontPath(font), join(cwd, font));
  writeFileSync(join(cwd, "example.mjs"), transformSync(source, { loader: "ts", target: "node20" }).code);
  const { status, stderr } = spawnSync(process.execPath, ["example.mjs"], { cwd, encoding: "utf8", timeout: 100_000 });
  return { status, stderr };
}

test.each(examples)("%s", (_, source) => {
  const { status, stderr } = runExample(source);
  expect(status, stderr).toBe(0);
});

test("examples are found, and a broken one fails", () => {
  expect(examples.length).toBeGreaterThan(0);
  expect(runExample('import { nothing } from "@x/all"; nothing();')).toEqual({
    status: 1,
    stderr: expect.stringContaining("does not provide an export"),
  });
});
