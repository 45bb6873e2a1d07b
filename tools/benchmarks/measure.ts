import { type HeapProfiler, Session } from "node:inspector";
import type { LineShaper } from "./engines.ts";
import { median } from "./race.ts";

type ProfileNode = HeapProfiler.SamplingHeapProfileNode;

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

/** The bytes that `work` leaves alive. */
export function retainedBytes(work: () => void): number {
  const before = liveBytes();
  work();
  return liveBytes() - before;
}

export function printRow(cells: (string | number)[], firstWidth = 20): void {
  const text = cells.map((cell) => (typeof cell === "number" ? Math.round(cell).toLocaleString("en") : cell));
  console.log(text.map((cell, index) => (index === 0 ? cell.padEnd(firstWidth) : cell.padStart(12))).join(""));
}
