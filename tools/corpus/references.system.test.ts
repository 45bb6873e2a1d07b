import { expect, test } from "vitest";
import { readCorpus } from "./cases.ts";
import { REFERENCES } from "./references.ts";

test("every answer in the corpus is that of the engine that it names", () => {
  const cases = readCorpus();
  expect(cases.length).toBeGreaterThan(0);
  for (const [place, testCase] of cases) {
    const [engine] = testCase.source.split(/[ ,]/);
    expect(REFERENCES[engine](testCase).expected, place).toBe(testCase.expected);
  }
});
