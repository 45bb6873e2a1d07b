import { readFileSync } from "node:fs";

import type { GeneratedFiles } from "../main.ts";
import { constant, packIntegers } from "../pack.ts";

/** The languages of each line of the input, by the line's label. */
export function readLanguageGroups(): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const line of readFileSync(new URL("../input/language-systems.txt", import.meta.url), "utf8").split("\n")) {
    if (line === "" || line.startsWith("#")) continue;
    const [label, languages] = line.split(": ");
    groups.set(label, [...(groups.get(label) ?? []), ...languages.split(" ")]);
  }
  return groups;
}

/** `byLanguage` in @x/core describes the format. */
function pack(rows: string[][]): string[] {
  rows.sort(([a], [b]) => (a < b ? -1 : 1));
  const usesOf = (label: string): number => rows.filter((row) => row[1] === label).length;
  const common = [...new Set(rows.map((row) => row[1]))]
    .filter((label) => usesOf(label) > 2)
    .sort((a, b) => usesOf(b) - usesOf(a));
  const numbers = rows.map(([language]) => Number.parseInt(language.padEnd(3, "9"), 36));
  const spell = ([language, label]: string[]): number[] =>
    [...label]
      .map((letter) => `_${language.toUpperCase().padEnd(3, "_")} 0ABCDEFGHIJKLMNOPQRSTUVWXYZ`.indexOf(letter))
      .concat(0);
  return [
    packIntegers(numbers.map((number, index) => number - (numbers[index - 1] ?? 0))),
    packIntegers(rows.map(([, label]) => common.indexOf(label) + 1)),
    packIntegers(rows.filter(([, label]) => !common.includes(label)).flatMap(spell)),
    ["", ...common].join(),
  ];
}

export function generate(): GeneratedFiles {
  const groups = readLanguageGroups();
  const regional = groups.get("regional") ?? [];
  groups.delete("regional");
  const entries = [...groups].flatMap(([label, languages]) => languages.map((language) => [language, label]));
  const simple = entries
    .filter(([language]) => !language.includes("-"))
    .map(([language, label]) => [language, label === "none" ? "" : label]);
  // The variants that apply to every language come first, as they win.
  const compound = entries
    .filter(([language]) => language.includes("-"))
    .sort(([a], [b]) => Number(b.startsWith("und")) - Number(a.startsWith("und")));
  return {
    "packages/core/src/language-systems.generated.ts": [
      constant("LANGUAGE_SYSTEMS", pack(simple)),
      constant("SUBTAG_SYSTEMS", compound.map((entry) => entry.join("=")).join()),
      constant("REGIONAL_CHINESE", regional.join(" ")),
    ].join(""),
  };
}
