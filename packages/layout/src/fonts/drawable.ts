// What fallback takes an output to draw, if the caller does not say.
import type { Font } from "@x/core";
import { hasUnreadableForms, perFace, unreadableForm } from "@x/font/internal";

export type CanDraw = (font: Font, glyph: number) => boolean;

const isDoubtful = /* @__PURE__ */ perFace(hasUnreadableForms);

/** A font with no shapes in any form passes: it can only be meant for measuring. */
const isReadable: CanDraw = ({ face }, glyph) => !isDoubtful(face) || unreadableForm(face, glyph) === undefined;

/** `undefined` if there is nothing to ask, as with nearly all fonts. */
export function drawingTest(fonts: readonly Font[], canDraw: CanDraw | undefined): CanDraw | undefined {
  if (fonts.length === 1) return undefined;
  return canDraw ?? (fonts.some(({ face }) => isDoubtful(face)) ? isReadable : undefined);
}
