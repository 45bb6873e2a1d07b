// The engines whose answers the corpus records.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { serialize } from "@x/testing";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import * as hb from "harfbuzzjs";
import type { Case, Feature } from "../differential/case.ts";
import { hbShape, requireHbShape, standInsFor } from "../differential/hb-shape.ts";
import { type CorpusCase, fontPathOf, type Question } from "./cases.ts";

type Answer = Pick<CorpusCase, "expected" | "source">;

function askHarfbuzzjs(question: Question): Answer {
  const font = openReferenceFont(readFileSync(fontPathOf(question)), question.fontOptions);
  const expected = serialize(referenceShape(font, question.text, question.options));
  return { expected, source: `harfbuzzjs, HarfBuzz ${hb.versionString()}` };
}

function askHbShape(question: Question): Answer {
  requireHbShape();
  const testCase = inCharacters(question);
  if (standInsFor(testCase).length > 0) throw new Error("hb-shape lacks one of these options");
  const glyphs = hbShape({ path: fontPathOf(question), index: question.fontOptions?.index ?? 0 }, testCase);
  const version = /[\d.]+$/m.exec(execFileSync("hb-shape", ["--version"], { encoding: "utf8" }))?.[0];
  return { expected: serialize(glyphs), source: `hb-shape ${version}` };
}

/** hb-shape counts characters of the slice, where our options count code units of the whole text. */
function inCharacters({ text, fontOptions = {}, options: allOptions = {} }: Question): Case {
  const { features = "", start = 0, end = text.length, ...options } = allOptions;
  const indexAt = (offset: number): number => [...text.slice(start, offset)].length;
  const parse = (item: string): Feature => {
    const feature = hb.Feature.fromString(item);
    if (!feature) throw new Error(`HarfBuzz cannot read the feature "${item}"`);
    const isGlobal = feature.start === hb.Feature.GLOBAL_START && feature.end === hb.Feature.GLOBAL_END;
    return {
      tag: feature.tag,
      value: feature.value,
      range: isGlobal ? undefined : [indexAt(feature.start), indexAt(feature.end)],
    };
  };
  const [before, slice, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)].map((part) => [
    ...part,
  ]);
  return { before, text: slice, after, features: features.split(",").filter(Boolean).map(parse), options, fontOptions };
}

export const REFERENCES: Record<string, (question: Question) => Answer> = {
  harfbuzzjs: askHarfbuzzjs,
  "hb-shape": askHbShape,
};
