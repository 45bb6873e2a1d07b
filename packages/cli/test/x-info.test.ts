import { xInfo } from "@x/cli";
import {
  buildCollection,
  buildFont,
  buildWoff,
  featTable,
  fvarTable,
  layoutTable,
  morxTable,
  noncontextualMorph,
} from "@x/font-builder";
import { AMIRI, npmFontPath } from "@x/testing";
import { expect, test } from "vitest";
import { run, temporaryFiles } from "./run.ts";

const file = temporaryFiles();
const google = (name, family) => npmFontPath(`@expo-google-fonts/${name}/400Regular/${family}_400Regular.ttf`);
const report = async (...args) => JSON.parse((await run(xInfo, [...args, "--json"])).stdout);

/** A `name` table of American English strings, by their identifiers. */
function names(strings) {
  const texts = Object.values(strings).map((text) => Buffer.from(text, "utf16le").swap16());
  const records = Object.keys(strings).map((id, index) => [
    3,
    1,
    0x409,
    Number(id),
    texts[index].length,
    Buffer.concat(texts.slice(0, index)).length,
  ]);
  return [0, records.length, 6 + 12 * records.length, records, texts];
}

const described = buildFont({
  characters: "aب",
  glyphCount: 7,
  tables: {
    name: names({ 1: "Sample", 2: "Book", 6: "Sample-Book", 256: "Weight", 300: "Heavy", 301: "Round\u001b dots" }),
    fvar: fvarTable({ wght: [100, 400, 900] }, [{ nameId: 300, values: [800] }]),
    GSUB: layoutTable({
      scripts: {
        arab: { default: { features: [0] }, "URD ": { features: [1] } },
        latn: { default: { features: [0] } },
      },
      features: [
        { tag: "ccmp", lookups: [] },
        { tag: "ss01", lookups: [], parameters: [0, 301] },
      ],
      lookups: [],
    }),
    GPOS: layoutTable({
      scripts: { arab: { "FAR ": { features: [0] } } },
      features: { ccmp: [], kern: [] },
      lookups: [],
    }),
  },
});

test("--json describes the font", async () => {
  expect(await report(file("described.ttf", described))).toEqual({
    faces: [{ index: 0, family: "Sample", subfamily: "Book", postScriptName: "Sample-Book" }],
    faceIndex: 0,
    unitsPerEm: 1000,
    glyphCount: 7,
    characterCount: 2,
    variationSequenceCount: 0,
    style: { weight: 400, width: 100, slantAngle: 0, isItalic: false, isFixedPitch: false },
    permissions: { embedding: "installable", allowsSubsetting: true, allowsOutlines: true },
    metrics: expect.objectContaining({ ascender: 800, descender: -200, xHeight: 500 }),
    palettes: [],
    tables: expect.arrayContaining(["GPOS", "GSUB", "cmap", "fvar", "head", "name"]),
    scripts: [
      { tag: "arab", languages: ["FAR", "URD"] },
      { tag: "latn", languages: [] },
    ],
    languages: ["FAR", "URD"],
    features: [
      { tag: "ccmp", tables: ["GSUB", "GPOS"] },
      { tag: "kern", tables: ["GPOS"] },
      { tag: "ss01", tables: ["GSUB"], name: "Round\u001b dots" },
    ],
    aatFeatures: [],
    axes: [{ tag: "wght", name: "Weight", min: 100, default: 400, max: 900, isHidden: false }],
    namedInstances: [{ name: "Heavy", variations: { wght: 800 } }],
    packages: ["@x/core", "@x/shaper-arabic"],
    problems: [],
  });
});

test("the text form says the same, without a font's control characters", async () => {
  const { stdout } = await run(xInfo, [file("described.ttf", described)]);
  expect(stdout.replace(/^Tables.*\n/m, "")).toBe(`\
Faces            0: Sample Book (Sample-Book)
Units per em     1000
Glyphs           7
Characters       2
Style            weight 400, width 100%, slant 0 degrees
Embedding        installable
Metrics          ascender 800, descender -200, line gap 0
                 vertical: ascender 500, descender -500, line gap 0
                 x-height 500, cap height 666
                 underline 55 at -55, strikeout 55 at 400
                 subscript 833 at -200, superscript 833 at 200
                 box 0,0 to 0,0
Scripts          arab latn
Languages        arab: FAR URD
Features         ccmp kern
                 ss01: Round\ufffd dots
Axes             wght: 100 to 900, default 400 (Weight)
Named instances  Heavy: wght=800
Packages         @x/core @x/shaper-arabic
`);
});

test("a collection lists every face, a broken one too, and describes the chosen one", async () => {
  const path = file("three.ttc", buildCollection([buildFont(), described, buildFont({ tables: { maxp: undefined } })]));
  expect(await report(path, "--face-index=1")).toMatchObject({
    faces: [{ index: 0 }, { index: 1, family: "Sample" }, { index: 2, error: expect.stringContaining("maxp") }],
    faceIndex: 1,
    glyphCount: 7,
  });
});

test.each([
  [[npmFontPath(AMIRI)], ["@x/shaper-arabic"]],
  [[npmFontPath(AMIRI), "only Latin"], []],
  [
    [npmFontPath(AMIRI), "a ب\nก 👍🏽"],
    ["@x/shaper-arabic", "@x/shaper-emoji", "@x/shaper-thai"],
  ],
  [[npmFontPath(AMIRI), "-u", "5d0"], ["@x/shaper-hebrew"]],
  [[npmFontPath(AMIRI), "--text-file", file("khmer.txt", "a\nក")], ["@x/shaper-khmer"]],
  [[google("noto-sans-gujarati", "NotoSansGujarati")], ["@x/shaper-indic"]],
  [[google("noto-sans-javanese", "NotoSansJavanese")], ["@x/shaper-use"]],
  [[google("noto-emoji", "NotoEmoji")], ["@x/shaper-emoji"]],
  [[file("adlam.ttf", buildFont({ characters: "𞤀" }))], ["@x/shaper-use"]],
  [[file("latin.woff", buildWoff(buildFont({ characters: "a" })))], ["@x/woff"]],
  [
    [
      file(
        "third.ttf",
        buildFont({ characters: "क", tables: { GSUB: layoutTable({ scripts: ["dev3"], features: {}, lookups: [] }) } }),
      ),
    ],
    ["@x/shaper-use"],
  ],
])("packages %#: $1", async (args, packages) => {
  expect((await report(...args)).packages).toEqual(["@x/core", ...packages]);
});

test("an AAT font lists its own features, and needs @x/aat", async () => {
  const tables = {
    name: names({ 257: "Ligatures", 514: "Common" }),
    feat: featTable({ 1: { selectors: [2] } }),
    morx: morxTable({ subtables: [noncontextualMorph({ 1: 2 })] }),
  };
  expect(await report(file("apple.ttf", buildFont({ characters: "a", tables })))).toMatchObject({
    aatFeatures: [{ type: 1, name: "Ligatures", settings: [{ selector: 2, name: "Common" }] }],
    packages: ["@x/core", "@x/aat"],
  });
  const { stdout } = await run(xInfo, [file("apple.ttf", buildFont({ characters: "a", tables }))]);
  expect(stdout).toMatch(/AAT features +1 \(Ligatures\)\n +1:2 \(Common\)\n/);
});

test("damage is reported, and a file that is no font is an error", async () => {
  const damaged = await run(xInfo, [file("damaged.ttf", buildFont({ tables: { feat: [7, 7] } })), "--json"]);
  expect(JSON.parse(damaged.stdout).problems).toMatchObject([{ table: "feat" }]);
  expect(damaged.stderr).toMatch(/^x-info: warning: .*"feat"/);
  expect(await run(xInfo, [file("empty.ttf", "")])).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^x-info: .*is empty\n$/),
  });
});
