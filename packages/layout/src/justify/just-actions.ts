// The actions of `just`, which put glyphs where there would be white space.
import type { JustAction } from "@x/aat";
import type { Piece } from "../lines/types.ts";
import { type RuledLetter, rulesFor } from "./just-table.ts";
import { advanceOf, moveAlong, moveLetter, plainGlyph, runsBackward, sum } from "./letters.ts";

const MOST_ADDED_GLYPHS = 256;

/** Letters to stand in place of one that has too much room. Those of the lowest order are taken first. */
export interface Replacement {
  readonly order: number;
  readonly letters: RuledLetter[];
  /** How much wider they are. */
  readonly gain: number;
}

type Action<Kind> = Extract<JustAction, { kind: Kind }>;

export function emOf({ item: { font, scale, orientation } }: Piece): number {
  return (orientation === "upright" ? font.yScale : font.xScale) * scale;
}

/** The glyph that fills a letter's room, if its action names one that has a width. */
export function fillerOf({ action, piece }: RuledLetter): number | undefined {
  const glyph = action && "glyph" in action ? action.glyph : undefined;
  return glyph !== undefined && advanceOf(piece.item, glyph) > 0 ? glyph : undefined;
}

export function longestFill({ piece: { item } }: RuledLetter, filler: number): number {
  return MOST_ADDED_GLYPHS * advanceOf(item, filler) * item.scale;
}

/** Glyphs cannot be stretched, so copies overlap to fill the room. One that is too wide reaches into both neighbours. */
export function fill({ piece, glyphs }: RuledLetter, filler: number, units: number): void {
  const { item } = piece;
  const width = advanceOf(item, filler);
  const count = Math.ceil(units / width);
  const startOf = (copy: number): number =>
    copy < count ? copy && Math.round((copy * (units - width)) / (count - 1)) : units;
  const overhang = Math.max(0, width - units) >> 1;
  const first = plainGlyph(item, filler, glyphs[glyphs.length - 1]);
  moveAlong({ piece, base: first, glyphs: [first] }, -overhang);
  for (let copy = 0; copy < count; copy++) glyphs.push({ ...first, xAdvance: startOf(copy + 1) - startOf(copy) });
}

/** Other glyphs for a letter's base, from left to right. They keep its offsets and kerning, and its marks stay in place. */
function replaced(letter: RuledLetter, parts: readonly number[]): RuledLetter[] {
  const { piece, base } = letter;
  const unmoved = plainGlyph(piece.item, base.glyph, base);
  const letters = parts.map((glyph) => {
    const part = plainGlyph(piece.item, glyph, base);
    return { ...letter, base: part, glyphs: [part] };
  });
  for (const part of letters) moveLetter(part, base.xOffset - unmoved.xOffset, base.yOffset - unmoved.yOffset);
  const last = letters[letters.length - 1];
  last.base.xAdvance += base.xAdvance - unmoved.xAdvance;
  const gain = sum(letters, (part) => part.base.xAdvance) - base.xAdvance;
  const marks = letter.glyphs.filter((glyph) => glyph !== base).map((mark) => ({ ...mark }));
  if (runsBackward(piece)) {
    letters[0].glyphs = [...marks, letters[0].base];
  } else {
    moveAlong({ ...letter, glyphs: marks }, -gain);
    last.glyphs = [last.base, ...marks];
  }
  return letters;
}

function decomposed(letter: RuledLetter, { glyphs }: Action<"decompose">): RuledLetter[] {
  return replaced(letter, glyphs).map((part) => {
    const { limit, action } = rulesFor(part.piece, part.base.glyph, part.category);
    return { ...part, limit, action: action?.kind === "decompose" ? undefined : action };
  });
}

function substituted(letter: RuledLetter, { glyph, substitute }: Action<"addConditionally">): RuledLetter[] {
  const [wider] = replaced(letter, [substitute]);
  return [{ ...wider, action: glyph === undefined ? undefined : { kind: "add", glyph } }];
}

function replacement(letter: RuledLetter, order: number, letters: RuledLetter[]): Replacement {
  const unitsOf = ({ glyphs }: RuledLetter): number => sum(glyphs, ({ xAdvance }) => xAdvance);
  return { order, letters, gain: (sum(letters, unitsOf) - unitsOf(letter)) * letter.piece.item.scale };
}

/** What a letter turns into if it is to grow by this much. */
export function replacementFor(letter: RuledLetter, growth: number): Replacement | undefined {
  const { action, piece } = letter;
  const ems = growth / emOf(piece);
  if (growth === 0) return undefined;
  if (action?.kind === "addConditionally" && ems >= action.threshold) {
    return replacement(letter, Infinity, substituted(letter, action));
  }
  if (action?.kind !== "decompose" || action.glyphs.length === 0) return undefined;
  const comesApart = ems > action.upperLimit || ems < action.lowerLimit;
  return comesApart ? replacement(letter, action.order, decomposed(letter, action)) : undefined;
}
