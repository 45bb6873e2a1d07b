import { CharacterKind } from "@x/buffer/bits";
import { type FeatureSetting, isBackward } from "@x/buffer/internal";
import { hasRange } from "../options/features.ts";
import type { Plan } from "../plan/plan.ts";
import type { Workspace } from "../workspace.ts";

const FRACTION_SLASH = 0x2044;

/**
 * A fraction slash with a digit on each side is a fraction bar. The number before a bar is a numerator, and the one
 * after it a denominator, so the 2 of "1⁄2⁄3" is both. Any other slash could become a bar if text were added.
 */
export function markFractions(buffer: Workspace, plan: Plan): void {
  const { fraction, numerator, denominator } = plan.masks;
  if (buffer.highestCodePoint < FRACTION_SLASH || !(fraction || (numerator && denominator))) return;
  const isForward = !isBackward(buffer.direction);
  for (let start = 0, end = 0; start < buffer.length; start = end) {
    end = start + 1;
    if (isDigitAt(buffer, start)) {
      while (isDigitAt(buffer, end)) end++;
      if (isBarAt(buffer, end)) tieToBar(buffer, start, end, end, fraction | (isForward ? numerator : denominator));
      if (isBarAt(buffer, start - 1))
        tieToBar(buffer, start, end, start - 1, fraction | (isForward ? denominator : numerator));
    } else if (buffer.codePoint(start) === FRACTION_SLASH) {
      if (isBarAt(buffer, start)) buffer.addMask(start, fraction);
      else buffer.unsafeToConcatenate(start, end);
      buffer.dependsOnWholeText();
    }
  }
}

function isDigitAt(buffer: Workspace, index: number): boolean {
  return index >= 0 && index < buffer.length && buffer.kind(index) === CharacterKind.DecimalNumber;
}

function isBarAt(buffer: Workspace, index: number): boolean {
  return isDigitAt(buffer, index - 1) && isDigitAt(buffer, index + 1) && buffer.codePoint(index) === FRACTION_SLASH;
}

/** Gives the number from `start` up to `end` its part in a fraction. */
function tieToBar(buffer: Workspace, start: number, end: number, bar: number, mask: number): void {
  for (let index = start; index < end; index++) buffer.addMask(index, mask);
  buffer.unsafeToBreak(Math.min(start, bar), Math.max(end, bar + 1));
}

/** Gives the caller's features their values within their ranges. */
export function markFeatureRanges(buffer: Workspace, plan: Plan, settings: readonly FeatureSetting[]): void {
  for (let number = 0; number < settings.length; number++) {
    const setting = settings[number];
    const feature = hasRange(setting) ? plan.features.requested.get(setting.tag) : undefined;
    if (!feature?.mask) continue;
    const bits = Math.imul(setting.value, feature.mask) & feature.valueMask;
    for (let index = 0; index < buffer.length; index++) {
      const cluster = buffer.cluster(index);
      if (cluster >= setting.start && cluster < setting.end) {
        buffer.setMask(index, (buffer.mask(index) & ~feature.valueMask) | bits);
      }
    }
  }
}
