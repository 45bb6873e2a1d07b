import { Property } from "@x/buffer/bits";
import type { Font } from "@x/font/internal";
import type { Plan } from "../plan/plan.ts";
import type { Workspace } from "../workspace.ts";

const FIGURE_SPACE = 0x2007;
const PUNCTUATION_SPACE = 0x2008;
const NARROW_SPACE = 0x202f;
const MATHEMATICAL_SPACE = 0x205f;
const IDEOGRAPHIC_SPACE = 0x3000;
/** How many of each space from U+2000 to U+200A make an em. */
const PARTS_OF_AN_EM = [2, 1, 2, 1, 3, 4, 6, 0, 0, 5, 16];

/** Whether a space that the font lacks can be made from its ordinary space. */
export function hasFallbackWidth(codePoint: number): boolean {
  return (
    (codePoint >= 0x2000 && codePoint <= 0x200a) ||
    codePoint === 0xa0 ||
    codePoint === NARROW_SPACE ||
    codePoint === MATHEMATICAL_SPACE ||
    codePoint === IDEOGRAPHIC_SPACE
  );
}

export function sizeFallbackSpaces(buffer: Workspace, plan: Plan, font: Font): void {
  for (let index = 0; index < buffer.length; index++) {
    if ((buffer.properties(index) & (Property.FallbackSpace | Property.Ligated)) !== Property.FallbackSpace) continue;
    const codePoint = buffer.codePoint(index);
    if (plan.isHorizontal) buffer.setAdvance(index, advanceOf(codePoint, buffer.xAdvance(index), plan, font), 0);
    else buffer.setAdvance(index, 0, advanceOf(codePoint, buffer.yAdvance(index), plan, font));
  }
}

function advanceOf(codePoint: number, ordinary: number, plan: Plan, font: Font): number {
  const em = plan.isHorizontal ? font.xScale : -font.yScale;
  if (codePoint === 0xa0) return ordinary;
  if (codePoint === IDEOGRAPHIC_SPACE) return em;
  if (codePoint === NARROW_SPACE) return Math.trunc(ordinary / 2);
  if (codePoint === MATHEMATICAL_SPACE) return Math.trunc((em * 4) / 18);
  if (codePoint !== FIGURE_SPACE && codePoint !== PUNCTUATION_SPACE) {
    return Math.sign(em) * Math.round(Math.abs(em) / PARTS_OF_AN_EM[codePoint - 0x2000]);
  }
  const models = codePoint === FIGURE_SPACE ? "0123456789" : ".,";
  for (let model = 0; model < models.length; model++) {
    const glyph = plan.face.glyphFor(models.charCodeAt(model));
    if (glyph !== 0) return plan.isHorizontal ? font.horizontalAdvance(glyph) : font.verticalAdvance(glyph);
  }
  return ordinary;
}
