import type { GeneratedFiles } from "../main.ts";
import { constant, packDeltas, packIntegers, packRuns } from "../pack.ts";
import { hex, type Row, readProperty, readScripts, readSet, readUcd } from "../ucd.ts";

/** In the order of `Category`. */
const CATEGORIES = "Cn Cc Cf Co Cs Ll Lm Lo Lt Lu Mc Me Mn Nd Nl No Pc Pd Pe Pf Pi Po Ps Sc Sk Sm So Zl Zp Zs".split(
  " ",
);

function properties(): string {
  const categories = readProperty("extracted/DerivedGeneralCategory", "category");
  const classes = readProperty("extracted/DerivedCombiningClass", "combiningClass");
  const ignorables = readSet("DerivedCoreProperties", "Default_Ignorable_Code_Point");
  // The combining class is looked up only for marks.
  const classOfMark = (codePoint: number): number | undefined =>
    categories.get(codePoint)?.startsWith("M") ? Number(classes.get(codePoint) ?? 0) : undefined;
  return [
    constant(
      "CATEGORY_RUNS",
      packRuns((codePoint) => CATEGORIES.indexOf(categories.get(codePoint) ?? "Cn")),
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
      packRuns((codePoint) => numbers.get(scriptOf.get(codePoint) ?? "Zzzz")),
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
  return constant("DECOMPOSITIONS", [
    packIntegers(rows.map(([code], index) => (code - (rows[index - 1]?.[0] ?? 0)) * 2 + Number(excluded.has(code)))),
    packDeltas(rows.map((row) => row[1])),
    packDeltas(rows.map((row) => row[2] ?? 0)),
  ]);
}

export function generate(): GeneratedFiles {
  return {
    "packages/unicode/src/properties.generated.ts": properties(),
    "packages/unicode/src/scripts.generated.ts": scripts(),
    "packages/unicode/src/decompositions.generated.ts": decompositions(),
  };
}
