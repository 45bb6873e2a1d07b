// The heaviest glyphs that a sweep over real fonts found must stay under a tenth of the work that is allowed.
import { loadFont, shape } from "@x/all";
import { renderRgba, renderSvg } from "@x/render";
import { npmFont } from "@x/testing";
import { afterEach, expect, test } from "vitest";
import { Budget } from "../src/limits.ts";

const bytes = Buffer.from(npmFont("@expo-google-fonts/noto-color-emoji/400Regular/NotoColorEmoji_400Regular.ttf"));
const withoutColr = Buffer.from(bytes);
withoutColr.write("COLX", bytes.indexOf("COLR"));

const { spend } = Budget.prototype;
afterEach(() => {
  Budget.prototype.spend = spend;
});

function chargeTenfold() {
  Budget.prototype.spend = function (steps) {
    spend.call(this, 10 * steps);
  };
}

test.each([
  ["COLR", bytes],
  ["SVG", withoutColr],
])("flags with coats of arms, from %s, at many sizes and places in one picture", (_, file) => {
  const font = loadFont(file);
  const runsOf = (text, sizes) => sizes.map((size) => ({ font, glyphs: shape(font, text), size }));
  chargeTenfold();
  for (const render of [renderRgba, renderSvg]) expect(() => render(runsOf("🇲🇽🇸🇻🇪🇨", [16, 32]))).not.toThrow();
  expect(() => renderRgba(runsOf("🇸🇻", [8, 9, 10, 11, 12, 128]))).not.toThrow();
  expect(() => renderRgba(runsOf("🇸🇻".repeat(40), [13]))).not.toThrow();
});

test("the glyph with the most layers over one another, when it is large", () => {
  const font = loadFont(bytes);
  chargeTenfold();
  expect(() => renderRgba({ font, glyphs: shape(font, "🦎"), size: 512 })).not.toThrow();
});
