// The thread that runs inputs. It can be stopped from outside if one hangs.
import { parentPort, workerData } from "node:worker_threads";
import { InputRunner } from "./inputs.ts";
import { type Assignment, emptyTally } from "./protocol.ts";

const INPUTS_IN_A_MESSAGE = 500;

const { seed, start, end, allowedTime, controls, current }: Assignment = workerData;
const runner = new InputRunner(controls);
let tally = emptyTally(allowedTime);
for (let number = start; number < end; number++) {
  Atomics.store(current, 0, number);
  runner.run(`${seed}/${number}`, tally);
  if (tally.inputs < INPUTS_IN_A_MESSAGE && tally.findings.length === 0 && number < end - 1) continue;
  parentPort?.postMessage(tally);
  tally = emptyTally(allowedTime);
}
