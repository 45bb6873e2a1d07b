// Generated programs must put Latin text where pdf-lib alone puts it.
import fontkit from "@pdf-lib/fontkit";
import { shaper } from "@x/all";
import { withShaper } from "@x/pdf/pdf-lib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PDF_LIBS } from "./pdf-lib-documents.ts";
import { between, expectSamePlaces, latinText, someOf, unkernedFont } from "./same-places.ts";
import { fontBytes } from "./samples.ts";

const FONT = unkernedFont();
const text = latinText(["\n", "\r\n", "\n\n", " \n", "\t", "\u2028", "\v", "\b"]);

describe.each(PDF_LIBS)("with %s", (_, library) => {
  async function pair(bytes = FONT) {
    const docs = [withShaper(await library.PDFDocument.create(), shaper), await library.PDFDocument.create()];
    docs[1].registerFontkit(fontkit);
    return Promise.all(docs.map(async (doc) => ({ doc, font: await doc.embedFont(bytes) })));
  }

  async function expectSamePages(programs, run, finish = () => {}) {
    const files = (await pair()).map(({ doc, font }) => {
      for (const [index, program] of programs.entries()) run(doc.addPage(), font, program, index);
      finish(doc);
      return doc.save();
    });
    return expectSamePlaces(await files[0], await files[1], programs);
  }

  test("drawText", () => {
    const angle = fc.oneof(between(-60, 60).map(library.degrees), between(-1, 1).map(library.radians));
    const options = someOf({
      x: between(0, 300),
      y: between(300, 800),
      size: between(0, 30),
      lineHeight: between(-5, 40),
      maxWidth: between(0, 300),
      wordBreaks: fc.subarray([" ", "-", "/", "ff", "l:", ""]),
      color: fc.constantFrom(library.rgb(1, 0, 0.5), library.grayscale(0.5), library.cmyk(0, 1, 0, 0)),
      opacity: between(0, 1),
      blendMode: fc.constantFrom("Normal", "Multiply"),
      rotate: angle,
      xSkew: angle,
      ySkew: angle,
      // These are the fork's.
      characterSpacing: between(-0.5, 3),
      matrix: fc.constant([1, 0.1, 0, 2, 3, 4]),
      renderMode: fc.nat(2),
      strokeWidth: between(0, 2),
    });
    const state = someOf({
      spacing: between(0, 2),
      squeeze: between(50, 150),
      size: between(5, 20),
      line: between(5, 30),
    });
    const calls = fc.array(fc.tuple(text, options, fc.boolean()), { minLength: 1, maxLength: 3 });
    const programs = fc.sample(fc.record({ state, calls }), { seed: 13, numRuns: 50 });
    return expectSamePages(programs, (page, font, { state: { spacing, squeeze, size, line }, calls }) => {
      if (spacing) page.pushOperators(library.setCharacterSpacing(spacing));
      if (squeeze) page.pushOperators(library.setCharacterSqueeze(squeeze));
      if (size) page.setFontSize(size);
      if (line) page.setLineHeight(line);
      page.moveTo(20, 500);
      for (const [text, options, isDefault] of calls) {
        if (isDefault) page.setFont(font);
        page.drawText(text, isDefault ? options : { ...options, font });
      }
    });
  });

  test("form fields", () => {
    const field = fc.record({
      kind: fc.constantFrom("line", "lines", "comb", "dropdown", "list", "button"),
      text: latinText(["\n"]),
      box: fc.record({ width: between(60, 300), height: between(15, 100) }),
      alignment: fc.nat(2),
      size: fc.option(between(6, 20)),
    });
    const programs = fc.sample(field, { seed: 14, numRuns: 30 });
    const add = (page, font, { kind, text, box, alignment, size }, index) => {
      const [form, name, place] = [page.doc.getForm(), `field${index}`, { x: 50, y: 500, font, ...box }];
      if (kind === "button") return form.createButton(name).addToPage(text, page, place);
      if (kind === "dropdown" || kind === "list") {
        const choice = kind === "list" ? form.createOptionList(name) : form.createDropdown(name);
        choice.setOptions([text, "other"]);
        choice.select(text);
        return choice.addToPage(page, place);
      }
      const input = form.createTextField(name);
      input.setText(text);
      input.setAlignment(alignment);
      if (kind === "lines") input.enableMultiline();
      if (kind === "comb") input.setMaxLength(text.length + 1);
      if (kind === "comb") input.enableCombing();
      input.addToPage(page, place);
      if (size) input.setFontSize(size);
      return input.updateAppearances(font);
    };
    return expectSamePages(programs, add, (doc) => doc.getForm().flatten());
  });

  test.each(["NotoSansHebrew", "Roboto"])("the name, heights and characters of %s", async (family) => {
    const [ours, alone] = (await pair(fontBytes(family))).map(({ font }) => ({
      name: font.name,
      heights: [font.heightAtSize(12), font.heightAtSize(12, { descender: false }), font.sizeAtHeight(20)],
      // fontkit lists the characters that end a format 4 table, which have no glyph.
      characters: font.getCharacterSet().filter((codePoint) => codePoint !== 0xffff),
    }));
    expect(ours).toEqual(alone);
  });
});
