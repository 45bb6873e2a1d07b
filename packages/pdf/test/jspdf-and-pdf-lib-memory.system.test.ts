import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { bundleProgram } from "@x/testing/program";
import { afterAll, expect, test } from "vitest";
import { fontPath } from "./samples.ts";

/** Half of what the bare text of 600 pages takes. */
const TOLERATED_BYTES = 600_000;

const program = await bundleProgram(new URL("jspdf-and-pdf-lib-pages.ts", import.meta.url), "source");
afterAll(program.remove);

async function growth(host) {
  const { stdout } = await promisify(execFile)(process.execPath, [
    "--expose-gc",
    program.path,
    host,
    fontPath("Roboto"),
  ]);
  return Number(stdout);
}

test.each(["jspdf", "pdf-lib"])("memory is flat over 1,000 pages of new words, with %s", async (host) => {
  expect(await growth(host)).toBeLessThan(TOLERATED_BYTES);
});

test("keeping the text of each page would show", async () => {
  expect(await growth("leak")).toBeGreaterThan(TOLERATED_BYTES);
});
