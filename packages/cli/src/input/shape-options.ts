import type { ClusterLevel, Direction, ShapeOptions } from "@x/all";
import { scriptCode } from "@x/unicode/internal";
import { InputError } from "../errors.ts";
import { type FlagValues, parseChoice } from "../flags.ts";
import type { Host } from "../host.ts";
import { normalizeFeatures } from "./feature-list.ts";
import type { SHAPING_FLAGS } from "./input-flags.ts";
import { localeLanguage } from "./locale.ts";

/** `hb-shape` reads only a direction's first letter, so scripts spell it in these ways too. */
const DIRECTION_NAMES: Record<Direction, RegExp> = {
  ltr: /^l(tr|eft([-_ ]?to[-_ ]?right)?)?$/i,
  rtl: /^r(tl|ight([-_ ]?to[-_ ]?left)?)?$/i,
  ttb: /^t(tb|op([-_ ]?to[-_ ]?bottom)?)?$/i,
  btt: /^b(tt|ottom([-_ ]?to[-_ ]?top)?)?$/i,
};

/** The options that hold for every line. Feature ranges are still in the command's positions. */
export function shapeOptions(
  flags: FlagValues<typeof SHAPING_FLAGS>,
  env: Host["env"],
): ShapeOptions & { features: string } {
  const removal = flags["remove-default-ignorables"] && "remove";
  return {
    direction: parseDirection(flags.direction),
    script: flags.script ? shortenScriptName(flags.script) : undefined,
    language: flags.language || localeLanguage(env),
    features: normalizeFeatures(flags.features ?? ""),
    clusterLevel: Number(
      parseChoice("--cluster-level", flags["cluster-level"] ?? "0", ["0", "1", "2", "3"]),
    ) as ClusterLevel,
    beginningOfText: flags.bot,
    endOfText: flags.eot,
    defaultIgnorables: flags["preserve-default-ignorables"] ? "preserve" : removal,
    invisibleGlyph: parseGlyph(flags, "invisible-glyph"),
    notFoundGlyph: parseGlyph(flags, "not-found-glyph"),
    notFoundSelectorGlyph: parseGlyph(flags, "not-found-variation-selector-glyph"),
    concatFlags: flags["unsafe-to-concat"],
    tatweelFlags: flags["safe-to-insert-tatweel"],
  };
}

/** We have no Graphite engine, so that name is passed over, as HarfBuzz does for a font without Graphite's tables. */
export function chooseShaper(list = "ot"): "ot" | "fallback" {
  const known = ["ot", "fallback", "graphite2"] as const;
  const names = list.split(",").map((name) => parseChoice("--shapers", name, known));
  const chosen = names.find((name) => name !== "graphite2");
  if (chosen) return chosen;
  throw new InputError("--shapers must list ot or fallback: there is no Graphite engine");
}

function parseGlyph(
  flags: FlagValues<typeof SHAPING_FLAGS>,
  name: keyof typeof flags & `${string}-glyph`,
): number | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  if (/^(\d+|0x[\da-f]+)$/i.test(text) && Number(text) <= 0xffff) return Number(text);
  throw new InputError(`--${name} takes a glyph's number, from 0 to 65535, not "${text}"`);
}

function parseDirection(text: string | undefined): Direction | undefined {
  if (!text || text === "auto") return undefined;
  const directions = Object.keys(DIRECTION_NAMES) as Direction[];
  const direction = directions.find((candidate) => DIRECTION_NAMES[candidate].test(text));
  if (direction) return direction;
  throw new InputError(`--direction must be one of ${directions.join(", ")}, not "${text}"`);
}

/** `hb-shape` reads only a script's first four letters, so a name such as Arabic works there if it starts with its code. */
function shortenScriptName(name: string): string {
  for (let script = 0; scriptCode(script) !== undefined; script++) {
    if (name.toLowerCase().startsWith(scriptCode(script).toLowerCase())) return scriptCode(script);
  }
  return name;
}
