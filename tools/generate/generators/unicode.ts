import { CharacterKind } from "@x/buffer/bits";
import { rankOf, SINGLETON } from "../../../packages/unicode/src/encoding/decomposition-order.ts";
import { GENERAL_CATEGORIES, type GeneralCategory } from "../../../packages/unicode/src/general-category.ts";
import { CompressedWriter, compressedConstant } from "../compress.ts";
import type { GeneratedFiles } from "../main.ts";
import { constant, packRuns } from "../pack.ts";
import { hex, type Row, readProperty, readScripts, readSet, readUcd } from "../ucd.ts";

const CATEGORIES_OF_KINDS: [CharacterKind, RegExp][] = [
  [CharacterKind.Unknown, /C[nos]/],
  [CharacterKind.Format, /Cf/],
  [CharacterKind.Letter, /L./],
  [CharacterKind.SpacingMark, /Mc/],
  [CharacterKind.EnclosingMark, /Me/],
  [CharacterKind.NonspacingMark, /Mn/],
  [CharacterKind.DecimalNumber, /Nd/],
  [CharacterKind.Other, /[PSZ].|N[lo]|Cc/],
];

/** Each is in the order of radicals, as the compatibility ideographs that map into all three mostly are. */
const IDEOGRAPH_BLOCKS = [0x3400, 0x4e00, 0x20000];

/** A shorter gap between decompositions is unlikely to hold a whole script. */
const SHORTEST_GAP = 0xc0;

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
    compressedConstant("KIND_RUNS", (codePoint) => kinds.get(categories.get(codePoint))),
    compressedConstant("COMBINING_CLASS_RUNS", classOfMark),
    compressedConstant("IGNORABLE_RUNS", (codePoint) => (ignorables.has(codePoint) ? treatmentOf(codePoint) : 0)),
    mirrorRuns(),
  ].join("");
}

/** The values are those of `Ignorable` in @x/unicode. */
function treatmentOf(codePoint: number): number {
  // Fonts count on the glyphs of the Hangul fillers and the shorthand format controls.
  if ([0x115f, 0x1160, 0x3164, 0xffa0].includes(codePoint) || (codePoint >= 0x1bca0 && codePoint <= 0x1bca3)) return 1;
  // Fonts' rules match the grapheme joiner, Mongolian's free variation selectors and the tag characters.
  const isTag = codePoint >= 0xe0020 && codePoint <= 0xe007f;
  return isTag || [0x34f, 0x180b, 0x180c, 0x180d, 0x180f].includes(codePoint) ? 3 : 2;
}

/** The step to each character's mirror image, written as 0, -1, 1, -2, 2 and so on. */
function mirrorRuns(): string {
  const mirrors = new Map(Object.entries(readUcd<Row>("BidiMirroring")).map(([from, to]) => [hex(from), hex(to)]));
  return compressedConstant("MIRROR_RUNS", (codePoint) => {
    const step = (mirrors.get(codePoint) ?? codePoint) - codePoint;
    return step < 0 ? -2 * step - 1 : 2 * step;
  });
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
    constant("SCRIPT_CODES", codes.join(" ")),
    constant("SCRIPT_DIRECTIONS", codes.map((code) => (code[0] !== "Z" && rightToLeft.has(code) ? "R" : "L")).join("")),
    compressedConstant("SCRIPT_RUNS", (codePoint) => numbers.get(scriptOf.get(codePoint) ?? ""), true),
  ].join("");
}

/**
 * A row holds the composite's step, with whether it is excluded from composition, the step of its second part, a
 * singleton's track, and the step of its first part along that track.
 */
function decompositions(): string {
  const excluded = readSet("DerivedNormalizationProps", "Full_Composition_Exclusion");
  const rows = readUcd<Row[]>("UnicodeData")
    .filter((row) => /^[0-9A-F]/.test(row.characterDecompositionMapping ?? ""))
    .map((row) => [row.codepoint, ...row.characterDecompositionMapping.split(" ")].map(hex));
  for (const [composite, first, second] of rows) {
    if (
      !excluded.has(composite) &&
      rankOf(composite) > rankOf(second < 0x400 ? Math.max(0x3000, first | 0xff) : second | 0xff)
    ) {
      throw new Error(`compose() would not unpack far enough to find U+${composite.toString(16)}`);
    }
  }
  rows.sort(([a], [b]) => rankOf(a) - rankOf(b));
  const writer = new CompressedWriter();
  let stepAndExclusion = 0;
  let firstStep = 0;
  const lastFirsts = [0, 0, 0, 0];
  rows.forEach(([composite, first, second = 0], index) => {
    const [lastComposite, , lastSecond = 0] = rows[index - 1] ?? [];
    const step = (rankOf(composite) - (index && rankOf(lastComposite)) - 1) * 2 + Number(excluded.has(composite));
    writer.write(0, stepAndExclusion, step);
    writer.writeSigned(1, lastSecond, second - lastSecond);
    const track = second ? 0 : IDEOGRAPH_BLOCKS.filter((start) => first >= start).length;
    if (!second) writer.write(3, 0, track);
    const context = second ? firstStep : SINGLETON - track;
    firstStep = first - lastFirsts[track];
    writer.writeSigned(2, context, firstStep);
    stepAndExclusion = step;
    lastFirsts[track] = first;
  });
  return [
    constant("DECOMPOSITIONS", writer.finish()),
    constant("GAP_BOUNDS", gapBounds(rows.flatMap(([composite, , second = composite]) => [composite, second]))),
    `export const LAST_COMPOSITE = ${rows[rows.length - 1][0]};\n`,
  ].join("");
}

/** The ends and starts, in turn, of the long stretches of the basic plane that hold none of these. The first is from 0. */
function gapBounds(codePoints: number[]): number[] {
  const sorted = codePoints.filter((codePoint) => codePoint <= 0xffff).sort((a, b) => a - b);
  return sorted.flatMap((codePoint, index) => {
    if (index === 0) return [codePoint];
    return codePoint - sorted[index - 1] > SHORTEST_GAP ? [sorted[index - 1] + 1, codePoint] : [];
  });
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
