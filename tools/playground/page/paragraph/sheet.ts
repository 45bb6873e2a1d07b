// Draws the layout, the selection and the caret.
import type { Layout } from "@x/layout";
import { GlyphCache, renderCanvas } from "@x/render";
import { byId } from "../dom.ts";
import type { Selection } from "./selection.ts";

/** Around the layout, for ink that sticks out of its lines. */
export const MARGIN = 16;
const INK = "#1c2330";
const HIGHLIGHT = "#bcd7ff";
const CARET_THICKNESS = 2;

const cache = new GlyphCache();

function place(id: string, lengths: Record<string, number>): void {
  for (const [name, pixels] of Object.entries(lengths)) byId(id).style.setProperty(name, `${pixels}px`);
}

function placeCaret(layout: Layout, { focus }: Selection): void {
  const { x, y, height } = layout.caretAt(focus);
  const corner = { left: MARGIN + x, top: MARGIN + y };
  const isHorizontal = layout.writingMode === "horizontal-tb";
  place("keys", corner);
  place("caret", {
    ...corner,
    width: isHorizontal ? CARET_THICKNESS : height,
    height: isHorizontal ? height : CARET_THICKNESS,
  });
}

export function drawSheet(layout: Layout, selection: Selection): void {
  const canvas = byId<HTMLCanvasElement>("canvas");
  const [width, height] = [layout.width, layout.height].map((length) => Math.ceil(length) + 2 * MARGIN);
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  place("canvas", { width, height });
  placeCaret(layout, selection);
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.translate(MARGIN, MARGIN);
  context.fillStyle = HIGHLIGHT;
  for (const { x, y, width, height } of layout.selection(selection.anchor, selection.index)) {
    context.fillRect(x, y, width, height);
  }
  context.fillStyle = INK;
  renderCanvas(context, layout, { cache });
}
