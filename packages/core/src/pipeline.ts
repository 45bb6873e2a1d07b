// The stages of shaping, in order.
import { CharacterKind, Field, Property, Steps } from "@x/buffer/bits";
import { type FeatureSetting, isBackward } from "@x/buffer/internal";
import type { Font } from "@x/font/internal";
import type { GlyphDefinitions, ScaledFont } from "@x/otl-tables/internal";
import type { Run } from "./glyph-run.ts";
import { NO_FEATURES } from "./options/features.ts";
import type { Plan } from "./plan/plan.ts";
import { position } from "./position/positioning.ts";
import { joinSequences } from "./text/emoji-sequences.ts";
import { formClusters } from "./text/grapheme-clusters.ts";
import { hideIgnorables, removeIgnorables, showUnusedSelectors } from "./text/ignorables.ts";
import { carryLeadingMark } from "./text/leading-mark.ts";
import { markFeatureRanges, markFractions } from "./text/masks.ts";
import { turnToNativeDirection } from "./text/native-direction.ts";
import { normalize } from "./text/normalization.ts";
import { orientCharacters } from "./text/orientation.ts";
import { readText } from "./text/text-input.ts";
import type { Workspace } from "./workspace.ts";

/** Shapes the buffer's slice of its text into `run`. Without the caller's `settings`, no feature has a range. */
export function shapeSlice(
  buffer: Workspace,
  plan: Plan,
  scaled: ScaledFont,
  run: Run,
  settings: readonly FeatureSetting[] = NO_FEATURES.settings,
  onMissingModule?: (packageName: string) => void,
): void {
  const { font } = scaled;
  // A text may take many trials, so they have no allowance for outlines.
  readText(buffer, plan.features.defaultMask, buffer.seam < 0 ? font.face.byteLength * Steps.FontByteOutlines : 0);
  if (joinSequences(buffer, plan.request.modules)) onMissingModule?.("@x/shaper-emoji");
  buffer.lookups.startRun(scaled, plan.isHorizontal);
  prepareCharacters(buffer, plan, font, settings);
  substitute(buffer, plan, font, settings);
  position(buffer, plan, font, settings);
  run.takeGlyphs(buffer, finish(buffer, plan, font));
}

function prepareCharacters(buffer: Workspace, plan: Plan, font: Font, settings: readonly FeatureSetting[]): void {
  carryLeadingMark(buffer, plan);
  formClusters(buffer);
  turnToNativeDirection(buffer, plan);
  plan.hooks.prepareText?.(buffer, font);
  orientCharacters(buffer, plan);
  normalize(buffer, plan);
  markFractions(buffer, plan);
  plan.hooks.assignMasks?.(buffer, font);
  markFeatureRanges(buffer, plan, settings);
  buffer.steps?.report("normalization");
}

function substitute(buffer: Workspace, plan: Plan, font: Font, settings: readonly FeatureSetting[]): void {
  const { stretches } = plan;
  classifyGlyphs(buffer, plan.features.substitutions.table.definitions);
  plan.tableHooks.substitute?.(buffer, font, settings);
  if (plan.positioning.usesGpos) plan.tableHooks.removeDeleted?.(buffer, false);
  buffer.steps?.report("AAT substitution");
  for (let index = 0; index < stretches.length; index++) {
    const { batches, name, pass } = stretches[index];
    buffer.runBatches(batches);
    pass?.(buffer, font);
    buffer.steps?.report(name);
  }
}

function classifyGlyphs(buffer: Workspace, definitions: GlyphDefinitions): void {
  buffer.closeGap();
  const { records, length } = buffer;
  const hasClasses = definitions.glyphClasses !== 0;
  let summary = 0;
  for (let address = 0; address < length << Field.Shift; address += Field.Count) {
    const properties = records[address + Field.Properties];
    const glyphClass = hasClasses ? definitions.classOf(records[address + Field.Glyph]) : guessClass(properties);
    records[address + Field.Properties] = properties | glyphClass;
    summary |= glyphClass;
  }
  buffer.summary |= summary;
}

/** An ignorable is never taken for a mark, or lookups that ignore marks could not match variation selectors. */
function guessClass(properties: number): number {
  const isMark = (properties & (Property.KindMask | Property.Ignorable)) === CharacterKind.NonspacingMark;
  return isMark ? Property.MarkGlyph : Property.BaseGlyph;
}

/** Tells whether the glyphs are still to be reversed into visual order. */
function finish(buffer: Workspace, plan: Plan, font: Font): boolean {
  const { finishGlyphs } = plan.hooks;
  if (!plan.positioning.usesGpos) plan.tableHooks.removeDeleted?.(buffer, true);
  if (buffer.notFoundSelectorGlyph >= 0) showUnusedSelectors(buffer);
  const hides = (buffer.summary & Property.Ignorable) !== 0 && buffer.defaultIgnorables !== "preserve";
  const space = hides && buffer.defaultIgnorables === "hide" ? buffer.invisibleGlyph || plan.face.glyphFor(0x20) : 0;
  const removes = hides && space === 0;
  if (space !== 0) hideIgnorables(buffer, space);
  // Unless more is to be done in visual order, copying the glyphs out can reverse them at no cost.
  if (!removes && !finishGlyphs) return isBackward(buffer.direction);
  if (isBackward(buffer.direction)) buffer.reversePositioned();
  if (removes) removeIgnorables(buffer);
  finishGlyphs?.(buffer, font);
  buffer.closeGap();
  return false;
}
