// Text in one of the 14 standard fonts may share a paragraph with shaped text. To the layout it is in a stand-in font,
// whose glyphs are its characters, with PDFKit's own widths.
import type { Font, GlyphRun, ShapedGlyph, Shaper } from "@x/core";
import { GlyphList, LineGlyphs } from "@x/layout/internal";
import { mirrorOf } from "@x/unicode";
import { decimal } from "../embedding/objects.ts";
import type { TextRun } from "../text/runs.ts";
import type { PdfkitFont } from "./internals.ts";

function standardGlyphs(font: PdfkitFont, text: string, start: number, end: number, isRightToLeft: boolean): GlyphRun {
  const clusters = Array.from({ length: end - start }, (_, at) => (isRightToLeft ? end - 1 - at : start + at));
  const units = clusters.map((index) => text[index].replace("\u2010", "-").charCodeAt(0));
  const shown = isRightToLeft ? units.map(mirrorOf) : units;
  const [, positions] = font.encode(shown.map((unit) => String.fromCharCode(unit)).join(""));
  const glyphs = clusters.map((cluster, at): ShapedGlyph => {
    const xAdvance = text[cluster] === "\u00ad" ? 0 : positions[at].xAdvance;
    return { glyph: shown[at], cluster, xAdvance, yAdvance: 0, xOffset: 0, yOffset: 0, flags: 0 };
  });
  return new LineGlyphs(isRightToLeft ? "rtl" : "ltr", "Zyyy", glyphs.length, new GlyphList(glyphs), 0, 0);
}

export class StandIns {
  private readonly lists = new Map<PdfkitFont, readonly Font[]>();
  private readonly originals = new Map<Font, PdfkitFont>();

  constructor(private readonly owner: { readonly shaper: Shaper }) {}

  /** It shapes other fonts as the document's shaper does. */
  readonly shaper: Shaper = {
    shape: (font, text, options = {}, reuse) => {
      const original = this.originals.get(font);
      if (!original) return this.owner.shaper.shape(font, text, options, reuse);
      return standardGlyphs(
        original,
        text,
        options.start ?? 0,
        options.end ?? text.length,
        options.direction === "rtl",
      );
    },
  };

  /** `model` is any font. The stand-in has its face, so that the layout can read metrics, which play no part. */
  fontsFor(standard: PdfkitFont, model: Font): readonly Font[] {
    const list = this.lists.get(standard) ?? [model.with({ scale: 1000 })];
    this.lists.set(standard, list);
    this.originals.set(list[0], standard);
    return list;
  }

  originalOf(font: Font): PdfkitFont | undefined {
    return this.originals.get(font);
  }
}

/** The operator that shows the glyphs from `from` up to `to` of a run in a stand-in, and moves the pen past them. */
export function showStandard(font: PdfkitFont, { glyphs }: TextRun, from: number, to: number): string {
  const items: string[] = [];
  for (let index = from; index < to; index++) {
    const character = String.fromCharCode(glyphs.glyph(index));
    if (character === "\u00ad") continue;
    const [[code], [{ advanceWidth }]] = font.encode(character);
    const back = advanceWidth - glyphs.xAdvance(index);
    items.push(`<${code}>${back ? decimal(back, 2) : ""}`);
  }
  return `[${items.join("")}] TJ`;
}
