// Runs one case, in a process of its own, and prints what came of it: run-case NAME
import { processorTime } from "@x/testing/processor-time";
import { CASES } from "./cases.ts";

const call = CASES[process.argv[2]][1]();
const start = processorTime();
let outcome: object;
try {
  outcome = { result: call() };
} catch (error) {
  outcome = { error: error.name, message: error.message };
}
const milliseconds = processorTime() - start;
console.log(JSON.stringify({ ...outcome, milliseconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
