import { FeatureFlag, type GlyphBuffer, type Planner, Property, type ScriptHooks, type ScriptShaper } from "@x/buffer";
import { type DottedCircleRules, insertDottedCircles, SyllableScanner } from "@x/script-kit";
import { characterProperties } from "@x/unicode";
import { runTable } from "@x/unicode/internal";
import { Class, SyllableKind } from "./classes.ts";
import { type BasicFeatures, reorder } from "./reordering.ts";
import { CLASS_RUNS, SYLLABLE_TABLE } from "./tables.generated.ts";

const DOTTED_CIRCLES: DottedCircleRules = { brokenKind: SyllableKind.Broken, category: Class.Placeholder };
const VOWEL_SIGN_E = 0x17c1;
/** OE, YA, IE, OO and AU. */
const SPLIT_VOWELS = [0x17be, 0x17bf, 0x17c0, 0x17c4, 0x17c5];

const classes = /* @__PURE__ */ runTable(CLASS_RUNS);
const scanner = /* @__PURE__ */ new SyllableScanner(SYLLABLE_TABLE);

/** The left part of a split vowel is the vowel sign E. Fonts draw the other part for the vowel's own code. */
function splitVowel(codePoint: number, parts: Int32Array): boolean {
  if (codePoint < SPLIT_VOWELS[0] || !SPLIT_VOWELS.includes(codePoint)) return false;
  parts[0] = VOWEL_SIGN_E;
  parts[1] = codePoint;
  return true;
}

function classify(buffer: GlyphBuffer): void {
  for (let index = 0; index < buffer.length; index++) buffer.setCategory(index, classes.get(buffer.codePoint(index)));
}

/** Unlike those of the Indic scripts, the basic features are one stage, and run in the order of the font's lookups. */
function addBasicFeatures(planner: Planner): BasicFeatures {
  for (const tag of ["locl", "ccmp"]) planner.addFeature(tag, FeatureFlag.Global | FeatureFlag.PerSyllable);
  const [pref, blwf, abvf, pstf, cfar] = ["pref", "blwf", "abvf", "pstf", "cfar"].map((tag) =>
    planner.addFeature(tag, FeatureFlag.ManualJoiners | FeatureFlag.PerSyllable),
  );
  planner.endStage();
  return { pref, blwf, abvf, pstf, cfar };
}

function planStages(planner: Planner): void {
  planner.addPass("reordering", (buffer, font) => {
    if (scanner.scan(buffer) & (1 << SyllableKind.Broken)) insertDottedCircles(buffer, font, DOTTED_CIRCLES);
    reorder(buffer, features);
  });
  const features = addBasicFeatures(planner);
  for (const tag of ["pres", "abvs", "blws", "psts"]) {
    planner.addFeature(tag, FeatureFlag.Global | FeatureFlag.ManualJoiners);
  }
}

/** Shapes Khmer. */
export const khmer: ScriptShaper = {
  scripts: ["Khmr"],
  plan,
  localPlan: plan,
};

function plan(planner: Planner): ScriptHooks {
  planStages(planner);
  return {
    overrideFeatures() {
      // Khmer fonts make required forms with `clig`.
      planner.addFeature("clig", FeatureFlag.Global);
      planner.disableFeature("liga");
    },
    normalization: "recomposed",
    decompose: splitVowel,
    compose: (first, _second, canonical) =>
      canonical !== 0 && characterProperties(first) & Property.UnicodeMark ? 0 : canonical,
    assignMasks: classify,
    zeroMarkAdvances: "never",
    fallbackPositioning: false,
  };
}
