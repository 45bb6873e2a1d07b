import { CharacterKind, Field } from "@x/buffer/bits";
import { isBackward } from "@x/buffer/internal";
import { mirrorOf } from "@x/unicode/internal";
import type { Plan } from "../plan/plan.ts";
import type { Workspace } from "../workspace.ts";

/** The characters that the vertical forms from U+FE10 and from U+FE30 stand for; 0 where there is none. */
const FROM_FE10 = [0xff0c, 0x3001, 0x3002, 0xff1a, 0xff1b, 0xff01, 0xff1f, 0x3016, 0x3017, 0x2026];
const FROM_FE30 = [
  0x2025, 0x2014, 0x2013, 0xff3f, 0xfe4f, 0xff08, 0xff09, 0xff5b, 0xff5d, 0x3014, 0x3015, 0x3010, 0x3011, 0x300a,
  0x300b, 0x3008, 0x3009, 0x300c, 0x300d, 0x300e, 0x300f, 0, 0, 0xff3b, 0xff3d,
];

function verticalFormOf(codePoint: number): number {
  if (FROM_FE10.includes(codePoint)) return 0xfe10 + FROM_FE10.indexOf(codePoint);
  return codePoint && FROM_FE30.includes(codePoint) ? 0xfe30 + FROM_FE30.indexOf(codePoint) : codePoint;
}

/** Swaps characters for their mirror images or vertical forms, where the direction calls for it and the font has them. */
export function orientCharacters(buffer: Workspace, plan: Plan): void {
  if (isBackward(plan.direction)) {
    for (let index = 0; index < buffer.length; index++) {
      // Only punctuation and symbols have mirror images. The rest are left to the font's `rtlm`.
      const canMirror = buffer.kind(index) === CharacterKind.Other;
      const isSwapped = canMirror && swapIfInFont(buffer, plan, index, mirrorOf(buffer.codePoint(index)));
      if (!isSwapped) buffer.addMask(index, plan.mirrorMask);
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
