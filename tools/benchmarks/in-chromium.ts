// Runs our side of the benchmark in a page of Debian's Chromium.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { launchChromium } from "@x/testing/chromium";
import { serveFolder } from "@x/testing/server";
import { build } from "esbuild";
import type { Task, Timer, Workload } from "./tasks.ts";

/** A page that is isolated from other origins gets a finer clock. */
const ISOLATION = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };

const SCRIPT = `
  import * as all from "./packages/all/dist/index.js";
  import * as layout from "./packages/layout/dist/index.js";
  import { ourTimer } from "./tools/benchmarks/tasks.ts";
  globalThis.prepare = async (workload, task) => {
    const bytes = new Uint8Array(await (await fetch("font", { cache: "no-store" })).arrayBuffer());
    globalThis.timer = ourTimer({ all, layout }, { ...workload, bytes }, task);
  };`;

export interface Chromium {
  version: string;
  /** Only the latest timer works. */
  timer(workload: Workload, task: Task): Promise<Timer>;
  close(): Promise<void>;
}

export async function openChromium(): Promise<Chromium> {
  const folder = mkdtempSync(join(tmpdir(), "x-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  writeFileSync(
    join(folder, "index.html"),
    '<!doctype html><meta charset="utf-8"><script type="module" src="page.js"></script>',
  );
  await build({
    stdin: { contents: SCRIPT, resolveDir: fileURLToPath(new URL("../..", import.meta.url)) },
    // Without the project's paths, the built packages import one another and not the source.
    tsconfigRaw: "{}",
    bundle: true,
    format: "esm",
    outfile: join(folder, "page.js"),
  });
  const browser = await launchChromium();
  const server = await serveFolder(folder, 0, ISOLATION);
  const page = await browser.newPage();
  await page.goto(server.url);
  return {
    version: browser.version(),
    async timer({ bytes, ...rest }, task) {
      writeFileSync(join(folder, "font"), bytes);
      await page.evaluate(`prepare(${JSON.stringify(rest)}, "${task}")`);
      return (budget) => page.evaluate<number>(`timer(${budget})`);
    },
    async close() {
      server.stop();
      await browser.close();
    },
  };
}
