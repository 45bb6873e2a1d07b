// Questions about a decoded GSUB or GPOS table.
import { withinSteps } from "@x/buffer/internal";
import type { Font } from "@x/font";
import { checkGlyph, fullTag } from "./arguments.ts";
import type { Condition } from "./feature-variations.ts";
import type { Feature } from "./features.ts";
import type { LayoutTable } from "./layout-table.ts";
import { boundedDeltas } from "./measures.ts";
import type { LanguageSystem } from "./scripts.ts";
import type { SubstitutionSubtable } from "./substitutions.ts";

/**
 * The language system for a pair of OpenType tags. As in shaping, a script that the table lacks falls back to `DFLT`,
 * `dflt` and then `latn`, and a language that the script lacks to the script's default.
 */
export function findLanguageSystem(table: LayoutTable, script: string, language = "dflt"): LanguageSystem | undefined {
  const first = <Item extends { tag: string }>(items: readonly Item[], tags: string[]): Item | undefined =>
    tags.map((tag) => items.find((item) => item.tag === tag)).find(Boolean);
  const languageTags = [fullTag("language", language), "dflt"];
  const found = first(table.scripts, [fullTag("script", script), "DFLT", "dflt", "latn"]);
  return found && (first(found.languageSystems, languageTags) ?? found.defaultLanguageSystem);
}

function holds(condition: Condition, font: Font, deltaOf: ReturnType<typeof boundedDeltas>): boolean {
  switch (condition.kind) {
    case "axisRange": {
      const coordinate = (font.coordinates[condition.axisIndex] ?? 0) / 0x4000;
      return coordinate >= condition.min && coordinate <= condition.max;
    }
    case "value":
      return condition.value + deltaOf(condition) > 0;
    case "and":
      return condition.conditions.every((operand) => holds(operand, font, deltaOf));
    case "or":
      return condition.conditions.some((operand) => holds(operand, font, deltaOf));
    case "not":
      return !holds(condition.condition, font, deltaOf);
    default:
      return false;
  }
}

/** The table's features at the font's variation: `table.features`, with the replacements that apply there. */
export function variedFeatures(table: LayoutTable, font: Font): Feature[] {
  const deltaOf = boundedDeltas(font);
  const variation = withinSteps(() =>
    table.featureVariations.find(({ conditions }) => holds({ kind: "and", conditions }, font, deltaOf)),
  );
  return table.features.map((feature, index) => variation?.substitutions.get(index) ?? feature);
}

/**
 * The glyphs that single and alternate substitutions of the features turn a glyph into, in the order of the lookups
 * and without repeats. The default is every feature of the table.
 */
export function glyphAlternates(
  table: LayoutTable<SubstitutionSubtable>,
  glyph: number,
  features: readonly Feature[] = table.features,
): number[] {
  checkGlyph(glyph);
  // Features may share their lists, and lookups their tables, so each is visited once.
  const indices = new Set<number>();
  for (const list of new Set(features.map(({ lookupIndices }) => lookupIndices))) {
    for (const index of list) indices.add(index);
  }
  const lists = new Set<readonly number[]>();
  for (const lookup of new Set(table.lookups.filter((_, index) => indices.has(index)))) {
    if (lookup.type === 1 || lookup.type === 3) lists.add(alternatesIn(lookup.subtables, glyph));
  }
  return [...new Set([...lists].flat())];
}

function alternatesIn(subtables: readonly SubstitutionSubtable[], glyph: number): readonly number[] {
  for (const subtable of subtables) {
    const substitute = subtable.kind === "single" ? subtable.substitutes.get(glyph) : undefined;
    if (substitute !== undefined) return [substitute];
    const alternates = subtable.kind === "alternate" ? subtable.alternates.get(glyph) : undefined;
    if (alternates?.length) return alternates;
  }
  return [];
}
