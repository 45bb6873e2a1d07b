import { CharacterKind, Property } from "@x/buffer/bits";
import { characterProperties } from "@x/unicode/internal";
import type { Plan } from "../plan/plan.ts";
import type { Workspace } from "../workspace.ts";

const DOTTED_CIRCLE = 0x25cc;
const FIRST_REGIONAL_INDICATOR = 0x1f1e6;

function isRegionalIndicator(codePoint: number): boolean {
  return codePoint >= FIRST_REGIONAL_INDICATOR && codePoint <= 0x1f1ff;
}

/** Whether the text could hold a sequence that only a sequence module knows. */
export function mayHaveSequences(buffer: Workspace): boolean {
  return buffer.highestCodePoint >= FIRST_REGIONAL_INDICATOR || (buffer.summary & Property.Joiner) !== 0;
}

/** Whether it does hold one: a flag, a skin tone, a tag, or a symbol joined by ZWJ. */
export function hasEmojiSequence(buffer: Workspace): boolean {
  for (let index = 1; index < buffer.length; index++) {
    const codePoint = buffer.codePoint(index);
    const isSymbol = (codePoint >= 0x2190 && codePoint < 0x2c00) || codePoint >> 12 === 0x1f;
    if (isSymbol && buffer.has(index - 1, Property.Joiner)) return true;
    if (isRegionalIndicator(codePoint) && isRegionalIndicator(buffer.codePoint(index - 1))) return true;
    if ((codePoint >= 0x1f3fb && codePoint <= 0x1f3ff) || (codePoint >= 0xe0020 && codePoint <= 0xe007f)) return true;
  }
  return false;
}

/** A mark at the very start of a paragraph has nothing to sit on. */
export function carryLeadingMark(buffer: Workspace, plan: Plan): void {
  const isBare = buffer.beginningOfText && buffer.start === 0 && buffer.has(0, Property.UnicodeMark);
  if (!isBare || !buffer.dottedCircle || plan.face.glyphFor(DOTTED_CIRCLE) === 0) return;
  buffer.insert(0, 0);
  buffer.setCodePoint(0, DOTTED_CIRCLE, characterProperties(DOTTED_CIRCLE));
}

export function formClusters(buffer: Workspace): void {
  if ((buffer.summary & Property.Continuation) === 0) return;
  const merges = buffer.clusterLevel % 3 === 0;
  // Each character still has a cluster of its own, so this does what `mergeGrapheme` would, with less work.
  for (let index = 1; index < buffer.length; index++) {
    if (!buffer.has(index, Property.Continuation)) continue;
    if (merges) buffer.setCluster(index, buffer.cluster(index - 1));
    else buffer.unsafeToBreak(index - 1, index + 1);
  }
}

/** Fonts expect their script's own direction, so text asked for in the other is reversed, grapheme by grapheme. */
export function turnToNativeDirection(buffer: Workspace, plan: Plan): void {
  const { direction } = plan;
  buffer.direction = direction;
  const native = plan.isHorizontal ? plan.nativeDirection : "ttb";
  if (native === undefined || native === direction || (native === "rtl" && isNumberOrFlag(buffer))) return;
  for (let start = 0, end = 0; start < buffer.length; start = end) {
    end = buffer.graphemeEnd(start);
    if (buffer.clusterLevel === 1) buffer.mergeClusters(start, end);
    buffer.reverse(start, end);
  }
  buffer.reverse(0, buffer.length);
  buffer.direction = native;
}

/** Numbers and flags run left to right in a right-to-left script too. */
function isNumberOrFlag(buffer: Workspace): boolean {
  let found = false;
  for (let index = 0; index < buffer.length; index++) {
    const kind = buffer.kind(index);
    if (kind === CharacterKind.Letter) return false;
    found ||= kind === CharacterKind.DecimalNumber || isRegionalIndicator(buffer.codePoint(index));
  }
  return found;
}
