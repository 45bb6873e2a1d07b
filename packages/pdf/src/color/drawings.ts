import type { Font } from "@x/core";
import { Budget, boundsOf, clipped, glyphOutline, intersection, isEmpty, type Paint } from "@x/render/internal";
import type { Box } from "../embedding/codes.ts";
import { Content, Resolution } from "./content.ts";
import { type AdapterOptions, FOREGROUND, paintOf } from "./paints.ts";

const COLOR_TABLES = ["COLR", "CBDT", "sbix", "SVG "];
/** A paint without bounds is cut off this many ems from the origin. */
const REACH = 16;

/** A glyph as a Type 3 font draws it, in font units. */
export interface Drawing {
  /** They go into the glyph's own procedure, since PDFium does not pass the text's colour on to a form. */
  readonly operators: string;
  readonly resources: Content["resources"];
  readonly box: Box;
}

export function hasColor({ face }: Font): boolean {
  return COLOR_TABLES.some((tag) => face.table(tag));
}

/** The glyphs of a colour font that a document uses. Each is made when first met, so a damaged one fails in that call. */
export class Drawings {
  private readonly inColor = new Map<number, boolean>();
  private readonly drawings = new Map<number, Drawing | undefined>();

  constructor(
    private readonly font: Font,
    private readonly options: AdapterOptions,
  ) {}

  isInColor(glyph: number): boolean {
    if (!this.inColor.has(glyph)) {
      const paint = paintOf(this.font, glyph, this.options);
      if (paint) this.drawings.set(glyph, this.draw(glyph, paint));
      this.inColor.set(glyph, paint !== undefined);
    }
    return this.inColor.get(glyph) === true;
  }

  /** `undefined` for a glyph without ink. One that has no colours is its outline, in the text's colour. */
  get(glyph: number): Drawing | undefined {
    if (!this.isInColor(glyph) && !this.drawings.has(glyph)) {
      const outline = glyphOutline(this.font, glyph, new Budget());
      this.drawings.set(glyph, this.draw(glyph, clipped(outline, { kind: "solid", color: FOREGROUND })));
    }
    return this.drawings.get(glyph);
  }

  private draw(glyph: number, paint: Paint): Drawing | undefined {
    const { unitsPerEm } = this.font;
    const reach = REACH * unitsPerEm;
    const area = intersection(boundsOf(paint), { xMin: -reach, yMin: -reach, xMax: reach, yMax: reach });
    if (isEmpty(area)) return undefined;
    const budget = new Budget();
    budget.allow(1, 2 * Resolution.Composite);
    const content = new Content(unitsPerEm, budget, `G${glyph}R`);
    const operators = content.draw(paint, area);
    return { operators, resources: content.resources, box: [area.xMin, area.yMin, area.xMax, area.yMax] };
  }
}
