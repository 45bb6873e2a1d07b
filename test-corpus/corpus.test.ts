import { createRequire } from "node:module";
import * as source from "@x/all";
import { describe, expect, test } from "vitest";
import { ourAnswer, readCorpus } from "../tools/corpus/cases.ts";

// Node's own loader, so that the built packages find each other as they do for a user.
const require = createRequire(import.meta.url);

describe.each([
  ["the source", source],
  ["the built ES modules", require("../packages/all/dist/index.js")],
  ["the built CommonJS", require("../packages/all/dist/index.cjs")],
])("%s", (_, engine) => {
  test.each(readCorpus())("%s", (_, testCase) => {
    expect(ourAnswer(testCase, engine)).toBe(testCase.expected);
  });
});
