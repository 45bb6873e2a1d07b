// The eleven issues of "Rendering Recommendations For Indic Languages". Every run is also checked against harfbuzzjs.
import { loadFont } from "@x/core";
import { syllabicFont } from "@x/testing/syllabic-font";
import { describe, expect, test } from "vitest";
import { alphabetOf, checkedShaper, notoSans, SCRIPTS, shaper } from "./fonts.ts";

function noto(name) {
  const shape = checkedShaper(notoSans(name));
  return (text) => shape(text).map(({ glyph }) => glyph);
}

/** For what the document asks of old fonts, whose rules have the halant last. */
function oldFont(script, rules, extra = {}) {
  const font = syllabicFont({ scriptTag: SCRIPTS[script][1], alphabet: alphabetOf(script, extra), rules });
  return (names) => font.read(checkedShaper(font.bytes)(font.spell(names)));
}

describe("Devanagari", () => {
  const glyphs = noto("Devanagari");

  test("issue 1: A with candra E gets a dotted circle, since Unicode has since encoded the letter", () => {
    const run = shaper.shape(loadFont(notoSans("Devanagari")), "अॅ");
    expect(Array.from(run, ({ glyph }) => glyph)).toEqual(glyphs("अ◌ॅ"));
    expect(glyphs("ॲ")).not.toContain(glyphs("◌")[0]);
  });

  test("issue 2: both spellings of the eyelash Ra give the same glyphs", () => {
    expect(glyphs("\u0931्य")).toEqual(glyphs("र्\u200dय"));
    expect(glyphs("\u0931्य")).not.toEqual(glyphs("र्य"));
  });

  test("issue 3: a nukta letter and its consonant with a nukta give the same glyph", () => {
    for (const letter of "\u0929\u0931\u0934\u0958\u0959\u095a\u095b\u095c\u095d\u095e\u095f") {
      expect(glyphs(letter.normalize("NFD"))).toEqual(glyphs(letter));
    }
  });
});

describe("Oriya", () => {
  test("issue 1: a consonant after a post-base Ya does not break it, and any consonant may be below-base", () => {
    const order = oldFont("Orya", { blwf: ["Ka H > BelowKa"], pstf: ["Ya H > PostYa"] });
    expect(order("Ta H Ya Ka")).toBe("Ta PostYa Ka");
    expect(order("Ta H Ka")).toBe("Ta BelowKa");
  });

  test("issue 2: Ba, Va and Wa all take their below-base forms", () => {
    const letters = { Ba: "\u0b2c", Va: "\u0b35", Wa: "\u0b71" };
    const order = oldFont("Orya", { blwf: Object.keys(letters).map((name) => `${name} H > BelowBa`) }, letters);
    expect(order("Ka H Ba Ka H Va Ka H Wa")).toBe("Ka BelowBa Ka BelowBa Ka BelowBa");
  });

  test("issue 3: Yya takes the post-base form of Ya", () => {
    const order = oldFont("Orya", { pstf: ["Ya H > PostYa", "Yya H > PostYa"] }, { Yya: "\u0b5f" });
    expect(order("Ka H Ya Ka H Yya")).toBe("Ka PostYa Ka PostYa");
    expect(noto("Oriya")("କ୍\u0b5f")).toHaveLength(2);
  });
});

describe("Malayalam", () => {
  const glyphs = noto("Malayalam");

  test("issue 1: Ra goes before its consonant in a reformed font, and ligates in a traditional one", () => {
    expect(glyphs("പ്ര").slice(1)).toEqual(glyphs("പ"));
    expect(oldFont("Mlym", { pref: ["Ra H > PreRa"] })("Ka H Ra")).toBe("PreRa Ka");
    expect(oldFont("Mlym", { pref: ["Ra H > PreRa"], pres: ["PreRa Ka > Kra"] })("Ka H Ra")).toBe("Kra");
  });

  test("issue 2: samvruthokaram gets no dotted circle", () => {
    expect(oldFont("Mlym", {})("Ka U H")).toBe("Ka U H");
    expect(glyphs("കു്")).not.toContain(glyphs("◌")[0]);
  });

  test("issue 3: La is below-base and Va post-base, and both may also come before the base", () => {
    const order = oldFont("Mlym", { blwf: ["La H > BelowLa"], pstf: ["Va H > PostVa"] }, { Va: "വ" });
    expect(order("Ka H La Ka H Va")).toBe("Ka BelowLa Ka PostVa");
    expect(order("La H Ka Va H Ka")).toBe("La H Ka Va H Ka");
  });

  test("issue 4: Rra is reordered as Ra is, where the font gives it that form", () => {
    expect(oldFont("Mlym", { pref: ["Rra H > PreRa"] }, { Rra: "റ" })("Ka H Rra")).toBe("PreRa Ka");
  });

  test("issue 5: a chillu spelled with ZWJ and its own character give the same glyph", () => {
    for (const [consonant, chillu] of ["ണൺ", "നൻ", "രർ", "ലൽ", "ളൾ"]) {
      expect(glyphs(`${consonant}്\u200d`)).toEqual(glyphs(chillu));
    }
  });
});
