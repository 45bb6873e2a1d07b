// Generated programs must put Latin text where jsPDF alone puts it.
import { shaper } from "@x/all";
import { withShaper } from "@x/pdf/jspdf";
import fc from "fast-check";
import { autoTable } from "jspdf-autotable";
import { describe, expect, test } from "vitest";
import { addFont, fileOf, JSPDFS } from "./jspdf-documents.ts";
import { between, expectSamePlaces, latinText, someOf, unkernedFont } from "./same-places.ts";

const FONT = unkernedFont();
const text = latinText(["\n", "\r\n", "\n\n", " \n"]);
const line = latinText([]);
const content = fc.oneof(text, fc.array(line, { minLength: 1, maxLength: 3 }));

const textOptions = someOf({
  align: fc.constantFrom("left", "center", "right", "justify"),
  baseline: fc.constantFrom("alphabetic", "ideographic", "bottom", "top", "middle", "hanging"),
  angle: between(-180, 180),
  rotationDirection: fc.constantFrom(0, 1),
  charSpace: between(-0.3, 1),
  horizontalScale: between(0.5, 1.5),
  lineHeightFactor: between(0.5, 3),
  maxWidth: between(0, 200),
  renderingMode: fc.constantFrom("fill", "stroke", "fillThenStroke", "invisible"),
  flags: someOf({ noBOM: fc.boolean(), autoencode: fc.boolean() }),
  isInputVisual: fc.boolean(),
  isOutputVisual: fc.boolean(),
  isSymmetricSwapping: fc.boolean(),
});

const settings = fc.record({
  size: between(5, 30),
  charSpace: fc.oneof(fc.constant(0), between(0, 1)),
  lineHeightFactor: between(1, 2),
  gray: fc.nat(255),
});

function apply(doc, { size, charSpace, lineHeightFactor, gray }) {
  doc.setFontSize(size).setCharSpace(charSpace).setLineHeightFactor(lineHeightFactor).setTextColor(gray);
}

describe.each(JSPDFS)("with %s", (name, JsPdf) => {
  const pair = (unit) =>
    [withShaper(new JsPdf({ unit }), shaper), new JsPdf({ unit })].map((doc) => addFont(doc, FONT));

  function expectSamePages(unit, programs, run) {
    const [ours, alone] = pair(unit).map((doc) => {
      for (const [index, program] of programs.entries()) run(index ? doc.addPage() : doc, program);
      return fileOf(doc);
    });
    return expectSamePlaces(ours, alone, programs);
  }

  /** Alone, jsPDF loses the later lines of aligned text that has a matrix, and its oldest version justifies nothing. */
  function withoutFaults({ content, options }, hasMatrix = options.angle) {
    const { align = "left", ...others } = options;
    if (align === "justify" && name.includes("oldest")) return { content, options: others };
    if (!hasMatrix || align === "left") return { content, options };
    return {
      content: [content]
        .flat()
        .join("")
        .replace(/[\r\n]/g, ""),
      options: { ...options, maxWidth: 0 },
    };
  }

  const call = fc.record({ content, options: textOptions });

  test.each(["pt", "mm"])("text, in %s", (unit) => {
    const calls = fc.array(
      fc.tuple(
        call.map((one) => withoutFaults(one)),
        fc.boolean(),
      ),
      { minLength: 1, maxLength: 3 },
    );
    const programs = fc.sample(fc.record({ settings, calls }), { seed: 13, numRuns: 120 });
    return expectSamePages(unit, programs, (doc, { settings, calls }) => {
      apply(doc, settings);
      for (const [{ content, options }, isSaved] of calls) {
        if (isSaved) doc.saveGraphicsState();
        doc.text(content, 100, 80, { ...options });
        if (isSaved) doc.restoreGraphicsState();
      }
    });
  });

  test.each(["pt", "mm"])("text in the advanced mode, in %s", (unit) => {
    const calls = call.map((one) => withoutFaults(one, true));
    const programs = fc.sample(fc.record({ settings, call: calls, skew: between(-1, 1) }), { seed: 14, numRuns: 40 });
    return expectSamePages(unit, programs, (doc, { settings, call: { content, options }, skew }) =>
      doc.advancedAPI(() => {
        apply(doc, settings);
        const matrix = doc.Matrix(1, 0, skew, 1, 5, 6);
        doc.text(content, 50, 40, { ...options }).text("slanted", 50, 60, { angle: matrix });
      }),
    );
  });

  test("the old orders of arguments, links, cells, a canvas and the number of pages", () => {
    const steps = [
      (doc) => doc.text(20, 30, "x and y first"),
      (doc) => doc.text("turned", 50, 50, 30).text("centred", 50, 60, "center").text("both", 50, 70, null, 10, "right"),
      (doc) => doc.textWithLink("a link that wraps", 50, 50, { url: "https://example.com", maxWidth: 30 }),
      (doc) => doc.cell(10, 10, 60, 10, "in a cell", 1, "right"),
      (doc) => doc.context2d.fillText("on a canvas", 20, 20),
      (doc) => doc.text(["Page 6 of {total}.", "{total} in all"], 100, 50, { align: "right" }).putTotalPages("{total}"),
    ];
    return expectSamePages("mm", steps, (doc, step) => step(doc));
  });

  test.each(["pt", "mm"])("measuring and splitting, in %s", (unit) => {
    const docs = pair(unit);
    const options = someOf({ fontSize: between(5, 30), charSpace: between(0, 2), textIndent: between(0, 30) });
    const indent = fc.constantFrom(undefined, undefined, -1, 4);
    const property = fc.property(settings, content, line, between(1, 200), options, indent, (...values) => {
      const [settings, content, line, maxWidth, options, lineIndent] = values;
      const [ours, alone] = docs.map((doc) => {
        apply(doc, settings);
        const { w, h } = doc.getTextDimensions(line, { maxWidth, fontSize: options.fontSize });
        const widths = [doc.getTextWidth(line), doc.getStringUnitWidth(line, options), w, h];
        const lines = doc.splitTextToSize(content, maxWidth, { ...options, lineIndent });
        return { lines, widths: [...widths, ...doc.getCharWidthsArray(line, options)] };
      });
      expect(ours).toEqual({ ...alone, widths: alone.widths.map((width) => expect.closeTo(width, 1)) });
    });
    fc.assert(property, { seed: 15, numRuns: 200 });
  });

  test("tables", () => {
    const styles = someOf({
      fontSize: between(6, 16),
      cellWidth: fc.oneof(fc.constant("auto"), between(20, 50)),
      cellPadding: between(0, 3),
      halign: fc.constantFrom("left", "center", "right", ...(name.includes("oldest") ? [] : ["justify"])),
      valign: fc.constantFrom("top", "middle", "bottom"),
      overflow: fc.constantFrom("linebreak", "ellipsize", "visible", "hidden"),
    });
    const body = fc.array(fc.tuple(text, line, line), { minLength: 1, maxLength: 2 });
    const programs = fc.sample(fc.record({ styles, body }), { seed: 16, numRuns: 30 });
    return expectSamePages("mm", programs, (doc, { styles, body }) =>
      autoTable(doc, {
        body,
        startY: 10,
        tableWidth: styles.cellWidth > 0 ? "wrap" : "auto",
        styles: { ...styles, font: "Body" },
      }),
    );
  });
});
