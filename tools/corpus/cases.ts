// The cases of test-corpus/: one line of JSON each.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as source from "@x/all";
import { npmFontPath, serialize } from "@x/testing";
import { googleFontPath } from "@x/testing/google-fonts";
import type { ReferenceFontOptions, ReferenceOptions } from "@x/testing/harfbuzz";

export interface Question {
  /** `Family-Regular.ttf` for a font of `@expo-google-fonts`, or the path of a file in any npm package. */
  font: string;
  fontOptions?: ReferenceFontOptions;
  text: string;
  options?: ReferenceOptions;
}

export interface CorpusCase extends Question {
  expected: string;
  /** The engine that gave the answer, with its version. */
  source: string;
}

export const CORPUS_FOLDER: string = fileURLToPath(new URL("../../test-corpus", import.meta.url));

export function fontPathOf({ font }: Question): string {
  return googleFontPath(font) ?? npmFontPath(font);
}

/** Every case, with its file and line. */
export function readCorpus(): [place: string, testCase: CorpusCase][] {
  const files = readdirSync(CORPUS_FOLDER).filter((file) => file.endsWith(".jsonl"));
  return files.flatMap((file) => {
    const lines = readFileSync(join(CORPUS_FOLDER, file), "utf8").trimEnd().split("\n");
    return lines.map((line, index): [string, CorpusCase] => [`${file}:${index + 1}`, JSON.parse(line)]);
  });
}

/** The answer of the source, or of a built form of @x/all. */
export function ourAnswer(question: Question, { loadFont, shape }: typeof source = source): string {
  const { index, ...settings } = question.fontOptions ?? {};
  const font = loadFont(readFileSync(fontPathOf(question)), { index }).with(settings);
  return serialize(shape(font, question.text, question.options));
}
