import { Field, Position, Property } from "@x/buffer/bits";
import { type FeatureSetting, isBackward } from "@x/buffer/internal";
import { type Font, round } from "@x/font/internal";
import { applyKern, resolveAttachments } from "@x/otl-tables/internal";
import type { Plan } from "../plan/plan.ts";
import { collapseIgnorables } from "../text/ignorables.ts";
import type { Workspace } from "../workspace.ts";
import { placeMarksByExtents, zeroAdvance } from "./fallback-marks.ts";
import { sizeFallbackSpaces } from "./fallback-spaces.ts";

export function position(buffer: Workspace, plan: Plan, font: Font, settings: readonly FeatureSetting[]): void {
  const { tableHooks, positioning } = plan;
  const { kerningMask, kernSubtables } = positioning;
  const { steps } = buffer;
  buffer.clearPositions();
  if (plan.isHorizontal) setHorizontalAdvances(buffer, font);
  else setVerticalAdvances(buffer, font);
  if (buffer.summary & Property.FallbackSpace) sizeFallbackSpaces(buffer, plan, font);
  if (positioning.zeroMarkAdvances === "before") zeroMarkAdvances(buffer, plan);
  if (steps) steps.hasPositions = true;
  steps?.report("advances");

  buffer.runBatches(plan.positioningBatches);
  tableHooks.position?.(buffer, font, kerningMask);
  if (kernSubtables.length > 0) applyKern(buffer, font, kerningMask, kernSubtables, tableHooks);
  tableHooks.track?.(buffer, font, settings);
  steps?.report("kerning and tracking");

  if (positioning.zeroMarkAdvances === "after") zeroMarkAdvances(buffer, plan);
  if (buffer.summary & Property.Ignorable && buffer.defaultIgnorables === "hide")
    collapseIgnorables(buffer, plan.isHorizontal);
  tableHooks.collapseDeleted?.(buffer);
  resolveAttachments(buffer);
  if (font.slant !== 0 && plan.isHorizontal) slantOffsets(buffer, font);
  if (positioning.placesMarksByExtents && buffer.summary & (Property.UnicodeMark | Property.Ignorable)) {
    placeMarksByExtents(buffer, plan, font);
  }
  steps?.report("mark placement");
}

function setHorizontalAdvances({ records, positions, length }: Workspace, font: Font): void {
  for (let address = 0; address < length << Field.Shift; address += Field.Count) {
    positions[address + Position.XAdvance] = font.horizontalAdvance(records[address + Field.Glyph]);
  }
}

/** Glyphs are drawn from their horizontal origin, so the offset leads there from the vertical one. */
function setVerticalAdvances(buffer: Workspace, font: Font): void {
  for (let index = 0; index < buffer.length; index++) {
    const glyph = buffer.glyph(index);
    buffer.setAdvance(index, 0, font.verticalAdvance(glyph));
    buffer.setOffset(index, -font.verticalOriginX(glyph), -font.verticalOriginY(glyph));
  }
}

/** A raised glyph follows the synthetic slant. Marks placed by their extents come later: those are slanted already. */
function slantOffsets(buffer: Workspace, { slant, xScale, yScale }: Font): void {
  const ratio = Math.fround(Math.fround(Math.fround(slant) * xScale) / yScale);
  for (let index = 0; index < buffer.length; index++) {
    const yOffset = buffer.yOffset(index);
    buffer.setOffset(index, buffer.xOffset(index) + round(ratio * yOffset), yOffset);
  }
}

function zeroMarkAdvances(buffer: Workspace, plan: Plan): void {
  if ((buffer.summary & Property.MarkGlyph) === 0) return;
  // In backward text a mark already hangs over its base, which is drawn after it.
  const shifts = plan.positioning.shiftsZeroedMarks && !isBackward(buffer.direction);
  for (let index = 0; index < buffer.length; index++) {
    if (buffer.has(index, Property.MarkGlyph)) zeroAdvance(buffer, index, shifts);
  }
}
