// A program holds one copy of each package, or two if it uses both `import` and `require`. It must not notice the second.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildFont, cffTable } from "@x/font-builder";
import { AMIRI, npmFont, npmFontPath, serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { afterAll, expect, test } from "vitest";
import { createApplication } from "../application.ts";

const application = createApplication();
afterAll(application.remove);

/** Runs the body of an asynchronous function in the application, and gives its result. */
function run(body, input) {
  const source = `
    import { readFileSync } from "node:fs";
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    const thrown = (call) => { try { call(); } catch (error) { return error; } };
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const program = join(application.folder, "program.mjs");
  writeFileSync(program, source);
  return JSON.parse(execFileSync(process.execPath, [program], { input, encoding: "utf8" }));
}

test("an error is an instance of its class in every copy, and of no other class", () => {
  const found = run(`
    const copies = [await import("@x/core"), await import("@x/buffer"), require("@x/core")];
    const errors = copies.flatMap(({ FontError, LimitError }) => [new FontError(), new LimitError()]);
    class Special extends copies[0].FontError { name = "Special"; }
    const values = [...errors, new Special(), new Error(), null];
    const instances = (Class) => values.map((value) => Number(value instanceof Class)).join("");
    return {
      copies: new Set(copies.map(({ FontError }) => FontError)).size,
      font: copies.map(({ FontError }) => instances(FontError)),
      limit: copies.map(({ LimitError }) => instances(LimitError)),
      special: instances(Special),
    };`);
  expect(found).toEqual({
    copies: 2,
    font: ["101010100", "101010100", "101010000"],
    limit: ["010101000", "010101000", "010101000"],
    special: "000000100",
  });
});

test("@x/all gives the very exports of the packages that it gathers", () => {
  const same = run(`
    const [all, core, { indic }] = await Promise.all(["@x/all", "@x/core", "@x/shaper-indic"].map((name) => import(name)));
    return [all.createShaper === core.createShaper, all.indic === indic];`);
  expect(same).toEqual([true, true]);
});

test("a font from @x/font shapes, and one from @x/core draws", () => {
  const [glyphs, paths] = run(`
    const [core, font] = [await import("@x/core"), await import("@x/font")];
    const fonts = [font, core].map(({ loadFont }) => loadFont(readFileSync(${JSON.stringify(npmFontPath(AMIRI))})));
    return [[...core.createShaper().shape(fonts[0], "office")], fonts.map((one) => font.glyphPath(one, 40))];`);
  expect(serialize(glyphs)).toBe(serialize(referenceShape(openReferenceFont(npmFont(AMIRI)), "office")));
  expect(paths[0]).not.toEqual([]);
  expect(paths[1]).toEqual(paths[0]);
});

test("the work of a font from @x/font counts towards the limit of a call", () => {
  // Each of the 26 glyphs runs 60,000 tokens to find its vertical origin.
  const globalSubroutines = [`${"1 1 rlineto ".repeat(100)}return`, `${"-107 callgsubr ".repeat(200)}return`];
  const letters = "abcdefghijklmnopqrstuvwxyz";
  const bytes = buildFont({
    glyphCount: 27,
    characters: Object.fromEntries([...letters].map((letter, index) => [letter, index + 1])),
    tables: { "CFF ": cffTable({ glyphs: new Array(27).fill("-106 callgsubr endchar"), globalSubroutines }) },
  });
  const body = `
    const [{ createShaper }, { loadFont }] = [await import("@x/core"), await import("@x/font")];
    return String(thrown(() => createShaper().shape(loadFont(readFileSync(0)), "${letters}", { direction: "ttb" })));`;
  expect(run(body, bytes)).toBe("LimitError: The font takes too many steps");
});
