import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

function librariesBehind(name) {
  const { metafile } = buildSync({
    stdin: {
      contents: `export { ${name} } from "./index.js"`,
      resolveDir: fileURLToPath(new URL("../dist", import.meta.url)),
    },
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "error",
    // Without our own paths, which lead to the sources.
    tsconfigRaw: {},
  });
  const kept = Object.keys(Object.values(metafile.outputs)[0].inputs);
  return ["pako", "jpeg-js", "parse-xml", "color-name"].filter((library) =>
    kept.some((path) => path.includes(`/${library}/`)),
  );
}

test("a bundle keeps a library only if it is used", () => {
  expect(librariesBehind("colorPalettes")).toEqual([]);
  expect(librariesBehind("renderRgba")).toEqual(["pako", "jpeg-js", "parse-xml", "color-name"]);
});
