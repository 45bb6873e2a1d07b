import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Font, faceCount, loadFont } from "@x/font";
import { openReferenceFont } from "@x/testing/harfbuzz";
import { scriptOf } from "@x/unicode";
import type * as hb from "harfbuzzjs";
import { otTagToLanguage } from "harfbuzzjs";

/** One face of a file, opened in both engines. */
export interface TestFont {
  path: string;
  index: number;
  ours: Font;
  reference: hb.Face;
}

/** What is worth trying on a font. */
export interface Repertoire {
  charactersByScript: Map<string, string[]>;
  features: string[];
  languages: string[];
  axes: [tag: string, range: { min: number; max: number }][];
}

/** The file itself, or the fonts anywhere under a folder. */
export function findFontFiles(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.[ot]t[fc]$/i.test(name))
    .sort()
    .map((name) => join(path, name));
}

export function* openFaces(path: string): Generator<TestFont> {
  const bytes = readFileSync(path);
  for (let index = 0; index < faceCount(bytes); index++) {
    yield { path, index, ours: loadFont(bytes, { index }), reference: openReferenceFont(bytes, { index }).face };
  }
}

export function repertoireOf({ reference: face }: TestFont): Repertoire {
  const charactersByScript = new Map<string, string[]>();
  // The control characters are left out, as NUL cannot go on hb-shape's command line.
  for (const codePoint of face.collectUnicodes().filter((codePoint) => codePoint >= 0x20)) {
    const characters = charactersByScript.get(scriptOf(codePoint)) ?? [];
    charactersByScript.set(scriptOf(codePoint), characters);
    characters.push(String.fromCodePoint(codePoint));
  }
  const tables = ["GSUB", "GPOS"] as const;
  const languageTags = tables.flatMap((table) =>
    face.getTableScriptTags(table).flatMap((_, script) => face.getScriptLanguageTags(table, script)),
  );
  return {
    charactersByScript,
    features: [...new Set(tables.flatMap((table) => face.getTableFeatureTags(table)))].filter((tag) =>
      /^\w{4}$/.test(tag),
    ),
    languages: [...new Set(languageTags)].map(otTagToLanguage).filter(Boolean),
    axes: Object.entries(face.getAxisInfos()),
  };
}
