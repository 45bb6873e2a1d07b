// Prints how many more bytes are held late in a run than early in it: node --expose-gc run-novelty NAME
import { NOVELTIES } from "./novelties.ts";

// A cache that empties when it is full rises and falls, so each phase is sampled at several points of that cycle.
const PHASE = 1500;
const SAMPLE_INTERVAL = 214;

const meet = NOVELTIES[process.argv[2]]();

function mostHeld(start, end) {
  let most = 0;
  for (let number = start; number < end; number++) {
    meet(number);
    if ((end - 1 - number) % SAMPLE_INTERVAL > 0) continue;
    // The second collection waits for the first to free its buffers.
    gc();
    gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    most = Math.max(most, heapUsed + arrayBuffers);
  }
  return most;
}

const early = mostHeld(0, PHASE);
for (let number = PHASE; number < 2 * PHASE; number++) meet(number);
console.log(mostHeld(2 * PHASE, 3 * PHASE) - early);
