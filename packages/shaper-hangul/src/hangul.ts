import type { GlyphBuffer, PlannedFeature, Planner, ScriptHooks, ScriptShaper, ShapingFont } from "@x/buffer";
import { isJamo, Kind, kindOf } from "./characters.ts";
import { prepareJamo, preparePrecomposed } from "./syllables.ts";
import { carryToneMark, moveToneMark } from "./tone-marks.ts";

export const hangul: ScriptShaper = { scripts: ["Hang"], plan, localPlan: plan };

function plan(planner: Planner): ScriptHooks {
  const jamoForms = ["ljmo", "vjmo", "tjmo"].map((tag) => planner.addFeature(tag));
  let alternates: PlannedFeature;
  return {
    // Added again as a feature that is not global, it gets a mask of its own.
    overrideFeatures() {
      alternates = planner.addFeature("calt");
    },
    prepareText: prepareSyllables,
    // `prepareSyllables` composes and decomposes whole syllables, where normalization would do it by halves.
    normalization: "none",
    assignMasks: (buffer) => assignJamoMasks(buffer, jamoForms, alternates.mask),
    zeroMarkAdvances: "never",
  };
}

/** Makes each syllable one character if the font has that, and jamo otherwise. Puts tone marks before their syllable. */
function prepareSyllables(buffer: GlyphBuffer, font: ShapingFont): void {
  /** Where the syllable that ends at `index` starts; `index` itself if none ends there. */
  let start = 0;
  for (let index = 0; index < buffer.length; ) {
    const kind = kindOf(buffer.codePoint(index));
    if (kind === Kind.ToneMark) {
      index += start < index ? moveToneMark(buffer, font, start, index) : carryToneMark(buffer, font, index);
      start = index;
      continue;
    }
    // It may belong to a syllable that starts before the text.
    if (kind === Kind.Vowel || kind === Kind.Trailing) buffer.dependsOn(index - 1, index + 1);
    let length = 0;
    if (kind === Kind.Leading) length = prepareJamo(buffer, font.face, index);
    else if (kind >= Kind.OpenSyllable) length = preparePrecomposed(buffer, font.face, index, kind);
    start = length > 0 ? index : index + 1;
    index += length || 1;
  }
}

/** Some fonts repeat all their jamo lookups in `calt`, where they would apply to jamo of no syllable too. */
function assignJamoMasks(buffer: GlyphBuffer, jamoForms: readonly PlannedFeature[], alternatesMask: number): void {
  for (let index = 0; index < buffer.length; index++) {
    if (!isJamo(kindOf(buffer.codePoint(index)))) continue;
    const role = buffer.category(index);
    const formMask = role === Kind.Other ? 0 : jamoForms[role - Kind.Leading].mask;
    buffer.setMask(index, (buffer.mask(index) | formMask) & ~alternatesMask);
  }
}
