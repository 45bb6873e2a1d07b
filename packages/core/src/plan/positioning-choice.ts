// Who positions: GPOS, Apple's `kerx`, the `kern` table, and for marks the engine itself.
import { isHorizontal, type KernSubtable, type ScriptHooks, type TableHooks } from "@x/buffer/internal";
import { isKernStateTable, type LayoutTables } from "@x/otl-tables/internal";
import type { FeaturePlanner } from "./planner.ts";
import type { SubstitutionChoice } from "./substitution-choice.ts";

export interface PositioningChoice {
  readonly kerningMask: number;
  readonly usesGpos: boolean;
  /** `kerx`, if it was chosen. */
  readonly position: TableHooks["position"];
  /** Empty unless `kern` is used. */
  readonly kernSubtables: readonly KernSubtable[];
  /** Whether the font's kerning is of a kind that only the table module applies. */
  readonly needsAppleKerning: boolean;
  readonly zeroMarkAdvances: ScriptHooks["zeroMarkAdvances"];
  /** Whether a mark that loses its advance moves back over its base, which is right when nothing else places it. */
  readonly shiftsZeroedMarks: boolean;
  readonly placesMarksByExtents: boolean;
}

export function choosePositioning(
  planner: FeaturePlanner,
  tables: LayoutTables,
  hooks: ScriptHooks,
  substitution: SubstitutionChoice,
): PositioningChoice {
  const { offered, substitute, isLeftToFont } = substitution;
  const { requested, positionings } = planner.features;
  const kerningTag = isHorizontal(planner.direction) ? "kern" : "vkrn";
  const kerningMask = requested.get(kerningTag)?.valueMask ?? 0;
  const allowsFallbacks = isLeftToFont ? offered.fallbackPositioning === true : hooks.fallbackPositioning !== false;

  const usesGpos = hasUsableGpos(planner, tables, hooks) && prefersGposToKerx(tables, substitution);
  const gposKerns = usesGpos && kerningMask !== 0 && positionings.system.featureIndices.has(kerningTag);
  // Beside a GPOS without kerning, HarfBuzz lets `kerx` displace `kern` and then does not apply it: see "cd" in
  // the case "neither kerx nor kern beside GSUB and a GPOS without kerning" of @x/aat's tests.
  const kerxDisplacesKern = !gposKerns && offered.position !== undefined;
  const kernSubtables = gposKerns || kerxDisplacesKern || !allowsFallbacks ? [] : tables.kernSubtables;
  const kernsByState = kernSubtables.some(isKernStateTable);
  const kernsAcross = kernSubtables.some((subtable) => subtable.isCrossStream);

  const marksAreUnplaced = !usesGpos && !kerxDisplacesKern && !kernsAcross;
  const keepsMarkAdvances = isLeftToFont || kerxDisplacesKern || kernsByState;
  return {
    kerningMask,
    usesGpos,
    position: usesGpos ? undefined : offered.position,
    kernSubtables,
    needsAppleKerning: kernsByState || kernsAcross || (!gposKerns && planner.face.table("kerx") !== undefined),
    zeroMarkAdvances: keepsMarkAdvances ? "never" : (hooks.zeroMarkAdvances ?? "after"),
    shiftsZeroedMarks: marksAreUnplaced && !substitute,
    placesMarksByExtents: marksAreUnplaced && allowsFallbacks,
  };
}

function hasUsableGpos({ positioningScriptTag }: FeaturePlanner, tables: LayoutTables, hooks: ScriptHooks): boolean {
  const requiredTag = hooks.requiredPositioningScriptTag ?? positioningScriptTag;
  return tables.positionings.isPresent && requiredTag === positioningScriptTag;
}

/** A font with both is positioned by the family of tables that substituted. */
function prefersGposToKerx(tables: LayoutTables, { offered, substitute }: SubstitutionChoice): boolean {
  return !offered.position || (!substitute && tables.substitutions.isPresent);
}
