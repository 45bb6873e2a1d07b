// From BCP 47 to OpenType's language systems.
import { CompressedReader } from "@x/unicode/internal";
import { LANGUAGE_SYSTEMS, REGIONAL_CHINESE, SUBTAG_SYSTEMS } from "./language-systems.generated.ts";

const systemsRead = /* @__PURE__ */ new Map<string, string>();
/** The distinct lists of systems that have been read, from 1. */
const listsRead = [""];
let reader: CompressedReader | undefined;
let lastNumber = 0;

/** The language systems for a BCP 47 tag in lower case, the preferred one first. */
export function languageSystems(language: string): string[] {
  // Extensions and private use start with a subtag of one character.
  const [primary, ...subtags] = language.replace(/(^x|-.)-.*/, "").split("-");
  const systems = bySubtags(primary, subtags) ?? byLanguage(/^[a-z]{3}$/.test(subtags[0]) ? subtags[0] : primary);
  return systems ? systems.split(" ").map((system) => system.padEnd(4)) : [];
}

/** Every language that the table lists, in order, with its systems between spaces. */
export function listedLanguages(): ReadonlyMap<string, string> {
  byLanguage("zzz");
  return systemsRead;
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
  while (lastNumber < Number.parseInt(language.padEnd(3, "9"), 36)) readRow();
  return systemsRead.get(language) ?? (language.length === 3 ? language.toUpperCase() : "");
}

/**
 * A row is the step to its language, read as a number in base 36, and the number of its list of systems among those
 * read so far. For 0 the list is spelt out, with the language's own letters the cheapest.
 */
function readRow(): void {
  reader ??= new CompressedReader(LANGUAGE_SYSTEMS);
  lastNumber += reader.next(0) + 1;
  const language = lastNumber.toString(36).replace("9", "");
  let list = reader.next(1, language.length);
  if (list === 0) {
    const letters = `_${language.toUpperCase().padEnd(3)} 0ABCDEFGHIJKLMNOPQRSTUVWXYZ`;
    let spelt = "";
    for (let code = reader.next(2); code > 0; code = reader.next(2, spelt.length * 8 + Math.min(code, 4)))
      spelt += letters[code];
    list = listsRead.push(spelt) - 1;
  }
  systemsRead.set(language, listsRead[list]);
}
