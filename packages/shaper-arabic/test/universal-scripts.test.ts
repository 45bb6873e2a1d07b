import { mongolian, nko } from "@x/shaper-arabic";
import { npmFont } from "@x/testing";
import { testAgainstReference } from "@x/testing/real-font-tests";
import { sideBySide } from "@x/testing/side-by-side";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { formsFont } from "./fonts.ts";

describe("N'Ko", () => {
  const [BA, HIGH_TONE, LAJANYALAN] = "\u07d3\u07eb\u07fa";

  test("joins, across tone marks and with its tatweel", () => {
    const { formsOf } = formsFont(BA + HIGH_TONE + LAJANYALAN, "nko ", nko);
    expect(formsOf(BA + HIGH_TONE + LAJANYALAN + BA)).toBe("init - medi fina");
  });

  const font = npmFont("@expo-google-fonts/noto-sans-nko/400Regular/NotoSansNKo_400Regular.ttf");
  const alphabet = `ߊߋߌߓߕߞߟߣ߁   ${HIGH_TONE}${LAJANYALAN}\u07ed\u07f2\u200d`;
  testAgainstReference(sideBySide(nko, font), alphabet, { script: "Nkoo", direction: "rtl" });
});

describe("Mongolian", () => {
  const [A, VOWEL_SEPARATOR, ...SELECTORS] = "\u1820\u180e\u180b\u180c\u180d\u180f";
  const { formsOf } = formsFont(A + VOWEL_SEPARATOR + SELECTORS.join(""), "mong", mongolian);

  test.each(SELECTORS)("free variation selector %# takes its letter's form", (selector) => {
    expect(formsOf(`${A}${selector}`.repeat(3))).toBe("init init medi medi fina fina");
  });

  test("the vowel separator ends a join", () => expect(formsOf(A + A + VOWEL_SEPARATOR + A)).toBe("init fina - isol"));

  test("joins in vertical text", () => expect(formsOf(A + A + A, { direction: "ttb" })).toBe("init medi fina"));

  const font = npmFont("@expo-google-fonts/noto-sans-mongolian/400Regular/NotoSansMongolian_400Regular.ttf");
  const alphabet = `ᠠᠡᠢᠣᠤᠨᠪᠬᠭᠯᠳ   \u202f\u200d${VOWEL_SEPARATOR}${SELECTORS.join("")}`;
  testAgainstReference(sideBySide(mongolian, font), alphabet, { script: "Mong", direction: "ltr" });
});

test("only a bundle with one of these two holds the Universal Shaping Engine", async () => {
  const holdsUniversalEngine = async (name: string) => {
    const stdin = { contents: `export { ${name} } from "./packages/shaper-arabic/src/index.ts";`, resolveDir: "." };
    const { metafile } = await build({ stdin, bundle: true, format: "esm", write: false, metafile: true });
    const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
    return inputs.some(([path, { bytesInOutput }]) => path.includes("shaper-use") && bytesInOutput > 0);
  };
  expect(await Promise.all(["arabic", "nko", "mongolian"].map(holdsUniversalEngine))).toEqual([false, true, true]);
});
