import { CharacterKind, Field } from "@x/buffer/bits";
import { isBackward } from "@x/buffer/internal";
import { mirrorOf } from "@x/unicode/internal";
import type { Plan } from "../plan/plan.ts";
import type { Workspace } from "../workspace.ts";

/** The characters that the vertical forms from U+FE10 and from U+FE30 stand for; a space where there is none. */
const FROM_FE10 = "，、。：；！？〖〗…";
const FROM_FE30 = "‥—–＿﹏（）｛｝〔〕【】《》〈〉「」『』  ［］";

function verticalFormOf(codePoint: number): number {
  if (codePoint === 0x20 || codePoint > 0xffff) return codePoint;
  const character = String.fromCharCode(codePoint);
  if (FROM_FE10.includes(character)) return 0xfe10 + FROM_FE10.indexOf(character);
  return FROM_FE30.includes(character) ? 0xfe30 + FROM_FE30.indexOf(character) : codePoint;
}

/** Swaps characters for their mirror images or vertical forms, where the direction calls for it and the font has them. */
export function orientCharacters(buffer: Workspace, plan: Plan): void {
  if (isBackward(plan.direction)) {
    for (let index = 0; index < buffer.length; index++) {
      // Only punctuation and symbols have mirror images. The rest are left to the font's `rtlm`.
      const canMirror = buffer.kind(index) === CharacterKind.Other;
      const isSwapped = canMirror && swapIfInFont(buffer, plan, index, mirrorOf(buffer.codePoint(index)));
      if (!isSwapped) buffer.addMask(index, plan.masks.mirror);
    }
  }
  if (!plan.isHorizontal && !plan.hasVerticalForms) {
    for (let index = 0; index < buffer.length; index++) {
      swapIfInFont(buffer, plan, index, verticalFormOf(buffer.codePoint(index)));
    }
  }
}

function swapIfInFont(buffer: Workspace, plan: Plan, index: number, codePoint: number): boolean {
  if (codePoint === buffer.codePoint(index) || plan.face.glyphFor(codePoint) === 0) return false;
  buffer.records[buffer.addressOf(index) + Field.CodePoint] = codePoint;
  return true;
}
