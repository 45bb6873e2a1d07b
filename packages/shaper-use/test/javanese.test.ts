// The examples of Microsoft's "Creating and Supporting OpenType Fonts for the Javanese Script".
// Every run is also checked against harfbuzzjs.
import { createShaper, loadFont } from "@x/core";
import { use } from "@x/shaper-use";
import { googleFont } from "@x/testing";
import { checkedOrder, checkedShape } from "@x/testing/checked";
import { paragraphsOf } from "@x/testing/real-text";
import { syllabicFont } from "@x/testing/syllabic-font";
import { describe, expect, test } from "vitest";

const shaper = createShaper([use]);

const alphabet = {
  ...{ Ka: "\ua98f", Ta: "\ua9a0", Halant: "\ua9c0", Nukta: "\ua9b3", MedialRa: "\ua9bf", MedialYa: "\ua9be" },
  ...{ Taling: "\ua9ba", DirgaMure: "\ua9bb", Above: "\ua9b7", Below: "\ua9b8", Post: "\ua9b4", Modifier: "\ua981" },
  ...{ Vowel: "\ua985", Digit: "\ua9d1", Stop: "\ua9c9", Symbol: "\ua9de", Selector: "\ufe00", WJ: "\u2060" },
  ...{ Circle: "\u25cc", Space: " ", NoBreakSpace: "\u00a0", Times: "\u00d7", Dash: "\u2013", Bullet: "\u2022" },
};
const fontWith = (rules = {}) => checkedOrder(shaper, "Java", { scriptTag: "java", alphabet, rules });
const order = fontWith();

describe("cluster forms", () => {
  // A pre-base vowel goes to the start of its cluster, and so shows where that is.
  test.each(["Vowel", "Stop", "Digit", "Symbol", "Space"])("%s does not compound with a consonant", (name) => {
    expect(order(`${name} Ka Taling`)).toBe(`${name} Taling Ka`);
  });

  test("a halant ends the cluster unless a consonant follows", () => {
    const stacking = fontWith({ blwf: ["Halant Ta > BelowTa", "Halant Stop > Wrong"] });
    expect(stacking("Ka Nukta Halant Ta Nukta Halant")).toBe("Ka Nukta BelowTa Nukta Halant");
    expect(stacking("Ka Halant Stop")).toBe("Ka Halant Stop");
    expect(stacking("Ka Halant Above")).toBe("Ka Halant Circle Above");
  });

  test("a complex cluster has room for every part", () => {
    const stacking = fontWith({ blwf: ["Halant Ta > BelowTa"] });
    const text = "Ka Selector Nukta Halant Ta Nukta MedialRa MedialYa Taling Above Below Post Modifier Modifier";
    expect(stacking(text, { defaultIgnorables: "preserve" })).toBe(
      "Taling Ka Selector Nukta BelowTa Nukta MedialRa MedialYa Above Below Post Modifier Modifier",
    );
  });

  test.each(["NoBreakSpace", "Times", "Dash", "Bullet", "Circle"])("%s is a base for marks", (name) => {
    expect(order(`${name} Taling Above`)).toBe(`Taling ${name} Above`);
  });
});

describe("reordering", () => {
  const EXAMPLE = "Ka Halant Ka MedialRa MedialYa Taling Taling Above";
  const blwf = ["Halant Ka > BelowKa"];

  test("pre-base vowels move to the start of the cluster", () => {
    expect(fontWith({ blwf })(EXAMPLE)).toBe("Taling Taling Ka BelowKa MedialRa MedialYa Above");
  });

  test("medial Ra moves once pref has replaced it, and stays after the vowels", () => {
    const font = fontWith({ pref: ["MedialRa > PreRa"], blwf });
    expect(font(EXAMPLE)).toBe("Taling Taling PreRa Ka BelowKa MedialYa Above");
  });

  test("a ligature of medial Ra from another feature does not move", () => {
    const font = fontWith({ ccmp: ["MedialRa Below > RaBelow"], pref: ["MedialRa > PreRa"] });
    expect(font("Ka MedialRa Below")).toBe("Ka RaBelow");
  });

  test("unlike in the document, a vowel stops at a halant that is still there", () => {
    expect(order("Ka Halant Ta Taling")).toBe("Ka Halant Taling Ta");
  });

  test("unlike in the document, several vowels do not move as a block", () => {
    expect(order("Ka Taling DirgaMure")).toBe("DirgaMure Taling Ka");
  });
});

describe("the order of features", () => {
  // The font lists the later feature's lookup first, so only a stage of its own can make it the later.
  test.each([
    ["locl", "pref"],
    ["ccmp", "pref"],
    ...["abvf", "blwf", "pstf"].map((tag) => ["pref", tag]),
    ...["pres", "abvs", "blws", "psts", "rlig", "liga", "clig", "calt"].map((tag) => ["pstf", tag]),
  ])("%s precedes %s", (first, second) => {
    expect(fontWith({ [second]: ["Once > Twice"], [first]: ["Ka > Once"] })("Ka")).toBe("Twice");
  });

  test("presentation features run in the font's order", () => {
    expect(fontWith({ calt: ["Ka > Once"], pres: ["Once > Twice"] })("Ka")).toBe("Twice");
    expect(fontWith({ pres: ["Once > Twice"], calt: ["Ka > Once"] })("Ka")).toBe("Once");
  });

  test("basic features keep within a cluster, and presentation features do not", () => {
    expect(fontWith({ blwf: ["Ka Ta > Pair"] })("Ka Ta")).toBe("Ka Ta");
    expect(fontWith({ blws: ["Ka Ta > Pair"] })("Ka Ta")).toBe("Pair");
  });

  test("presentation features see the glyphs reordered", () => {
    expect(fontWith({ pres: ["Taling Ka > Ke"] })("Ka Taling")).toBe("Ke");
  });
});

describe("invalid marks", () => {
  test.each([
    ["Above", "Circle Above"],
    ["Taling", "Taling Circle"],
    ["Halant", "Circle Halant"],
    ["Ka Below Above", "Ka Below Circle Above"],
    ["Ka MedialYa MedialRa", "Ka MedialYa Circle MedialRa"],
    ["Ka MedialRa MedialRa", "Ka MedialRa Circle MedialRa"],
    ["Ka WJ Above", "Ka Space Circle Above"],
  ])("%s is shown as %s", (text, expected) => expect(order(text)).toBe(expected));

  test("the caller can do without the circle", () => {
    expect(order("Ka Below Above", { dottedCircle: false })).toBe("Ka Below Above");
  });

  test("a font without a circle gets none", () => {
    const bare = checkedOrder(shaper, "Java", { scriptTag: "java", alphabet: { Above: alphabet.Above } });
    expect(bare("Above")).toBe("Above");
  });
});

test("real text shapes as in harfbuzzjs", () => {
  const shape = checkedShape(shaper, googleFont("noto-sans-javanese"));
  const glyphs = paragraphsOf("jav_java").flatMap((paragraph) => shape(paragraph));
  expect(glyphs.length).toBeGreaterThan(5000);
});

test.each([
  ["pre-base vowels", "Taling"],
  ["stacked consonants", "Halant Ka"],
  ["selectors", "Selector"],
])("a cluster with 200,000 %s is shaped whole", (_, part) => {
  const font = syllabicFont({ scriptTag: "java", alphabet });
  const text = font.spell("Ka") + font.spell(part).repeat(200_000) + font.spell("Taling");
  expect(shaper.shape(loadFont(font.bytes), text)).toHaveLength(text.length);
});
