// The page for users of other engines must name each call that the installed versions have.
import { AMIRI, npmFont } from "@x/testing";
import * as fontkit from "fontkit";
import * as hb from "harfbuzzjs";
import { expect, test } from "vitest";
import { readDocument } from "./documents.ts";

const [, fontkitPart, harfbuzzPart] = readDocument("docs/coming-from-other-engines.md").split(/^## /m);

function methodsOf(prototype): string[] {
  if (prototype === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(prototype).filter((name) => !/^(_|constructor$)/.test(name));
  return [...own, ...methodsOf(Object.getPrototypeOf(prototype))];
}

/** The names that no row has in its first column. */
function unnamed(part: string, names: string[]): string[] {
  const words = new Set(part.match(/^\|[^|]*/gm).flatMap((cell) => cell.match(/\w+/g) ?? []));
  expect(names.length).toBeGreaterThan(50);
  return names.filter((name) => !words.has(name));
}

test("fontkit", () => {
  const font = fontkit.create(npmFont(AMIRI));
  const run = font.layout("a");
  const objects = [font, run, run.glyphs[0], run.glyphs[0].path, font.createSubset()];
  const methods = objects.flatMap((object) => methodsOf(Object.getPrototypeOf(object)));
  expect(unnamed(fontkitPart, [...Object.keys(fontkit), ...methods])).toEqual([]);
});

test("harfbuzzjs", () => {
  const functions = Object.entries(hb).flatMap(([name, value]) => (typeof value === "function" ? [name] : []));
  const methods = [hb.Face, hb.Font, hb.Buffer, hb.Feature, hb.Variation].flatMap((kind) => methodsOf(kind.prototype));
  expect(unnamed(harfbuzzPart, [...functions, ...methods])).toEqual([]);
});
