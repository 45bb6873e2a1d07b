// Spells a cluster as codes that readers copy as the typed characters. Readers guess words and lines from where codes
// are, so the codes stand side by side on the baseline, and the offsets of marks go into the glyphs that they draw.
// There is a code for each character, since poppler and pdf.js reverse right-to-left text inside a code's text too.
import type { Font } from "@x/core";
import type { Code, PlacedGlyph } from "../embedding/codes.ts";
import type { Cluster } from "./clusters.ts";

/** A code, and its origin in font units. */
export interface PlacedCode extends Code {
  readonly x: number;
  readonly y: number;
}

/** Stands for no text. Given none at all, pdf.js would copy the code's number as a character. */
export const WORD_JOINER = "\u2060";

/** In ems. Readers start to see a space, or a step back, in a gap of a tenth. */
const UNSEEN_GAP = 0.06;
const GLYPHS_IN_A_CODE = 16;
const LONGEST_LIGATURE = 16;
/** pdf.js drops a joiner that has a code of its own, so one inside an emoji goes with what follows. */
const CHARACTER = /\u200d\p{Extended_Pictographic}|[\s\S]/gu;

/** Whether readers go by the width of a code with this text. pdf.js gives marks and format characters none. */
export function isSpacing(text: string): boolean {
  return !/\p{Mn}|\p{Cf}$/u.test(text);
}

/** Whether the cluster is one glyph in its usual place, for a letter or a ligature of letters. */
export function isPlain({ text, glyphs, advance }: Cluster): boolean {
  const isInPlace = glyphs.length === 1 && glyphs[0].x === 0 && glyphs[0].y === 0;
  return isInPlace && advance > 0 && text.length <= LONGEST_LIGATURE && isSpacing(text);
}

/** The farthest from its origin that a code may draw or advance, so that all fits the 16 bits of a font program. */
export function reachOf(font: Font): number {
  return Math.min(16 * font.unitsPerEm, 16_384);
}

/** The width for a code that should cover `room`. A glyph keeps its own if that will do, and so needs fewer codes. */
function fittingWidth(font: Font, glyphs: readonly PlacedGlyph[], room: number, text: string): number {
  const own = glyphs.length === 1 ? font.horizontalAdvance(glyphs[0].glyph) : Infinity;
  // What spacing and justification add to a space is a plain move.
  const isWidened = text.trim() === "" && own < room;
  const width = isWidened || Math.abs(room - own) <= UNSEEN_GAP * font.unitsPerEm ? own : Math.round(room);
  return Math.max(0, Math.min(width, reachOf(font)));
}

/** The code for `text`, and one more for each glyph that is too far away to be part of it. */
function codesOf(font: Font, text: string, glyphs: readonly PlacedGlyph[], x: number, room: number): PlacedCode[] {
  const near: PlacedGlyph[] = [];
  const far: PlacedCode[] = [];
  for (const { glyph, x: glyphX, y } of glyphs) {
    const isNear = Math.max(Math.abs(glyphX - x), Math.abs(y)) <= reachOf(font);
    if (isNear && near.length < GLYPHS_IN_A_CODE) near.push({ glyph, x: glyphX - x, y });
    else far.push({ glyphs: [{ glyph, x: 0, y: 0 }], text: WORD_JOINER, width: 0, x: glyphX, y });
  }
  return [...far, { glyphs: near, text, width: room && fittingWidth(font, near, room, text), x, y: 0 }];
}

/** The same ink, drawn from another place on the baseline. */
function movedTo(code: PlacedCode, x: number): PlacedCode {
  const glyphs = code.glyphs.map((placed) => ({ ...placed, x: placed.x + code.x - x, y: placed.y + code.y }));
  return { ...code, glyphs, x, y: 0 };
}

/**
 * The codes of a cluster from left to right. Its letters share its width. Each character draws one glyph, whichever
 * it became, and the last draws the rest. With `staysInLine`, even a code for a far glyph stands on the baseline.
 */
export function spell(font: Font, cluster: Cluster, isRightToLeft: boolean, staysInLine = false): PlacedCode[] {
  const { text, glyphs, advance } = cluster;
  const texts = isRightToLeft ? [...text].reverse() : isPlain(cluster) ? [text] : (text.match(CHARACTER) ?? []);
  const share = advance / (texts.filter(isSpacing).length || 1);
  let pen = 0;
  return texts.flatMap((part, index) => {
    const [x, room] = [Math.round(pen), isSpacing(part) ? share : 0];
    pen += room;
    const codes = codesOf(font, part, glyphs.slice(index, index < texts.length - 1 ? index + 1 : undefined), x, room);
    return staysInLine ? codes.map((code) => movedTo(code, x)) : codes;
  });
}
