// What pdfmake and react-pdf have in common: paragraphs of styled pieces. Each is checked at both ends of its range.
import { differingShare } from "@x/testing/pictures";
import { createElement } from "react";
import { describe, expect, test } from "vitest";
import { readPage, referenceLine } from "./ink.ts";
import { pdfjsCharacters, pdfjsPicture, pdfjsText, readPages, wordsOf } from "./pdfjs.ts";
import { PDFMAKES, pdfmakeFile, shapedPdfmake } from "./pdfmake-files.ts";
import { expectPicture, popplerFonts, popplerText } from "./poppler.ts";
import { loadReactPdf, REACT_PDFS } from "./react-pdf-files.ts";
import { referenceFont, referenceRuns, SAMPLES } from "./samples.ts";

const SIZE = 20;
const LEFT = 50;
const RED = "#ff0000";
const THAI = "วันนี้อากาศดีมากทุกคนจึงออกไปเดินเล่นที่สวนสาธารณะใกล้บ้านจนถึงตอนเย็น";
const ARABIC = "ذهب الولد مع صديقه في الصباح نحو المدرسة ثم عاد بعد الظهر وقرأ قصة طويلة عن البحر";

const pdfmakeWriter =
  (name) =>
  (fonts, pieces, { width = 512, align, direction, spacing } = {}) => {
    const font = fonts.length > 1 ? fonts : fonts[0];
    const text = structuredClone(pieces);
    const node = { text, font, alignment: align, direction, characterSpacing: spacing };
    return pdfmakeFile(shapedPdfmake(name, fonts), node, { width });
  };

const reactWriter =
  (name) =>
  async (fonts, pieces, { width = 512, align, direction, spacing } = {}) => {
    const { use, file, text, Link } = await loadReactPdf(name);
    use(...fonts);
    const nested = ({ text: own, link, color }) =>
      link ? createElement(Link, { src: link, style: { direction } }, own) : text({ color, direction }, own);
    const children = [pieces].flat().map((piece) => (typeof piece === "string" ? piece : nested(piece)));
    return file(text({ fontFamily: fonts, textAlign: align, direction, letterSpacing: spacing }, ...children), {
      width,
    });
  };

const WRITERS = [
  ...PDFMAKES.map((name) => [name, pdfmakeWriter(name)]),
  ...REACT_PDFS.map((name) => [name, reactWriter(name)]),
];

/** From top to bottom, with their characters from left to right. */
async function linesOf(file) {
  const lines = new Map();
  for (const character of await pdfjsCharacters(file)) {
    const key = `${character.page} ${Math.round(character.y)}`;
    lines.set(key, [...(lines.get(key) ?? []), character]);
  }
  return [...lines.values()].map((all) => {
    const right = Math.max(...all.map(({ x, width }) => x + width));
    return { all, text: all.map(({ text }) => text).join(""), left: all[0].x, right };
  });
}

/** Compares the one line with harfbuzzjs's of the same runs, which ends at `right` if that is given. */
async function expectLine(file, runs, right = undefined) {
  const [{ y }] = await pdfjsCharacters(file);
  const left = right === undefined ? LEFT : right - referenceLine(runs, SIZE, 0, 0).width;
  await expectPicture(file, referenceLine(runs, SIZE, left, y).glyphs, SIZE);
}

const copied = (file) => wordsOf(popplerText(file)).join(" ");
const dark = (text) => ({ text, color: "#000001" });
const wordStarts = (text) =>
  [...new Intl.Segmenter("th", { granularity: "word" }).segment(text)].map(({ index }) => index);

describe.each(WRITERS)("%s", (name, write) => {
  const isOldest = name.endsWith("oldest");

  test.each(isOldest ? SAMPLES.filter((_, place) => place % 6 === 1) : SAMPLES)("$name", async (sample) => {
    const file = await write([sample.family], sample.text, { align: "left" });
    await expectLine(file, referenceRuns(sample));
    if (!/\p{sc=Arab}|\p{sc=Hebr}/u.test(sample.text)) expect(copied(file)).toBe(sample.text);
  });

  test("a right-to-left paragraph has its runs in order, brackets mirrored, and stands at the right", async () => {
    const file = await write(["Amiri"], ["ملف ", dark("PDF"), " جديد (نس", dark("خة 25) هنا")], { direction: "rtl" });
    const font = referenceFont("Amiri");
    const runs = [") هنا", "25", " جديد (نسخة ", "PDF", "ملف "].map((text, place) => [
      font,
      text,
      { direction: place % 2 ? "ltr" : "rtl" },
    ]);
    await expectLine(file, runs, LEFT + 512);
  });

  test.each([
    ["NotoSansDevanagari", "क", "ि", "ताब"],
    ["NotoSansDevanagari", "क्", "ष", "ेत्र"],
    ["NotoSansBengali", "ক", "ৌ", "তুক"],
    ["NotoSansKhmer", "ខ", "្ម", "ែរ"],
    ["NotoSansThai", "น", "้", "ำ"],
    ["Amiri", "مد", "رس", "ة"],
    ["Amiri", "ك", "َ", "تب"],
  ])("a change of colour in a syllable moves no glyph: %s %s %s", async (family, before, inside, after) => {
    const text = before + inside + after;
    const file = await write([family], [before, dark(inside), after], { align: "left" });
    await expectLine(file, [[referenceFont(family), text]]);
    const coloured = (await pdfjsCharacters(file)).filter(({ color }) => color === "#000001");
    expect(coloured.map((one) => one.text).sort()).toEqual([...inside].sort());
    if (family !== "Amiri") expect(popplerText(file).replace(/\s/g, "")).toBe(text);
  });

  test("a red vowel sign is the only red ink, and stands before its letter", async () => {
    const { data, width } = await pdfjsPicture(await write(["NotoSansDevanagari"], ["क", { text: "ि", color: RED }]));
    const middleOf = (isWanted) => {
      const columns = [];
      for (let at = 0; at < data.length; at += 4)
        if (data[at + 1] < 120 && isWanted(data[at])) columns.push((at / 4) % width);
      return columns.reduce((sum, column) => sum + column) / columns.length;
    };
    expect(middleOf((red) => red > 240)).toBeLessThan(middleOf((red) => red < 120) - 3);
  });

  test("no ligature swallows a Latin letter of another colour", async () => {
    const letters = await pdfjsCharacters(await write(["Roboto"], ["of", { text: "fice", color: RED }]));
    expect(letters.flatMap(({ text, color }) => (color === RED ? text : [])).join("")).toBe("fice");
  });

  test("lines break only between words, wherever the style changes", async () => {
    for (const width of [95, 108, 121, 134]) {
      const lines = await linesOf(
        await write(["Roboto"], ["aaaa bbbb st", dark("rength bb word"), ", next"], { width }),
      );
      expect(lines.map(({ text }) => text).join(" ")).toMatch(/^aaaa ?bbbb ?strength ?bb ?word, ?next$/);
    }
    const pieces = ["कम कम क", dark("ि"), "ताब कम क", dark("ि"), "ताब"];
    for (const width of [75, 85, 95]) {
      expect(wordsOf(popplerText(await write(["NotoSansDevanagari"], pieces, { width })))).toEqual(
        wordsOf("कम कम किताब कम किताब"),
      );
    }
  });

  test.each([
    ["alone", [THAI]],
    ["after two spaces", ["ข้อ ๑ ", THAI]],
    ["with a change of colour inside a word", [THAI.slice(0, 20), dark(THAI.slice(20, 31)), THAI.slice(31)]],
  ])("Thai %s fills its lines, and breaks between words without hyphens", async (_, pieces) => {
    const text = pieces.map((piece) => piece.text ?? piece).join("");
    const file = await write(["NotoSansThai"], pieces, { width: 200 });
    const lines = popplerText(file).trim().split(/\s*\n/);
    expect(lines.join("")).toBe(text);
    for (const line of lines) expect(wordStarts(text)).toContain(text.indexOf(line));
    for (const { right } of (await linesOf(file)).slice(0, -1))
      expect(Math.abs(right - (LEFT + 160))).toBeLessThan(40.5);
  });

  test.each([
    ["NotoSansThai", THAI, "ltr"],
    ["Amiri", ARABIC, "rtl"],
    ["Jua", "모든 인간은 태어날 때부터 자유로우며 그 존엄과 권리에 있어 동등하다", "ltr"],
  ])("justified lines in %s reach both edges", async (family, text, direction) => {
    const third = text.indexOf(" ", 8) + 1;
    const pieces = third ? [text.slice(0, third), dark(text.slice(third))] : text;
    const lines = await linesOf(await write([family], pieces, { width: 200, align: "justify", direction }));
    expect(lines.length).toBeGreaterThan(2);
    for (const { left, right } of lines.slice(0, -1)) {
      expect(Math.max(Math.abs(left - LEFT), Math.abs(right - LEFT - 200))).toBeLessThan(1.3);
    }
  });

  test("Arabic wraps in the order of its words, with every line at the right", async () => {
    const file = await write(["Amiri"], ARABIC.replace(" نحو", "  نحو"), { width: 200, direction: "rtl" });
    expect(copied(file)).toBe(ARABIC);
    for (const { right } of await linesOf(file)) expect(Math.abs(right - LEFT - 200)).toBeLessThan(2);
  });

  test("Adlam, whose letters are past U+FFFF, runs from right to left", async () => {
    const file = await write(["NotoSansAdlam"], "𞤀𞤣𞤤𞤢𞤥 𞤆𞤵𞤤𞤢𞤪", { direction: "rtl" });
    await expectLine(file, [[referenceFont("NotoSansAdlam"), "𞤀𞤣𞤤𞤢𞤥 𞤆𞤵𞤤𞤢𞤪"]], LEFT + 512);
  });

  test("spacing does not part letters that join", async () => {
    await expectLine(await write(["Amiri"], "مستقبل", { align: "left", spacing: 3 }), [
      [referenceFont("Amiri"), "مستقبل"],
    ]);
  });

  test("spacing is the same between Thai words as inside them", async () => {
    const widthWith = async (spacing) =>
      (await linesOf(await write(["NotoSansThai"], "ทางออกแรก", { spacing })))[0].all.at(-1).x;
    expect((await widthWith(3)) - (await widthWith(0))).toBeCloseTo(8 * 3, 1);
  });

  test("a list of fonts gives each script its own, and embeds each once", async () => {
    const fonts = ["Roboto", "NotoSansGujarati", "Amiri"];
    const file = await write(fonts, ["abc", dark("ક્ષમા"), "سلام"]);
    await expectLine(
      file,
      ["abc", "ક્ષમા", "سلام"].map((text, place) => [referenceFont(fonts[place]), text]),
    );
    expect(popplerFonts(file)).toEqual(Array(3).fill(expect.stringMatching(/yes yes yes/)));
    const words = "السلام عليكم ورحمة";
    expect(await pdfjsText(await write(fonts, words, { direction: "rtl" }))).toBe(words);
  });

  test("emoji are in colour, and copy whole", async () => {
    const text = "Go 👩🏽‍🚀 on ❤️ 1️⃣";
    const file = await write(["Roboto", "NotoColorEmoji"], text);
    expect(copied(file)).toBe(text);
    expect(popplerFonts(file).filter((font) => /Type 3/.test(font))).toHaveLength(1);
    const { data } = await pdfjsPicture(file);
    expect(data.some((red, at) => at % 4 === 0 && red > 200 && data[at + 2] < 90)).toBe(true);
    const alone = await Promise.all(
      ["👩🏽‍🚀", "👩"].map(
        async (one) => (await linesOf(await write(["Roboto", "NotoColorEmoji"], `${one}x`)))[0].right,
      ),
    );
    expect(alone[0]).toBeCloseTo(alone[1], 1);
  });

  test("a link lies over its right-to-left word", async () => {
    const file = await write(["Amiri"], ["كتب ", { text: "الطالب", link: "https://example.com/" }, " رسالة"], {
      direction: "rtl",
    });
    const [[{ rect, url }]] = await readPages(file, (page) => page.getAnnotations());
    const inside = (await pdfjsCharacters(file)).filter(
      ({ x, width }) => x + width / 2 > rect[0] && x + width / 2 < rect[2],
    );
    expect([
      url,
      inside
        .map(({ text }) => text)
        .reverse()
        .join(""),
    ]).toEqual(["https://example.com/", "الطالب"]);
  });

  test("text fits a column of its own width", async () => {
    const { width } = referenceLine([[referenceFont("Roboto"), "Net Total"]], SIZE, 0, 0);
    expect(await linesOf(await write(["Roboto"], "Net Total", { width: width + 1e-3 }))).toHaveLength(1);
  });

  test("invisible characters draw nothing, and one that no font has copies as typed", async () => {
    const [plain, marked] = [
      await write(["NotoSansThai"], "Hi"),
      await write(["NotoSansThai"], "\ufeffH\u200ei\u200b"),
    ];
    expect(differingShare(await pdfjsPicture(plain), await pdfjsPicture(marked))).toBe(0);
    expect(copied(await write(["Roboto"], "one কত two"))).toBe("one কত two");
    expect((await readPage(marked)).fonts.size).toBe(1);
    // PDF/A allows no FEFF in a ToUnicode map, which is where pdf.js finds these.
    const shown = await readPages(marked, async (page) => JSON.stringify((await page.getOperatorList()).argsArray));
    expect(shown[0]).toContain('"unicode":"H"');
    expect(shown[0]).not.toContain('"unicode":"\ufeff');
  });

  if (isOldest) return;
  test.each(["\u00a0", "x", "ก", "क्षि"])("a very long run of %j ends", async (unit) => {
    const file = await write(["NotoSansThai", "NotoSansDevanagari"], `a ${unit.repeat(20_000 / unit.length)}`);
    expect(file.subarray(0, 5).toString()).toBe("%PDF-");
  });
});
