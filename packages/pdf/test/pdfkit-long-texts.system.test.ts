import { shaper } from "@x/all";
import { withShaper } from "@x/pdf";
import { npmFontPath } from "@x/testing";
import PDFDocument from "pdfkit";
import { expect, test } from "vitest";

// Ten of its characters fill a line of 60 points.
const MONOSPACED = npmFontPath("source-code-pro/TTF/SourceCodePro-Regular.ttf");

test.each([
  ["no-break spaces", "\u00a0", 20_000],
  ["tabs", "\t", 20_000],
  ["spaces", " ", 20_000],
  ["zero width spaces", "\u200b", 0],
  ["syllables with soft hyphens", "a\u00ad", 200_000 / 9],
])("200,000 %s are set without a hang", (_, sign, lineCount) => {
  const doc = withShaper(new PDFDocument({ compress: false }), shaper).font(MONOSPACED, 10);
  const text = `a${sign.repeat(200_000)}b`;
  const height = doc.heightOfString(text, { width: 60 }) / doc.currentLineHeight(true);
  expect(Math.abs(height - lineCount)).toBeLessThan(3);
  doc.text(text).end();
});
