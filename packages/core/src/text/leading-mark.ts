import { Property } from "@x/buffer/bits";
import { characterProperties } from "@x/unicode/internal";
import type { Plan } from "../plan/plan.ts";
import type { Workspace } from "../workspace.ts";

const DOTTED_CIRCLE = 0x25cc;

/** A mark at the very start of a paragraph has nothing to sit on. */
export function carryLeadingMark(buffer: Workspace, plan: Plan): void {
  const isBare = buffer.beginningOfText && buffer.start === 0 && buffer.has(0, Property.UnicodeMark);
  if (!isBare || !buffer.dottedCircle || plan.face.glyphFor(DOTTED_CIRCLE) === 0) return;
  buffer.insert(0, 0);
  buffer.setCodePoint(0, DOTTED_CIRCLE, characterProperties(DOTTED_CIRCLE));
}
