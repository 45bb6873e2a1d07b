import { FontError, LimitError } from "@x/buffer";
import type { Face, Font } from "@x/font";
import { checkNumber, hasReadableShapes, perFace, unreadableForm } from "@x/font/internal";
import { cbdtGlyph } from "./bitmaps/cbdt.ts";
import { sbixGlyph } from "./bitmaps/sbix.ts";
import { colrGlyph } from "./colr/color-glyph.ts";
import { Budget } from "./limits.ts";
import { type ColorOptions, checkColors, checkFont, checkSize } from "./options.ts";
import { glyphOutline, type Outline } from "./outline.ts";
import { clipped, type GlyphStyle, type Paint } from "./paint.ts";
import { svgGlyph } from "./svg-glyphs/svg-glyph.ts";
import { slanted, upright } from "./synthetic.ts";

export interface GlyphLook {
  paint: Paint;
  /** Given for a glyph that is just this outline, in the text's colour. */
  outline?: Outline;
}

const boundedColrGlyph: typeof colrGlyph = (style, glyph, budget) =>
  budget.forOneGlyph(() => colrGlyph(style, glyph, budget));

/** In the order of preference. */
const COLOR_SOURCES = [
  ["COLR", boundedColrGlyph],
  ["sbix", sbixGlyph],
  ["CBDT", cbdtGlyph],
  ["SVG ", svgGlyph],
] as const;

/** Why a glyph that has no outline is not meant to be blank; `undefined` if it is. */
function whyNotBlank(face: Face, glyph: number): string | undefined {
  const form = unreadableForm(face, glyph);
  if (form) return `${form} are not supported`;
  return hasReadableShapes(face) ? undefined : "the font has no glyf, CFF or CFF2 table";
}

/** The glyph in colour if the font has it so, or else its outline. What cannot be drawn throws, and is never blank. */
export function readGlyph(style: GlyphStyle, glyph: number, budget: Budget): GlyphLook {
  const { font, color } = style;
  let damage: string | undefined;
  for (const [tag, read] of COLOR_SOURCES) {
    const paint = read(upright(style), glyph, budget);
    if (paint && paint !== "damaged") return { paint: slanted(paint, font.slant, budget) };
    if (!paint) continue;
    font.face.reportProblem(tag, "a glyph is damaged");
    damage = `its data in ${tag.trim()} is damaged`;
  }
  const outline = glyphOutline(font, glyph, budget);
  const reason = outline.points.length ? undefined : (damage ?? whyNotBlank(font.face, glyph));
  if (reason) throw new FontError(`Glyph ${glyph} cannot be drawn: it has no outline, and ${reason}`);
  return { paint: clipped(outline, { kind: "solid", color }), outline };
}

export interface PaintOptions extends ColorOptions {
  /** In pixels to the em. It chooses among a glyph's bitmaps; by default, the largest is taken. */
  size?: number;
}

const LARGEST_STRIKE = 0xffff;

/**
 * A colour glyph as a tree of paints, in font units with y upwards; `undefined` for a glyph that is only an outline.
 * A glyph that is an image gives a paint of the kind "bitmap", which holds the file.
 */
export function glyphPaint(font: Font, glyph: number, options: PaintOptions = {}): Paint | undefined {
  checkFont(font);
  checkNumber("glyph", glyph, 0, font.face.glyphCount - 1, true);
  const colors = checkColors(options);
  const { size = LARGEST_STRIKE } = options;
  const budget = new Budget();
  budget.allowHeavyGlyphs(font.face, 1);
  const { paint, outline } = readGlyph({ ...colors, font, size: checkSize(size) }, glyph, budget);
  return outline ? undefined : paint;
}

enum Verdict {
  Unknown,
  Drawable,
  Undrawable,
}

const verdictsOf = /* @__PURE__ */ perFace((face: Face) => new Uint8Array(face.glyphCount));

function judge(font: Font, glyph: number): Verdict {
  try {
    glyphPaint(font, glyph);
    return Verdict.Drawable;
  } catch (error) {
    if (error instanceof FontError || error instanceof LimitError) return Verdict.Undrawable;
    throw error;
  }
}

/** Whether the glyph is of a kind that can be drawn. As the `canDraw` of a layout, it steers the choice of fonts. */
export function canDraw(font: Font, glyph: number): boolean {
  checkFont(font);
  if (checkNumber("glyph", glyph, 0, 2 ** 32, true) >= font.face.glyphCount) return false;
  const verdicts = verdictsOf(font.face);
  verdicts[glyph] ||= judge(font, glyph);
  return verdicts[glyph] === Verdict.Drawable;
}
