import { describe, expect, test } from "vitest";
import { PDFKITS, pdfjsLines, pdfjsText, pdfkitFile, readPages, wordsOf } from "./documents.ts";
import { expectSameInk, expectSameInkInAnyOrder, inkOf, readPage, referenceLine } from "./ink.ts";
import { fontPath, referenceFont } from "./samples.ts";

const HEBREW = fontPath("NotoSansHebrew");
const [hebrew, amiri] = ["NotoSansHebrew", "Amiri"].map(referenceFont);
const AT_BASELINE = { baseline: "alphabetic" };
const rtl = (text) => [hebrew, text, { direction: "rtl", script: "Hebr" }];
const ltr = (text) => [hebrew, text, { direction: "ltr" }];
const lineOf = (runs, x = 50, y = 700) => referenceLine(runs, 12, x, y);

// The orders are those of UAX #9.
describe.each(PDFKITS)("with %s", (_, Document) => {
  const fileOf = (draw) => pdfkitFile((doc) => draw(doc.font(HEBREW)), {}, Document);

  test.each([
    ["אב abc גד.", {}, [rtl(" גד."), ltr("abc"), rtl("אב ")]],
    ["abc אב 12 גד!", {}, [ltr("abc "), rtl(" גד"), ltr("12"), rtl("אב "), ltr("!")]],
    ["אב (גד) הו", {}, [rtl("אב (גד) הו")]],
    ["abc אב!", { direction: "rtl" }, [rtl(" אב!"), ltr("abc")]],
    ["אב abc!", { direction: "ltr" }, [rtl("אב"), ltr(" abc!")]],
  ])("%s with %j is in order, wrapped or not", async (text, options, runs) => {
    for (const lineBreak of [true, false]) {
      const file = await fileOf((doc) => doc.text(text, 50, 92, { ...AT_BASELINE, ...options, lineBreak }));
      expectSameInk(await inkOf(file), lineOf(runs).ink);
    }
  });

  test("a wrapped line keeps its paragraph's direction, and the next paragraph has its own", async () => {
    const options = { ...AT_BASELINE, width: 70 };
    let step = 0;
    const file = await fileOf((doc) => {
      step = doc.currentLineHeight(true);
      doc.text("אבגדהוזחטי abc אב!\nabc אב!", 50, 92, options);
    });
    const lines = [[rtl("אבגדהוזחטי")], [rtl(" אב!"), ltr("abc")], [ltr("abc "), rtl("אב"), ltr("!")]];
    expectSameInk(
      await inkOf(file),
      lines.flatMap((runs, index) => lineOf(runs, 50, 700 - index * step).ink),
    );
  });

  test("punctuation at a line's end takes its side from the text on the next line", async () => {
    const file = await fileOf((doc) => doc.text("abc אב, גדהוזחטיכל", 50, 92, { ...AT_BASELINE, width: 70 }));
    const { ink } = lineOf([ltr("abc "), rtl("אב,")]);
    expectSameInk((await inkOf(file)).slice(0, ink.length), ink);
  });

  test("continued calls are ordered and aligned as one line, each with its own colour and link", async () => {
    const file = await fileOf((doc) => {
      doc.text("אב ", 50, 92, { ...AT_BASELINE, width: 200, align: "right", continued: true });
      doc.fillColor("red").text("גד", { continued: true, link: "https://example.com/" });
      doc.fillColor("blue").text(" abc הו", { link: null });
    });
    const runs = [rtl(" הו"), ltr("abc"), rtl(" "), rtl("גד"), rtl("אב ")];
    expectSameInkInAnyOrder(await inkOf(file), lineOf(runs, 250 - lineOf(runs).width).ink);
    const [[link, ...others]] = await readPages(file, (page) => page.getAnnotations());
    expect([link.rect[2], others]).toEqual([expect.closeTo(250 - lineOf([rtl("אב ")]).width, 3), []]);
    expect((await readPage(file)).content.match(/^(BT|.* scn)$/gm)).toEqual([
      "BT",
      "1 0 0 scn",
      "BT",
      "0 0 1 scn",
      "BT",
    ]);
  });

  test("an Arabic word stays joined across continued calls", async () => {
    const file = await fileOf((doc) => {
      doc.font(fontPath("Amiri")).text("مست", 50, 92, { ...AT_BASELINE, continued: true });
      doc.fillColor("red").text("قبل");
    });
    const runs = [{ start: 3 }, { end: 3 }].map((slice) => [amiri, "مستقبل", slice]);
    expectSameInkInAnyOrder(await inkOf(file), lineOf(runs).ink);
  });

  test("text in a standard font takes its place in a line from right to left", async () => {
    const file = await fileOf((doc) => {
      doc.font("Helvetica").text("1. ", { ...AT_BASELINE, continued: true });
      doc.font(HEBREW).text("אב ", { continued: true }).font("Helvetica").text("abc", { continued: true });
      doc.font(HEBREW).text(" גד");
    });
    expect((await pdfjsLines(file)).map(({ texts }) => texts)).toEqual([["גד", "abc", "אב", ".1"]]);
  });

  test("a justified paragraph is indented at the right, and ends there", async () => {
    const options = { width: 200, align: "justify", indent: 30 };
    const lines = await pdfjsLines(await fileOf((doc) => doc.text("שלום עולם גדול ".repeat(7), options)));
    const edges = lines.map(({ left, right }) => [Math.round(left), Math.round(right)]);
    expect(edges.slice(0, 2)).toEqual([
      [72, 242],
      [72, 272],
    ]);
    expect(edges.at(-1)[0]).toBeGreaterThan(80);
    expect(edges.at(-1)[1]).toBe(272);
  });

  test("a paragraph runs over pages whose headers a listener draws", async () => {
    const words = Array.from({ length: 1500 }, (_, index) => `אב${"גדהוז"[index % 5]}`);
    const file = await fileOf((doc) => {
      doc.on("pageAdded", () => {
        const { x, y } = doc;
        Object.assign(doc.text("top כותרת", 10, 10, { lineBreak: false }), { x, y });
      });
      doc.text(words.join(" "), { width: 200 });
    });
    const lines = await pdfjsLines(file);
    const headers = lines.filter(({ left }) => left === 10);
    expect(headers.length).toBeGreaterThan(1);
    expect(headers).toMatchObject(headers.map((_, index) => ({ page: index + 1, texts: ["top", "כותרת"] })));
    expect(lines.flatMap((line) => (line.left === 10 ? [] : wordsOf(line.texts.join(" "))))).toEqual(words);
  });

  test("continued text that never ends is drawn when its page or its document does", async () => {
    const file = await fileOf((doc) => doc.text("אב", { continued: true }).addPage().text("גד", { continued: true }));
    expect(await pdfjsText(file)).toBe("אב\nגד");
  });
});
