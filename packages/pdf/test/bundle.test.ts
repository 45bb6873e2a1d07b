import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

test.each([
  ["index", false],
  ["pdfmake", false],
  ["react-pdf", false],
  ["jspdf", true],
  ["pdf-lib", true],
])("%s loads no library but pako, and has Brotli only if its host has no fontkit", (entry, hasBrotli) => {
  const { metafile, outputFiles, warnings } = buildSync({
    entryPoints: [fileURLToPath(new URL(`../dist/${entry}.js`, import.meta.url))],
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
    // Without our own paths, which lead to the sources.
    tsconfigRaw: {},
  });
  const libraries = Object.keys(metafile.inputs).flatMap((path) => /\.pnpm\/([^/]+)/.exec(path)?.[1] ?? []);
  expect(libraries).toEqual([expect.stringMatching(/^pako@/)]);
  expect(outputFiles[0].text.includes("function BrotliDecompress")).toBe(hasBrotli);
  expect(warnings).toEqual([]);
});
