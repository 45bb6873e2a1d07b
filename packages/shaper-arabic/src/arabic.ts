import { FeatureFlag, isHorizontal, type Planner, type ScriptHooks, type ScriptShaper } from "@x/buffer";
import { JOINING_FEATURES, type JoiningFeatures, joiningTypeOf, planJoining } from "@x/script-kit";
import { planFallbackForms } from "./fallback-forms.ts";
import { legacyEncoding } from "./legacy-encodings.ts";
import { moveModifierMarks } from "./mark-order.ts";
import { planStretching } from "./stretching.ts";

/** In these scripts a ZWJ asks for a join and no ligature, so rules must not look past it. */
const BY_JOINING_STATE = FeatureFlag.ManualJoiner;
const EVERYWHERE = FeatureFlag.ManualJoiner | FeatureFlag.Global;

const SYRIAC_FORMS = ["fin2", "fin3", "med2"];

/** Arabic and Syriac, in horizontal text. */
export const arabic: ScriptShaper = {
  scripts: ["Arab", "Syrc"],
  // Arabic has fallback forms for any font. A Syriac font without Syriac's script tag was not made for this model.
  accepts: ({ script, direction, substitutionScriptTag }) =>
    isHorizontal(direction) && (script === "Arab" || substitutionScriptTag !== "DFLT"),
  plan,
  localPlan: plan,
  legacyEncoding,
};

function plan(planner: Planner): ScriptHooks {
  const stretchTiles = planStretching(planner);
  composeAndDecompose(planner);
  const forms = substituteLanguageForms(planner);
  substituteTypographicForms(planner);
  return {
    reorderMarks: moveModifierMarks,
    joiningTypeOf,
    assignMasks: planJoining(forms, planner),
    finishGlyphs: stretchTiles,
  };
}

function composeAndDecompose(planner: Planner): void {
  planner.addFeature("ccmp", EVERYWHERE);
  planner.addFeature("locl", EVERYWHERE);
  planner.endStage();
}

/** Each joining form has a stage to itself, since a font's rules for one may look at the results of another. */
function substituteLanguageForms(planner: Planner): JoiningFeatures {
  const isArabic = planner.script === "Arab";
  const forms: JoiningFeatures = {};
  for (const tag of JOINING_FEATURES) {
    const hasFallback = isArabic && !SYRIAC_FORMS.includes(tag);
    forms[tag] = planner.addFeature(tag, BY_JOINING_STATE | (hasFallback ? FeatureFlag.HasFallback : 0));
    planner.endStage();
  }
  const requiredLigatures = planner.addFeature("rlig", EVERYWHERE | FeatureFlag.HasFallback);
  if (isArabic) planFallbackForms(planner, forms, requiredLigatures);
  planner.addFeature("calt", EVERYWHERE);
  // A font with `rclt` expects it to run together with `calt` and the ligatures, in the order of their lookups.
  if (!planner.fontHasFeature("rclt")) planner.endStage();
  return forms;
}

/** `dlig` and `cswh` join this stage when the caller asks for them. */
function substituteTypographicForms(planner: Planner): void {
  for (const tag of ["liga", "clig", "mset"]) planner.addFeature(tag, EVERYWHERE);
}
