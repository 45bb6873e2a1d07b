// What a font's JSTF table offers for an item.
import type { Font } from "@x/core";
import { type JstfPriority, type JstfScript, type JstfTable, readJstf } from "@x/otl-tables";
import { layoutTags } from "@x/otl-tables/internal";
import type { Item } from "../shaping/items.ts";

const knownTables = /* @__PURE__ */ new WeakMap<Font["face"], JstfTable | undefined>();

function scriptOf({ font, script }: Item, language: string): [script: JstfScript | undefined, languages: string[]] {
  const { face } = font;
  if (!knownTables.has(face)) knownTables.set(face, readJstf(font));
  const table = knownTables.get(face);
  if (!table) return [undefined, []];
  const [scripts, languages] = layoutTags(script, language.trim().toLowerCase().replaceAll("_", "-"));
  return [table.get(scripts.find((tag) => table.has(tag)) ?? "DFLT"), languages];
}

export function extendersOf(item: Item): readonly number[] {
  return scriptOf(item, "")[0]?.extenderGlyphs ?? [];
}

export function prioritiesOf(item: Item): readonly JstfPriority[] {
  const [script, languages] = scriptOf(item, item.style.language ?? "");
  const own = languages.map((tag) => script?.languagePriorities.get(tag)).find(Boolean);
  return own ?? script?.defaultPriorities ?? [];
}
