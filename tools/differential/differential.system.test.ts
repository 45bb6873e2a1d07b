import { modules, shaper } from "@x/all";
import { createShaper } from "@x/core";
import { use } from "@x/shaper-use";
import { installed } from "@x/testing/debian";
import { expect, test } from "vitest";
import { runDifferential } from "./run.ts";

function notoFont(name) {
  return installed(`/usr/share/fonts/truetype/noto/Noto${name}-Regular.ttf`, "fonts-noto-core");
}

async function run(names, settings) {
  const lines = [];
  const defaults = { shaper, seed: "1", casesPerFont: 100, shown: "neither", shownPerFont: 3 };
  const report = (line) => lines.push(JSON.parse(line));
  const counts = await runDifferential(names.map(notoFont), { ...defaults, ...settings, report });
  return { counts, lines };
}

test("fonts of every shaping model give HarfBuzz's answers", async () => {
  const scripts = `Arabic Balinese Batak Bengali Brahmi Buginese Chakma Devanagari Grantha HanifiRohingya Hebrew Javanese
    Kharoshthi Khmer Lepcha Malayalam Mandaic Modi Mongolian Myanmar NKo Newa PhagsPa Sharada Sinhala Syriac TaiTham
    Tamil Thai Tirhuta`;
  const names = ["Sans", "SerifTibetan", ...scripts.split(/\s+/).map((script) => `Sans${script}`)];
  const { counts, lines } = await run(names);
  expect(lines).toEqual([]);
  expect(counts).toMatchObject({ fonts: 32, cases: 3200, neither: 0 });
});

test("hb-shape answers for a font whose marks harfbuzzjs cannot place", async () => {
  const { lines } = await run(["SansBamum"], { shown: "hb-shape" });
  expect(lines.length).toBeGreaterThan(0);
  for (const { text } of lines) expect(text).toMatch(/\p{M}/u);
});

test("a shaper that lacks a model is caught, and its faults are shrunk", async () => {
  const lacking = createShaper(
    modules.filter((module) => module !== use),
    { onMissingModule() {} },
  );
  const { counts, lines } = await run(["SansJavanese"], { shaper: lacking, casesPerFont: 20 });
  expect(counts.neither).toBeGreaterThan(5);
  expect(lines.length).toBeGreaterThan(0);
  for (const { text, ours, harfbuzzjs, hbShape } of lines) {
    expect([...text].length).toBeLessThanOrEqual(3);
    expect([harfbuzzjs, hbShape]).not.toContain(ours);
  }
});
