import { readFileSync } from "node:fs";
import type { GeneratedFiles } from "../main.ts";
import { constant } from "../pack.ts";

/** The languages of each line of the input, by the line's label. */
export function readLanguageSystems(): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const line of readFileSync(new URL("../input/language-systems.txt", import.meta.url), "utf8").split("\n")) {
    if (line === "" || line.startsWith("#")) continue;
    const [label, languages] = line.split(": ");
    groups.set(label, [...(groups.get(label) ?? []), ...languages.split(" ")]);
  }
  return groups;
}

export function generate(): GeneratedFiles {
  const groups = readLanguageSystems();
  const regional = groups.get("regional") ?? [];
  groups.delete("regional");
  let simple = "";
  const compound: string[] = [];
  // The group without a system comes first, as it has no label to set it apart from the one before.
  for (const [label, languages] of [...groups].sort(([a], [b]) => Number(b === "none") - Number(a === "none"))) {
    const systems = label === "none" ? "" : label;
    const plain = languages.filter((language) => !language.includes("-"));
    if (plain.length > 0) simple += systems + plain.map((language) => language.padEnd(3, "_")).join("");
    compound.push(
      ...languages.filter((language) => language.includes("-")).map((language) => `${language}=${systems}`),
    );
  }
  compound.sort((a, b) => Number(b.startsWith("und")) - Number(a.startsWith("und")));
  return {
    "packages/core/src/language-systems.generated.ts": [
      "/** Language systems in capitals, each followed by its languages, padded to three letters. */\n",
      constant("LANGUAGE_SYSTEMS", simple),
      constant("SUBTAG_SYSTEMS", compound.join()),
      constant("REGIONAL_CHINESE", regional.join(" ")),
    ].join(""),
  };
}
