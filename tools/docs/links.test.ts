import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../packaging/pack.ts";
import { DOCUMENTS, PACKAGE_READMES, readDocument } from "./documents.ts";

const prose = (path) => readDocument(path).replace(/^ *```[\s\S]*?^ *```/gm, "");

function localLinks(path) {
  const links = prose(path)
    .replace(/`[^`\n]*`/g, "")
    .matchAll(/\]\(([^)]+)\)/g);
  return Array.from(links, ([, link]) => link).filter((link) => !link.startsWith("https://"));
}

function anchorsOf(path) {
  const headings = Array.from(prose(path).matchAll(/^#+ (.*)/gm), ([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\p{L}\d _-]/gu, "").replaceAll(" ", "-"));
}

function leadsSomewhere(path, link) {
  const [file, anchor] = link.split("#");
  const target = file ? posix.join(posix.dirname(path), file) : path;
  return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

test.each(DOCUMENTS)("the links of %s lead somewhere", (path) => {
  expect(localLinks(path).filter((link) => !leadsSomewhere(path, link))).toEqual([]);
});

test.each(PACKAGE_READMES)("%s names other files by plain paths, as npm shows it alone", (path) => {
  expect(localLinks(path).filter((link) => !link.startsWith("#"))).toEqual([]);
  const paths = Array.from(prose(path).matchAll(/`((?:docs|packages|tools)\/[\w./-]+)`/g), ([, file]) => file);
  expect(paths.filter((file) => !existsSync(join(ROOT, file)))).toEqual([]);
});

test("the README leads to every page", () => {
  const linked = localLinks("README.md").map((link) => link.split("#")[0]);
  expect(DOCUMENTS.filter((path) => path.startsWith("docs/") && !linked.includes(path))).toEqual([]);
});
