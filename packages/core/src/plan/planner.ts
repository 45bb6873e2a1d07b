import { FeatureFlag } from "@x/buffer/bits";
import {
  type BufferPass,
  type Direction,
  isHorizontal,
  type PlannedFeature,
  type Planner,
  type ScriptHooks,
  type ScriptShaper,
} from "@x/buffer/internal";
import {
  batchLookups,
  type LayoutTable,
  type LayoutTables,
  type LookupBatch,
  layoutTags,
  type PlannedLookup,
  RANDOM_VALUE,
  type ScaledFont,
} from "@x/otl-tables/internal";
import { characterProperties } from "@x/unicode/internal";
import { type FeatureList, hasRange } from "../options/features.ts";
import type { Workspace } from "../workspace.ts";
import { FeaturePlan, type TableChoice } from "./feature-plan.ts";
import type { MappedFace } from "./mapped-face.ts";

/** Lookups that run without a break, and the module's pass after them. */
export interface Stretch {
  readonly batches: readonly LookupBatch[];
  readonly name: string;
  readonly pass: BufferPass | undefined;
}

/** Collects the features of one plan from the engine, the script's module and the caller. */
export class FeaturePlanner implements Planner {
  readonly substitutionScriptTag: string;
  readonly positioningScriptTag: string;
  readonly features: FeaturePlan;
  readonly characterProperties = characterProperties;

  /** By the number of the stage that each follows. */
  private readonly passes = new Map<number, [name: string, pass: BufferPass]>();

  constructor(
    readonly face: MappedFace,
    readonly script: string,
    readonly direction: Direction,
    readonly language: string,
    private readonly tables: LayoutTables,
    font: ScaledFont,
  ) {
    const [tags, languages] = layoutTags(script, language);
    const choose = (table: LayoutTable, variation: number): TableChoice => ({
      table,
      system: table.languageSystem(tags, languages),
      variation,
    });
    this.features = new FeaturePlan(
      choose(tables.substitutions, font.substitutionVariation),
      choose(tables.positionings, font.positioningVariation),
    );
    this.substitutionScriptTag = this.features.substitutions.system.scriptTag;
    this.positioningScriptTag = this.features.positionings.system.scriptTag;
  }

  addFeature(tag: string, flags = 0): PlannedFeature {
    return this.features.request(tag, flags, 1);
  }

  disableFeature(tag: string): void {
    this.features.request(tag, FeatureFlag.Global, 0);
  }

  fontHasFeature(tag: string): boolean {
    return this.features.isListed(tag);
  }

  endStage(): void {
    this.features.stage++;
  }

  addPass(name: string, pass: BufferPass): void {
    this.passes.set(this.features.stage++, [name, pass]);
  }

  compileSubstitutions(table: Uint8Array, features: readonly PlannedFeature[]): BufferPass {
    const lookups = features.map(({ mask }, index) => ({ index, feature: "fallback", mask, flags: 0 }));
    const opened = this.tables.openTable("GSUB", table);
    const batches = batchLookups(
      opened,
      lookups.filter(({ index, mask }) => mask && index < opened.lookupCount),
    );
    // The buffer that modules are handed is always the engine's own.
    return (buffer) => (buffer as Workspace).runBatches(batches);
  }

  /** Requests every feature in its order, and compiles them. */
  plan(shaper: ScriptShaper | undefined, { settings, lookupChanges }: FeatureList): ScriptHooks {
    this.addGlobal("rvrn");
    this.endStage();
    if (this.direction === "ltr") this.addGlobal("ltra ltrm");
    if (this.direction === "rtl") this.addGlobal("rtla");
    // These are turned on glyph by glyph.
    if (this.direction === "rtl") this.addFeature("rtlm");
    for (const tag of ["frac", "numr", "dnom"]) this.addFeature(tag);
    this.features.request("rand", FeatureFlag.Global | FeatureFlag.Random, RANDOM_VALUE);
    // Fonts use these four to act before or after a script's own features in HarfBuzz, whose answers we give.
    this.addGlobal("Harf HARF");
    const hooks = shaper?.plan(this) ?? {};
    this.addGlobal("Buzz BUZZ abvm blwm ccmp locl rlig");
    this.addGlobal("mark mkmk", FeatureFlag.ManualJoiners);
    if (isHorizontal(this.direction)) {
      this.addGlobal("calt clig curs dist liga rclt");
      this.addGlobal("kern", FeatureFlag.HasFallback);
    } else {
      this.addGlobal("vert", FeatureFlag.AnyScript);
    }
    for (const setting of settings) {
      this.features.request(setting.tag, hasRange(setting) ? 0 : FeatureFlag.Global, setting.value);
    }
    hooks.overrideFeatures?.();
    this.features.compile();
    lookupChanges?.apply(this.features);
    return hooks;
  }

  /** Stages with no pass between them only fix an order, so their lookups share batches. */
  stretches(): Stretch[] {
    const { substitutionStages, substitutions } = this.features;
    const stretches: Stretch[] = [];
    let lookups: PlannedLookup[] = [];
    substitutionStages.forEach((stage, number) => {
      lookups = lookups.concat(stage);
      const [name = "", pass] = this.passes.get(number) ?? [];
      if (!pass && number < substitutionStages.length - 1) return;
      stretches.push({ batches: batchLookups(substitutions.table, lookups), name, pass });
      lookups = [];
    });
    return stretches;
  }

  private addGlobal(tags: string, flags = 0): void {
    for (const tag of tags.split(" ")) this.addFeature(tag, FeatureFlag.Global | flags);
  }
}
