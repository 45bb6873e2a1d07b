import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { bundleProgram } from "@x/testing/program";
import { afterAll, expect, test } from "vitest";
import { NOVELTIES } from "./limits/novelties.ts";

/** For 3,000 more of a kind. Compiled code and the phase of a cache account for some of it. */
const TOLERATED_BYTES = 1_500_000;

const program = await bundleProgram(new URL("limits/run-novelty.ts", import.meta.url), "source");
afterAll(program.remove);

async function growth(name) {
  const { stdout } = await promisify(execFile)(process.execPath, ["--expose-gc", program.path, name]);
  return JSON.parse(stdout);
}

test.for(Object.keys(NOVELTIES).filter((name) => name !== "leak"))("memory levels off: %s", async (name) => {
  expect(await growth(name)).toBeLessThan(TOLERATED_BYTES);
});

test("a leak of 600 bytes a call would show", async () => {
  expect(await growth("leak")).toBeGreaterThan(TOLERATED_BYTES);
});
