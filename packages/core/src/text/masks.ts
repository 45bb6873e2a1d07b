import { CharacterKind } from "@x/buffer/bits";
import type { FeatureSetting } from "@x/buffer/internal";
import { hasRange } from "../options/features.ts";
import type { Plan } from "../plan/plan.ts";
import type { Workspace } from "../workspace.ts";

const FRACTION_SLASH = 0x2044;

/** Digits on both sides of a fraction slash become a numerator and a denominator. */
export function markFractions(buffer: Workspace, plan: Plan): void {
  const { fraction, numerator, denominator } = plan.masks;
  if (buffer.highestCodePoint < FRACTION_SLASH || !(fraction || (numerator && denominator))) return;
  const isForward = buffer.direction === "ltr" || buffer.direction === "ttb";
  const before = fraction | (isForward ? numerator : denominator);
  const after = fraction | (isForward ? denominator : numerator);
  for (let slash = 0; slash < buffer.length; slash++) {
    if (buffer.codePoint(slash) !== FRACTION_SLASH) continue;
    let start = slash;
    let end = slash + 1;
    while (start > 0 && buffer.kind(start - 1) === CharacterKind.DecimalNumber) start--;
    while (end < buffer.length && buffer.kind(end) === CharacterKind.DecimalNumber) end++;
    if (start === slash) buffer.unsafeToConcatenate(start, start + 1);
    if (end === slash + 1) buffer.unsafeToConcatenate(end - 1, end);
    if (start === slash || end === slash + 1) continue;
    buffer.unsafeToBreak(start, end);
    for (let index = start; index < end; index++) {
      buffer.addMask(index, index < slash ? before : index > slash ? after : fraction);
    }
  }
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
