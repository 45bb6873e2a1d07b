// Font fallback: each grapheme goes whole to the first font that suits it best.
import { PagedTable } from "@x/buffer/internal";
import type { Font, Shaper } from "@x/core";
import type { Face } from "@x/font";
import { emojiPresentation } from "@x/shaper-emoji";
import { compose, decompose } from "@x/unicode";
import { Character, codePointAt, isHardBreak, isInvisible, unitCount } from "../text/characters.ts";
import type { MissingCharacter } from "../types.ts";
import { hasCharacter, hasColour, hasStandIn, lackingPlaces } from "./coverage.ts";
import type { CanDraw } from "./drawable.ts";
import { joinedEmoji } from "./emoji-sequences.ts";

/** How well a font suits a grapheme, from worst to best. */
enum Fit {
  None,
  /** It has the base, but not all that follows. */
  Base,
  /** The shaper draws the base with another of its characters. */
  StandIn,
  Whole,
  /** It has the grapheme in something like the style that is asked for. */
  LikelyStyle,
  Style,
}

/** What fallback can ask besides the fonts' character maps. */
export interface FallbackAids {
  readonly shaper?: Shaper | undefined;
  readonly canDraw?: CanDraw | undefined;
}

interface Trial {
  readonly font: Font;
  /** The places in the grapheme of the characters that it lacks. */
  readonly lacking: readonly number[];
  readonly fit: Fit;
}

export interface FontChoice {
  /** `undefined` if any font will do, as there is nothing to draw. */
  readonly font: Font | undefined;
  /** Indices count from the start of the grapheme. */
  readonly missing: readonly MissingCharacter[];
}

const TEXT_SELECTOR = 0xfe0e;
const EMOJI_SELECTOR = 0xfe0f;
const SKIN_TONE = 0x1f3fb;
const KEYCAP = 0x20e3;
const GRINNING_FACE = 0x1f600;
/** The emoji up to here are digits and signs of ordinary text. */
const TRADE_MARK_SIGN = 0x2122;
const NONE: readonly never[] = [];

const plainTables = /* @__PURE__ */ new WeakMap<Face, PagedTable>();

type Presentation = "text" | "emoji" | undefined;

function presentationOf(grapheme: string): Presentation {
  // An emoji font has the keys too, for its keycaps.
  return emojiPresentation(grapheme) ?? (/^[#*\d]/.test(grapheme) ? "text" : undefined);
}

function styleFit(face: Face, [base, next = 0]: readonly number[], style: Presentation): Fit {
  const listsSequence = isInvisible(next) && face.variantGlyphFor(base, next) !== 0;
  if (style === undefined) return listsSequence || !isInvisible(next) ? Fit.Style : Fit.Whole;
  if (style === "emoji") {
    if (hasColour(face)) return Fit.Style;
    return (listsSequence && next === EMOJI_SELECTOR) || face.glyphFor(SKIN_TONE) !== 0 ? Fit.LikelyStyle : Fit.Whole;
  }
  // A font of coloured letters keeps its own digits.
  const isOwnSign = next !== TEXT_SELECTOR && base <= TRADE_MARK_SIGN && face.glyphFor(GRINNING_FACE) === 0;
  return !hasColour(face) || isOwnSign ? Fit.Style : Fit.Whole;
}

function tryFont(font: Font, codePoints: readonly number[], style: Presentation): Trial {
  const { face } = font;
  const lacking = lackingPlaces(face, codePoints);
  if (lacking.length === 0) return { font, lacking, fit: styleFit(face, codePoints, style) };
  if (!hasStandIn(face, codePoints[0])) {
    return { font, lacking, fit: hasCharacter(face, codePoints[0]) ? Fit.Base : Fit.None };
  }
  const rest = lacking.filter((place) => place > 0);
  return { font, lacking: rest, fit: rest.length === 0 ? Fit.StandIn : Fit.Base };
}

function isPlain(face: Face, unit: number): boolean {
  const isSpecial = unit === Character.Tab || unit === Character.ObjectReplacement || unit === KEYCAP;
  if (isSpecial || isHardBreak(unit) || isInvisible(unit) || unit >> 11 === Character.FirstSurrogate >> 11)
    return false;
  const style = presentationOf(String.fromCharCode(unit));
  return face.glyphFor(unit) !== 0 && style !== "emoji" && styleFit(face, [unit], style) === Fit.Style;
}

/** 1 for each code unit that no other font could suit better, alone or in a grapheme of its like. */
export function plainCharacters(face: Face): PagedTable {
  let table = plainTables.get(face);
  if (!table) {
    table = new PagedTable((unit) => Number(isPlain(face, unit)));
    plainTables.set(face, table);
  }
  return table;
}

function mayCompose(base: number, mark: number): boolean {
  return Boolean(compose(base, mark) || decompose(mark));
}

/** Chooses among one list of fonts, and remembers its choices for one text. */
export class FontChooser {
  private readonly choices = new Map<string, FontChoice>();

  constructor(
    readonly fonts: readonly Font[],
    private readonly aids: FallbackAids,
  ) {}

  choose(grapheme: string): FontChoice {
    let choice = this.choices.get(grapheme);
    if (!choice) {
      choice = this.firstPlain(grapheme) ?? this.bestFit(grapheme);
      this.choices.set(grapheme, choice);
    }
    return choice;
  }

  /** The commonest fallback: a grapheme that the fonts before have nothing for, not even composed. */
  private firstPlain(grapheme: string): FontChoice | undefined {
    const { canDraw } = this.aids;
    const base = grapheme.charCodeAt(0);
    const font = this.fonts.find(({ face }) => hasCharacter(face, base));
    if (!font || (grapheme.length > 1 && decompose(base))) return undefined;
    const plain = plainCharacters(font.face);
    for (let index = 0; index < grapheme.length; index++) {
      const unit = grapheme.charCodeAt(index);
      if (!plain.get(unit) || (index > 0 && mayCompose(base, unit))) return undefined;
      if (canDraw && !canDraw(font, font.face.glyphFor(unit))) return undefined;
    }
    return { font, missing: NONE };
  }

  private bestFit(grapheme: string): FontChoice {
    const codePoints: number[] = [];
    const indices: number[] = [];
    for (let index = 0; index < grapheme.length; index += unitCount(codePointAt(grapheme, index))) {
      codePoints.push(codePointAt(grapheme, index));
      indices.push(index);
    }
    const visible = codePoints.filter((codePoint) => !isInvisible(codePoint));
    if (visible.length === 0) return { font: undefined, missing: NONE };
    const style = presentationOf(grapheme);
    const trials = this.fonts.map((font) => tryFont(font, codePoints, style));
    const glyphsIn = ({ face }: Font): number[] => visible.map((codePoint) => face.glyphFor(codePoint));
    const drawable = trials.filter(({ font, fit }) => fit > Fit.None && this.canDraw(font, glyphsIn(font)));
    // If nothing can be drawn, the best font is still the one to measure with.
    const mustDraw = drawable.length > 0;
    let candidates: readonly Trial[] = mustDraw ? drawable : trials;
    if (style && codePoints.length > 1) candidates = this.withWholeSequence(candidates, grapheme, mustDraw);
    const { font, lacking } = candidates.reduce((best, trial) => (trial.fit > best.fit ? trial : best));
    return { font, missing: lacking.map((place) => ({ index: indices[place], codePoint: codePoints[place] })) };
  }

  /** Of the fonts that have an emoji sequence's parts, those that make one picture of them, if any does. */
  private withWholeSequence(trials: readonly Trial[], grapheme: string, mustDraw: boolean): readonly Trial[] {
    const { shaper } = this.aids;
    const able = trials.filter(({ fit }) => fit >= Fit.Whole);
    if (!shaper || able.length < 2) return trials;
    const joining = able.filter(({ font }) => {
      const glyphs = joinedEmoji(shaper, font, grapheme);
      return glyphs && (!mustDraw || this.canDraw(font, glyphs));
    });
    return joining.length > 0 ? joining : trials;
  }

  private canDraw(font: Font, glyphs: readonly number[]): boolean {
    const { canDraw } = this.aids;
    return !canDraw || glyphs.every((glyph) => glyph === 0 || canDraw(font, glyph));
  }
}
