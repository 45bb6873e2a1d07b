// The MathConstants table. The names are the specification's, in its order.
import type { MathValues } from "./values.ts";

const PERCENTAGES = ["scriptPercentScaleDown", "scriptScriptPercentScaleDown"] as const;
const HEIGHTS = ["delimitedSubFormulaMinHeight", "displayOperatorMinHeight"] as const;
const VALUE_RECORDS = [
  "mathLeading",
  "axisHeight",
  "accentBaseHeight",
  "flattenedAccentBaseHeight",
  "subscriptShiftDown",
  "subscriptTopMax",
  "subscriptBaselineDropMin",
  "superscriptShiftUp",
  "superscriptShiftUpCramped",
  "superscriptBottomMin",
  "superscriptBaselineDropMax",
  "subSuperscriptGapMin",
  "superscriptBottomMaxWithSubscript",
  "spaceAfterScript",
  "upperLimitGapMin",
  "upperLimitBaselineRiseMin",
  "lowerLimitGapMin",
  "lowerLimitBaselineDropMin",
  "stackTopShiftUp",
  "stackTopDisplayStyleShiftUp",
  "stackBottomShiftDown",
  "stackBottomDisplayStyleShiftDown",
  "stackGapMin",
  "stackDisplayStyleGapMin",
  "stretchStackTopShiftUp",
  "stretchStackBottomShiftDown",
  "stretchStackGapAboveMin",
  "stretchStackGapBelowMin",
  "fractionNumeratorShiftUp",
  "fractionNumeratorDisplayStyleShiftUp",
  "fractionDenominatorShiftDown",
  "fractionDenominatorDisplayStyleShiftDown",
  "fractionNumeratorGapMin",
  "fractionNumDisplayStyleGapMin",
  "fractionRuleThickness",
  "fractionDenominatorGapMin",
  "fractionDenomDisplayStyleGapMin",
  "skewedFractionHorizontalGap",
  "skewedFractionVerticalGap",
  "overbarVerticalGap",
  "overbarRuleThickness",
  "overbarExtraAscender",
  "underbarVerticalGap",
  "underbarRuleThickness",
  "underbarExtraDescender",
  "radicalVerticalGap",
  "radicalDisplayStyleVerticalGap",
  "radicalRuleThickness",
  "radicalExtraAscender",
  "radicalKernBeforeDegree",
  "radicalKernAfterDegree",
] as const;
const LAST = "radicalDegreeBottomRaisePercent";

export type MathConstant =
  (typeof PERCENTAGES)[number] | (typeof HEIGHTS)[number] | (typeof VALUE_RECORDS)[number] | typeof LAST;

/** The three with "Percent" in their names are percentages, and the rest are lengths. */
export type MathConstants = Readonly<Record<MathConstant, number>>;

const HORIZONTAL: readonly MathConstant[] = [
  "spaceAfterScript",
  "skewedFractionHorizontalGap",
  "radicalKernBeforeDegree",
  "radicalKernAfterDegree",
];

function constantAt(values: MathValues, table: number, name: MathConstant, index: number): number {
  const words = PERCENTAGES.length + HEIGHTS.length;
  if (index < PERCENTAGES.length) return values.reader.int16(table + 2 * index);
  if (index < words) return values.length(table + 2 * index, "y");
  const record = table + 2 * words + 4 * (index - words);
  if (name === LAST) return values.reader.int16(record);
  return values.record(table, record, HORIZONTAL.includes(name) ? "x" : "y");
}

/** Without the table, every constant is 0. */
export function readConstants(values: MathValues, table: number): MathConstants {
  const names: MathConstant[] = [...PERCENTAGES, ...HEIGHTS, ...VALUE_RECORDS, LAST];
  const entries = names.map((name, index) => [name, table && constantAt(values, table, name, index)]);
  return Object.fromEntries(entries) as MathConstants;
}
