// The texts that the comments give for HarfBuzz's quirks, against harfbuzzjs at each cluster level.
import { syllabicFont } from "@x/testing/syllabic-font";
import { test } from "vitest";
import { alphabetOf, checkedShaper, notoSans } from "./fonts.ts";

function checkAtEachLevel(bytes, text) {
  const shape = checkedShaper(bytes);
  for (const clusterLevel of [0, 1, 2]) shape(text, { clusterLevel });
}

test.each([
  ["pre-base matras stack outwards", "Malayalam", "കെേ"],
  ["a stacked matra keeps its nukta", "Devanagari", "कि\u093cॎ"],
  ["a halant that is sorted last has no host", "Malayalam", "ൎ്ക്\u200d"],
  ["vowel sign II hosts a bindi", "Gurmukhi", "ਕਂੀ"],
  ["a full Ra has an old spelling", "Kannada", "ರ್\u200dಕ"],
  ["a reph stops short of the halant after a matra", "Devanagari", "र्का्"],
  ["a reph stops earlier after three matras", "Devanagari", "र्काुे्"],
])("%s", (_, name, text) => checkAtEachLevel(notoSans(name), text));

test("a halant that is split off a ligature stops a pre-base matra", () => {
  const rules = { half: ["Ka H > HalfKa"], cjct: ["HalfKa > Ka H"] };
  checkAtEachLevel(syllabicFont({ scriptTag: "dev2", alphabet: alphabetOf("Deva"), rules }).bytes, "क्ति");
});
