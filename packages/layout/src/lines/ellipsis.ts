// Ends the last line that is shown with an ellipsis.
import { ShapedText } from "../shaping/shaped-text.ts";
import { withoutRanges } from "../style/features.ts";
import { addPiece, Ending, measureLine } from "./line-content.ts";
import { addedPiece, glyphsOf } from "./pieces.ts";
import type { LineContent, Piece, Slot } from "./types.ts";
import { LineFitter } from "./wrap.ts";

/** An ellipsis is a small text of its own, with its own fallback. As in CSS, it has the layout's own style. */
function shapeEllipsis(shaped: ShapedText, ellipsis: string, start: number): ShapedText {
  const { style } = shaped.settings;
  return new ShapedText(shaped.shaper.shaper, ellipsis, {
    ...shaped.settings,
    style: { ...style, features: withoutRanges(style.features) },
    direction: shaped.itemization.directionAt(start),
    spans: [],
    boxes: undefined,
  });
}

export function withEllipsis(shaped: ShapedText, line: LineContent, slot: Slot, ellipsis: string): LineContent {
  const asGiven = shapeEllipsis(shaped, ellipsis, line.start);
  // As in CSS, three dots stand in for an ellipsis that no font has.
  const needsDots = asGiven.missing.some(({ index }) => ellipsis[index] === "…");
  const added = needsDots ? shapeEllipsis(shaped, ellipsis.replaceAll("…", "..."), line.start) : asGiven;
  const { pieces, width } = measureLine(added, 0, added.text.length, Ending.Exact, 0);
  const kept = new LineFitter(shaped).cut(line.start, line.end, slot.width - width, slot.indent);
  const insert = (piece: Piece): Piece => {
    const text = added.text.slice(piece.start, piece.end);
    const item = { ...piece.item, style: shaped.settings.style };
    return { ...addedPiece(item, [kept.end, kept.end], glyphsOf(added, piece), piece.width, text), isEllipsis: true };
  };
  for (const piece of pieces) addPiece(kept, insert(piece));
  kept.missing = added.missing.map(({ codePoint }) => ({ index: kept.end, codePoint }));
  return kept;
}
