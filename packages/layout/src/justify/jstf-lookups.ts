// Has the shaper turn lookups on and off, as one of JSTF's priorities says.
import { Mask } from "@x/buffer/bits";
import type { ShapeOptions } from "@x/core";
import type { JstfSuggestion } from "@x/otl-tables";
import type { LayoutTable, PlannedLookup } from "@x/otl-tables/internal";

/** A lookup that is turned on joins the last stage, in the order of the font's list, unless some stage has it. */
function changed(
  { lookupCount }: LayoutTable,
  stages: readonly PlannedLookup[][],
  enabled: readonly number[],
  disabled: readonly number[],
): PlannedLookup[][] {
  const planned = new Set(stages.flat().map(({ index }) => index));
  const added = [...new Set(enabled)]
    .filter((index) => index < lookupCount && !planned.has(index))
    .map((index) => ({ index, feature: "JSTF", mask: Mask.Global, flags: 0 }));
  const off = new Set(disabled);
  return stages
    .map((stage, number) =>
      number < stages.length - 1 ? stage : [...stage, ...added].sort((a, b) => a.index - b.index),
    )
    .map((stage) => stage.filter(({ index }) => !off.has(index)));
}

/** `undefined` if the priority, whose number is `level`, changes none. */
export function lookupChangesOf(suggestion: JstfSuggestion, level: number): ShapeOptions["lookupChanges"] {
  const substitutions = [suggestion.enabledSubstitutions, suggestion.disabledSubstitutions] as const;
  const positionings = [suggestion.enabledPositionings, suggestion.disabledPositionings] as const;
  if ([...substitutions, ...positionings].every(({ length }) => length === 0)) return undefined;
  return {
    key: level,
    apply(plan) {
      plan.substitutionStages = changed(plan.substitutions.table, plan.substitutionStages, ...substitutions);
      [plan.positioningLookups] = changed(plan.positionings.table, [plan.positioningLookups], ...positionings);
    },
  };
}
