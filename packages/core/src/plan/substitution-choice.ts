// Who substitutes: GSUB under a script's module, or Apple's `morx` alone.
import { isHorizontal, type PlanSubject, type ScriptShaper, type TableHooks } from "@x/buffer/internal";
import { applyKern, type LayoutTables } from "@x/otl-tables/internal";
import { missingScriptPackage } from "./missing-packages.ts";
import { chooseShaper, type Modules } from "./modules.ts";

export interface SubstitutionChoice {
  /** All that the table module could do with this font. */
  readonly offered: TableHooks;
  /** Whether Apple's substitutions, if the font has them, come before its GSUB. */
  readonly prefersApple: boolean;
  /** Apple's substitutions, if they were chosen. */
  readonly substitute: TableHooks["substitute"];
  /** The script's module, unless there is none or it must keep out. */
  readonly shaper: ScriptShaper | undefined;
  /** The package of the script's module, if the caller left it out. */
  readonly missingPackage: string | undefined;
  /** Whether the script has a model of its own, whose work Apple's substitutions do. */
  readonly isLeftToFont: boolean;
}

export function chooseSubstitution(modules: Modules, subject: PlanSubject, tables: LayoutTables): SubstitutionChoice {
  const { definitions, isPresent: hasGsub } = tables.substitutions;
  const glyphClassOf = definitions.glyphClasses ? (glyph: number) => definitions.classOf(glyph) : undefined;
  const offered = modules.tables?.planTables(subject, { applyKern, glyphClassOf }) ?? {};
  const prefersApple = isHorizontal(subject.direction) || !hasGsub;
  const substitute = prefersApple ? offered.substitute : undefined;
  const shaper = chooseShaper(modules, subject);
  const missingPackage = shaper ? undefined : missingScriptPackage(modules, subject);
  return {
    offered,
    prefersApple,
    substitute,
    // A font with Apple's substitutions has the script's rules in it.
    shaper: substitute ? undefined : shaper,
    missingPackage,
    isLeftToFont: substitute !== undefined && (shaper !== undefined || missingPackage !== undefined),
  };
}
