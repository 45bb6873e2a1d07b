// jsPDF's measuring methods, for shaped fonts. It counts `charSpace` in points here, whatever the document's unit.
import type { Family } from "../fonts/family.ts";
import { splitGraphemes } from "../text/breaks.ts";
import type { TextStyle } from "../text/paragraph.ts";
import type { LineDirections } from "./directions.ts";
import type { Internals, MeasureOptions } from "./internals.ts";
import { inEms, styleOf } from "./style.ts";
import { wrap } from "./wrap.ts";

export function measuringStyle(doc: Internals, options: MeasureOptions): TextStyle {
  return styleOf(doc, options, inEms(options.charSpace || doc.getCharSpace(), options.fontSize || doc.getFontSize()));
}

/** A width in ems for each UTF-16 code unit. The graphemes of a cluster share its width, each at its first unit. */
export function unitWidths(family: Family, text: string, style: TextStyle): number[] {
  const advances = new Map([[0, 0]]);
  for (const { glyphs, font } of family.line(text, style).runs) {
    for (const { cluster, xAdvance } of glyphs) {
      advances.set(cluster, (advances.get(cluster) ?? 0) + xAdvance / font.unitsPerEm);
    }
  }
  const clusters = [...advances].sort(([one], [other]) => one - other);
  return clusters.flatMap(([start, advance], place) => {
    const graphemes = splitGraphemes(text.slice(start, clusters[place + 1]?.[0]));
    return graphemes.flatMap(({ length }) => Array.from({ length }, (_, at) => (at ? 0 : advance / graphemes.length)));
  });
}

/** With `lineIndent`, lines after the first start with one space less than that; -1 hangs them from the second word. */
function paddingOf(text: string, lineIndent = 0): string {
  const count = lineIndent === -1 ? text.split(" ", 1)[0].length + 2 : lineIndent;
  return count ? " ".repeat(count - 1) : "";
}

export class Splitter {
  constructor(
    private readonly doc: Internals,
    private readonly directions: LineDirections,
  ) {}

  split(family: Family, content: unknown, maxWidth: number, options: MeasureOptions): string[] {
    const { doc } = this;
    const style = styleOf(doc, options, inEms(doc.getCharSpace(), doc.getFontSize()));
    const emsInAUnit = doc.internal.scaleFactor / (options.fontSize || doc.getFontSize());
    const [width, firstIndent] = [maxWidth * emsInAUnit, (options.textIndent || 0) * emsInAUnit];
    const texts = Array.isArray(content) ? content.map(String) : String(content).split(/\r?\n/);
    return texts.flatMap((text) => {
      const [paragraph, padding] = [family.paragraph(text, style), paddingOf(text, options.lineIndent)];
      const ranges = wrap(
        paragraph,
        { width, firstIndent, laterIndent: family.width(padding, style) },
        style.segmenter,
      );
      const lines = ranges.map(({ start, end }, place) => (place ? padding : "") + text.slice(start, end));
      this.directions.remember(lines, paragraph.direction);
      return lines;
    });
  }
}
