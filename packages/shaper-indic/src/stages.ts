// The stages of the shaping model, in order.
import { FeatureFlag, type PlannedFeature, type Planner, type ScriptHooks } from "@x/buffer";
import { SyllableScanner } from "@x/script-kit";
import { reorderFinally } from "./final-reordering.ts";
import { ConsonantForms, FormFeature } from "./font-forms.ts";
import { reorderInitially } from "./initial-reordering.ts";
import { SCRIPTS, Trait } from "./scripts.ts";
import type { IndicPlan, Syllable } from "./syllable.ts";
import { SYLLABLE_TABLE } from "./tables.generated.ts";

const WHERE_FLAGGED = FeatureFlag.ManualJoiners | FeatureFlag.PerSyllable;
const EVERYWHERE = FeatureFlag.ManualJoiners | FeatureFlag.PerSyllable | FeatureFlag.Global;

/** In the order that they run, each as a stage of its own. */
const BASIC_FEATURES = {
  nukt: EVERYWHERE,
  akhn: EVERYWHERE,
  rphf: WHERE_FLAGGED,
  rkrf: EVERYWHERE,
  pref: WHERE_FLAGGED,
  blwf: WHERE_FLAGGED,
  abvf: WHERE_FLAGGED,
  half: WHERE_FLAGGED,
  pstf: WHERE_FLAGGED,
  vatu: EVERYWHERE,
  cjct: EVERYWHERE,
};

type Features = Record<keyof typeof BASIC_FEATURES | "init", PlannedFeature>;

const scanner = /* @__PURE__ */ new SyllableScanner(SYLLABLE_TABLE);

export function planStages(planner: Planner): void {
  identifySyllables(planner);
  planner.addPass("initial reordering", (buffer, font) => reorderInitially(buffer, font, syllable));
  const basicFeatures = applyBasicFeatures(planner);
  planner.addPass("final reordering", (buffer) => reorderFinally(buffer, syllable));
  const init = applyRemainingFeatures(planner);
  const syllable: Syllable = { plan: makePlan(planner, { ...basicFeatures, init }), start: 0, end: 0, base: 0 };
}

/** Stage 1. `locl` and `ccmp` follow at once, so that reordering asks the font about the glyphs that they make. */
function identifySyllables(planner: Planner): void {
  planner.addPass("syllables", (buffer) => scanner.scan(buffer));
  for (const tag of ["locl", "ccmp"]) planner.addFeature(tag, FeatureFlag.Global | FeatureFlag.PerSyllable);
}

/** Stage 3. */
function applyBasicFeatures(planner: Planner): Omit<Features, "init"> {
  const features: Record<string, PlannedFeature> = {};
  for (const [tag, flags] of Object.entries(BASIC_FEATURES)) {
    features[tag] = planner.addFeature(tag, flags);
    planner.endStage();
  }
  return features as Omit<Features, "init">;
}

/** Stage 5, in the order of the font's lookups. Returns `init`. */
function applyRemainingFeatures(planner: Planner): PlannedFeature {
  for (const tag of ["pres", "abvs", "blws", "psts", "haln"]) planner.addFeature(tag, EVERYWHERE);
  return planner.addFeature("init", WHERE_FLAGGED);
}

/** Stage 6. Every script gets `dist`, `abvm` and `blwm`. Indic fonts alone decide their marks' places and advances. */
export function applyRemainingPositioning(): ScriptHooks {
  return { zeroMarkAdvances: "never", fallbackPositioning: false };
}

function makePlan({ face, script, substitutionScriptTag }: Planner, features: Features): IndicPlan {
  const [halant, rephPlace, rephMode, traits] = SCRIPTS[script];
  const isOldFont = !substitutionScriptTag.endsWith("2");
  const withoutContext = !isOldFont && !(traits & Trait.ContextualForms);
  const [rphf, pref, blwf, vatu, pstf] = (["rphf", "pref", "blwf", "vatu", "pstf"] as const).map(
    (tag) => new FormFeature(features[tag], withoutContext),
  );
  const halantGlyph = face.glyphFor(halant);
  const consonantForms = new ConsonantForms(face.glyphCount, halantGlyph, [blwf, vatu], [pstf, pref]);
  // In Node 20, a spread would give each plan a hidden class of its own, which slows all the code that reads them.
  return {
    rphf,
    pref,
    blwf: features.blwf,
    abvf: features.abvf,
    half: features.half,
    pstf: features.pstf,
    init: features.init,
    rephPlace,
    rephMode,
    traits,
    isOldFont,
    halantGlyph,
    consonantForms,
  };
}
