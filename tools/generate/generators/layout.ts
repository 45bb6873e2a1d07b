import { BidiBits, BidiClass } from "../../../packages/layout/src/text/bidi/classes.ts";
import { GraphemeClass, isHangulSyllable } from "../../../packages/layout/src/text/grapheme-classes.ts";
import type { GeneratedFiles } from "../main.ts";
import { constant, packRuns } from "../pack.ts";
import { codePointsOf, readProperty, readScriptExtensions, readScripts, readSet, readValues } from "../ucd.ts";

/** The classes of unassigned code points, from the header of DerivedBidiClass.txt. A later line overrides an earlier. */
const DEFAULT_BIDI_CLASSES: [name: string, ranges: string][] = [
  ["R", "0590..05FF 07C0..085F FB1D..FB4F 10800..10FFF 1E800..1EFFF"],
  ["AL", "0600..07BF 0860..08FF FB50..FDCF FDF0..FDFF FE70..FEFF 10D00..10D3F 10EC0..10EFF 10F30..10F6F"],
  ["AL", "1EC70..1ECBF 1ED00..1ED4F 1EE00..1EEFF"],
  ["ET", "20A0..20CF"],
];
const GRAPHEME_CLASSES: Record<string, GraphemeClass> = {
  CR: GraphemeClass.Control,
  LF: GraphemeClass.Control,
  Regional_Indicator: GraphemeClass.RegionalIndicator,
  ZWJ: GraphemeClass.Joiner,
};

function defaultBidiClasses(): Map<number, string> {
  const classes = new Map<number, string>();
  for (const [name, ranges] of DEFAULT_BIDI_CLASSES) {
    for (const range of ranges.split(" "))
      for (const point of codePointsOf(range.split(".."))) classes.set(point, name);
  }
  for (const point of readSet("DerivedCoreProperties", "Default_Ignorable_Code_Point")) classes.set(point, "BN");
  for (const point of readSet("PropList", "Noncharacter_Code_Point")) classes.set(point, "BN");
  return classes;
}

function bidiRuns(): string[] {
  const classes = readProperty("extracted/DerivedBidiClass", "class");
  const defaults = defaultBidiClasses();
  const brackets = readValues("Bidi_Paired_Bracket_Type");
  const bracketBits: Record<string, number> = { Open: BidiBits.OpeningBracket, Close: BidiBits.ClosingBracket };
  return packRuns((codePoint) => {
    const name = (classes.get(codePoint) ?? defaults.get(codePoint) ?? "L") as keyof typeof BidiClass;
    return BidiClass[name] | (bracketBits[brackets.get(codePoint) ?? ""] ?? 0);
  });
}

function graphemeRuns(): string[] {
  const breaks = readValues("Grapheme_Cluster_Break");
  const conjuncts = readValues("Indic_Conjunct_Break");
  const pictographs = readSet("emoji/emoji-data", "Extended_Pictographic");
  return packRuns((codePoint) => {
    if (isHangulSyllable(codePoint)) return undefined;
    const [name = "Other", conjunct] = [breaks.get(codePoint), conjuncts.get(codePoint)];
    if (pictographs.has(codePoint)) return GraphemeClass.Pictographic;
    if (conjunct === "Consonant" || conjunct === "Linker") return GraphemeClass[conjunct];
    if (name === "Extend" && conjunct !== "Extend") return GraphemeClass.NonJoiner;
    return GRAPHEME_CLASSES[name] ?? GraphemeClass[name as keyof typeof GraphemeClass];
  });
}

/** Only for Common characters, since a letter keeps its own script and a mark takes its base's. */
function scriptExtensions(): string {
  const scripts = readScripts();
  const extensions = readScriptExtensions();
  const lists = [""];
  const runs = packRuns((codePoint) => {
    const list = scripts.get(codePoint) === "Zyyy" ? (extensions.get(codePoint) ?? []).join("") : "";
    if (list === "Zyyy") return 0;
    return lists.includes(list) ? lists.indexOf(list) : lists.push(list) - 1;
  });
  return constant("SCRIPT_EXTENSION_RUNS", runs) + constant("SCRIPT_EXTENSION_LISTS", lists);
}

/** 1 for what stands upright in a vertical line, as it is or in a vertical form. */
function uprightRuns(): string[] {
  const orientations = readValues("Vertical_Orientation");
  return packRuns((codePoint) => Number((orientations.get(codePoint) ?? "R") !== "R"));
}

export function generate(): GeneratedFiles {
  return {
    "packages/layout/src/text/properties.generated.ts":
      constant("BIDI_RUNS", bidiRuns()) +
      constant("GRAPHEME_RUNS", graphemeRuns()) +
      scriptExtensions() +
      constant("UPRIGHT_RUNS", uprightRuns()),
  };
}
