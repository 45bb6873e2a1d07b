// Latin text lands where pdfmake alone puts it, in generated documents over all that its manual says of text.
import { differingShare } from "@x/testing/pictures";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pdfjsPicture, readPages } from "./pdfjs.ts";
import { PDFMAKES, pdfmakeFile, plainPdfmake, shapedPdfmake } from "./pdfmake-files.ts";
import { defined, expectSameLetters, oneOf, sometimes } from "./side-by-side.ts";

const RUNS = Number(process.env.RUNS ?? 15);
const WORDS = [
  ..."a I of the and, Total well-known 2026-12-24 (see) and/or “quoted” $4.50 end. Considering—so why? [1]".split(" "),
  ...["two  spaces", "no\u00a0break", "line\nfeed", "\n", "Pneumonoultramicroscopicsilicovolcanoconiosis", "café"],
];
// fontkit kerns each word alone and has its own idea of ligatures, so those are off.
const FEATURES = { kern: false, liga: false, calt: false };

function nodes(isNewest) {
  const words = (most) =>
    fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: most, size: "max" }).map((list) => list.join(" "));
  const edge = fc.constantFrom("", "", " ", "  ");
  const string = (most) => fc.tuple(edge, words(most), edge).map((parts) => parts.join(""));
  const looks = {
    font: sometimes(oneOf("Courier")),
    fontSize: oneOf(7, 13.5),
    bold: oneOf(true),
    italics: oneOf(true),
    color: oneOf("red", "#008"),
    background: oneOf("yellow"),
    decoration: oneOf("underline", "lineThrough"),
    link: oneOf("https://example.com/"),
    opacity: oneOf(0.5),
    sup: sometimes(oneOf(true)),
    sub: sometimes(oneOf(true)),
    lineHeight: oneOf(0.9, 1.5),
    noWrap: sometimes(oneOf(true)),
    wordBreak: sometimes(oneOf("break-all")),
    preserveLeadingSpaces: oneOf(true),
    preserveTrailingSpaces: oneOf(true),
    style: oneOf("quote"),
    // Older versions leave out the spacing between two words.
    ...(isNewest && { characterSpacing: oneOf(0.5, 2) }),
  };
  const flow = { alignment: oneOf("left", "center", "right", "justify", "justify"), leadingIndent: oneOf(15, -5) };
  const inline = fc.oneof(string(6), defined({ text: string(6), ...looks }), fc.constant({ text: "", fontSize: 18 }));
  const text = fc.oneof(string(30), fc.array(inline, { minLength: 1, maxLength: 5 }));
  const paragraph = defined({ text, ...looks, ...flow, margin: oneOf([7, 3, 20, 5]), maxHeight: sometimes(oneOf(45)) });
  const items = fc.array(paragraph, { minLength: 1, maxLength: 3 });
  const width = fc.constantFrom("*", "auto", 70.3, "30%");
  const row = fc.tuple(paragraph, paragraph);
  const table = fc.record({ widths: fc.tuple(width, width), body: fc.array(row, { minLength: 1, maxLength: 3 }) });
  const column = fc.record({ width, stack: items });
  return fc.oneof(
    { weight: 3, arbitrary: paragraph },
    defined({ ul: items, type: oneOf("square", "circle"), ...flow }),
    defined({ ol: items, type: oneOf("upper-roman"), start: oneOf(99), separator: oneOf(["(", ")"]), ...flow }),
    defined({ table, layout: oneOf("noBorders") }),
    defined({ columns: fc.tuple(column, column), columnGap: oneOf(12) }),
    defined({ stack: items, unbreakable: oneOf(true), pageBreak: oneOf("before") }),
  );
}

describe.each(PDFMAKES)("%s", (name) => {
  const bothFiles = (make, options = {}) =>
    Promise.all(
      [shapedPdfmake(name), plainPdfmake(name)].map((pdfmake) => {
        const defaultStyle = { fontSize: 10, fontFeatures: { ...FEATURES } };
        const styles = { quote: { italics: true, alignment: "right" } };
        return pdfmakeFile(pdfmake, make(), { width: 300.37, defaultStyle, styles, ...options });
      }),
    );

  test("generated documents", { timeout: 600_000 }, () =>
    fc.assert(
      fc.asyncProperty(fc.array(nodes(name === "pdfmake"), { minLength: 1, maxLength: 3 }), async (content) => {
        const written = JSON.stringify(content);
        // With noWrap, pdfmake measures a line feed as a missing glyph.
        const fair = written.includes("noWrap") ? written.replaceAll("\\n", "") : written;
        await expectSameLetters(...(await bothFiles(() => JSON.parse(fair))), 0.06);
      }),
      { seed: Number(process.env.SEED ?? 13), numRuns: RUNS, endOnFailure: !process.env.SHRINK },
    ),
  );

  test("a table of contents, references, repeated rows, headers, footers and a watermark", async () => {
    const rows = () => Array.from({ length: 70 }, (_, row) => [`Row ${row}`, { text: "2.50", alignment: "right" }]);
    const make = () => [
      { toc: { title: { text: "Contents" } } },
      { text: ["See ", { textReference: "end" }, " on page ", { pageReference: "end" }, " below"] },
      { text: "Prices and more", tocItem: true },
      { table: { headerRows: 1, body: [["Item name", "Price"], ...rows()] } },
      { text: "The end", id: "end", tocItem: true, pageBreak: "before" },
    ];
    const files = await bothFiles(make, {
      header: (page, count) => ({ text: `Page ${page} of ${count}`, alignment: "center" }),
      footer: "The same foot",
      watermark: { text: "DIM", fontSize: 50 },
      // With a header, older versions would lay the document out for ever.
      ...(name === "pdfmake" && { pageBreakBefore: (node) => node.text === "Prices and more" }),
    });
    await expectSameLetters(...files);
  });

  test("a justified line that begins with an empty text", async () => {
    const make = () => ({ text: [{ text: "", fontSize: 18 }, "some words in a row ".repeat(9)], alignment: "justify" });
    await expectSameLetters(...(await bothFiles(make)));
  });

  test("decorations, backgrounds and links cover the same", async () => {
    const filler = "some words that go on to the next line ";
    const make = () =>
      ["left", "justify", "right"].map((alignment) => ({
        alignment,
        text: [
          { text: filler, decoration: "underline", decorationThickness: 3, link: "https://example.com/" },
          { text: filler, background: "blue" },
          filler,
          { text: filler, background: "red", decoration: "overline", decorationStyle: "double" },
        ],
      }));
    const files = await bothFiles(make);
    expect(differingShare(await pdfjsPicture(files[0]), await pdfjsPicture(files[1]))).toBeLessThan(0.0005);
    const [ours, theirs] = await Promise.all(files.map((file) => readPages(file, (page) => page.getAnnotations())));
    const holds = (outer, inner) => inner.every((edge, at) => (at < 2 ? edge - outer[at] : outer[at] - edge) > -0.1);
    expect(theirs[0].length).toBeGreaterThan(20);
    for (const { rect } of theirs[0]) expect(ours[0].some((link) => holds(link.rect, rect))).toBe(true);
  });
});
