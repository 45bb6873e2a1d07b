// Plug-ins that draw text themselves, with the document's font object.
import { npmFont } from "@x/testing";
import svgToPdf from "svg-to-pdfkit";
import { describe, expect, test } from "vitest";
import { PDFKITS, pdfjsCharacters, pdfjsText, pdfkitFile } from "./documents.ts";
import { expectSameInk, inkOf, referenceLine } from "./ink.ts";
import { fontPath, referenceFont, referenceRuns, SAMPLES } from "./samples.ts";

/** Draws as most plug-ins do: one array, with the moves that the positions ask for. */
function show(doc, text) {
  const font = doc._font;
  const [codes, positions] = font.encode(text);
  const items = codes.map(
    (code, at) => `<${code}> ${(positions[at].advanceWidth - positions[at].xAdvance).toFixed(3)}`,
  );
  doc.page.fonts[font.id] = font.ref();
  doc.save().transform(1, 0, 0, -1, 0, doc.page.height);
  doc.addContent(`BT\n/${font.id} 12 Tf\n1 0 0 1 50 700 Tm\n[${items.join(" ")}] TJ\nET`).restore();
}

describe.each(PDFKITS)("with %s", (_, Document) => {
  const svgFile = (font, content) => {
    const options = { fontCallback: () => "Body", assumePt: true };
    const svg = `<svg width="600" height="300">${content}</svg>`;
    return pdfkitFile((doc) => svgToPdf(doc.registerFont("Body", font), svg, 0, 0, options), {}, Document);
  };

  test("the font object encodes and measures as HarfBuzz shapes", async () => {
    for (const sample of SAMPLES) {
      const { ink, width } = referenceLine(referenceRuns(sample), 12, 50, 700);
      const draw = (doc) => {
        show(doc.font(fontPath(sample.family)), sample.text);
        expect(doc._font.widthOfString(sample.text, 12)).toBeCloseTo(width, 6);
      };
      expectSameInk(await inkOf(await pdfkitFile(draw, {}, Document)), ink);
    }
  });

  test("it falls back through a list of fonts", async () => {
    const families = ["NotoSansGujarati", "Amiri"];
    const file = await pdfkitFile((doc) => show(doc.font(families.map(fontPath)), "દૃષ્ટિسلامક્ષમા"), {}, Document);
    const [gujarati, amiri] = families.map(referenceFont);
    const runs = [
      [gujarati, "દૃષ્ટિ"],
      [amiri, "سلام"],
      [gujarati, "ક્ષમા"],
    ];
    expectSameInk(await inkOf(file), referenceLine(runs, 12, 50, 700).ink);
  });

  test("svg-to-pdfkit keeps every mark, and spaces whole clusters", async () => {
    const file = await svgFile(
      fontPath("NotoSansDevanagari"),
      '<text x="50" y="92" font-size="12" letter-spacing="1">क्षेत्र</text>',
    );
    expect(await pdfjsText(file)).toBe("क्षेत्र");
    const { width } = referenceLine([[referenceFont("NotoSansDevanagari"), "क्षे"]], 12, 0, 0);
    expect((await pdfjsCharacters(file)).find(({ text }) => text === "त").x).toBeCloseTo(50 + width + 1, 2);
  });

  test("svg-to-pdfkit draws colour glyphs from a fallback font, in a group too", async () => {
    const fonts = [fontPath("NotoEmoji"), npmFont("@expo-google-fonts/honk/400Regular/Honk_400Regular.ttf")];
    const text = '<text x="50" y="92" font-size="12">😀ab😀</text>';
    const file = await svgFile(fonts, `${text}<g opacity="0.5" transform="translate(0 40)">${text}</g>`);
    expect([file.includes("/Type3"), (await pdfjsText(file)).replace("\n", "")]).toEqual([true, "😀ab😀😀ab😀"]);
  });

  test("the font object still has fontkit's font", () =>
    pdfkitFile(
      (doc) => expect(doc.font(fontPath("Amiri"))._font.font.hasGlyphForCodePoint(0x627)).toBe(true),
      {},
      Document,
    ));
});
