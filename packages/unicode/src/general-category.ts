import { runLookup } from "./encoding/packed.ts";
import { CATEGORY_RUNS } from "./general-category.generated.ts";

export const GENERAL_CATEGORIES = [
  "Cn",
  "Cc",
  "Cf",
  "Co",
  "Cs",
  "Ll",
  "Lm",
  "Lo",
  "Lt",
  "Lu",
  "Mc",
  "Me",
  "Mn",
  "Nd",
  "Nl",
  "No",
  "Pc",
  "Pd",
  "Pe",
  "Pf",
  "Pi",
  "Po",
  "Ps",
  "Sc",
  "Sk",
  "Sm",
  "So",
  "Zl",
  "Zp",
  "Zs",
] as const;

export type GeneralCategory = (typeof GENERAL_CATEGORIES)[number];

const categoryAt = /* @__PURE__ */ runLookup(CATEGORY_RUNS);

/** General_Category, by its short name. Shaping uses a coarser table, so only a program that calls this pays for it. */
export function generalCategory(codePoint: number): GeneralCategory {
  return GENERAL_CATEGORIES[categoryAt(codePoint)];
}
