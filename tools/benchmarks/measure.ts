import { type HeapProfiler, Session } from "node:inspector";
import type { LineShaper } from "./engines.ts";

type ProfileNode = HeapProfiler.SamplingHeapProfileNode;

const ROUNDS = 7;
const WARM_UP_MS = 300;
const ROUND_MS = 40;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Milliseconds for one pass over the lines, averaged over passes that fill `budget`. */
export function timePasses(shapeLine: LineShaper, lines: string[], budget: number): number {
  const start = performance.now();
  let passes = 0;
  do {
    for (const line of lines) shapeLine(line);
    passes++;
  } while (performance.now() - start < budget);
  return (performance.now() - start) / passes;
}

/** Times two engines in turn. The lead is a ratio within each round, since a machine's speed drifts between them. */
export function race(
  first: LineShaper,
  second: LineShaper,
  lines: string[],
): { first: number; second: number; lead: number } {
  const round = (budget: number): number[] => [timePasses(first, lines, budget), timePasses(second, lines, budget)];
  round(WARM_UP_MS);
  const rounds = Array.from({ length: ROUNDS }, () => round(ROUND_MS));
  return {
    first: median(rounds.map(([time]) => time)),
    second: median(rounds.map(([, time]) => time)),
    lead: median(rounds.map(([a, b]) => b / a)),
  };
}

function liveBytes(): number {
  // Array buffers are freed one collection late.
  for (let count = 0; count < 3; count++) globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that a warm call allocates. A pass in which V8 compiles a function has the compiler's too. */
export function allocatedBytes(shapeLine: LineShaper, lines: string[]): number {
  return median(Array.from({ length: 5 }, () => allocatedInOnePass(shapeLine, lines)));
}

/** The bytes for a call that the heap profiler attributes to the packages' code. */
function allocatedInOnePass(shapeLine: LineShaper, lines: string[]): number {
  const inPackages = ({ callFrame, selfSize, children }: ProfileNode, isInside: boolean): number => {
    const counts = isInside || /\/packages\/.*\/dist\//.test(callFrame.url);
    return children.reduce((sum, child) => sum + inPackages(child, counts), counts ? selfSize : 0);
  };
  const session = new Session();
  const sampling = {
    samplingInterval: 16,
    includeObjectsCollectedByMinorGC: true,
    includeObjectsCollectedByMajorGC: true,
  };
  let bytes = Number.NaN;
  session.connect();
  session.post("HeapProfiler.startSampling", sampling);
  for (const line of lines) shapeLine(line);
  session.post("HeapProfiler.stopSampling", (_, { profile }) => {
    bytes = inPackages(profile.head, false);
  });
  session.disconnect();
  return bytes / lines.length;
}

/** The bytes that stay alive with a newly opened font once it has shaped all the lines. */
export function retainedBytes(open: () => LineShaper, lines: string[]): number {
  const before = liveBytes();
  const shapers = Array.from({ length: 4 }, open);
  for (const shapeLine of shapers) for (const line of lines) shapeLine(line);
  return (liveBytes() - before) / shapers.length;
}

export function printRow(cells: (string | number)[], firstWidth = 20): void {
  const text = cells.map((cell) => (typeof cell === "number" ? Math.round(cell).toLocaleString("en") : cell));
  console.log(text.map((cell, index) => (index === 0 ? cell.padEnd(firstWidth) : cell.padStart(12))).join(""));
}
