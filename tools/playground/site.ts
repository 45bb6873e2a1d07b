import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { npmFontPath } from "@x/testing";
import { googleFontPath } from "@x/testing/google-fonts";
import { build, type Metafile } from "esbuild";
import { fileNameOf, SAMPLES } from "./page/line/samples.ts";
import { FALLBACK_FONTS } from "./page/paragraph/fallback-fonts.ts";

const PAGE = fileURLToPath(new URL("page", import.meta.url));
const TSCONFIG = fileURLToPath(new URL("../../tsconfig.json", import.meta.url));

/** Each view is bundled apart, so that it fetches none of the other's code. */
async function buildView(folder: string, entryPoints: Record<string, string>): Promise<Metafile> {
  const { metafile } = await build({
    absWorkingDir: PAGE,
    entryPoints: Object.entries(entryPoints).map(([source, out]) => ({ in: source, out })),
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

/** Replaces `folder` with the page's files, which any static server can serve, and tells what went into the line view. */
export async function buildSite(folder: string): Promise<Metafile> {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, "fonts"), { recursive: true });
  for (const entry of [...SAMPLES, ...FALLBACK_FONTS]) {
    copyFileSync(googleFontPath(entry.font) ?? npmFontPath(entry.font), join(folder, "fonts", fileNameOf(entry)));
  }
  await buildView(folder, { "index.html": "index", "style.css": "style", "paragraph/main.ts": "paragraph" });
  return buildView(folder, { "line.html": "line", "line/main.ts": "line" });
}
