// Our answers for a font's MATH table, in the form in which `record.py` prints HarfBuzz's.
import { readMath } from "@x/otl-tables";

const DIRECTIONS = ["vertical", "horizontal"];
const CORNERS = ["topRight", "topLeft", "bottomRight", "bottomLeft"];

function kerning(math, glyph, corner) {
  const steps = math.kerningSteps(glyph, corner);
  const heights = steps.slice(0, -1).flatMap(({ maxHeight }) => [maxHeight - 1, maxHeight, maxHeight + 1]);
  return [
    steps.map(({ maxHeight, value }) => [Math.min(maxHeight, 2 ** 31 - 1), value]),
    (heights.length ? heights : [0]).map((height) => math.kerning(glyph, corner, height)),
  ];
}

function construction(math, glyph, direction) {
  const { parts = [], italicsCorrection = 0 } = math.assembly(glyph, direction) ?? {};
  const numbers = (record) => Object.values(record).map(Number);
  return [math.variants(glyph, direction).map(numbers), parts.map(numbers), italicsCorrection];
}

export function mathAnswers(font) {
  const math = readMath(font);
  return {
    constants: Object.values(math.constants),
    overlaps: DIRECTIONS.map((direction) => math.minConnectorOverlap(direction)),
    glyphs: Array.from({ length: font.face.glyphCount }, (_, glyph) => [
      math.italicsCorrection(glyph),
      math.topAccentAttachment(glyph),
      Number(math.isExtendedShape(glyph)),
      CORNERS.map((corner) => kerning(math, glyph, corner)),
      DIRECTIONS.map((direction) => construction(math, glyph, direction)),
    ]),
  };
}
