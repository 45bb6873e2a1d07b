import { type Direction, isHorizontal, type ScriptHooks, type ScriptShaper, type TableHooks } from "@x/buffer/internal";
import { batchLookups, type LayoutTables, type LookupBatch, type ScaledFont } from "@x/otl-tables/internal";
import { scriptDirection } from "@x/unicode/internal";
import { hasRange } from "../options/features.ts";
import type { FeaturePlan } from "./feature-plan.ts";
import { MappedFace } from "./mapped-face.ts";
import type { Modules } from "./modules.ts";
import { FeaturePlanner, type Stretch } from "./planner.ts";
import { choosePositioning, type PositioningChoice } from "./positioning-choice.ts";
import type { PlanRequest } from "./request.ts";
import { chooseSubstitution, type SubstitutionChoice } from "./substitution-choice.ts";

/** The masks of the features that the engine itself turns on, glyph by glyph. Each is 0 if the font lacks it. */
export interface EngineMasks {
  readonly mirror: number;
  readonly fraction: number;
  readonly numerator: number;
  readonly denominator: number;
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
  readonly positioning: PositioningChoice;
  /** The packages that this font and script need, and the shaper lacks. */
  readonly missingPackages: readonly string[];

  /** Whether every step that looks beyond a grapheme tells the buffer so, which lets text be shaped by pieces. */
  readonly isLocal: boolean;

  readonly features: FeaturePlan;
  readonly masks: EngineMasks;
  readonly hasVerticalForms: boolean;
  readonly stretches: readonly Stretch[];
  readonly positioningBatches: readonly LookupBatch[];

  constructor(request: PlanRequest, font: ScaledFont, tables: LayoutTables) {
    const { modules, script, language } = request;
    // In Node 20, a spread gives each copy a hidden class of its own, which slows all the code that reads them.
    this.request = Object.assign({}, request);
    this.substitutionVariation = font.substitutionVariation;
    this.positioningVariation = font.positioningVariation;
    this.nativeDirection = scriptDirection(script);
    this.direction = request.direction ?? this.nativeDirection ?? "ltr";
    this.isHorizontal = isHorizontal(this.direction);
    this.face = new MappedFace(font.font.face, modules.scripts);

    const planner = new FeaturePlanner(this.face, script, this.direction, language, tables, font);
    const substitution = chooseSubstitution(modules, planner, tables);
    const { offered, substitute, shaper } = substitution;
    const hooks = planner.plan(shaper, request.features);
    this.hooks = isOurs(shaper) ? inOneForm(hooks) : hooks;
    this.positioning = choosePositioning(planner, tables, hooks, substitution);
    this.tableHooks = Object.assign({}, offered, { substitute, position: this.positioning.position });
    this.missingPackages = listMissingPackages(this, substitution);

    this.isLocal = hasLocalModules(modules, shaper) && hasLocalSteps(this);

    const { features } = planner;
    this.features = features;
    this.masks = engineMasks(features);
    this.hasVerticalForms = features.maskOf("vert") !== 0;
    this.stretches = substitute ? [] : planner.stretches();
    this.positioningBatches = this.positioning.usesGpos
      ? batchLookups(tables.positionings, features.positioningLookups)
      : [];
  }
}

/** Whether it is the default model or a local one, as only this project's can be. */
function isOurs(shaper: ScriptShaper | undefined): boolean {
  return shaper?.localPlan === shaper?.plan;
}

/**
 * The hooks that are read once planning is over. With one form for every script, the code that reads them stays fast in
 * a program that shapes many. An outsider's are left as they are, since they may use `this`.
 */
function inOneForm(hooks: ScriptHooks): ScriptHooks {
  return {
    prepareText: hooks.prepareText,
    normalization: hooks.normalization,
    keepsWhole: hooks.keepsWhole,
    decompose: hooks.decompose,
    reorderMarks: hooks.reorderMarks,
    compose: hooks.compose,
    joiningTypeOf: hooks.joiningTypeOf,
    assignMasks: hooks.assignMasks,
    finishGlyphs: hooks.finishGlyphs,
  };
}

function hasLocalModules({ sequences }: Modules, shaper: ScriptShaper | undefined): boolean {
  return isOurs(shaper) && sequences.every((module) => module.localJoin === module.joinSequences);
}

/** Apple's state machines, ranges of features and the reversal of a text are not watched. */
function hasLocalSteps({ tableHooks, positioning, request, direction, isHorizontal, nativeDirection }: Plan): boolean {
  const usesApple = tableHooks.substitute || tableHooks.position || tableHooks.track || positioning.needsAppleKerning;
  const native = isHorizontal ? (nativeDirection ?? direction) : "ttb";
  return !usesApple && direction === native && !request.features.settings.some(hasRange);
}

function engineMasks(features: FeaturePlan): EngineMasks {
  return {
    mirror: features.maskOf("rtlm"),
    fraction: features.maskOf("frac"),
    numerator: features.maskOf("numr"),
    denominator: features.maskOf("dnom"),
  };
}

function listMissingPackages({ face, request, positioning }: Plan, substitution: SubstitutionChoice): string[] {
  const has = (tag: string): boolean => face.table(tag) !== undefined;
  const hasAppleRules = substitution.prefersApple && (has("morx") || has("mort"));
  const needsApple = hasAppleRules || positioning.needsAppleKerning || (has("trak") && has("STAT"));
  const missing: string[] = [];
  if (substitution.missingPackage && !hasAppleRules) missing.push(substitution.missingPackage);
  if (needsApple && !request.modules.tables) missing.push("@x/aat");
  return missing;
}
