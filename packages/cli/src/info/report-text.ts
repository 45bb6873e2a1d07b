import type { FontMetrics } from "@x/font";
import { printable } from "../errors.ts";
import type { FaceReport, FontReport } from "./font-report.ts";

const LABEL_WIDTH = 17;
const LINE_WIDTH = 100;

/** The report for people: a label and its rows for each part. */
export function reportText(report: FontReport): string {
  const { faces, scripts, features, aatFeatures, axes, namedInstances } = report;
  const parts: Record<string, string[] | undefined> = {
    Faces: faces.map((face) => describeFace(face, faces.length > 1 && face.index === report.faceIndex)),
    "Units per em": [`${report.unitsPerEm}`],
    Glyphs: [`${report.glyphCount}`],
    Characters: [describeCharacters(report)],
    Style: [describeStyle(report.style)],
    Embedding: [describePermissions(report.permissions)],
    Metrics: describeMetrics(report.metrics),
    Palettes: report.palettes.length > 0 ? report.palettes.map(describePalette) : undefined,
    Tables: wrap(report.tables),
    Scripts: wrap(scripts.map(({ tag }) => tag)),
    Languages: scripts.flatMap(({ tag, languages }) => wrap(languages, `${tag}: `)),
    Features: [
      ...wrap(features.flatMap(({ tag, name }) => (name ? [] : [tag]))),
      ...features.flatMap(({ tag, name }) => (name ? [`${tag}: ${name}`] : [])),
    ],
    "AAT features": aatFeatures.length > 0 ? aatFeatures.flatMap(describeAatFeature) : undefined,
    Axes: axes.map(
      (axis) => `${axis.tag}: ${short(axis.min)} to ${short(axis.max)}, default ${short(axis.default)}${named(axis)}`,
    ),
    "Named instances": namedInstances.map(({ name = "Unnamed", variations }) => {
      const values = Object.entries(variations).map(([tag, value]) => `${tag}=${short(value)}`);
      return `${name}: ${values.join(",")}`;
    }),
    Packages: [report.packages.join(" ")],
  };
  return Object.entries(parts)
    .flatMap(([label, rows]) =>
      (rows?.length === 0 ? ["none"] : (rows ?? [])).map(
        (row, index) => `${(index ? "" : label).padEnd(LABEL_WIDTH)}${printable(row)}\n`,
      ),
    )
    .join("");
}

function describeFace(
  { index, family = "Unnamed", subfamily, postScriptName, error }: FaceReport,
  isChosen: boolean,
): string {
  const name = error ?? `${family}${subfamily ? ` ${subfamily}` : ""}${named({ name: postScriptName })}`;
  return `${index}: ${name}${isChosen ? ", described below" : ""}`;
}

function listed(...parts: (string | false)[]): string {
  return parts.filter(Boolean).join(", ");
}

function describeCharacters({ characterCount, variationSequenceCount: sequences }: FontReport): string {
  return listed(`${characterCount}`, sequences > 0 && `variation sequences: ${sequences}`);
}

function describeStyle({ weight, width, slantAngle, isItalic, isFixedPitch }: FontReport["style"]): string {
  const numbers = [`weight ${short(weight)}`, `width ${short(width)}%`, `slant ${short(slantAngle)} degrees`];
  return listed(...numbers, isItalic && "italic", isFixedPitch && "fixed pitch");
}

function describePermissions({ embedding, allowsSubsetting, allowsOutlines }: FontReport["permissions"]): string {
  return listed(embedding, !allowsSubsetting && "no subsetting", !allowsOutlines && "bitmaps only");
}

function describeMetrics(metrics: FontReport["metrics"]): string[] {
  const { xHeight, capHeight, underline, strikeout, subscript, superscript, box } = metrics;
  const line = ({ ascender, descender, lineGap }: FontMetrics): string =>
    `ascender ${ascender}, descender ${descender}, line gap ${lineGap}`;
  return [
    line(metrics),
    `vertical: ${line(metrics.vertical)}`,
    `x-height ${xHeight}, cap height ${capHeight}`,
    `underline ${underline.thickness} at ${underline.offset}, strikeout ${strikeout.thickness} at ${strikeout.offset}`,
    `subscript ${subscript.ySize} at ${subscript.yOffset}, superscript ${superscript.ySize} at ${superscript.yOffset}`,
    `box ${box.xMin},${box.yMin} to ${box.xMax},${box.yMax}`,
  ];
}

function describePalette(palette: FontReport["palettes"][number], index: number): string {
  const uses = [
    palette.forLightBackground && "for a light background",
    palette.forDarkBackground && "for a dark background",
  ];
  return `${index}${named(palette)}: ${listed(`${palette.colors.length} colours`, ...uses)}`;
}

/** Each setting is written as `features` takes it. */
function describeAatFeature(feature: FontReport["aatFeatures"][number]): string[] {
  const settings = feature.settings.map((setting) => `  ${feature.type}:${setting.selector}${named(setting)}`);
  return [`${feature.type}${named(feature)}`, ...settings];
}

function named({ name }: { name?: string }): string {
  return name ? ` (${name})` : "";
}

/** A 16.16 value without the digits that come only from its being binary. */
function short(value: number): number {
  return Number(value.toFixed(4));
}

function wrap(words: readonly string[], prefix = ""): string[] {
  const rows: string[] = [];
  for (const word of words) {
    const last = rows.length - 1;
    if (last >= 0 && LABEL_WIDTH + rows[last].length + word.length < LINE_WIDTH) rows[last] += ` ${word}`;
    else rows.push((last < 0 ? prefix : " ".repeat(prefix.length)) + word);
  }
  return rows;
}
