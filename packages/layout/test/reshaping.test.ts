import { shaper } from "@x/all";
import { layoutTable, ligatureSubstitution } from "@x/font-builder";
import { layoutText } from "@x/layout";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { paragraphsOf } from "@x/testing/real-text";
import { describe, expect, it } from "vitest";
import {
  evenFont,
  glyphsOf,
  kerningFont,
  lay,
  lineTexts,
  realFont,
  realFontBytes,
  recordingShaper,
} from "./fixtures.ts";

const positions = (glyphs) => [...glyphs].map(({ flags, ...glyph }) => Object.values(glyph).join()).join(" ");

describe("shaping again", () => {
  it("does not happen at a safe break", () => {
    const recorder = recordingShaper();
    const { lines } = layoutText(recorder, kerningFont("ab", -100), "ab ab ab ab", { size: 2, width: 2 });
    expect(lines.length).toBe(4);
    expect(recorder.calls).toEqual(["ab ab ab ab"]);
  });

  it("takes in only the text near an unsafe one, and undoes the kerning across it", () => {
    const recorder = recordingShaper();
    const text = `${"c".repeat(100)}-a${"c".repeat(100)}`;
    const { lines } = layoutText(recorder, kerningFont("-a", -250), text, { size: 2, width: 150 });
    expect(lines.map((line) => line.width)).toEqual([101, 101]);
    expect(recorder.calls.slice(1)).toEqual([`${"c".repeat(8)}-`, `a${"c".repeat(8)}`]);
  });

  it("breaks by the width that the line really has", () => {
    expect(lineTexts("c c-ac", { width: 3.75 }, kerningFont("-a", -250))).toEqual(["c ", "c-ac"]);
    expect(lineTexts("c c-ac", { width: 4 }, kerningFont("-a", 250))).toEqual(["c c-", "ac"]);
  });

  it("undoes a ligature at a soft hyphen", () => {
    const GSUB = layoutTable({ features: { liga: [0] }, lookups: [ligatureSubstitution([[[97, 98], 1]])] });
    const fonts = [evenFont("abc-", { tables: { GSUB } })];
    expect(lay("ca\u00adbc", {}, fonts).lines.map(glyphsOf)).toEqual([[99, 1, 99]]);
    expect(lay("ca\u00adbcc", { width: 3 }, fonts).lines.map(glyphsOf)).toEqual([
      [99, 97, 45],
      [98, 99, 99],
    ]);
  });

  it("passes on the features, whose ranges count from the start of the text", () => {
    const { lines } = lay("ab\nab\nab", { features: "-kern[3:5]" }, kerningFont("ab", -250));
    expect(lines.map((line) => line.width)).toEqual([1.5, 2, 1.5]);
  });

  it("passes on the language", () => {
    const reference = openReferenceFont(realFontBytes("Amiri"));
    const [urdu, arabic] = ["ur", "ar"].map((language) => {
      const { glyphs } = lay("۴۶۷", { language }, [realFont("Amiri")]).lines[0].runs[0];
      expect(positions(glyphs)).toBe(positions(referenceShape(reference, "۴۶۷", { language, direction: "ltr" })));
      return positions(glyphs);
    });
    expect(urdu).not.toBe(arabic);
  });
});

describe.each([
  ["Amiri", "eng"],
  ["Amiri", "arb"],
  ["Noto Nastaliq Urdu", "urd"],
  ["Noto Sans Gujarati", "guj"],
  ["Noto Sans Thai", "tha"],
  ["Noto Sans Khmer", "khm"],
])("%s, with real text in %s", (family, translation) => {
  const font = realFont(family);
  const reference = openReferenceFont(realFontBytes(family));
  const text = paragraphsOf(translation).slice(1, 8).join("\n");

  it.each([20, 90, 400])("has in each run what HarfBuzz gives for that text, at width %d", (width) => {
    const { lines } = layoutText(shaper, [font], text, { size: 16, width, overflowWrap: "break-word" });
    const runs = lines.flatMap((line) => line.runs);
    expect(runs.length).toBeGreaterThan(10);
    for (const { start, end, direction, script, glyphs } of runs) {
      expect(positions(glyphs)).toBe(positions(referenceShape(reference, text, { start, end, direction, script })));
    }
  });
});
