import { readFileSync } from "node:fs";
import { CompressedWriter } from "../compress.ts";
import type { GeneratedFiles } from "../main.ts";
import { constant } from "../pack.ts";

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

/** `readRow` in @x/otl-tables describes the format. */
function compress(rows: string[][]): string {
  const writer = new CompressedWriter();
  const seen: string[] = [];
  let lastNumber = 0;
  // A last row past every language ends each search.
  for (const [language, systems] of [...rows.sort(([a], [b]) => (a < b ? -1 : 1)), ["zzz", "ZZZ"]]) {
    const number = Number.parseInt(language.padEnd(3, "9"), 36);
    writer.write(0, 0, number - lastNumber - 1);
    lastNumber = number;
    writer.write(1, language.length, seen.indexOf(systems) + 1);
    if (seen.includes(systems)) continue;
    seen.push(systems);
    const letters = `_${language.toUpperCase().padEnd(3)} 0ABCDEFGHIJKLMNOPQRSTUVWXYZ`;
    let lastCode = 0;
    for (const [position, letter] of [...systems, "_"].entries()) {
      writer.write(2, position * 8 + Math.min(lastCode, 4), letters.indexOf(letter));
      lastCode = letters.indexOf(letter);
    }
  }
  return writer.finish();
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
    "packages/otl-tables/src/tags/language-systems.generated.ts": [
      constant("LANGUAGE_SYSTEMS", compress(simple)),
      constant("SUBTAG_SYSTEMS", compound.map((entry) => entry.join("=")).join()),
      constant("REGIONAL_CHINESE", regional.join(" ")),
    ].join(""),
  };
}
