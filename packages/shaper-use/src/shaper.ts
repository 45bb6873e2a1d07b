import {
  FeatureFlag,
  Mask,
  type PlannedFeature,
  type Planner,
  type PlanSubject,
  Property,
  type ScriptHooks,
  type ScriptShaper,
} from "@x/buffer";
import { invalidSequenceBreaker, planJoining } from "@x/script-kit";
import { characterProperties } from "@x/unicode";
import { Class } from "./classes.ts";
import { reorder } from "./reorder.ts";
import { classifySubstitutes, forgetSubstitutions, markRephaCandidates } from "./reordering-features.ts";
import { INDIC_SCRIPTS, JOINING_SCRIPTS, listScripts } from "./scripts.ts";
import { classifyCharacters, findSyllables } from "./syllables.ts";
import { INVALID_SEQUENCES } from "./tables.generated.ts";
import { assignSyllableForms, flagSyllablesWithForms, type Topography } from "./topography.ts";

const PREPROCESSING = FeatureFlag.Global | FeatureFlag.PerSyllable;
const ORTHOGRAPHIC = FeatureFlag.Global | FeatureFlag.PerSyllable | FeatureFlag.ManualJoiner;

function addFeatures(planner: Planner, tags: readonly string[], flags: number): void {
  for (const tag of tags) planner.addFeature(tag, flags);
}

/** The stages up to the reordering, which work within a syllable. Gives `rphf`. */
function planSyllableFormation(planner: Planner): PlannedFeature {
  addFeatures(planner, ["locl", "ccmp", "nukt"], PREPROCESSING);
  planner.addFeature("akhn", ORTHOGRAPHIC);
  planner.addPass("start reordering features", forgetSubstitutions);
  const rphf = planner.addFeature("rphf", FeatureFlag.PerSyllable | FeatureFlag.ManualJoiner);
  planner.addPass("record repha", (buffer) => {
    classifySubstitutes(buffer, Class.Repha, rphf.mask);
    forgetSubstitutions(buffer);
  });
  planner.addFeature("pref", ORTHOGRAPHIC);
  planner.addPass("record pre-base forms", (buffer) => classifySubstitutes(buffer, Class.VowelPre, Mask.Global));
  addFeatures(planner, ["rkrf", "abvf", "blwf", "half", "pstf", "vatu", "cjct"], ORTHOGRAPHIC);
  return rphf;
}

function planTopography(planner: Planner): Topography {
  const [isol, init, medi, fina] = ["isol", "init", "medi", "fina"].map((tag) => planner.addFeature(tag));
  planner.endStage();
  return { isol, init, medi, fina };
}

function plan(planner: Planner): ScriptHooks {
  planner.addPass("find syllables", (buffer) => {
    findSyllables(buffer);
    if (rphf.mask) markRephaCandidates(buffer, rphf.mask);
    if (!joinLetters) assignSyllableForms(buffer, topography);
  });
  const rphf = planSyllableFormation(planner);
  planner.addPass("reorder", (buffer, font) => {
    reorder(buffer, font);
    if (!joinLetters) flagSyllablesWithForms(buffer, topography);
  });
  const topography = planTopography(planner);
  addFeatures(planner, ["abvs", "blws", "haln", "pres", "psts"], FeatureFlag.Global | FeatureFlag.ManualJoiner);
  const joinLetters = JOINING_SCRIPTS.includes(planner.script) && planJoining(topography, planner);
  return {
    prepareText: invalidSequenceBreaker(INVALID_SEQUENCES[planner.script]),
    normalization: "recomposed",
    // The parts of a split vowel stay apart.
    compose: (first, _second, canonical) => (characterProperties(first) & Property.UnicodeMark ? 0 : canonical),
    assignMasks(buffer) {
      if (joinLetters) joinLetters(buffer);
      // A joining form may depend on a letter or a selector at any distance.
      if (joinLetters) buffer.dependsOnWholeText();
      classifyCharacters(buffer);
    },
    zeroMarkAdvances: "before",
    fallbackPositioning: false,
  };
}

function accepts({ script, substitutionScriptTag: tag }: PlanSubject): boolean {
  // A font without the script's own tag was made for the default model, which does not reorder.
  return INDIC_SCRIPTS.includes(script) ? tag.endsWith("3") : tag !== "DFLT" && tag !== "latn";
}

/** The Universal Shaping Engine. */
export const use: ScriptShaper = { scripts: /* @__PURE__ */ listScripts(), accepts, plan, localPlan: plan };
