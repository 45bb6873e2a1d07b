// Aligns scripts by the BASE table: Devanagari hangs from the line that the main font gives for it, and so on.
import type { Font } from "@x/core";
import { type BaseScript, baseline, readBase } from "@x/otl-tables";
import { scriptTags } from "@x/otl-tables/internal";

/** A font at a size, as it sets one script. */
export interface Setter {
  readonly font: Font;
  readonly size: number;
  /** ISO 15924. */
  readonly script: string;
}

const ROMAN = "romn";

const knownScripts = /* @__PURE__ */ new WeakMap<Font, ReadonlyMap<string, BaseScript> | undefined>();

function baseScripts(font: Font): ReadonlyMap<string, BaseScript> | undefined {
  if (!knownScripts.has(font)) knownScripts.set(font, readBase(font)?.horizontal);
  return knownScripts.get(font);
}

/** The tag of the font's own record for a script. */
function recordTag(font: Font, script: string): string | undefined {
  return scriptTags(script).find((tag) => baseScripts(font)?.has(tag));
}

function ownBaseline(font: Font, script: string): string | undefined {
  const tag = recordTag(font, script);
  return tag && baseScripts(font)?.get(tag)?.defaultBaseline;
}

/** A font that says nothing stands on the Roman baseline. */
function heightOf({ font, size, script }: Setter, tag: string): number | undefined {
  const units = baseScripts(font) && baseline(font, tag, { script: recordTag(font, script) ?? "DFLT" });
  if (units === undefined) return tag === ROMAN ? 0 : undefined;
  return (units * size) / font.yScale;
}

/** How far to raise some text so that its script's baseline is where the main text has it. */
export function baselineShift(text: Setter, main: Setter): number {
  const wanted = ownBaseline(text.font, text.script) ?? ownBaseline(main.font, text.script);
  for (const tag of [wanted ?? baseScripts(text.font)?.get("DFLT")?.defaultBaseline ?? ROMAN, ROMAN]) {
    const [own, target] = [heightOf(text, tag), heightOf(main, tag)];
    if (own !== undefined && target !== undefined) return target - own;
  }
  return 0;
}
