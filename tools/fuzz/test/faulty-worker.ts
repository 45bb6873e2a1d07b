// Stands in for worker.ts: input 2 never ends, and input 4 throws past every handler.
import { parentPort, workerData } from "node:worker_threads";
import { emptyTally } from "../protocol.ts";

for (let number = workerData.start; number < workerData.end; number++) {
  Atomics.store(workerData.current, 0, number);
  while (number === 2);
  if (number === 4) throw new Error("A fault");
  parentPort.postMessage({ ...emptyTally(0), inputs: 1 });
}
