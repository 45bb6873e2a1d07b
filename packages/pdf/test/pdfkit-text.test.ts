import { shaper } from "@x/all";
import { withShaper } from "@x/pdf";
import { paragraphsOf } from "@x/testing/real-text";
import { describe, expect, test } from "vitest";
import { finish, PDFKITS, pdfjsLines, pdfjsText, pdfkitFile, readPages, wordsOf } from "./documents.ts";
import { expectSameInk, inkOf, readPage, referenceLine } from "./ink.ts";
import { fontPath, referenceFont } from "./samples.ts";

const [AMIRI, GUJARATI, THAI] = ["Amiri", "NotoSansGujarati", "NotoSansThai"].map(fontPath);
const [amiri, gujarati] = ["Amiri", "NotoSansGujarati"].map(referenceFont);
const AT_BASELINE = { baseline: "alphabetic" };
const widthOf = (...run) => referenceLine([run], 12, 0, 0).width;
const linksOf = async (file) => (await readPages(file, (page) => page.getAnnotations())).flat();

describe.each(PDFKITS)("with %s", (_, Document) => {
  const fileOf = (draw, options) => pdfkitFile(draw, options, Document);
  const open = (font) => withShaper(new Document(), shaper).font(font);

  test("widthOfString is HarfBuzz's width", () => {
    expect(open(GUJARATI).widthOfString("દૃષ્ટિ ક્ષમા\n")).toBeCloseTo(widthOf(gujarati, "દૃષ્ટિ ક્ષમા"), 6);
    expect(open(AMIRI).widthOfString("a سلام")).toBeCloseTo(widthOf(amiri, "a ") + widthOf(amiri, "سلام"), 6);
    expect(open(AMIRI).widthOfString(`${" ".repeat(40)}a`)).toBeCloseTo(widthOf(amiri, `${" ".repeat(40)}a`), 6);
    expect(open(AMIRI).widthOfString("", { characterSpacing: 2 })).toBe(0);
  });

  test.each([
    [["numr"], "numr"],
    [{ liga: false }, "-liga"],
    ["-liga,numr", "-liga,numr"],
  ])("the features %j apply to measuring and drawing", async (features, expected) => {
    const line = referenceLine([[amiri, "office 12", { features: expected }]], 12, 50, 700);
    expect(line.ink).not.toEqual(referenceLine([[amiri, "office 12"]], 12, 50, 700).ink);
    expect(open(AMIRI).widthOfString("office 12", { features })).toBeCloseTo(line.width, 6);
    const file = await fileOf((doc) => doc.font(AMIRI).text("office 12", 50, 92, { ...AT_BASELINE, features }));
    expectSameInk(await inkOf(file), line.ink);
  });

  test("the language is the option's, or else the document's", async () => {
    const [text, font] = ["ल श", referenceFont("NotoSansDevanagari")];
    const inkIn = (language) => referenceLine([[font, text, { language }]], 12, 50, 700).ink;
    expect(inkIn("mr")).not.toEqual(inkIn("hi"));
    for (const language of [undefined, "hi"]) {
      const draw = (doc) => doc.font(fontPath("NotoSansDevanagari")).text(text, 50, 92, { ...AT_BASELINE, language });
      expectSameInk(await inkOf(await fileOf(draw, { lang: "mr" })), inkIn(language ?? "mr"));
    }
  });

  test.each([
    { align: "left", indent: 20, paragraphGap: 9 },
    { align: "center" },
    { align: "right", lineGap: 4 },
    { align: "justify" },
    { columns: 2, height: 120 },
    { height: 50, ellipsis: true },
  ])("English with %j is where PDFKit alone puts it", async (options) => {
    // PDFKit alone counts a missing glyph for a line feed when it centres.
    const text = paragraphsOf("eng")
      .slice(0, 2)
      .join(options.align === "center" ? " " : "\n");
    const draw = (doc) => doc.font(GUJARATI).text(text, { width: 330, features: { kern: false }, ...options });
    const plain = new Document();
    draw(plain);
    const [expected, lines] = await Promise.all(
      [finish(plain), fileOf(draw)].map(async (file) => pdfjsLines(await file)),
    );
    const near = (line) => ({ y: line.y, left: expect.closeTo(line.left, 1), right: expect.closeTo(line.right, 1) });
    expect(expected.length).toBeGreaterThan(2);
    expect(lines).toMatchObject(expected.map(near));
  });

  test("justified Gujarati reaches both margins, but for its last line", async () => {
    const text = paragraphsOf("guj")[1];
    const lines = await pdfjsLines(
      await fileOf((doc) => doc.font(GUJARATI).text(text, { width: 250, align: "justify" })),
    );
    expect(lines.length).toBeGreaterThan(3);
    for (const { left, right } of lines.slice(0, -1)) expect([left, right]).toEqual([72, expect.closeTo(322, 0)]);
    expect(lines.at(-1).right).toBeLessThan(320);
  });

  test("continued text goes on where the last call ended, in its own font", async () => {
    const file = await fileOf((doc) => {
      doc.font(GUJARATI).text("ક્ષમા ", 50, 92, { ...AT_BASELINE, continued: true });
      doc.font(AMIRI).text("سلام", { continued: true }).font(GUJARATI).text("દૃષ્ટિ");
    });
    const runs = [
      [gujarati, "ક્ષમા "],
      [amiri, "سلام"],
      [gujarati, "દૃષ્ટિ"],
    ];
    expectSameInk(await inkOf(file), referenceLine(runs, 12, 50, 700).ink);
  });

  test("character spacing goes between clusters, so marks stay on their letters", async () => {
    const clusters = ["કિં", "મ", "તે"];
    const options = { ...AT_BASELINE, characterSpacing: 5 };
    let x = 50;
    const ink = clusters.flatMap((cluster) => {
      const line = referenceLine([[gujarati, cluster]], 12, x, 700);
      x += line.width + 5;
      return line.ink;
    });
    const file = await fileOf((doc) => doc.font(GUJARATI).text(clusters.join(""), 50, 92, options));
    expectSameInk(await inkOf(file), ink);
    expect(open(GUJARATI).widthOfString(clusters.join(""), options)).toBeCloseTo(x - 55, 6);
    expect(await pdfjsText(file)).toBe("કિંમતે");
  });

  test("character spacing undoes Latin ligatures, and leaves Arabic letters joined", () => {
    const spaced = (text) => open(AMIRI).widthOfString(text, { characterSpacing: 2 });
    expect(spaced("office")).toBeCloseTo(widthOf(amiri, "office", { features: "-liga" }) + 10, 6);
    expect(spaced("سلام عليكم")).toBeCloseTo(widthOf(amiri, "سلام عليكم") + 2, 6);
  });

  test("word spacing widens the spaces and keeps the words in order", async () => {
    const file = await fileOf((doc) => doc.font(AMIRI).text("سلام عليكم", 50, 92, { ...AT_BASELINE, wordSpacing: 9 }));
    const left = referenceLine([[amiri, " عليكم"]], 12, 50, 700);
    const right = referenceLine([[amiri, "سلام"]], 12, 59 + left.width, 700);
    expectSameInk(await inkOf(file), [...left.ink, ...right.ink]);
  });

  test("a link and an underline cover the shaped text", async () => {
    const options = { link: "https://example.com/", underline: true, width: 200, align: "right" };
    const file = await fileOf((doc) => doc.font(GUJARATI).text("દૃષ્ટિ ક્ષમા", 50, 92, options));
    const edges = [expect.closeTo(250 - widthOf(gujarati, "દૃષ્ટિ ક્ષમા"), 3), expect.closeTo(250, 3)];
    const [{ rect, url }] = await linksOf(file);
    expect([url, rect[0], rect[2]]).toEqual([options.link, ...edges]);
    const [, from, to] = /(\S+) \S+ m\n(\S+) \S+ l\nS/.exec((await readPage(file)).content);
    expect([Number(from), Number(to)]).toEqual(edges);
  });

  test("Thai wraps between words, and heightOfString agrees", async () => {
    const words = ["ภาษา", "ไทย", "น้ำ", "ทำงาน", "มนุษย์"];
    const text = words.join("").repeat(8);
    let height = 0;
    const file = await fileOf((doc) => {
      height = doc.font(THAI).heightOfString(text, { width: 100 }) / doc.currentLineHeight(true);
      doc.text(text, { width: 100 });
    });
    const lines = (await pdfjsText(file)).split("\n");
    expect(lines.join("")).toBe(text);
    expect(lines).toHaveLength(Math.round(height));
    expect(lines.length).toBeGreaterThan(5);
    for (const line of lines) expect(line).toMatch(new RegExp(`^(${words.join("|")}|ทำ|งาน)+$`));
  });

  test("a word longer than the line is cut between graphemes", async () => {
    const file = await fileOf((doc) => doc.font(GUJARATI).text("સ્ત્રી".repeat(40), { width: 95 }));
    const lines = (await pdfjsText(file)).split("\n");
    expect(lines.join("")).toBe("સ્ત્રી".repeat(40));
    for (const line of lines) expect(line).toMatch(/^(સ્ત્રી)+$/);
    for (const { right } of await pdfjsLines(file)) expect(right).toBeLessThan(72 + 95);
  });

  test.each([
    ["conjunct", `${"ક્".repeat(4000)}ક`],
    ["run of spaces", `a${" ".repeat(8000)}b`],
    ["word", "a".repeat(8000)],
  ])("an endless %s is shaped only a few times over", (_, text) => {
    let count = 0;
    const shape = (font, whole, options) => {
      count += options.end - options.start;
      return shaper.shape(font, whole, options);
    };
    withShaper(new Document(), { shape }).font(GUJARATI).text(text);
    expect(count).toBeGreaterThanOrEqual(text.length);
    expect(count).toBeLessThan(8 * text.length);
  });

  test("the text's own zero width spaces are kept, and none is added", async () => {
    const file = await fileOf((doc) => doc.font(THAI).text("ภาษาไทย\u200bน้ำ\u200b\u200bดี"));
    const spans = [...(await readPage(file)).content.matchAll(/ActualText <feff(\w+)>/g)].map(([, digits]) => digits);
    expect(Buffer.from(spans.join(""), "hex").swap16().toString("utf16le")).toBe("ภาษาไทย\u200bน้ำ\u200b\u200bดี");
  });

  test("lists, tabs, empty text and other line ends work", async () => {
    const file = await fileOf((doc) => {
      doc.font([GUJARATI, AMIRI]).list(["ક્ષમા", "سلام عليكم"], { listType: "numbered" });
      doc.text("").text(undefined).text(12).text("a\tb\r\nc\n\nd");
    });
    expect(wordsOf(await pdfjsText(file))).toEqual(["1.", "ક્ષમા", "2.", "سلام", "عليكم", "12", "a", "b", "c", "d"]);
  });

  test("an encrypted document copies out", async () => {
    const file = await fileOf((doc) => doc.font(GUJARATI).text("દૃષ્ટિ"), { userPassword: "open" });
    expect(await pdfjsText(file, { password: "open" })).toBe("દૃષ્ટિ");
  });

  test("a bad option is named, and the document stays usable", async () => {
    const file = await fileOf((doc) => {
      expect(() => doc.font(AMIRI).text("سلام", { direction: "up" })).toThrow(/^direction must be/);
      expect(() => doc.text("سلام", { features: ["too long"] })).toThrow(/^features/);
      doc.text("نعم");
    });
    expect(await pdfjsText(file)).toBe("نعم");
  });
});

describe("with what only newer versions of PDFKit have", () => {
  test("horizontal scaling stretches glyphs and offsets alike", async () => {
    const options = { ...AT_BASELINE, horizontalScaling: 150 };
    const file = await pdfkitFile((doc) => doc.font(AMIRI).text("مَرْحَبًا\u200c بِكُم", 50, 92, options));
    const { ink } = referenceLine([[amiri, "مَرْحَبًا\u200c بِكُم"]], 12, 0, 700);
    expectSameInk(
      await inkOf(file),
      ink.map((value, index) => (index % 2 ? value : 50 + 1.5 * value)),
    );
  });

  test("a table keeps a list of fonts, and boundsOfString measures with it", async () => {
    const file = await pdfkitFile((doc) => {
      doc.font([GUJARATI, AMIRI]).table({ data: [["દૃષ્ટિ", "سلام"]] });
      expect(doc.boundsOfString("سلام").width).toBeCloseTo(widthOf(amiri, "سلام"), 6);
    });
    expect(wordsOf(await pdfjsText(file))).toEqual(["દૃષ્ટિ", "سلام"]);
  });

  test("tagged text that runs over a page keeps its marked content balanced", async () => {
    const draw = (doc) => {
      const section = doc.struct("Sect");
      doc.addStructure(section);
      doc.font(AMIRI).text(paragraphsOf("arb")[1], 72, 690, { width: 200, structParent: section });
      section.end();
    };
    const file = await pdfkitFile(draw, { tagged: true });
    for (const page of [0, 1]) {
      const marks = (await readPage(file, page)).content.match(/\b(B[DM]C|EMC|TJ)$/gm).join(" ");
      expect(marks).toMatch(/^BDC( BMC( TJ)+ EMC)+ EMC$/);
    }
  });

  test("PDF/A-1 gets its list of glyphs", async () => {
    const draw = (doc) => doc.font(AMIRI).text("abc");
    expect((await pdfkitFile(draw, { subset: "PDF/A-1b" })).includes("/CIDSet")).toBe(true);
    expect((await pdfkitFile(draw)).includes("/CIDSet")).toBe(false);
  });
});
