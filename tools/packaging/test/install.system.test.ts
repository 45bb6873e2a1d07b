// The project as others get it, outside the checkout and with no pnpm on the PATH. These tests use the npm registry.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { AMIRI, npmFont, npmFontPath, serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { publicEntries } from "../../build/entries.ts";
import { packAll, packageNames, ROOT, tool } from "../pack.ts";

const TEXT = "مَرْحَبًا بالعالم";
const FONT = npmFontPath(AMIRI);
const WEB_FONT = npmFontPath("@fontsource/amiri/files/amiri-arabic-400-normal.woff2");
const EXPECTED = serialize(referenceShape(openReferenceFont(npmFont(AMIRI)), TEXT));

const scratch = mkdtempSync(join(tmpdir(), "x-install-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function folder(name) {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

/** The environment of a new shell on a machine that has every program of this one but pnpm and the project's tools. */
function plainEnvironment() {
  const bin = folder("bin");
  const linked = new Set(["pnpm", "pnpx", "corepack", "turbo"]);
  for (const path of process.env.PATH.split(delimiter).filter(
    (path) => !path.includes("node_modules/.bin") && existsSync(path),
  )) {
    for (const program of readdirSync(path).filter((name) => !linked.has(name))) {
      symlinkSync(join(path, program), join(bin, program));
      linked.add(program);
    }
  }
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|userconfig|cache))|NODE_(ENV|PATH)|VITEST|INIT_CWD)/.test(name),
  );
  return { ...Object.fromEntries(inherited), PATH: bin };
}

const env = plainEnvironment();

function run(cwd, program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
  if (error?.code === "ENOENT") throw new Error(`${program} is missing: install the Debian package ${program}`);
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

function application(name, ...packages) {
  const path = folder(name);
  writeFileSync(join(path, "package.json"), '{ "private": true }');
  run(path, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return path;
}

/** A repository with the working tree's files, committed or not. */
function snapshot(name) {
  const path = folder(name);
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(path, file));
  run(path, "git", "init", "--quiet");
  run(path, "git", "add", "--all");
  run(
    path,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "--message=Snapshot",
  );
  return path;
}

/** For each entry: itself, and the names that `import` and `require` give. */
function exportedNames(path, entries) {
  const script = `Promise.all(${JSON.stringify(entries)}.map(async (entry) => [entry, Object.keys(await import(entry)), Object.keys(require(entry))]))
      .then((names) => console.log(JSON.stringify(names)))`;
  const names = JSON.parse(run(path, "node", "--no-experimental-require-module", "--eval", script));
  expect(names).toHaveLength(entries.length);
  return names;
}

/** The tests of an application that has the commands, and the whole engine as the package `library`. */
function testInstallation(library, install) {
  let path = "";
  beforeAll(() => {
    path = install();
  }, 1_800_000);
  const command = (name, ...args) => run(path, join(path, "node_modules/.bin", name), ...args);

  test("x-shape runs, with a legacy encoding too", () => {
    expect(command("x-shape", FONT, TEXT, "--no-glyph-names")).toBe(`${EXPECTED}\n`);
    writeFileSync(join(path, "korean.txt"), Uint8Array.of(0xb0, 0xa1));
    expect(command("x-shape", FONT, "--text-file=korean.txt", "--encoding=euc-kr", "--show-text")).toMatch(/^\(가\)/);
  });

  test("x-view runs", () => {
    command("x-view", FONT, TEXT, "-o", "out.png");
    expect(readFileSync(join(path, "out.png"), "latin1")).toMatch(/^\x89PNG/);
  });

  test("x-info runs, on WOFF2", () => {
    expect(JSON.parse(command("x-info", WEB_FONT, "--json")).packages).toEqual([
      "@x/core",
      "@x/shaper-arabic",
      "@x/woff",
    ]);
  });

  test.each([
    ["main.mjs", `import { loadFont, shape } from "${library}"; import { readFileSync } from "node:fs";`],
    ["main.cjs", `const { loadFont, shape } = require("${library}"); const { readFileSync } = require("node:fs");`],
  ])("%s shapes", (name, imports) => {
    const body = "console.log(JSON.stringify([...shape(loadFont(readFileSync(process.argv[2])), process.argv[3])]));";
    writeFileSync(join(path, name), imports + body);
    // Without the flag, `require` would quietly take ES modules, which earlier releases of Node 20 cannot.
    expect(serialize(JSON.parse(run(path, "node", "--no-experimental-require-module", name, FONT, TEXT)))).toBe(
      EXPECTED,
    );
  });

  test("the types hold for import and require", () => {
    const source = `import { loadFont, shape } from "${library}";
      export const advance: number = shape(loadFont(new Uint8Array()), "a", { direction: "rtl" }).xAdvance(0);
      // @ts-expect-error
      shape(loadFont(new Uint8Array()), "a", { direction: "up" });`;
    for (const name of ["typed.mts", "typed.cts"]) writeFileSync(join(path, name), source);
    expect(run(path, tool("tsc"), "--strict", "--noEmit", "--module", "node16", "typed.mts", "typed.cts")).toBe("");
  });

  return () => path;
}

describe("installed from packed tarballs", () => {
  const pathOf = testInstallation("@x/all", () => {
    const tarballs = packAll(folder("tarballs")).filter((tarball) => !basename(tarball).startsWith("x-shaping-"));
    return application("from-tarballs", ...tarballs);
  });

  test("every entry of every package exports the same names to import and to require", () => {
    const entries = packageNames().flatMap((name) => {
      const { exports } = JSON.parse(readFileSync(join(pathOf(), "node_modules/@x", name, "package.json"), "utf8"));
      return Object.keys(exports).flatMap((entry) => (entry.endsWith(".json") ? [] : [`@x/${name}${entry.slice(1)}`]));
    });
    const names = exportedNames(pathOf(), entries);
    for (const [entry, imported, required] of names) expect(required.sort(), entry).toEqual(imported.sort());
  });
});

describe("installed from a git URL", () => {
  const pathOf = testInstallation("x-shaping", () =>
    application("from-git", `git+${pathToFileURL(snapshot("repository"))}`),
  );

  const entries = Object.keys(publicEntries()).map((name) => `x-shaping/${name}`);

  test("each public entry is a subpath, with its package's exports under import and require", async () => {
    const names = exportedNames(pathOf(), entries);
    for (const [entry, imported, required] of names) {
      const expected = Object.keys(await import(publicEntries()[entry.replace("x-shaping/", "")])).sort();
      expect([imported.sort(), required.sort()], entry).toEqual([expected, expected]);
    }
  });

  test("the subpaths work together, with their types", () => {
    const source = `import { loadFont, shaper } from "x-shaping";
      import { layoutText } from "x-shaping/layout";
      import { withShaper } from "x-shaping/pdf";
      import { renderSvg } from "x-shaping/render";
      export const adapter = withShaper;
      export const draw = (bytes: Uint8Array): string => renderSvg(layoutText(shaper, [loadFont(bytes)], "a", { size: 9 }));`;
    for (const name of ["drawing.mts", "drawing.cts"]) writeFileSync(join(pathOf(), name), source);
    expect(run(pathOf(), tool("tsc"), "--strict", "--module", "node16", "drawing.mts", "drawing.cts")).toBe("");
    const script = `console.log(require("./drawing.cjs").draw(require("node:fs").readFileSync(${JSON.stringify(FONT)})))`;
    expect(run(pathOf(), "node", "--eval", script)).toContain("<path");
  });

  test("it brings no other package", () => {
    expect(readdirSync(join(pathOf(), "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["x-shaping"]);
  });
});

test("in a fresh clone, npm test and npm start set up, and do so again when that is stale", () => {
  const clone = snapshot("clone");
  expect(run(clone, "npm", "test", "--", "test-corpus")).toMatch(/\d+ passed/);
  expect(run(clone, "npm", "start")).toContain(EXPECTED);
  expect(run(clone, "git", "status", "--porcelain")).toBe("");

  const source = join(clone, "packages/cli/src/shape/shape-command.ts");
  writeFileSync(source, readFileSync(source, "utf8").replace('"x-shape"', '"x-edited"'));
  rmSync(join(clone, "packages/core/dist"), { recursive: true });
  rmSync(join(clone, "packages/all/node_modules"), { recursive: true });
  expect(run(clone, "npm", "start")).toContain(EXPECTED);
  expect(run(clone, "node", "packages/cli/dist/x-shape.js", "--version")).toMatch(/^x-edited /);
  expect(run(clone, "npx", "--no", "--", "x-shape", "--version")).toMatch(/^x-edited /);
}, 1_800_000);
