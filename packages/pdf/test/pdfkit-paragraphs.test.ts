// Text that several calls make up, and text that is cut short, spread out or set from the right.
import { loadFont, shaper } from "@x/all";
import { buildFont, glyfTables, simpleGlyph } from "@x/font-builder";
import { withShaper } from "@x/pdf";
import { npmFontPath } from "@x/testing";
import { describe, expect, test } from "vitest";
import { finish, PDFKITS, pdfjsCharacters, pdfjsLines, pdfjsText, pdfkitFile, readPages } from "./documents.ts";
import { expectSameInkInAnyOrder, inkOf, readPage, referenceLine } from "./ink.ts";
import { fontPath, referenceFont } from "./samples.ts";

/** At 10 points, each of its characters is 6 wide, as each of Courier's is. */
const MONOSPACED = npmFontPath("source-code-pro/TTF/SourceCodePro-Regular.ttf");
const [AMIRI, DEVANAGARI] = ["Amiri", "NotoSansDevanagari"].map(fontPath);
const AT_BASELINE = { baseline: "alphabetic" };
const linesOf = async (file) => (await pdfjsText(file)).split("\n").map((line) => line.trim());
const edgesOf = async (file) => (await pdfjsLines(file)).map(({ left, right }) => [left, right].map(Math.round));
const xsOf = async (file) => (await pdfjsCharacters(file)).map(({ x }) => Math.round(x * 100) / 100);

describe.each(PDFKITS)("with %s", (_, Document) => {
  const fileOf = (draw, options) => pdfkitFile((doc) => draw(doc.font(MONOSPACED, 10)), options, Document);

  test("a continued call with another alignment is aligned in what is left of the line", async () => {
    const file = await fileOf((doc) => doc.text("2026-12-24", { continued: true }).text("Total", { align: "right" }));
    const xs = await xsOf(file);
    expect([xs[0], xs[10]]).toEqual([72, 540 - 30]);
  });

  test("a call for each word shapes that word, and not its line again", async () => {
    let shapedLength = 0;
    const shape = (font, text, options) => {
      shapedLength += text.length;
      return shaper.shape(font, text, options);
    };
    const file = await fileOf((doc) => {
      withShaper(doc, { shape });
      for (let count = 0; count < 20; count++) doc.text("word ", { continued: true });
      doc.text("end");
    });
    expect(await linesOf(file)).toEqual(["word ".repeat(15).trim(), `${"word ".repeat(5)}end`]);
    expect(shapedLength).toBe(103);
  });

  test("text from right to left goes on to the right of Latin words that are already drawn", async () => {
    const file = await fileOf((doc) => doc.text("one ", { continued: true }).font(AMIRI).text("سلام."));
    const characters = await pdfjsCharacters(file);
    const { width } = referenceLine([[referenceFont("Amiri"), "سلام"]], 10, 0, 0);
    expect(characters.find(({ text }) => text === ".").x).toBeCloseTo(72 + 24 + width, 1);
  });

  test("after text from right to left at the right, such a call has the left", async () => {
    const file = await fileOf((doc) => {
      doc.font(AMIRI).text("المجموع", { align: "right", continued: true }).text("25", { align: "left" });
    });
    expect(await edgesOf(file)).toEqual([[72, 540]]);
  });

  test.each([
    ["Net Total", {}],
    ["AVA To Ty", { characterSpacing: 1.5 }],
    ["سلام عليكم", {}],
  ])("%s with %j fits the width that is measured for it", (text, options) => {
    const doc = withShaper(new Document(), shaper).font(AMIRI, 11);
    const width = doc.widthOfString(text, options);
    const lineCount = (room) => doc.heightOfString(text, { ...options, width: room }) / doc.currentLineHeight(true);
    expect([lineCount(width), lineCount(width - 0.01)].map(Math.round)).toEqual([1, 2]);
  });

  test.each([
    [
      ["aaaa bbbb re", "marks"],
      ["aaaa bbbb", "remarks"],
    ],
    [
      ["aaaa bbb word", ", next"],
      ["aaaa bbb", "word, next"],
    ],
    [
      ["aaaa bbbb ", "r", "e", "", "m", "arks x"],
      ["aaaa bbbb", "remarks x"],
    ],
    [
      ["aaaa bbbb ", "cc ", "dd"],
      ["aaaa bbbb cc", "dd"],
    ],
  ])("%j breaks only between words, in whichever fonts", async (texts, lines) => {
    for (const fonts of [[MONOSPACED], ["Courier", MONOSPACED], [MONOSPACED, "Courier"]]) {
      const file = await fileOf((doc) => {
        texts.forEach((text, place) => {
          const options = { ...AT_BASELINE, width: 80, continued: place < texts.length - 1 };
          doc.font(fonts[place % fonts.length]).text(text, options);
        });
      });
      const characters = await pdfjsCharacters(file);
      const rows = [...new Set(characters.map(({ y }) => y))].sort((a, b) => b - a);
      const placed = characters.map(({ text, x, y }) => [text, rows.indexOf(y), Math.round((x - 72) / 6)]);
      const expected = lines.flatMap((line, row) => [...line].map((text, column) => [text, row, column]));
      expect(placed).toEqual(expected.filter(([text]) => text !== " "));
    }
  });

  test.each([true, false])(
    "a word that a join moves to the next page keeps its colours (buffered: %s)",
    async (bufferPages) => {
      const draw = (doc) => {
        doc
          .fillColor("red")
          .text("aaaa bbbb re", 72, 705, { width: 80, continued: true })
          .fillColor("blue")
          .text("marks");
      };
      const moved = (await pdfjsCharacters(await fileOf(draw, { bufferPages }))).filter(({ page }) => page === 1);
      expect(moved.map(({ text, color }) => text + color).slice(1, 3)).toEqual(["e#ff0000", "m#0000ff"]);
      expect(moved.map(({ x }) => x)).toEqual([72, 78, 84, 90, 96, 102, 108].map((x) => expect.closeTo(x, 3)));
    },
  );

  test.each([MONOSPACED, "Courier"])("a justified line of two calls has even gaps (%#)", async (first) => {
    const file = await fileOf((doc) => {
      doc.font(first).text("a b c ", { width: 90, align: "justify", continued: true });
      doc.font(MONOSPACED).text("d e ffffffffff");
    });
    expect((await xsOf(file)).slice(0, 5)).toEqual([72, 93, 114, 135, 156].map((x) => expect.closeTo(x, 1)));
  });

  test("a vowel sign in a call of its own is part of the syllable, and has its own colour", async () => {
    const file = await fileOf((doc) => {
      doc.font(DEVANAGARI, 12).text("क", 50, 92, { ...AT_BASELINE, continued: true });
      doc.fillColor("red").text("ि", { continued: true }).fillColor("blue").text("ताब");
    });
    const { ink, glyphs } = referenceLine([[referenceFont("NotoSansDevanagari"), "किताब"]], 12, 50, 700);
    expectSameInkInAnyOrder(await inkOf(file), ink);
    const red = (await pdfjsCharacters(file)).filter(({ color }) => color === "#ff0000");
    expect(red.map(({ x }) => x)).toEqual([expect.closeTo(glyphs[0].x, 3)]);
    expect(await pdfjsText(file)).toBe("किताब");
  });

  test("a mark after a letter in a standard font stays in its own font", async () => {
    const file = await fileOf((doc) =>
      doc.font("Courier").text("q", { continued: true }).font(MONOSPACED).text("\u0323"),
    );
    expect((await pdfjsCharacters(file)).map(({ text }) => text)).toEqual(["q", "\u0323"]);
  });

  test("calls that are not wrapped join too", async () => {
    const options = { ...AT_BASELINE, lineBreak: false };
    let end = 0;
    const file = await fileOf((doc) => {
      end = doc
        .font(DEVANAGARI, 12)
        .text("क", 50, 92, { ...options, continued: true })
        .text("ि", options).x;
    });
    const { ink, width } = referenceLine([[referenceFont("NotoSansDevanagari"), "कि"]], 12, 50, 700);
    expectSameInkInAnyOrder(await inkOf(file), ink);
    expect(end).toBeCloseTo(50 + width, 6);
  });

  test.each([
    ["NotoEmoji", ["😀", "😀", " ", "👩🏽‍🚀", "🇮🇳", "😀"]],
    ["NotoSansDevanagari", ["न", "ई", " ", "प्र", "ति", " ", "है"]],
  ])("an ellipsis follows whole graphemes in %s, at any width", async (family, graphemes) => {
    const text = `${graphemes.join("")} ${graphemes.join("")}`;
    const fonts = [fontPath(family), MONOSPACED];
    const widths = Array.from({ length: 24 }, (_, step) => 14 + 2 * step);
    const file = await fileOf((doc) => {
      for (const width of widths) doc.font(fonts).text(text, { width, height: 15, ellipsis: true });
    });
    const all = [...graphemes, " ", ...graphemes];
    const allowed = all.map((_, count) => `${all.slice(0, count).join("").trimEnd()}…`);
    const lines = await linesOf(file);
    expect(lines.filter((line) => !allowed.includes(line))).toEqual([]);
    expect(new Set(lines).size).toBeGreaterThan(2);
    for (const [place, [, right]] of (await edgesOf(file)).entries())
      expect(right).toBeLessThanOrEqual(72 + widths[place]);
  });

  test("nothing follows an ellipsis, even from a later call", async () => {
    const options = { width: 60, height: 15, ellipsis: true, continued: true };
    const file = await fileOf((doc) => doc.text("aaa ", options).text("bbb ccc ", options).text("ddd"));
    expect(await pdfjsText(file)).toBe("aaa bbb…");
  });

  test("justified Japanese fills its lines", async () => {
    const square = simpleGlyph([
      [0, 0],
      [0, 800],
      [900, 800],
      [900, 0],
    ]);
    const font = loadFont(
      buildFont({
        characters: "日本語",
        advances: [1000, 1000, 1000, 1000],
        tables: glyfTables([[], square, square, square]),
      }),
    );
    const file = await fileOf((doc) => doc.font(font, 10).text("日本語日", { width: 35, align: "justify" }));
    expect(await xsOf(file)).toEqual([72, 84.5, 97, 72]);
  });

  test("a list from right to left is the mirror image of one from left to right", async () => {
    const items = ["aaa bbb ccc ddd", ["ee"]];
    const listOf = (options) => fileOf((doc) => doc.list(items, { width: 90, ...options }));
    const mirrored = (x) => 2 * 72 + 90 - x;
    for (const listType of ["numbered", "bullet"]) {
      const [left, right] = [await listOf({ listType }), await listOf({ listType, direction: "rtl" })];
      const expected = (await edgesOf(left)).map((edges) => edges.map(mirrored).reverse());
      expect(await edgesOf(right)).toEqual(expected);
      const bullets = async (file) =>
        [...(await readPage(file)).content.matchAll(/^(\S+) \S+ m$/gm)].map(([, x]) => +x);
      const diameter = (2 * 10) / 3;
      const starts = (await bullets(left)).map((x) => expect.closeTo(mirrored(x) - diameter, 3));
      expect([await bullets(right), starts.length]).toEqual([starts, listType === "bullet" ? 2 : 0]);
    }
  });

  test("a paragraph of many calls is shaped a bounded number of times over", async () => {
    const shapedFor = async (count) => {
      let length = 0;
      const shape = (font, text, options) => {
        length += (options.end ?? text.length) - (options.start ?? 0);
        return shaper.shape(font, text, options);
      };
      const doc = withShaper(new Document(), { shape }).font(MONOSPACED, 10);
      for (let call = 0; call < count; call++) doc.text("word ", { width: 120, continued: true });
      await finish(doc);
      return length;
    };
    expect(await shapedFor(200)).toBeLessThan(5 * (await shapedFor(50)));
  });

  test("the class of PDFKit's line wrappers is as it was, even after an error", () => {
    const { prototype } = new Document().text("a", { continued: true })._wrapper.constructor;
    const { wrap } = prototype;
    const doc = withShaper(new Document(), shaper).font(AMIRI).text("a");
    expect(() => doc.text("a", { direction: "up" })).toThrow(RangeError);
    expect(prototype.wrap).toBe(wrap);
  });
});

describe("with what only newer versions of PDFKit have", () => {
  test.each([
    ["Helvetica", "[1]"],
    [AMIRI, "[1]"],
    [AMIRI, "سلام"],
  ])("a continued link is tied to its element (%#)", async (font, text) => {
    const draw = (doc) => {
      const paragraph = doc.struct("P");
      doc.addStructure(paragraph);
      paragraph.add(
        doc.struct("Link", () => doc.font(font).text(text, { continued: true, link: "https://example.com/" })),
      );
      paragraph.add(doc.struct("Span", () => doc.text(" more")));
      paragraph.end();
    };
    const file = await pdfkitFile(draw, { tagged: true });
    const [[links, tree]] = await readPages(file, (page) => Promise.all([page.getAnnotations(), page.getStructTree()]));
    const [link, span] = tree.children[0].children;
    expect(link.children.filter(({ type }) => type !== "content").map(({ id }) => id)).toEqual([
      expect.stringContaining(links[0].id),
    ]);
    expect([links.length, span.children.length]).toEqual([1, 1]);
  });

  test("ToUnicode holds nothing that PDF/A forbids", async () => {
    const options = { subset: "PDF/A-2a", tagged: true, pdfVersion: "1.7", compress: false };
    const file = await pdfkitFile((doc) => doc.font(AMIRI).text("\ufeffHi\0 \ufffe"), options);
    const [, entries] = /beginbfchar\n(.*?)\nendbfchar/s.exec(file.toString("latin1"));
    const units = [...entries.matchAll(/ <(\w+)>/g)].flatMap(([, digits]) => digits.match(/..../g));
    expect([...new Set(units)].sort()).toEqual(["0020", "0048", "0069", "2060", "fffd"]);
  });
});
