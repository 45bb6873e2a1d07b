// The manual's pages, by their paths from the repository's root.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageNames, ROOT } from "../packaging/pack.ts";

export const PACKAGE_READMES = packageNames().map((name) => `packages/${name}/README.md`);

export const DOCUMENTS = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((file) => (file.endsWith(".md") ? [`docs/${file}`] : [])),
  ...PACKAGE_READMES,
];

export function readDocument(path: string): string {
  return readFileSync(join(ROOT, path), "utf8");
}
