import { CharacterKind } from "@x/buffer/bits";
import type { Plan } from "../plan/plan.ts";
import type { Workspace } from "../workspace.ts";
import { isRegionalIndicator } from "./emoji-sequences.ts";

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
