import type { GeneratedFiles } from "../../../tools/generate/main.ts";
import { constant, packRuns } from "../../../tools/generate/pack.ts";
import { readProperty } from "../../../tools/generate/ucd.ts";

/** The values of `JoiningType`, by joining type or group. */
const VALUES: Record<string, number> = { L: 1, R: 2, D: 3, C: 3, Alaph: 6, Dalath_Rish: 10, T: 16 };

export function generate(): GeneratedFiles {
  const categories = readProperty("extracted/DerivedGeneralCategory", "category");
  const types = readProperty("extracted/DerivedJoiningType", "type");
  const groups = readProperty("extracted/DerivedJoiningGroup", "group");
  const runs = packRuns((codePoint) => {
    const type = types.get(codePoint) ?? "U";
    if (!/M[ne]/.test(categories.get(codePoint) ?? "")) return VALUES[groups.get(codePoint) ?? ""] ?? VALUES[type] ?? 0;
    if (type !== "T") throw new Error(`U+${codePoint.toString(16)} is a mark that is not transparent`);
    return undefined;
  });
  return { "src/joining-types.generated.ts": constant("JOINING_TYPE_RUNS", runs) };
}
