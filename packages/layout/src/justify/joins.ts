// Where a joined word can take a lengthening stroke: a tatweel, a lajanyalan or a nirugu.
import { GlyphFlag } from "@x/buffer/bits";
import { glyphsOf } from "../lines/pieces.ts";
import type { Piece } from "../lines/types.ts";
import type { Item } from "../shaping/items.ts";
import type { SetGlyph } from "../shaping/shaped-slice.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { canHang, isWordSeparator } from "../text/characters.ts";
import { lettersJoin } from "../text/joining.ts";
import { extendersOf } from "./jstf-table.ts";
import { plainGlyph } from "./letters.ts";

/** In code units: how much of a word is shaped on each side of a stroke that is tried. */
const TRIAL_CONTEXT = 16;
const MOST_TRIALS_IN_A_WORD = 8;
const MOST_EXTENDERS = 16;

export interface Join {
  readonly piece: Piece;
  /** The glyph on its left. */
  readonly left: SetGlyph;
  /** The glyph before it in the text, whose cluster a stroke joins. */
  readonly before: SetGlyph;
  /** Those that it can take, the longest first. They are shared. */
  readonly strokes: readonly SetGlyph[];
}

function strokeOf(script: string): string | undefined {
  if (script === "Nkoo") return "\u07fa";
  if (script === "Mong") return "\u180a";
  return "Arab Syrc Adlm Rohg Mand Mani Phlp Sogd Ougr".includes(script) ? "\u0640" : undefined;
}

const endsWord = (unit: number): boolean => canHang(unit) || isWordSeparator(unit);

function isSameShape(a: SetGlyph, b: SetGlyph): boolean {
  return a.glyph === b.glyph && a.xAdvance === b.xAdvance && a.xOffset === b.xOffset && a.yOffset === b.yOffset;
}

/** The glyph of a stroke that is put into the word at `index`, if that changes no other glyph. */
function tryStroke(
  { text, shaper, graphemes }: ShapedText,
  item: Item,
  index: number,
  stroke: string,
): SetGlyph | undefined {
  let start = index;
  let end = index;
  while (start > item.start && index - start < TRIAL_CONTEXT && !endsWord(text.charCodeAt(start - 1))) start--;
  while (end < item.end && end - index < TRIAL_CONTEXT && !endsWord(text.charCodeAt(end))) end++;
  if (!graphemes.isBoundary(index)) return undefined;
  const before = shaper.shapeOther(item, text.slice(start, end));
  const after = shaper.shapeOther(item, text.slice(start, index) + stroke + text.slice(index, end));
  const letters = after.filter(({ cluster }) => cluster !== index - start);
  const isHarmless =
    after.length === before.length + 1 &&
    letters.length === before.length &&
    letters.every((glyph, place) => isSameShape(glyph, before[place]));
  return isHarmless ? after.find(({ cluster }) => cluster === index - start) : undefined;
}

/**
 * Whether the shaper's flags can miss a join. `morx` sets none, and the fonts of the other scripts choose most forms by
 * context, which hides the flag.
 */
function needsTrials({ font, script }: Item): boolean {
  return (script !== "Arab" && script !== "Syrc") || font.face.table("morx") !== undefined;
}

/** The extender glyphs of JSTF, or else the stroke's character. The longest comes first, and of equals the character. */
function usualStrokes(item: Item, shaped: readonly SetGlyph[]): SetGlyph[] {
  const isUsable = ({ glyph, xAdvance }: SetGlyph): boolean =>
    glyph > 0 && glyph < item.font.face.glyphCount && xAdvance > 0;
  const own = shaped.length === 1 ? shaped[0] : undefined;
  const extenders = extendersOf(item)
    .slice(0, MOST_EXTENDERS)
    .map((glyph) => (glyph === own?.glyph ? own : plainGlyph(item, glyph, { cluster: 0, flags: 0 })))
    .filter(isUsable);
  if (extenders.length === 0) return own && isUsable(own) ? [own] : [];
  return extenders.sort((a, b) => b.xAdvance - a.xAdvance || Number(b === own) - Number(a === own));
}

/** The last join of each word that can take a stroke, from the end of the piece to its start. */
export function joinsOf(shaped: ShapedText, piece: Piece): Join[] {
  const { item } = piece;
  const character = piece.slice && strokeOf(item.script);
  const isBackward = item.direction === "rtl";
  if (!character || isBackward === (item.script === "Mong")) return [];
  const typed = shaped.shaper.insertion(item, character, character);
  const usual = usualStrokes(item, typed);
  if (usual.length === 0) return [];
  const glyphs = isBackward ? glyphsOf(shaped, piece) : glyphsOf(shaped, piece).toReversed();
  const trialsInAWord = needsTrials(item) ? MOST_TRIALS_IN_A_WORD : 0;
  const joins: Join[] = [];
  for (let place = 1, wordHasJoin = false, trials = trialsInAWord; place < glyphs.length; place++) {
    const after = glyphs[place - 1];
    const before = glyphs[place];
    if (endsWord(shaped.text.charCodeAt(after.cluster))) [wordHasJoin, trials] = [false, trialsInAWord];
    if (wordHasJoin || before.cluster === after.cluster) continue;
    let strokes = after.flags & GlyphFlag.SafeToInsertTatweel ? usual : undefined;
    if (!strokes && trials > 0 && lettersJoin(shaped.text, after.cluster)) {
      trials--;
      const tried = tryStroke(shaped, item, after.cluster, character);
      if (tried && tried.xAdvance > 0) strokes = isSameShape(tried, typed[0] ?? tried) ? usual : [tried];
    }
    if (!strokes) continue;
    joins.push({ piece, left: isBackward ? after : before, before, strokes });
    wordHasJoin = true;
  }
  return joins;
}
