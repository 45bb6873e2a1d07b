// Holds docs/choosing-packages.md against the engine.
import { readFileSync } from "node:fs";
import * as all from "@x/all";
import { buildFont } from "@x/font-builder";
import { scriptOf } from "@x/unicode";
import { expect, test } from "vitest";

const page = readFileSync(new URL("../../../docs/choosing-packages.md", import.meta.url), "utf8");
const font = all.loadFont(buildFont({ characters: "a" }));

function section(heading) {
  return page.split(/^#+ /m).find((part) => part.toLowerCase().startsWith(`${heading}\n`));
}

/** A row lists its scripts, or links to the section that does. */
const rows = [...section("by script").matchAll(/^\| (.+?) +\| `(@x\/[\w-]+)` +\| `?(\w+)/gm)].map(
  ([, cell, packageName, exportName]) => {
    const link = /\(#([\w-]+)\)/.exec(cell)?.[1];
    const list = link ? section(link.replaceAll("-", " ")) : cell;
    return { packageName, exportName, scripts: list.match(/(?<=\()\w{4}(?=\))/g) };
  },
);

function missing(modules, script) {
  const names = [];
  all.createShaper(modules, { onMissingModule: (name) => names.push(name) }).shape(font, "a", { script });
  return names;
}

test("every script is listed once", () => {
  const scripts = new Set(all.modules.flatMap((module) => module.scripts ?? []));
  for (let codePoint = 0; codePoint < 0x20000; codePoint++) scripts.add(scriptOf(codePoint));
  const real = [...scripts].filter((script) => !["Zyyy", "Zinh", "Zzzz"].includes(script));
  expect(rows.flatMap((row) => row.scripts).sort()).toEqual(real.sort());
});

test.each(rows)("$packageName, $exportName", async ({ packageName, exportName, scripts }) => {
  const isCore = packageName === "@x/core";
  const modules = isCore ? [] : [(await import(`../../${packageName.slice(3)}/src/index.ts`))[exportName]];
  for (const script of scripts) {
    expect(missing([], script), script).toEqual(isCore ? [] : [packageName]);
    expect(missing(modules, script), script).toEqual([]);
  }
});
