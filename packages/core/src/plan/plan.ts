import { type Direction, isHorizontal, type KernSubtable, type ScriptHooks, type TableHooks } from "@x/buffer/internal";
import { applyKern, batchLookups, isKernStateTable, type LookupBatch, type ScaledFont } from "@x/otl-tables/internal";
import { scriptDirection } from "@x/unicode/internal";
import type { FeatureList } from "../options/features.ts";
import { faceData } from "./face-data.ts";
import type { FeaturePlan } from "./feature-plan.ts";
import { MappedFace } from "./mapped-face.ts";
import { chooseShaper, type Modules, missingPackage } from "./modules.ts";
import { FeaturePlanner, type Stretch } from "./planner.ts";

const PLANS_FOR_A_FACE = 64;

/** What a plan is found by. */
export interface PlanRequest {
  readonly shaperModules: Modules;
  script: string;
  /** `undefined` for the script's own. */
  direction: Direction | undefined;
  language: string;
  featureList: FeatureList;
}

/** Every decision that depends only on the face, the script and the options. */
export class Plan {
  readonly request: Readonly<PlanRequest>;
  readonly substitutionVariation: number;
  readonly positioningVariation: number;
  readonly direction: Direction;
  readonly isHorizontal: boolean;
  /** The direction of the script's horizontal lines, if it has one. */
  readonly nativeDirection: Direction | undefined;
  readonly face: MappedFace;
  readonly hooks: ScriptHooks;
  /** The table module's hooks that were chosen over the font's OpenType tables. */
  readonly tableHooks: TableHooks;
  readonly zeroMarkAdvances: ScriptHooks["zeroMarkAdvances"];
  readonly placesMarksByExtents: boolean;
  /** The packages that this font and script need, and the shaper lacks. */
  readonly missingPackages: string[] = [];

  readonly featurePlan: FeaturePlan;
  readonly mirrorMask: number;
  readonly fractionMask: number;
  readonly numeratorMask: number;
  readonly denominatorMask: number;
  readonly kerningMask: number;
  readonly hasVerticalForms: boolean;

  readonly stretches: readonly Stretch[];
  readonly usesGpos: boolean;
  readonly positioningBatches: readonly LookupBatch[];
  /** Empty unless `kern` is used. */
  readonly kernSubtables: readonly KernSubtable[];
  /** Whether a mark that loses its advance moves back over its base, which is right when nothing else places it. */
  readonly shiftsZeroedMarks: boolean;

  constructor(request: PlanRequest, font: ScaledFont) {
    this.substitutionVariation = font.substitutionVariation;
    this.positioningVariation = font.positioningVariation;
    const { shaperModules, script, language } = request;
    const { tables } = faceData(font.font.face);
    this.request = { ...request };
    this.nativeDirection = scriptDirection(script);
    this.direction = request.direction ?? this.nativeDirection ?? "ltr";
    this.isHorizontal = isHorizontal(this.direction);
    this.face = new MappedFace(font.font.face, shaperModules.scripts);
    const planner = new FeaturePlanner(this.face, script, this.direction, language, tables, font);
    const { definitions } = tables.substitutions;
    const glyphClassOf = definitions.glyphClasses ? (glyph: number) => definitions.classOf(glyph) : undefined;
    const offered = shaperModules.tables?.planTables(planner, { applyKern, glyphClassOf }) ?? {};

    // A font with Apple's substitutions has the script's rules in it, so the script's module must keep out.
    const prefersApple = this.isHorizontal || !tables.substitutions.isPresent;
    const substitute = prefersApple ? offered.substitute : undefined;
    const shaper = chooseShaper(shaperModules, planner);
    const missing = shaper ? undefined : missingPackage(shaperModules, planner);
    const hooks = planner.plan(substitute ? undefined : shaper, request.featureList.featureSettings);
    const isLeftToFont = substitute && (shaper || missing);
    const fallbackPositioning = isLeftToFont ? !!offered.fallbackPositioning : hooks.fallbackPositioning !== false;

    const features = planner.featurePlan;
    const kerningTag = this.isHorizontal ? "kern" : "vkrn";
    this.featurePlan = features;
    this.mirrorMask = features.maskOf("rtlm");
    this.fractionMask = features.maskOf("frac");
    this.numeratorMask = features.maskOf("numr");
    this.denominatorMask = features.maskOf("dnom");
    this.kerningMask = features.requested.get(kerningTag)?.valueMask ?? 0;
    this.hasVerticalForms = features.maskOf("vert") !== 0;

    const { requiredPositioningScriptTag: requiredTag = planner.positioningScriptTag } = hooks;
    const hasGpos = tables.positionings.isPresent && requiredTag === planner.positioningScriptTag;
    const usesGpos = hasGpos && (!offered.position || (!substitute && tables.substitutions.isPresent));
    const gposKerns = usesGpos && this.kerningMask !== 0 && features.positionings.system.featureIndices.has(kerningTag);
    const position = gposKerns ? undefined : offered.position;
    this.kernSubtables = gposKerns || position || !fallbackPositioning ? [] : tables.kernSubtables;
    const kernsByState = this.kernSubtables.some(isKernStateTable);
    const kernsAcross = this.kernSubtables.some((subtable) => subtable.isCrossStream);
    const marksAreUnplaced = !usesGpos && !position && !kernsAcross;
    this.shiftsZeroedMarks = marksAreUnplaced && !substitute;

    const has = (tag: string): unknown => this.face.table(tag);
    const hasAppleRules = prefersApple && (has("morx") || has("mort"));
    const needsApple =
      hasAppleRules || (!gposKerns && has("kerx")) || kernsByState || kernsAcross || (has("trak") && has("STAT"));
    if (missing && !hasAppleRules) this.missingPackages.push(missing);
    if (needsApple && !shaperModules.tables) this.missingPackages.push("@x/aat");
    // Beside a GPOS without kerning, the reference lets `kerx` displace `kern` and then does not apply it.
    this.tableHooks = { ...offered, substitute, position: usesGpos ? undefined : position };
    this.hooks = hooks;
    this.zeroMarkAdvances = isLeftToFont || position || kernsByState ? "never" : (hooks.zeroMarkAdvances ?? "after");
    this.placesMarksByExtents = fallbackPositioning && marksAreUnplaced;
    this.stretches = substitute ? [] : planner.stretches();
    this.usesGpos = usesGpos;
    this.positioningBatches = usesGpos ? batchLookups(tables.positionings, features.positioningLookups) : [];
  }
}

/** Finds the plan among the face's, or makes it. */
export function planFor(request: PlanRequest, font: ScaledFont): Plan {
  const { plans } = faceData(font.font.face);
  const { substitutionVariation, positioningVariation } = font;
  for (let index = 0; index < plans.length; index++) {
    const plan = plans[index];
    const known = plan.request;
    if (
      known.script === request.script &&
      known.shaperModules === request.shaperModules &&
      known.direction === request.direction &&
      known.language === request.language &&
      known.featureList.planKey === request.featureList.planKey &&
      plan.substitutionVariation === substitutionVariation &&
      plan.positioningVariation === positioningVariation
    ) {
      return plan;
    }
  }
  const plan = new Plan(request, font);
  // The plans have spent the budget of the face's tables, so all start afresh together.
  if (plans.push(plan) > PLANS_FOR_A_FACE) font.font.face.layoutData = undefined;
  return plan;
}
