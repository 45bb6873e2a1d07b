import { PackedReader } from "@x/unicode/internal";
import { LANGUAGE_SYSTEMS, REGIONAL_CHINESE, SUBTAG_SYSTEMS } from "./language-systems.generated.ts";

/** The OpenType language systems for a BCP 47 tag in lower case, the preferred one first. */
export function languageSystemTags(language: string): string[] {
  const chosen = privateUseTag(language, "hbot");
  if (chosen) return [chosen[0] === "-" ? chosen.slice(1) : chosen.toUpperCase().replace("DFLT", "dflt")];
  // Extensions and private use start with a subtag of one character.
  const [primary, ...subtags] = language.replace(/-.-.*/, "").split("-");
  const systems = bySubtags(primary, subtags) ?? byLanguage(/^[a-z]{3}$/.test(subtags[0] ?? "") ? subtags[0] : primary);
  return systems
    .split(" ")
    .filter(Boolean)
    .map((system) => system.padEnd(4));
}

/** The OpenType script tag that a language tag forces, as in `x-hbscdeva`. */
export function forcedScriptTag(language: string): string | undefined {
  return privateUseTag(language, "hbsc")
    ?.replace(/^dflt$/, "DFLT")
    .replace(/^-(?=.{4})/, "");
}

/** HarfBuzz's way to name an OpenType tag: letters, or eight hexadecimal digits, whose result gets a leading hyphen. */
function privateUseTag(language: string, prefix: string): string | undefined {
  const [, digits, letters] = language.match(`(?:^|-)x(?:-.*)?-${prefix}(?:-([0-9a-f]{8})|(\\w{1,4}))`) ?? [];
  if (digits) return `-${digits.replace(/../g, (byte) => String.fromCharCode(Number.parseInt(byte, 16)))}`;
  return letters?.padEnd(4);
}

function bySubtags(primary: string, subtags: string[]): string | undefined {
  for (const entry of SUBTAG_SYSTEMS.split(",")) {
    const [language, subtag, systems] = entry.split(/[-=]/);
    if ((language === "und" || language === primary) && subtags.includes(subtag)) return systems;
  }
  if (!REGIONAL_CHINESE.split(" ").includes(primary)) return undefined;
  if (subtags[0] === "hans") return "ZHS";
  if (subtags.includes("hk")) return "ZHH";
  if (subtags.includes("mo")) return "ZHTM ZHH";
  return subtags[0] === "hant" || subtags.includes("tw") ? "ZHT" : undefined;
}

/**
 * The table has a row for each language, in order: the step to the language, read as a number in base 36; and the
 * number of its systems in the list of common ones. For 0 they are spelt out, with the language's own letters cheapest.
 */
function byLanguage(language: string): string {
  if (!/^[a-z]{2,3}$/.test(language)) return "";
  const [steps, choices, spellings] = LANGUAGE_SYSTEMS.map((packed) => new PackedReader(packed));
  const capitals = language.toUpperCase();
  const letters = `_${capitals.padEnd(3)} 0ABCDEFGHIJKLMNOPQRSTUVWXYZ`;
  for (let distance = Number.parseInt(language.padEnd(3, "9"), 36); distance > 0 && !steps.done; ) {
    distance -= steps.next();
    const choice = choices.next();
    let spelt = "";
    for (let letter = choice ? 0 : spellings.next(); letter > 0; letter = spellings.next()) spelt += letters[letter];
    if (distance === 0) return spelt || LANGUAGE_SYSTEMS[3].split(",")[choice];
  }
  return language.length === 3 ? capitals : "";
}
