// Follows the section "A PDF" of the README in an empty folder, with the packed packages. It uses the npm registry.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { openReferenceFont } from "@x/testing/harfbuzz";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { packAll, ROOT, tool } from "../../../tools/packaging/pack.ts";
import { pdfjsLines, pdfjsText, wordsOf } from "./documents.ts";
import { referenceLine } from "./ink.ts";
import { expectPicture, popplerFonts, popplerText } from "./poppler.ts";

const section = /^## A PDF\n([\s\S]*?)(?=^## |(?![\s\S]))/m.exec(readFileSync(join(ROOT, "README.md"), "utf8"))[1];
// The README names the root package. The packed packages have the same entries, under the names of the manual.
const names = ["@x/all", "@x/pdf", .../^npm install (.*)$/m.exec(section)[1].split(" ")];
const example = /^```js\n([\s\S]*?)^```/m
  .exec(section)[1]
  .replace('"x-shaping"', '"@x/all"')
  .replace('"x-shaping/', '"@x/');
const text = [.../const text =([^;]*);/.exec(example)[1].matchAll(/"(.*?)"/g)].map(([, part]) => part).join("");

const scratch = mkdtempSync(join(tmpdir(), "x-pdf-"));
const folder = join(scratch, "application");
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|userconfig|cache))|NODE_PATH)/.test(name)),
);
const run = (program, ...args) => execFileSync(program, args, { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
const install = (...packages) => run("npm", "install", "--no-audit", "--no-fund", ...packages);
let file = Buffer.alloc(0);

/** Our packages among `wanted`, and those that they depend on, which a registry would supply. */
function withDependencies(wanted) {
  const ours = new Set(wanted.filter((name) => name.startsWith("@x/")));
  for (const name of ours) {
    const manifest = JSON.parse(readFileSync(join(ROOT, "packages", basename(name), "package.json"), "utf8"));
    for (const other of Object.keys(manifest.dependencies ?? {})) if (other.startsWith("@x/")) ours.add(other);
  }
  return [...ours];
}

beforeAll(() => {
  mkdirSync(folder);
  const tarballs = packAll(scratch);
  const tarballOf = (name) => tarballs.find((path) => new RegExp(`^x-${basename(name)}-\\d`).test(basename(path)));
  install(
    "--prefix",
    ".",
    ...withDependencies(names).map(tarballOf),
    ...names.filter((name) => !name.startsWith("@x/")),
  );
  writeFileSync(join(folder, "example.mjs"), example);
  run("node", "example.mjs");
  file = readFileSync(
    join(
      folder,
      readdirSync(folder).find((name) => name.endsWith(".pdf")),
    ),
  );
});

afterAll(() => rmSync(scratch, { recursive: true }));

test("the paragraph has English, Gujarati and Arabic, and wraps", async () => {
  for (const script of ["Latin", "Gujarati", "Arabic"]) expect(text).toMatch(new RegExp(`\\p{Script=${script}}`, "u"));
  expect(text).not.toContain("\\n");
  expect((await pdfjsLines(file)).length).toBeGreaterThan(2);
  expect(popplerFonts(file)).toEqual(Array(2).fill(expect.stringMatching(/yes yes yes/)));
});

test("its words copy out as typed", async () => {
  expect(wordsOf(popplerText(file))).toEqual(wordsOf(text));
  expect(wordsOf(await pdfjsText(file))).toEqual(wordsOf(text));
});

test("each line looks as HarfBuzz shapes it, with Arabic words from right to left", async () => {
  const paths = example.match(/node_modules\/[^"]+\.ttf/g);
  const [first, arabic] = paths.map((path) => openReferenceFont(readFileSync(join(folder, path))));
  const size = Number(/fontSize\((\d+)\)/.exec(example)[1]);
  const runsOf = (line) =>
    line
      .match(/\p{sc=Arab}+( \p{sc=Arab}+)*|\p{sc=Gujr}[^\p{sc=Latn}\p{sc=Arab}]*|[^\p{sc=Gujr}\p{sc=Arab}]+/gu)
      .flatMap((part) => {
        if (!/\p{sc=Arab}/u.test(part)) return [[first, part]];
        return part
          .split(/( )/)
          .reverse()
          .map((word) => [word === " " ? first : arabic, word]);
      });
  const [lines, copied] = [await pdfjsLines(file), (await pdfjsText(file)).split("\n")];
  const glyphs = lines.flatMap(
    ({ left, baseline }, index) => referenceLine(runsOf(copied[index]), size, left, baseline).glyphs,
  );
  await expectPicture(file, glyphs, size);
});

test("it works through require, and bundles for a browser", () => {
  const required = example.replace(/import (.*) from (".*");/g, "const $1 = require($2);");
  writeFileSync(join(folder, "example.cjs"), required.replace(/"[\w-]+\.pdf"/, '"required.pdf"'));
  run("node", "example.cjs");
  expect(wordsOf(popplerText(readFileSync(join(folder, "required.pdf"))))).toEqual(wordsOf(text));
  const stdin = { contents: 'export * from "@x/pdf";', resolveDir: folder };
  const { metafile } = buildSync({ stdin, bundle: true, platform: "browser", write: false, metafile: true });
  expect(Object.keys(metafile.inputs).filter((path) => /node_modules\/(pdfkit|pdf-lib)\//.test(path))).toEqual([]);
});

test("the types fit those of PDFKit and pdf-lib", () => {
  install("@types/pdfkit", "@types/node@20", "pdf-lib");
  const source = `import { loadFont, shaper } from "@x/all";
    import { withShaper } from "@x/pdf";
    import { embedFont } from "@x/pdf/pdf-lib";
    import { PDFDocument, rgb } from "pdf-lib";
    import Pdfkit from "pdfkit";
    const doc = withShaper(new Pdfkit(), shaper).fontSize(9).font(["a", loadFont(new Uint8Array())]);
    doc.font("a", { wght: 700 }).text("a", { direction: "rtl", align: "right" }).moveDown().text("b", 1, 2).end();
    // @ts-expect-error
    doc.text("a", { direction: "up" });
    export const draw = (pdf: PDFDocument): number =>
      embedFont(pdf, shaper, new Uint8Array()).drawText(pdf.addPage(), "a", { color: rgb(1, 0, 0), maxWidth: 9 }).height;`;
  for (const name of ["typed.mts", "typed.cts"]) writeFileSync(join(folder, name), source);
  expect(run(tool("tsc"), "--strict", "--noEmit", "--module", "node16", "typed.mts", "typed.cts")).toBe("");
});
