import { readFeatureNames } from "@x/aat";
import { type Font, FontError, LimitError, loadFont } from "@x/all";
import {
  type DetailedMetrics,
  detailedMetrics,
  type EmbeddingPermissions,
  embeddingPermissions,
  type FontMetrics,
  type FontProblem,
  type FontStyle,
  faceCount,
  fontCharacters,
  fontMetrics,
  fontName,
  fontStyle,
  type NamedInstance,
  namedInstances,
  type VariationAxis,
  variationAxes,
  variationSequences,
} from "@x/font";
import { type LayoutTable, readGpos, readGsub } from "@x/otl-tables";
import { type ColorPalette, colorPalettes } from "@x/render";
import type { FontFile } from "../input/font-input.ts";

export interface FaceReport {
  index: number;
  family?: string;
  subfamily?: string;
  postScriptName?: string;
  /** Why the face cannot be opened. */
  error?: string;
}

/** The JSON output. All but `faces` is about the face `faceIndex`. Tags have no trailing spaces. */
export interface FontReport {
  faces: FaceReport[];
  faceIndex: number;
  unitsPerEm: number;
  glyphCount: number;
  characterCount: number;
  variationSequenceCount: number;
  style: FontStyle;
  permissions: EmbeddingPermissions;
  metrics: FontMetrics & DetailedMetrics;
  palettes: ColorPalette[];
  tables: string[];
  scripts: { tag: string; languages: string[] }[];
  languages: string[];
  features: { tag: string; tables: string[]; name?: string }[];
  aatFeatures: { type: number; name?: string; settings: { selector: number; name?: string }[] }[];
  axes: VariationAxis[];
  namedInstances: NamedInstance[];
  packages: string[];
  problems: readonly FontProblem[];
}

type LayoutTables = [tag: string, table: LayoutTable | undefined][];

export function reportFont({ bytes, font }: FontFile, packages: string[]): FontReport {
  const layout: LayoutTables = [
    ["GSUB", readGsub(font)],
    ["GPOS", readGpos(font)],
  ];
  const scripts = reportScripts(layout);
  return {
    faces: Array.from({ length: faceCount(bytes) }, (_, index) => reportFace(bytes, index)),
    faceIndex: font.face.index,
    unitsPerEm: font.unitsPerEm,
    glyphCount: font.face.glyphCount,
    characterCount: fontCharacters(font).length,
    variationSequenceCount: variationSequences(font).length,
    style: fontStyle(font),
    permissions: embeddingPermissions(font),
    metrics: { ...fontMetrics(font), ...detailedMetrics(font) },
    palettes: colorPalettes(font),
    tables: sortedTags(font.face.tableTags),
    scripts,
    languages: sortedTags(scripts.flatMap(({ languages }) => languages)),
    features: reportFeatures(font, layout),
    aatFeatures: reportAatFeatures(font),
    axes: variationAxes(font),
    namedInstances: namedInstances(font),
    packages,
    problems: font.problems,
  };
}

function sortedTags(tags: readonly string[]): string[] {
  return [...new Set(tags.map((tag) => tag.trimEnd()))].sort();
}

/** Records by their tags, in the tags' order. */
function groupByTag<Item extends { tag: string }>(items: Item[]): [tag: string, items: Item[]][] {
  const groups = new Map(sortedTags(items.map(({ tag }) => tag)).map((tag): [string, Item[]] => [tag, []]));
  for (const item of items) groups.get(item.tag.trimEnd())?.push(item);
  return [...groups];
}

function reportFace(bytes: Uint8Array, index: number): FaceReport {
  try {
    const font = loadFont(bytes, { index });
    const [family, subfamily] = [fontName(font, "family"), fontName(font, "subfamily")];
    return { index, family, subfamily, postScriptName: fontName(font, "postScriptName") };
  } catch (error) {
    if (!(error instanceof FontError)) throw error;
    return { index, error: error.message };
  }
}

function reportScripts(layout: LayoutTables): FontReport["scripts"] {
  return groupByTag(layout.flatMap(([, table]) => table?.scripts ?? [])).map(([tag, scripts]) => ({
    tag,
    languages: sortedTags(scripts.flatMap(({ languageSystems }) => languageSystems.map((system) => system.tag))),
  }));
}

function reportFeatures(font: Font, layout: LayoutTables): FontReport["features"] {
  const records = layout.flatMap(([name, table]) => (table?.features ?? []).map((feature) => ({ ...feature, name })));
  return groupByTag(records).map(([tag, features]) => {
    const parameters = features.find((feature) => feature.parameters)?.parameters;
    const nameId = parameters?.kind === "size" ? undefined : parameters?.nameId;
    return {
      tag,
      tables: [...new Set(features.map(({ name }) => name))],
      name: nameId ? fontName(font, nameId) : undefined,
    };
  });
}

function reportAatFeatures(font: Font): FontReport["aatFeatures"] {
  const table = font.face.table("feat");
  if (!table) return [];
  // Features may share one list of settings, by which a small table could state billions.
  let settingsLeft = table.length;
  try {
    return readFeatureNames(table).map((feature) => {
      const settings = feature.settings().map(({ selector, nameId }) => ({ selector, name: fontName(font, nameId) }));
      settingsLeft -= settings.length;
      if (settingsLeft < 0) throw new LimitError("The feat table states more than its size can account for");
      return { type: feature.type, name: fontName(font, feature.nameId), settings };
    });
  } catch (error) {
    if (!(error instanceof FontError)) throw error;
    font.face.reportProblem("feat", error.message);
    return [];
  }
}
