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

test("an error is an instance of its class in both forms, and a look-alike is not", () => {
  const found = run(`
    const forms = [await import("@x/core"), require("@x/core")];
    const errors = forms.flatMap(({ FontError, LimitError }) => [new FontError(), new LimitError()]);
    class Special extends forms[0].FontError { name = "Special"; }
    const lookAlikes = ["FontError", "LimitError"].flatMap((name) => [{ name }, Object.assign(new Error(), { name })]);
    const values = [...errors, new Special(), ...lookAlikes, null];
    const instances = (Class) => values.map((value) => Number(value instanceof Class)).join("");
    return {
      font: forms.map(({ FontError }) => instances(FontError)),
      limit: forms.map(({ LimitError }) => instances(LimitError)),
      special: instances(Special),
    };`);
  expect(found).toEqual({
    font: ["1010100000", "1010100000"],
    limit: ["0101000000", "0101000000"],
    special: "0000100000",
  });
});

test.each(["await import", "require"])("under %s, the packages share one copy of those below them", (load) => {
  const counts = run(`
    const packages = [];
    for (const name of ["buffer", "buffer/internal", "font", "core", "all"]) packages.push(${load}("@x/" + name));
    const bytes = readFileSync(${JSON.stringify(npmFontPath(AMIRI))});
    const fonts = packages.slice(2).map(({ loadFont }) => loadFont(bytes));
    return [packages.map((one) => one.FontError), fonts.map((font) => font.constructor)].map((all) => new Set(all).size);`);
  expect(counts).toEqual([1, 1]);
});

test("a stack trace names our functions", () => {
  const stack = run(`return thrown(() => require("@x/core").loadFont(new Uint8Array(20))).stack;`);
  expect(stack).toMatch(/at diagnose .*\n.*at findFaces /);
});

test("@x/all gives the very exports of the packages that it gathers", () => {
  const same = run(`
    const [all, core, { indic }] = await Promise.all(["@x/all", "@x/core", "@x/shaper-indic"].map((name) => import(name)));
    return [all.createShaper === core.createShaper, all.indic === indic];`);
  expect(same).toEqual([true, true]);
});

test("fonts and runs pass between the two forms", () => {
  const results = run(`
    const forms = [];
    for (const load of [(name) => import(name), require]) {
      forms.push({ ...(await load("@x/font")), ...(await load("@x/render")), ...(await load("@x/all")) });
    }
    const bytes = readFileSync(${JSON.stringify(npmFontPath(AMIRI))});
    return [forms, forms.toReversed()].map(([maker, user]) => {
      const font = maker.loadFont(bytes);
      const run = user.shape(font, "office", {}, maker.shape(font, "abc"));
      return { glyphs: [...run], pictures: [maker, user].map(({ renderSvg }) => renderSvg([{ font, glyphs: run, size: 16 }])) };
    });`);
  for (const { glyphs, pictures } of results) {
    expect(serialize(glyphs)).toBe(serialize(referenceShape(openReferenceFont(npmFont(AMIRI)), "office")));
    expect(pictures[0]).toContain("<path");
    expect(pictures[1]).toBe(pictures[0]);
  }
});

test("the work of a font from @x/font counts towards the limit of a call", () => {
  // Each of the 26 glyphs runs 900,000 tokens to find its vertical origin.
  const globalSubroutines = [
    `${"-105 callgsubr ".repeat(100)}return`,
    `${"-107 callgsubr ".repeat(200)}return`,
    "return",
  ];
  const letters = "abcdefghijklmnopqrstuvwxyz";
  const bytes = buildFont({
    glyphCount: 27,
    characters: Object.fromEntries([...letters].map((letter, index) => [letter, index + 1])),
    tables: {
      "CFF ": cffTable({ glyphs: new Array(27).fill(`${"-106 callgsubr ".repeat(15)}endchar`), globalSubroutines }),
    },
  });
  const body = `
    const [{ createShaper }, { loadFont }] = [await import("@x/core"), await import("@x/font")];
    return String(thrown(() => createShaper().shape(loadFont(readFileSync(0)), "${letters}", { direction: "ttb" })));`;
  expect(run(body, bytes)).toBe("LimitError: The font takes too many steps");
});
