// A folder outside the repository, where `answers.ts` finds the built packages through their `exports`.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { packageNames, ROOT } from "../packaging/pack.ts";

export interface Application {
  /** It has `answers.mjs`, which imports the packages, and `answers.cjs`, which requires them. */
  folder: string;
  /** `answers.mjs` with the packages, as a bundler makes it for a browser. As a script it defines `application`. */
  bundle(format: "esm" | "iife"): string;
  remove(): void;
}

export function createApplication(): Application {
  const folder = mkdtempSync(join(tmpdir(), "x-runtimes-"));
  mkdirSync(join(folder, "node_modules/@x"), { recursive: true });
  for (const name of packageNames()) {
    symlinkSync(join(ROOT, "packages", name), join(folder, "node_modules/@x", name), "junction");
  }
  const source = readFileSync(new URL("answers.ts", import.meta.url), "utf8");
  writeFileSync(join(folder, "answers.mjs"), transformSync(source, { loader: "ts", format: "esm" }).code);
  writeFileSync(join(folder, "answers.cjs"), transformSync(source, { loader: "ts", format: "cjs" }).code);
  const entryPoints = [join(folder, "answers.mjs")];
  return {
    folder,
    bundle: (format) =>
      buildSync({ entryPoints, format, globalName: "application", bundle: true, write: false }).outputFiles[0].text,
    remove: () => rmSync(folder, { recursive: true }),
  };
}
