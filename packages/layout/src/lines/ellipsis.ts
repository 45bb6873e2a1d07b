// Ends the last line that is shown with an ellipsis.
import { ShapedText } from "../shaping/shaped-text.ts";
import { withoutRanges } from "../style/features.ts";
import type { RunStyle } from "../style/types.ts";
import { addPiece, Ending, measureLine } from "./line-content.ts";
import { addedPiece, glyphsOf } from "./pieces.ts";
import type { LineContent, Piece, Slot } from "./types.ts";
import { LineFitter } from "./wrap.ts";

/** The style of the text that an ellipsis follows, or else the layout's own, as in CSS. */
function styleOf({ settings, styles }: ShapedText, index: number): RunStyle {
  if (!settings.host.ellipsisTakesTextStyle || styles.segments.length === 0) return settings.style;
  return styles.segments[styles.segmentNumberAt(index)].style;
}

/** An ellipsis is a small text of its own, with its own fallback, in the direction of its paragraph. */
function shapeEllipsis(shaped: ShapedText, ellipsis: string, start: number, style: RunStyle): ShapedText {
  return new ShapedText(shaped.shaper.shaper, ellipsis, {
    ...shaped.settings,
    style: { ...style, features: withoutRanges(style.features) },
    direction: shaped.itemization.directionAt(start),
    spans: [],
    boxes: undefined,
  });
}

export function withEllipsis(shaped: ShapedText, line: LineContent, slot: Slot, ellipsis: string): LineContent {
  const style = styleOf(shaped, Math.max(line.textEnd - 1, line.start));
  const asGiven = shapeEllipsis(shaped, ellipsis, line.start, style);
  // As in CSS, three dots stand in for an ellipsis that no font has.
  const needsDots = asGiven.missing.some(({ index }) => ellipsis[index] === "…");
  const added = needsDots ? shapeEllipsis(shaped, ellipsis.replaceAll("…", "..."), line.start, style) : asGiven;
  const { pieces, width } = measureLine(added, 0, added.text.length, Ending.Exact, 0);
  const kept = new LineFitter(shaped).cut(line.start, line.end, slot.width - width, slot.indent);
  const insert = (piece: Piece): Piece => {
    const text = added.text.slice(piece.start, piece.end);
    const item = { ...piece.item, style };
    return { ...addedPiece(item, [kept.end, kept.end], glyphsOf(added, piece), piece.width, text), isEllipsis: true };
  };
  for (const piece of pieces) addPiece(kept, insert(piece));
  kept.missing = added.missing.map(({ codePoint }) => ({ index: kept.end, codePoint }));
  return kept;
}
