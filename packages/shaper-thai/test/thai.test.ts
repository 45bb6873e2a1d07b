import { buildFont, layoutTable } from "@x/font-builder";
import { thai } from "@x/shaper-thai";
import { npmFont } from "@x/testing";
import { testAgainstReference } from "@x/testing/real-font-tests";
import { sideBySide, spell } from "@x/testing/side-by-side";
import { describe, expect, test } from "vitest";

const [KO_KAI, PO_PLA, YO_YING, DO_CHADA] = "กปญฎ";
const [SARA_AA, SARA_AM, SARA_I, SARA_U, MAI_EK, NIKHAHIT] = "\u0e32\u0e33\u0e34\u0e38\u0e48\u0e4d";
const THAI = KO_KAI + PO_PLA + YO_YING + DO_CHADA + SARA_AA + SARA_AM + SARA_I + SARA_U + MAI_EK + NIKHAHIT;
const LAO = "\u0e81\u0eb2\u0eb3\u0eb4\u0eb8\u0ebb\u0ec8\u0ecd";

const shape = (text: string, characters = THAI + LAO, tables = {}, options = {}) =>
  sideBySide(thai, buildFont({ characters, tables })).ours(text, options);
const drawn = (text: string, characters = THAI + LAO, tables = {}) =>
  spell(shape(text, characters, tables), characters);

describe("SARA AM", () => {
  test.each([
    ["splits", KO_KAI + SARA_AM, KO_KAI + NIKHAHIT + SARA_AA],
    ["puts its ring under a tone mark", KO_KAI + MAI_EK + SARA_AM, KO_KAI + NIKHAHIT + MAI_EK + SARA_AA],
    ["does not pass a vowel below", KO_KAI + SARA_U + SARA_AM, KO_KAI + SARA_U + NIKHAHIT + SARA_AA],
    ["typed in parts stays in order", KO_KAI + MAI_EK + NIKHAHIT + SARA_AA, KO_KAI + MAI_EK + NIKHAHIT + SARA_AA],
    ["does the same in Lao", "\u0e81\u0ebb\u0ec8\u0eb3", "\u0e81\u0ecd\u0ebb\u0ec8\u0eb2"],
  ])("%s", (_, text, expected) => expect(drawn(text)).toBe(expected));

  test("joins its consonant's cluster where clusters are graphemes", () => {
    const clusters = (clusterLevel: number) =>
      shape(KO_KAI + MAI_EK + SARA_AM, THAI, {}, { clusterLevel }).map(({ cluster }) => cluster);
    expect([0, 1, 2].map(clusters)).toEqual([
      [0, 0, 0, 0],
      [0, 1, 1, 1],
      [0, 2, 1, 2],
    ]);
  });

  test("may come any number of times, after any number of marks", () => {
    expect(shape(KO_KAI + MAI_EK.repeat(100_000) + SARA_AM.repeat(100_000))).toHaveLength(300_001);
  });
});

describe("private-use forms", () => {
  const WINDOWS = "\uf701\uf705\uf70a\uf70f\uf713\uf718";
  const MACINTOSH = "\uf885\uf88c\uf88b\uf89a\uf88a\uf89b";

  describe.each([
    ["Windows", WINDOWS, MACINTOSH],
    ["the Macintosh", MACINTOSH, ""],
  ])("of %s", (_, codes, others) => {
    const [leftI, lowLeftEk, lowEk, shortYoYing, leftEk, lowU] = codes;
    test.each([
      ["a tone mark with no vowel under it is lowered", KO_KAI + MAI_EK, KO_KAI + lowEk],
      ["one over a vowel stays", KO_KAI + SARA_I + MAI_EK, KO_KAI + SARA_I + MAI_EK],
      ["a tone mark avoids an ascender", PO_PLA + MAI_EK, PO_PLA + lowLeftEk],
      ["so do a vowel and its tone mark", PO_PLA + SARA_I + MAI_EK, PO_PLA + leftI + leftEk],
      ["a vowel below avoids a descender", DO_CHADA + SARA_U, DO_CHADA + lowU],
      ["or takes its place", YO_YING + SARA_U + MAI_EK, shortYoYing + SARA_U + lowEk],
    ])("%s", (_, text, expected) => expect(drawn(text, THAI + codes + others)).toBe(expected));
  });

  test("are not used in a font with Thai in its GSUB", () => {
    const GSUB = layoutTable({ scripts: ["thai"], features: {}, lookups: [] });
    expect(drawn(KO_KAI + MAI_EK, THAI + WINDOWS, { GSUB })).toBe(KO_KAI + MAI_EK);
  });
});

describe.each([
  ["Thai", "thai/400Regular/NotoSansThai", THAI],
  ["Laoo", "lao/400Regular/NotoSansLao", `${LAO}ປຍ`],
])("Noto Sans, %s", (script, path, alphabet) => {
  const font = npmFont(`@expo-google-fonts/noto-sans-${path}_400Regular.ttf`);
  testAgainstReference(sideBySide(thai, font), `${alphabet} `, { script, direction: "ltr" });
});
