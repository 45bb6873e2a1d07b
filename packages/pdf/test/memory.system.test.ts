import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { bundleProgram } from "@x/testing/program";
import { afterAll, expect, test } from "vitest";
import { fontPath } from "./samples.ts";

/** Half of what the bare text of 600 pages takes. */
const TOLERATED_BYTES = 600_000;

async function measurer(file) {
  const program = await bundleProgram(new URL(file, import.meta.url), "source");
  afterAll(program.remove);
  return async (way) => {
    const { stdout } = await promisify(execFile)(process.execPath, [
      "--expose-gc",
      program.path,
      way,
      fontPath("Roboto"),
      import.meta.url,
    ]);
    return Number(stdout);
  };
}

const growth = await measurer("many-pages.ts");
const heldByPdfmake = await measurer("many-pdfmake-pages.ts");

test.each(["pdfkit", "jspdf", "pdf-lib"])("memory is flat over 1,000 pages of new words, with %s", async (host) => {
  expect(await growth(host)).toBeLessThan(TOLERATED_BYTES);
});

test("keeping the text of each page would show", async () => {
  expect(await growth("leak")).toBeGreaterThan(TOLERATED_BYTES);
});

test("pdfmake, which keeps all its pages, holds little more than alone", async () => {
  expect(await heldByPdfmake("shaped")).toBeLessThan(1.25 * (await heldByPdfmake("alone")));
});
