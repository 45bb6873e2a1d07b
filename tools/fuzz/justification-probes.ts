// The calls that read JSTF, `just` and MATH.
import { readJust } from "@x/aat";
import { type Font, shaper } from "@x/all";
import { layoutText } from "@x/layout";
import { readJstf, readMath } from "@x/otl-tables";
import type { Random } from "@x/testing/random";
import { expectFinite, expectIntegers } from "./outcomes.ts";

interface Subject {
  font: Font;
  text: string;
  random: Random;
}

export function readJustification({ font, random }: Subject): void {
  for (const { defaultPriorities } of [...(readJstf(font)?.values() ?? [])].slice(0, 3)) {
    for (const { extension } of defaultPriorities.slice(0, 3)) extension.maximums.at(-1)?.subtables;
  }
  const just = readJust(font)?.[random.pick(["horizontal", "vertical"] as const)];
  const glyphs = random.several(1, 9, () => random.below(8));
  just?.categories(glyphs).forEach((category, index) => {
    const { grow, shrink } = just.limits(glyphs[index], category) ?? {};
    if (grow && shrink) expectFinite("A limit", [grow.before, grow.after, shrink.before, shrink.after]);
    just.action(glyphs[index], category);
  });
}

export function justifyLines({ font, text, random }: Subject): void {
  const writingMode = random.oneIn(8) ? "vertical-rl" : undefined;
  const options = { size: 10, width: random.between(10, 70), align: "justify", writingMode } as const;
  const layout = layoutText(shaper, [font], text.repeat(3), { ...options, language: random.pick(["tr", "en"]) });
  for (const run of layout.lines.flatMap(({ runs }) => runs)) {
    expectFinite("A run", [run.x, run.width]);
    for (const glyph of run.glyphs) expectFinite("A justified glyph", Object.values(glyph));
  }
  expectFinite("A caret", [layout.caretAt(random.below(text.length + 1)).x]);
}

export function readFormulaValues({ font, random }: Subject): void {
  const math = readMath(font);
  if (!math) return;
  const glyph = random.pick([1, 1, 2, random.below(9)]);
  const corner = random.pick(["topRight", "bottomLeft"] as const);
  expectFinite("A constant", Object.values(math.constants));
  expectFinite("A glyph's value", [math.italicsCorrection(glyph), math.topAccentAttachment(glyph)]);
  expectFinite("Kerning", [math.kerning(glyph, corner, random.below(200)), Number(math.isExtendedShape(glyph))]);
  const { size, glyphs } = math.stretch(glyph, random.below(9000), random.pick(["vertical", "horizontal"] as const));
  expectIntegers("A stretched glyph's part", ...glyphs.slice(0, 9).map((part) => part.glyph));
  expectFinite("A stretched glyph", [size, ...glyphs.map(({ x, y }) => x + y)]);
}
