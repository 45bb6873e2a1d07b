// What passes between the thread that runs inputs and the one that watches it.

/** A text in a good font, with HarfBuzz's answer. */
export interface Control {
  family: string;
  text: string;
  expected: string;
}

export interface Assignment {
  seed: string;
  /** Inputs are numbered. `end` is exclusive. */
  start: number;
  end: number;
  /** For all the calls on one input, in milliseconds of processor time. */
  allowedTime: number;
  controls: Control[];
  /** Shared memory with the number of the input that is running; -1 before the first. */
  current: Int32Array;
}

export interface Finding {
  /** The seed and the input's number, such as "7/1234". */
  input: string;
  problem: string;
}

export interface Tally {
  allowedTime: number;
  inputs: number;
  /** By call, then by outcome. */
  calls: Record<string, Record<string, number>>;
  slowest: { input: string; time: number };
  findings: Finding[];
}

export function emptyTally(allowedTime: number): Tally {
  return { allowedTime, inputs: 0, calls: {}, slowest: { input: "", time: 0 }, findings: [] };
}

export function addTally(total: Tally, { inputs, calls, slowest, findings }: Tally): void {
  total.inputs += inputs;
  total.findings.push(...findings);
  if (slowest.time > total.slowest.time) total.slowest = slowest;
  for (const [call, outcomes] of Object.entries(calls)) {
    total.calls[call] ??= {};
    for (const [outcome, count] of Object.entries(outcomes)) {
      total.calls[call][outcome] = (total.calls[call][outcome] ?? 0) + count;
    }
  }
}
