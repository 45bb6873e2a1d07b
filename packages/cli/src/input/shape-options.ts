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
  parseChoice("--shapers", flags.shapers ?? "ot", ["ot"]);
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
    concatFlags: flags["unsafe-to-concat"],
    tatweelFlags: flags["safe-to-insert-tatweel"],
  };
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
