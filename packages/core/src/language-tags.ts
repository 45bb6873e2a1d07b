import { LANGUAGE_SYSTEMS, REGIONAL_CHINESE, SUBTAG_SYSTEMS } from "./language-systems.generated.ts";

/** The OpenType language systems for a BCP 47 tag in lower case, the preferred one first. */
export function languageSystemTags(language: string): string[] {
  const chosen = privateUseTag(language, "hbot");
  if (chosen) return [chosen[0] === "-" ? chosen.slice(1) : chosen.toUpperCase().replace("DFLT", "dflt")];
  // Extensions and private use start with a subtag of one character.
  const [primary, ...subtags] = language.replace(/-.-.*/, "").split("-");
  const systems = bySubtags(primary, subtags) ?? byLanguage(/^[a-z]{3}$/.test(subtags[0] ?? "") ? subtags[0] : primary);
  return systems ? systems.split(" ").map((system) => system.padEnd(4)) : [];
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

function byLanguage(language: string): string {
  if (!/^[a-z]{2,3}$/.test(language)) return "";
  const listed = LANGUAGE_SYSTEMS.match(`(?:^|([A-Z][^a-z]*))(?:[a-z]{2}[a-z_])*?${language.padEnd(3, "_")}`);
  if (listed) return listed[1] ?? "";
  return language.length === 3 ? language.toUpperCase() : "";
}
