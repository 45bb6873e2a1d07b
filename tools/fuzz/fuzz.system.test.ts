import { loadFont } from "@x/all";
import { bundleProgram } from "@x/testing/program";
import { expect, onTestFinished, test } from "vitest";
import { fuzz } from "./fuzz.ts";
import { PROBES } from "./probes.ts";
import { allSeeds } from "./seeds/index.ts";

async function programOf(file) {
  const { path, remove } = await bundleProgram(new URL(file, import.meta.url), "source");
  onTestFinished(remove);
  return path;
}

test("every seed is a sound font", () => {
  const problems = allSeeds().flatMap(({ name, bytes }) => loadFont(bytes).problems.map((problem) => [name, problem]));
  expect(problems).toEqual([]);
});

test("a slice of inputs gives only results, FontError and LimitError", { timeout: 600_000 }, async () => {
  // The time allowed here only guards against a hang.
  const options = { seed: "slice", start: 0, end: 4000, allowedTime: 20_000 };
  const { findings, inputs, calls } = await fuzz({ program: await programOf("worker.ts"), ...options });
  expect(findings).toEqual([]);
  expect(inputs).toBe(options.end);
  expect(PROBES.filter(({ name }) => !calls[name]?.result)).toEqual([]);
});

test("an input that hangs or ends the thread is named, and the rest still run", async () => {
  const options = { seed: "s", start: 0, end: 6, allowedTime: 300 };
  const { findings, inputs } = await fuzz({ program: await programOf("test/faulty-worker.ts"), ...options });
  expect(findings).toEqual([
    { input: "s/2", problem: expect.stringContaining("hangs") },
    { input: "s/4", problem: expect.stringContaining("ends the thread") },
  ]);
  expect(inputs).toBe(6);
});
