// Holds the shortcut through pieces against the pipeline that it takes its answers from.
import type { Font, GlyphRun, ShapeOptions, Shaper } from "@x/core";
import { serialize } from "./index.ts";
import type { Random } from "./random.ts";

interface Internals {
  layoutData: { charactersShaped: number };
  face: { layoutData: { pieces: { tables: { credit: number }[] } } };
}

/** Shapes with a font that learns every piece at once, and throws unless a font that has learnt none agrees. */
export class PieceChecker {
  /** How many texts were shaped, and how many of those without the pipeline. */
  texts = 0;
  shortcuts = 0;
  private readonly run: GlyphRun;
  private usedPipeline = false;

  constructor(
    private readonly shaper: Shaper,
    private readonly font: Font,
  ) {
    this.run = shaper.shape(font, "");
    const watched = this.run as GlyphRun & { takeGlyphs(...values: unknown[]): void };
    const { takeGlyphs } = watched;
    watched.takeGlyphs = (...values) => {
      this.usedPipeline = true;
      takeGlyphs.apply(watched, values);
    };
    (font as unknown as Internals).layoutData.charactersShaped = Infinity;
  }

  check(text: string, options: ShapeOptions = {}): void {
    const { shaper, font } = this;
    for (const table of (font as unknown as Internals).face.layoutData?.pieces.tables ?? []) table.credit = 1e9;
    this.usedPipeline = false;
    const actual = serialize(shaper.shape(font, text, options, this.run), true);
    this.texts++;
    if (this.usedPipeline) return;
    this.shortcuts++;
    const expected = serialize(shaper.shape(font.with({}), text, options), true);
    if (actual === expected) return;
    throw new Error(`${escape(text)} ${JSON.stringify(options)}\nby pieces: ${actual}\npipeline:  ${expected}`);
  }
}

const CHOICES: { [Name in Exclude<keyof ShapeOptions, "start" | "end" | "script">]-?: ShapeOptions[Name][] } = {
  direction: ["ltr", "rtl", "ttb", "btt"],
  language: ["tr", "ur", "mr"],
  features: ["-kern", "-liga,-calt", "smcp,dlig,ss01,ss02", "frac,aalt=2", "kern[2:5]=0", "init", "-init,-mark"],
  clusterLevel: [1, 2, 3],
  beginningOfText: [true],
  endOfText: [true],
  defaultIgnorables: ["remove", "preserve"],
  dottedCircle: [false],
  concatFlags: [true],
  tatweelFlags: [true],
  invisibleGlyph: [2],
  notFoundGlyph: [3],
  notFoundSelectorGlyph: [0, 4],
  onStep: [() => {}],
  lookupChanges: [{ key: 0, apply: (plan) => Object.assign(plan, { positioningLookups: [] }) }],
};

/** Mostly the defaults, so that each option meets pieces that were learnt without it. */
export function anyOptions(random: Random, text: string): ShapeOptions {
  const options: Record<string, unknown> = {};
  for (const [name, values] of Object.entries(CHOICES)) {
    if (random.oneIn(values.length > 2 ? 8 : 40)) options[name] = random.pick<unknown>(values);
  }
  if (!random.oneIn(4)) return options;
  const start = random.below(text.length + 1);
  return { ...options, start, end: random.between(start, text.length) };
}
