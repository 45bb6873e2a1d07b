// Puts lines under each other, and their runs side by side.
import type { Font } from "@x/core";
import { fontMetrics } from "@x/font";
import type { Alignment } from "../options.ts";
import type { Settings } from "../settings.ts";
import type { RunStyle } from "../style/types.ts";
import { directionOf, type TextDirection, visualOrder } from "../text/bidi/levels.ts";
import type { LayoutLine } from "../types.ts";
import type { LineContent } from "./line-content.ts";
import { LineGlyphs } from "./line-glyphs.ts";
import type { ShapedText } from "./shaped-text.ts";

/** How far a font's line reaches on each side of the baseline. */
interface Reach {
  readonly above: number;
  readonly below: number;
}

/** As in CSS, half of the leading goes above and half below. */
function reachOf(font: Font, { size, lineHeight }: Settings): Reach {
  const { ascender, descender, lineGap } = fontMetrics(font);
  const scale = size / font.yScale;
  const height = lineHeight ?? (ascender - descender + Math.max(lineGap, 0)) * scale;
  const above = (height + (ascender + descender) * scale) / 2;
  return { above, below: height - above };
}

/** A line that is too wide sticks out at its end, however it is aligned. */
function leftEdge(align: Alignment, direction: TextDirection, slack: number): number {
  const start = direction === "rtl" ? slack : 0;
  if (slack < 0 || align === "start" || align === "justify") return start;
  if (align === "end") return slack - start;
  if (align === "center") return slack / 2;
  return align === "right" ? slack : 0;
}

function placeRuns({ pieces }: LineContent, left: number, style: RunStyle) {
  const runs = pieces.map(({ item: { font, level, direction, script }, start, end, width, glyphs }) => {
    return {
      font,
      start,
      end,
      x: 0,
      width,
      level,
      direction,
      script,
      glyphs: new LineGlyphs(glyphs, direction, script),
      penY: 0,
      orientation: "horizontal" as const,
      size: style.size,
      style,
      spans: [],
    };
  });
  const ordered = visualOrder(runs);
  let x = left;
  for (const run of ordered) {
    run.x = x;
    x += run.width;
  }
  return ordered;
}

export function placeLines(shaped: ShapedText, contents: readonly LineContent[], boxWidth: number): LayoutLine[] {
  const { text, fonts, settings, bidi } = shaped;
  const reaches = fonts.map((font) => reachOf(font, settings));
  const { size, language, features } = settings;
  const style = {
    fonts,
    size,
    language,
    features,
    letterSpacing: 0,
    wordSpacing: 0,
    baselineShift: 0,
    color: undefined,
    underline: false,
    strikeThrough: false,
  };
  let top = 0;
  return contents.map((content, number) => {
    const { start, width } = content;
    const direction = directionOf(bidi.paragraphLevels[start]);
    const x = leftEdge(settings.align, direction, boxWidth - width);
    const runs = placeRuns(content, x, style);
    // The first font counts on every line, and is the only one that does where the height is given.
    let { above, below } = reaches[0];
    for (const { font } of settings.lineHeight === undefined ? runs : []) {
      const reach = reaches[fonts.indexOf(font)];
      above = Math.max(above, reach.above);
      below = Math.max(below, reach.below);
    }
    const height = settings.lineHeight ?? above + below;
    const end = contents[number + 1]?.start ?? text.length;
    const line = { start, end, x, width, top, baseline: top + above, height, direction, runs };
    for (const run of runs) run.penY = line.baseline;
    top += height;
    return line;
  });
}
