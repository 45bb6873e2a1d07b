// Fuzzes the built packages. README.md in this folder explains the options.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { wholeNumber } from "@x/testing/arguments";
import { processorTime } from "@x/testing/processor-time";
import { bundleProgram } from "@x/testing/program";
import { fuzz } from "./fuzz.ts";
import { InputRunner } from "./inputs.ts";
import type { Tally } from "./protocol.ts";

const ALLOWED_TIME = 1000;
const INPUTS_IN_A_REPORT = 50_000;

function printProgress({ findings, inputs }: Tally, total: Tally): void {
  for (const { input, problem } of findings) console.log(`${input}: ${problem}`);
  if (total.inputs % INPUTS_IN_A_REPORT < inputs) console.error(`${total.inputs} inputs`);
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      inputs: { type: "string", default: "100000" },
      seed: { type: "string", default: "1" },
      only: { type: "string" },
      save: { type: "string" },
    },
  });
  const [seed, first = "0"] = values.only?.split("/") ?? [values.seed];
  const start = wholeNumber("only", first);
  const end = start + (values.only ? 1 : wholeNumber("inputs", values.inputs));
  if (values.save) writeFileSync(values.save, new InputRunner([]).make(`${seed}/${start}`).bytes);
  const { path, remove } = await bundleProgram(new URL("worker.ts", import.meta.url), "built");
  const options = { program: path, seed, start, end, allowedTime: ALLOWED_TIME, onProgress: printProgress };
  const { inputs, calls, slowest, findings } = await fuzz(options).finally(remove);
  console.table(calls);
  console.log(
    `${inputs} inputs in ${Math.round(processorTime() / 1000)} s of processor time, ${findings.length} findings. ` +
      `The slowest, ${slowest.input}, took ${Math.round(slowest.time)} ms.`,
  );
  process.exitCode = findings.length > 0 ? 1 : 0;
}

try {
  await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
