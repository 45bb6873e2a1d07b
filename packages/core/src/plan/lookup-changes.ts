import type { LayoutTable, PlannedLookup } from "@x/otl-tables/internal";

/** The lookups that a plan's features have chosen, each list in the font's order. */
export interface ChosenLookups {
  readonly substitutions: { readonly table: LayoutTable };
  readonly positionings: { readonly table: LayoutTable };
  substitutionStages: PlannedLookup[][];
  positioningLookups: PlannedLookup[];
}

/** Turns single lookups on or off whatever the features say, as a JSTF table suggests for a line. */
export interface LookupChanges {
  /** Tells these changes from all others that are made with the same face, script and language. */
  readonly key: number;
  apply(lookups: ChosenLookups): void;
}
