import { arabic } from "@x/shaper-arabic";
import { AMIRI, npmFont } from "@x/testing";
import { sampleTexts, testAgainstReference } from "@x/testing/real-font-tests";
import { sideBySide } from "@x/testing/side-by-side";
import { describe, expect, test } from "vitest";

describe("Amiri", () => {
  const engines = sideBySide(arabic, npmFont(AMIRI));
  const alphabet = "ابجدرسعكلمنهويأة   \u064e\u0650\u0651\u0654\u0655\u200d\u200c";
  testAgainstReference(engines, alphabet, { script: "Arab", direction: "rtl" });

  test("the tatweel flag agrees with harfbuzzjs's at nine places in ten", () => {
    const places = (engine) =>
      sampleTexts(alphabet, 400).flatMap((text, index) =>
        engine(text, { script: "Arab", tatweelFlags: true })
          .filter(({ flags }) => flags & 4)
          .map(({ cluster }) => `${index}:${cluster}`),
      );
    const [ours, theirs] = [new Set(places(engines.ours)), new Set(places(engines.harfbuzzjs))];
    const shared = [...ours].filter((place) => theirs.has(place));
    expect(shared.length).toBeGreaterThan(100);
    expect(shared.length / new Set([...ours, ...theirs]).size).toBeGreaterThanOrEqual(0.9);
  });
});

describe("Noto Sans Syriac", () => {
  const font = npmFont("@expo-google-fonts/noto-sans-syriac/400Regular/NotoSansSyriac_400Regular.ttf");
  testAgainstReference(sideBySide(arabic, font), "ܐܐܒܓܕܘܠܢܪܬ   \u0730\u0731\u0308", {
    script: "Syrc",
    direction: "rtl",
  });
});
