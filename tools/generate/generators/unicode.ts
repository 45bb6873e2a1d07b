import { CharacterKind } from "@x/buffer/bits";
import { GENERAL_CATEGORIES, type GeneralCategory } from "../../../packages/unicode/src/general-category.ts";
import type { GeneratedFiles } from "../main.ts";
import { constant, packDeltas, packIntegers, packRuns } from "../pack.ts";
import { hex, type Row, readProperty, readScripts, readSet, readUcd } from "../ucd.ts";

const CATEGORIES_OF_KINDS: [CharacterKind, RegExp][] = [
  [CharacterKind.Unknown, /C[nos]/],
  [CharacterKind.Format, /Cf/],
  [CharacterKind.CasedLetter, /L[ltu]/],
  [CharacterKind.OtherLetter, /L[mo]/],
  [CharacterKind.SpacingMark, /Mc/],
  [CharacterKind.EnclosingMark, /Me/],
  [CharacterKind.NonspacingMark, /Mn/],
  [CharacterKind.DecimalNumber, /Nd/],
  [CharacterKind.Symbol, /S.|N[lo]/],
  [CharacterKind.Separator, /[PZ].|Cc/],
];

const categories = readProperty("extracted/DerivedGeneralCategory", "category");
const kinds = new Map<string | undefined, CharacterKind | undefined>(
  GENERAL_CATEGORIES.map((name) => [name, CATEGORIES_OF_KINDS.find(([, pattern]) => pattern.test(name))?.[0]]),
);

function properties(): string {
  const classes = readProperty("extracted/DerivedCombiningClass", "combiningClass");
  const ignorables = readSet("DerivedCoreProperties", "Default_Ignorable_Code_Point");
  // The combining class is looked up only for marks.
  const classOfMark = (codePoint: number): number | undefined =>
    categories.get(codePoint)?.startsWith("M") ? Number(classes.get(codePoint) ?? 0) : undefined;
  return [
    constant(
      "KIND_RUNS",
      packRuns((codePoint) => kinds.get(categories.get(codePoint))),
    ),
    constant("COMBINING_CLASS_RUNS", packRuns(classOfMark)),
    constant(
      "IGNORABLE_RUNS",
      packRuns((codePoint) => Number(ignorables.has(codePoint))),
    ),
    constant("MIRROR_PAIRS", mirrorPairs()),
  ].join("");
}

/** For each pair, its first character's distance from the last pair's, then its second's distance from its first. */
function mirrorPairs(): string {
  const pairs = Object.entries(readUcd<Row>("BidiMirroring"))
    .map((pair) => pair.map(hex))
    .filter(([first, second]) => first < second)
    .sort((a, b) => a[0] - b[0]);
  return packIntegers(
    pairs.flatMap(([first, second], index) => [first - (pairs[index - 1]?.[0] ?? 0), second - first]),
  );
}

function scripts(): string {
  const scriptOf = readScripts();
  const inOrder = [...scriptOf].sort((a, b) => a[0] - b[0]).map(([, script]) => script);
  const codes = [...new Set(["Zzzz", "Zyyy", "Zinh", ...inOrder])];
  const numbers = new Map(codes.map((code, index) => [code, index]));
  const rightToLeft = new Set<string | undefined>();
  for (const [codePoint, bidiClass] of readProperty("extracted/DerivedBidiClass", "class")) {
    if (bidiClass === "R" || bidiClass === "AL") rightToLeft.add(scriptOf.get(codePoint));
  }
  return [
    constant("SCRIPT_CODES", codes.join("")),
    constant("RIGHT_TO_LEFT_SCRIPTS", codes.filter((code) => code[0] !== "Z" && rightToLeft.has(code)).join("")),
    constant(
      "SCRIPT_RUNS",
      packRuns((codePoint) => numbers.get(scriptOf.get(codePoint) ?? "")),
    ),
  ].join("");
}

/** Three columns: the composite's step, doubled, plus 1 if it is excluded from composition; then its two parts. */
function decompositions(): string {
  const excluded = readSet("DerivedNormalizationProps", "Full_Composition_Exclusion");
  const rows = readUcd<Row[]>("UnicodeData")
    .filter((row) => /^[0-9A-F]/.test(row.characterDecompositionMapping ?? ""))
    .map((row) => [row.codepoint, ...row.characterDecompositionMapping.split(" ")].map(hex));
  for (const [composite, first, second] of rows) {
    if (!excluded.has(composite) && composite > (second < 0x400 ? Math.max(0x2fff, first | 0xff) : second | 0xff)) {
      throw new Error(`compose() would not unpack far enough to find U+${composite.toString(16)}`);
    }
  }
  const steps = rows.map(([code], index) => (code - (rows[index - 1]?.[0] ?? 0)) * 2 + Number(excluded.has(code)));
  return [
    constant("COMPOSITES", packIntegers(steps)),
    constant("SECOND_PARTS", packDeltas(rows.map((row) => row[2] ?? 0))),
    constant("FIRST_PARTS", packDeltas(rows.map((row) => row[1]))),
  ].join("");
}

export function generate(): GeneratedFiles {
  return {
    "packages/unicode/src/general-category.generated.ts": constant(
      "CATEGORY_RUNS",
      packRuns((codePoint) => GENERAL_CATEGORIES.indexOf(categories.get(codePoint) as GeneralCategory)),
    ),
    "packages/unicode/src/properties.generated.ts": properties(),
    "packages/unicode/src/scripts.generated.ts": scripts(),
    "packages/unicode/src/decompositions.generated.ts": decompositions(),
  };
}
