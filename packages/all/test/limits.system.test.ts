import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { bundleProgram } from "@x/testing/program";
import { afterAll, expect, test } from "vitest";
import { CASES } from "./limits/cases.ts";

// Most cases take under a second and 200 MB. The caps are far above that, so that they only guard against a runaway.
const HEAP_MEGABYTES = 256;
const RESIDENT_MEGABYTES = 600;
const PROCESSOR_MILLISECONDS = 30_000;
const TIMEOUT = 100_000;

const program = await bundleProgram(new URL("limits/run-case.ts", import.meta.url), "source");
afterAll(program.remove);

test.for(Object.entries(CASES))("%s", async ([name, [expected]]) => {
  const args = [`--max-old-space-size=${HEAP_MEGABYTES}`, program.path, name];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: TIMEOUT });
  const { milliseconds, megabytes, ...outcome } = JSON.parse(stdout);
  const refusal = () => ({ error: "LimitError", message: expect.stringMatching(expected) });
  expect(outcome).toEqual(expected instanceof RegExp ? refusal() : { result: expected });
  expect(megabytes).toBeLessThan(RESIDENT_MEGABYTES);
  expect(milliseconds).toBeLessThan(PROCESSOR_MILLISECONDS);
});
