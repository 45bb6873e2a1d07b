import { FontError, LimitError } from "@x/buffer";
import type { Face, Font } from "@x/font";
import { hasReadableShapes, perFace, unreadableForm } from "@x/font/internal";
import { cbdtGlyph } from "./bitmaps/cbdt.ts";
import { sbixGlyph } from "./bitmaps/sbix.ts";
import type { Color } from "./color.ts";
import { colrGlyph } from "./colr/color-glyph.ts";
import { Budget } from "./limits.ts";
import { glyphOutline, type Outline } from "./outline.ts";
import { clipped, type GlyphStyle, type Paint } from "./paint.ts";
import { slanted, upright } from "./synthetic.ts";

export interface GlyphLook {
  paint: Paint;
  /** Given for a glyph that is just this outline, in the text's colour. */
  outline?: Outline;
}

/** Gives `undefined` if its table does not have the glyph. */
type ColorSource = (style: GlyphStyle, glyph: number, budget: Budget) => Paint | "damaged" | undefined;

enum Verdict {
  Unknown,
  Drawable,
  Undrawable,
}

export const LARGEST_STRIKE = 0xffff;
const BLACK: Color = [0, 0, 0, 255];

const boundedColrGlyph: ColorSource = (style, glyph, budget) =>
  budget.forOneGlyph(() => colrGlyph(style, glyph, budget));

/** With the font's own first palette and its largest bitmaps. */
export function defaultStyle(font: Font, color = BLACK): GlyphStyle {
  return { font, size: LARGEST_STRIKE, color, palette: 0, paletteColors: new Map() };
}

/** Why a glyph that has no outline is not meant to be blank; `undefined` if it is. */
function whyNotBlank(face: Face, glyph: number): string | undefined {
  const form = unreadableForm(face, glyph);
  if (form) return `${form} are not supported`;
  return hasReadableShapes(face) ? undefined : "the font has no glyf, CFF or CFF2 table";
}

/** Reads glyphs as paints. Those of the `SVG ` table need a parser of XML, so it reads them only if it is given how. */
export class GlyphReader {
  /** In the order of preference. */
  private readonly sources: [tag: string, read: ColorSource][] = [
    ["COLR", boundedColrGlyph],
    ["sbix", sbixGlyph],
    ["CBDT", cbdtGlyph],
  ];
  private readonly verdictsOf = perFace((face: Face) => new Uint8Array(face.glyphCount));

  constructor(svgSource?: ColorSource) {
    if (svgSource) this.sources.push(["SVG ", svgSource]);
  }

  /** The glyph in colour if the font has it so, or else its outline. What cannot be drawn throws, and is never blank. */
  read(style: GlyphStyle, glyph: number, budget: Budget): GlyphLook {
    const { font, color } = style;
    let damage: string | undefined;
    for (const [tag, read] of this.sources) {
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

  /** `undefined` for a glyph that is only an outline. */
  colorPaint(style: GlyphStyle, glyph: number): Paint | undefined {
    const budget = new Budget();
    budget.allowHeavyGlyphs(style.font.face, 1);
    const { paint, outline } = this.read(style, glyph, budget);
    return outline ? undefined : paint;
  }

  canDraw(font: Font, glyph: number): boolean {
    if (glyph >= font.face.glyphCount) return false;
    const verdicts = this.verdictsOf(font.face);
    verdicts[glyph] ||= this.judge(font, glyph);
    return verdicts[glyph] === Verdict.Drawable;
  }

  private judge(font: Font, glyph: number): Verdict {
    try {
      this.colorPaint(defaultStyle(font), glyph);
      return Verdict.Drawable;
    } catch (error) {
      if (error instanceof FontError || error instanceof LimitError) return Verdict.Undrawable;
      throw error;
    }
  }
}
