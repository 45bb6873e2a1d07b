// Runs inputs in a thread, and names the one that hangs it or exhausts its memory.
import { Worker } from "node:worker_threads";
import { googleFont, serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { processorTime } from "@x/testing/processor-time";
import { type Assignment, addTally, type Control, emptyTally, type Tally } from "./protocol.ts";

export interface FuzzOptions extends Omit<Assignment, "controls" | "current"> {
  /** The path of worker.ts, bundled. */
  program: string;
  /** Called with each part of the tally, as it comes. */
  onProgress?(part: Tally, total: Tally): void;
}

const CONTROL_TEXTS = [
  ["amiri", "affi"],
  ["amiri", "لَمْ"],
  ["noto-sans-gujarati", "ર્કિ"],
  ["noto-sans-thai", "น้ำ"],
];
const HEAP_MEGABYTES = 512;
/** An input is given up once it has taken this many times the allowed time. */
const PATIENCE = 3;
const WATCH_INTERVAL = 200;

function controls(): Control[] {
  return CONTROL_TEXTS.map(([family, text]) => {
    return { family, text, expected: serialize(referenceShape(openReferenceFont(googleFont(family)), text)) };
  });
}

/** Gives what stopped the thread, or `undefined` if it came to its end. */
function watch(worker: Worker, { current, allowedTime }: Assignment): Promise<string | undefined> {
  let [running, since] = [-1, 0];
  let cause: string | undefined;
  const timer = setInterval(() => {
    const number = Atomics.load(current, 0);
    if (number !== running) [running, since] = [number, processorTime()];
    if (running < 0 || processorTime() - since < PATIENCE * allowedTime) return;
    cause = `hangs: it was stopped after ${PATIENCE * allowedTime} ms`;
    worker.terminate();
  }, WATCH_INTERVAL);
  worker.on("error", (error) => {
    cause = `ends the thread: ${error.stack}`;
  });
  return new Promise<string | undefined>((resolve) => worker.on("exit", () => resolve(cause))).finally(() =>
    clearInterval(timer),
  );
}

export async function fuzz({ program, onProgress, ...range }: FuzzOptions): Promise<Tally> {
  const total = emptyTally(range.allowedTime);
  const record = (part: Tally): void => {
    addTally(total, part);
    onProgress?.(part, total);
  };
  const assignment = { ...range, controls: controls(), current: new Int32Array(new SharedArrayBuffer(4)) };
  while (assignment.start < assignment.end) {
    assignment.current[0] = -1;
    const resourceLimits = { maxOldGenerationSizeMb: HEAP_MEGABYTES, maxYoungGenerationSizeMb: HEAP_MEGABYTES / 4 };
    const worker = new Worker(program, { workerData: assignment, resourceLimits }).on("message", record);
    const problem = await watch(worker, assignment);
    if (problem === undefined) break;
    const number = assignment.current[0];
    if (number < 0) throw new Error(`The fuzzer does not start: it ${problem}`);
    // The inputs before it ran without a finding, though their tally is lost.
    const inputs = number + 1 - range.start - total.inputs;
    record({ ...emptyTally(0), inputs, findings: [{ input: `${range.seed}/${number}`, problem }] });
    assignment.start = number + 1;
  }
  return total;
}
