import { expect, test } from "vitest";
import { ourAnswer, readCorpus } from "../tools/corpus/cases.ts";

test.each(readCorpus())("%s", (_, testCase) => {
  expect(ourAnswer(testCase)).toBe(testCase.expected);
});
