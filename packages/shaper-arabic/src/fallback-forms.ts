import type { BufferPass, PlannedFeature, Planner, ShapingFace } from "@x/buffer";
import type { JoiningFeatures } from "@x/script-kit";
import { type LigatureSet, writeLookup, writeSubstitutions } from "./gsub-writer.ts";
import { unpackRows } from "./packed-rows.ts";
import { FALLBACK_LOOKUPS } from "./tables.generated.ts";

/** The features that the first of `FALLBACK_LOOKUPS` stand in for. The rest stand in for `rlig`. */
const FORM_TAGS = ["init", "medi", "fina", "isol"] as const;

/** Ends the stage of `rlig`. A font with no joining features then gets the presentation forms that its cmap has. */
export function planFallbackForms(planner: Planner, forms: JoiningFeatures, requiredLigatures: PlannedFeature): void {
  if (FORM_TAGS.some((tag) => planner.fontHasFeature(tag))) {
    planner.endStage();
    return;
  }
  const features = FALLBACK_LOOKUPS.map((_, index) => forms[FORM_TAGS[index]] ?? requiredLigatures);
  let substitute: BufferPass | undefined;
  planner.addPass("fallback forms", (buffer, font) => {
    // As in HarfBuzz, a caller who turns one form off gets none: "ببب" with `-init` stays three plain Behs.
    for (let index = 0; index < FORM_TAGS.length; index++) if (features[index].mask === 0) return;
    substitute ??= planner.compileSubstitutions(fallbackTable(planner.face), features);
    substitute(buffer, font);
  });
}

function fallbackTable(face: ShapingFace): Uint8Array {
  const lookups = FALLBACK_LOOKUPS.map((packed, index) => {
    const ligatesMarks = index === FALLBACK_LOOKUPS.length - 1;
    return writeLookup(ligatureSets(face, unpackRows(packed)), !ligatesMarks);
  });
  return writeSubstitutions(lookups);
}

/** Turns rules on characters into rules on glyphs, leaving out those that the font lacks a glyph for. */
function ligatureSets(face: ShapingFace, rules: number[][]): LigatureSet[] {
  const sets = new Map<number, LigatureSet>();
  for (const rule of rules) {
    const [first, ...rest] = rule.map((codePoint) => face.glyphFor(codePoint));
    if (first === 0 || (rest.length === 1 && (rest[0] === first || rest[0] === 0))) continue;
    const set = sets.get(rule[0]) ?? { first, ligatures: [] };
    sets.set(rule[0], set);
    if (!rest.includes(0)) set.ligatures.push(rest);
  }
  return [...sets.values()];
}
