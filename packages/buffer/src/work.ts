// Bounds the work that a font can cause in one call. Operations count only what lookups do, and one of them may hide
// a search of every subtable, a walk along the whole buffer or the reading of an outline.
import { Steps } from "./bits.ts";
import { LimitError } from "./errors.ts";

/** Calls are synchronous, so one meter serves them all. Outside a call that sets it, nothing is limited. */
const meter = { left: Infinity, outlineStepsLeft: 0 };

/** A step is about the work of looking at one glyph. Any loop whose length a font decides calls this. */
export function spendSteps(steps: number): void {
  meter.left -= steps;
  if (meter.left < 0) throw new LimitError("The font takes too many steps");
}

/** For points, deltas and tokens of outlines. These use up their own allowance first, and then ordinary steps. */
export function spendOutlineSteps(steps: number): void {
  const allowed = Math.min(steps, meter.outlineStepsLeft);
  meter.outlineStepsLeft -= allowed;
  spendSteps((steps - allowed) * Steps.OutlineStep);
}

/**
 * Gives the steps that were left, which the caller must put back when it ends. No limit is given as `undefined`, since
 * V8 would make an object of `Infinity` on every call.
 */
export function allowSteps(steps = Infinity, outlineSteps = 0): number | undefined {
  const { left } = meter;
  meter.outlineStepsLeft = outlineSteps;
  meter.left = steps;
  return left < Infinity ? left : undefined;
}

/** Counts `work` against the call that is under way, or else as a call of its own. */
export function metered<Result>(work: () => Result): Result {
  return meter.left < Infinity ? work() : withinSteps(work);
}

/** Runs `work` with the steps that any call is allowed. */
export function withinSteps<Result>(work: () => Result): Result {
  const outer = allowSteps(Steps.Call);
  try {
    return work();
  } finally {
    allowSteps(outer);
  }
}
