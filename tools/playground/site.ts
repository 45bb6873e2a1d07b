import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { npmFontPath } from "@x/testing";
import { googleFontPath } from "@x/testing/google-fonts";
import { build, type Metafile } from "esbuild";
import { fileNameOf, SAMPLES } from "./page/samples.ts";

const PAGE = fileURLToPath(new URL("page", import.meta.url));
const TSCONFIG = fileURLToPath(new URL("../../tsconfig.json", import.meta.url));

/** Replaces `folder` with the page's files, which any static server can serve, and tells what went into each. */
export async function buildSite(folder: string): Promise<Metafile> {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, "fonts"), { recursive: true });
  for (const sample of SAMPLES) {
    copyFileSync(googleFontPath(sample.font) ?? npmFontPath(sample.font), join(folder, "fonts", fileNameOf(sample)));
  }
  const { metafile } = await build({
    entryPoints: ["index.html", "style.css", "main.ts"].map((file) => join(PAGE, file)),
    loader: { ".html": "copy" },
    outdir: folder,
    chunkNames: "code/[name]-[hash]",
    tsconfig: TSCONFIG,
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: "es2022",
    metafile: true,
  });
  return metafile;
}
