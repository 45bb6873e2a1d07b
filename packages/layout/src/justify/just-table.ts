// What a font's `just` table says of the letters of a piece.
import { type JustAction, type JustDirection, type JustLimit, type JustTable, readJust } from "@x/aat";
import { FontError } from "@x/buffer";
import type { Font } from "@x/core";
import { glyphsOf } from "../lines/pieces.ts";
import type { Piece } from "../lines/types.ts";
import { ItemKind } from "../shaping/items.ts";
import type { ShapedText } from "../shaping/shaped-text.ts";
import { type Letter, lettersOf, turned } from "./letters.ts";

export interface Rules {
  readonly limit: JustLimit | undefined;
  readonly action: JustAction | undefined;
}

export interface RuledLetter extends Letter, Rules {
  readonly category: number;
}

const knownTables = /* @__PURE__ */ new WeakMap<Font["face"], JustTable | undefined>();

/** A damaged part of the table is reported, and counts as absent. */
function unlessDamaged<Value>({ face }: Font, read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FontError)) throw error;
    face.reportProblem("just", error.message);
    return undefined;
  }
}

export function justTableOf({ item: { font, kind, orientation } }: Piece): JustDirection | undefined {
  const { face } = font;
  if (kind !== ItemKind.Text || !face.table("just")) return undefined;
  const read = (): JustTable | undefined => readJust(font);
  if (!knownTables.has(face)) knownTables.set(face, unlessDamaged(font, read));
  return knownTables.get(face)?.[orientation === "upright" ? "vertical" : "horizontal"];
}

function glyphsNamedBy(action: JustAction): readonly number[] {
  if (action.kind === "decompose") return action.glyphs;
  if (action.kind === "addConditionally") return [action.glyph ?? 0, action.substitute];
  return "glyph" in action ? [action.glyph] : [];
}

function checkGlyphs({ face }: Font, action: JustAction | undefined): JustAction | undefined {
  if (!action || glyphsNamedBy(action).every((glyph) => glyph < face.glyphCount)) return action;
  throw new FontError("an action names a glyph that the font lacks");
}

export function rulesFor(piece: Piece, glyph: number, category: number): Rules {
  const { font } = piece.item;
  const table = justTableOf(piece);
  return {
    limit: unlessDamaged(font, () => table?.limits(glyph, category)?.grow),
    action: unlessDamaged(font, () => checkGlyphs(font, table?.action(glyph, category))),
  };
}

/** From left to right. */
export function ruledLettersOf(shaped: ShapedText, piece: Piece): RuledLetter[] {
  const glyphs = glyphsOf(shaped, piece);
  const categories = justTableOf(piece)?.categories(glyphs.map(({ glyph }) => glyph));
  let first = 0;
  return turned(piece, lettersOf(piece, glyphs)).map((letter) => {
    const category = categories?.[first + letter.glyphs.indexOf(letter.base)] ?? 0;
    first += letter.glyphs.length;
    return { ...letter, category, ...rulesFor(piece, letter.base.glyph, category) };
  });
}
