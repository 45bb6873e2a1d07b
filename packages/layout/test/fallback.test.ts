import { cmapTable, groupCmap, layoutTable, ligatureSubstitution, sequenceCmap } from "@x/font-builder";
import { openReferenceFont, referenceShape } from "@x/testing/harfbuzz";
import { describe, expect, it } from "vitest";
import { evenFont, glyphOf, kerningFont, lay, realFont, realFontBytes } from "./fixtures.ts";

/** Each run as the number of its font and its text. */
const runsOf = (text, ...fonts) =>
  lay(text, {}, fonts)
    .lines[0].runs.toSorted((a, b) => a.start - b.start)
    .map((run) => `${fonts.indexOf(run.font)}:${text.slice(run.start, run.end)}`);

describe("font fallback", () => {
  it("takes the first font that has each character", () => {
    expect(runsOf("ab bc", evenFont("a "), evenFont("ab "), evenFont("abc"))).toEqual([
      "0:a",
      "1:b",
      "0: ",
      "1:b",
      "2:c",
    ]);
  });

  it("moves a whole grapheme for the sake of its mark", () => {
    expect(runsOf("qq\u0301q", evenFont("q"), evenFont("\u0301"), evenFont("q\u0301"))).toEqual([
      "0:q",
      "2:q\u0301",
      "0:q",
    ]);
  });

  it.each([
    ["e\u0301", "é"],
    ["é", "e\u0301"],
    ["e\u0302\u0323", "ẹệ"],
    ["\u1112\u1161\u11ab", "한"],
  ])("finds %j in a font that has it as %j", (text, inFont) => {
    const fonts = [evenFont("x"), evenFont(inFont), evenFont(text)];
    expect(runsOf(text, ...fonts)).toEqual([`1:${text}`]);
    expect([...lay(text, {}, fonts).lines[0].runs[0].glyphs].map(({ glyph }) => glyph)).not.toContain(0);
  });

  it("does not count on a composite that the shaper cannot reach", () => {
    expect(runsOf("ê\u0323", evenFont("êệ"), evenFont("ê\u0323"))).toEqual(["1:ê\u0323"]);
  });

  it("prefers a font that lists a variation sequence", () => {
    const selectors = sequenceCmap([{ selector: 0xe0100, glyphs: [[0x845b, 2]] }]);
    const cmap = cmapTable({ "0,5": selectors, "3,10": groupCmap(12, [[0x845b, 0x845b, 1]]) });
    expect(runsOf("葛葛\u{e0100}", evenFont("葛"), evenFont("", { tables: { cmap } }))).toEqual([
      "0:葛",
      "1:葛\u{e0100}",
    ]);
  });

  it("leaves invisible characters with their neighbours", () => {
    const text = "\u200eb\u200db\u00adb\u200bb";
    expect(runsOf(text, evenFont("a\u200d\u00ad\u200b"), evenFont("b"))).toEqual([`1:${text}`]);
  });

  it("keeps the gap before a Mongolian suffix in the word's font", () => {
    expect(runsOf("ᠠ\u202fᠠ", evenFont("\u202f"), evenFont("ᠠ\u202f"))).toEqual(["1:ᠠ\u202fᠠ"]);
  });

  it("joins Arabic letters across a change of font", () => {
    const amiri = realFont("Amiri");
    const [initial] = referenceShape(openReferenceFont(realFontBytes("Amiri")), "ب\u200d", { end: 1 });
    expect(initial.glyph).not.toBe(amiri.face.glyphFor(0x628));
    expect(lay("بد", {}, [evenFont("د"), amiri]).lines[0].runs[1].glyphs.glyph(0)).toBe(initial.glyph);
  });
});

describe("presentation", () => {
  const characters = "❤⌚1😀\u20e3";
  const text = evenFont(characters);
  const colour = evenFont(characters, { tables: { COLR: [0, 0, 0, 14, 0, 14, 0] } });

  it.each([
    ["❤", text],
    ["❤\ufe0f", colour],
    ["⌚", colour],
    ["⌚\ufe0e", text],
    ["1", text],
    ["1\ufe0f\u20e3", colour],
    ["😀\u200d❤", colour],
  ])("picks the right kind of font for %j, in either order", (emoji, font) => {
    expect(runsOf(emoji, text, colour)).toEqual([`${Number(font === colour)}:${emoji}`]);
    expect(runsOf(emoji, colour, text)).toEqual([`${Number(font === text)}:${emoji}`]);
  });

  it("takes the other kind rather than none", () => {
    expect(runsOf("❤\ufe0f", evenFont("a"), text)).toEqual(["1:❤\ufe0f"]);
    expect(runsOf("⌚\ufe0e", evenFont("a"), colour)).toEqual(["1:⌚\ufe0e"]);
  });

  it("knows an emoji font that has no colour", () => {
    expect(runsOf("❤\ufe0f❤", text, realFont("Noto Emoji"))).toEqual(["1:❤\ufe0f", "0:❤"]);
  });

  it("leaves a font of coloured letters its digits", () => {
    expect(runsOf("a1©", realFont("Honk"), evenFont("a1©"))).toEqual(["0:a1©"]);
  });
});

describe("what the character map does not tell", () => {
  it.each(["🐦\u200d🔥", "👍🏽", "🇮🇳", "1\ufe0f\u20e3", "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}"])(
    "prefers a font that has all of %s to one that has its parts",
    (emoji) => {
      const lookups = [ligatureSubstitution([[[...emoji].map(glyphOf), 1]])];
      const whole = evenFont(emoji, { tables: { GSUB: layoutTable({ features: { ccmp: [0] }, lookups }) } });
      expect(runsOf(emoji, evenFont(emoji), whole)).toEqual([`1:${emoji}`]);
      expect(runsOf(emoji, evenFont(emoji), evenFont(emoji))).toEqual([`0:${emoji}`]);
    },
  );

  it("passes over a glyph that the output cannot draw, if another font has one", () => {
    const fonts = [evenFont("abc"), evenFont("ab")];
    const canDraw = (font, glyph) => font === fonts[1] || glyph === glyphOf("a");
    expect(lay("abc", { canDraw }, fonts).lines[0].runs.map(({ font }) => fonts.indexOf(font))).toEqual([0, 1, 0]);
  });

  it("passes over a font of monochrome bitmaps unasked, in a span too, unless canDraw takes it", () => {
    const [bitmaps, outlines] = [evenFont("aא", { tables: { EBDT: [2, 0] } }), realFont("Roboto")];
    const fonts = [bitmaps, outlines];
    const chosen = (options, list) => lay("aא", options, list).lines[0].runs.map(({ font }) => fonts.indexOf(font));
    expect(chosen({}, fonts)).toEqual([1, 0]);
    expect(chosen({ spans: [{ start: 0, end: 2, fonts }] }, [outlines])).toEqual([1, 0]);
    expect(chosen({ canDraw: () => true }, fonts)).toEqual([0, 0]);
  });

  it("still prefers the font that has a whole grapheme if none can be drawn", () => {
    const fonts = [evenFont("q"), evenFont("q\u0301")];
    expect(lay("q\u0301", { canDraw: () => false }, fonts).lines[0].runs[0].font).toBe(fonts[1]);
  });
});

it.each(["“”", "«»", "‹›", "‘’"])("keeps the kerning of a closing %s after a change of script", ([open, close]) => {
  const fonts = [...kerningFont(`a${close}`, -250, `a ${open}${close}`), evenFont("ம")];
  expect(lay(`ம ${open}a${close}`, {}, fonts).width).toBe(4.5);
});

describe("missing characters", () => {
  it("lists them with their places, and draws the first font's missing glyph", () => {
    const fonts = [evenFont("a"), evenFont("b")];
    const layout = lay("a𠀀b\ud800", {}, fonts);
    expect(layout.missing).toEqual([
      { index: 1, codePoint: 0x20000 },
      { index: 4, codePoint: 0xfffd },
    ]);
    expect(layout.lines[0].runs[1].font).toBe(fonts[0]);
    expect(layout.lines[0].runs[1].glyphs.glyph(0)).toBe(0);
  });

  it("draws the base of a grapheme that no one font has, and lists the rest", () => {
    const fonts = [evenFont("\u0302"), evenFont("eé")];
    expect(runsOf("e\u0301\u0302", ...fonts)).toEqual(["1:e\u0301\u0302"]);
    expect(lay("e\u0301\u0302", {}, fonts).missing).toEqual([{ index: 2, codePoint: 0x302 }]);
  });

  it("does not list what needs no glyph, or what the shaper makes from another", () => {
    const layout = lay("a\t\u2003\u00a0\u2011\u2067\ufe0f\u2069a\r\n", {}, [evenFont("a \u2010")]);
    expect(layout.missing).toEqual([]);
    expect(layout.lines[0].runs.flatMap((run) => [...run.glyphs].map(({ glyph }) => glyph))).not.toContain(0);
  });
});
