// Font fallback: each grapheme goes whole to the first font that suits it best.
import type { Font } from "@x/core";
import type { Face } from "@x/font";
import { emojiPresentation } from "@x/shaper-emoji";
import { codePointAt, isInvisible, unitCount } from "../text/characters.ts";
import type { MissingCharacter } from "../types.ts";
import { hasCharacter, hasStandIn, lackingPlaces } from "./coverage.ts";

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

export interface FontChoice {
  /** `undefined` if any font will do, as there is nothing to draw. */
  readonly font: Font | undefined;
  /** Indices count from the start of the grapheme. */
  readonly missing: readonly MissingCharacter[];
}

const COLOUR_TABLES = ["COLR", "CBDT", "sbix", "SVG "];
const TEXT_SELECTOR = 0xfe0e;
const EMOJI_SELECTOR = 0xfe0f;
const SKIN_TONE = 0x1f3fb;
const GRINNING_FACE = 0x1f600;
/** The emoji up to here are digits and signs of ordinary text. */
const TRADE_MARK_SIGN = 0x2122;

function styleFit(face: Face, [base, next = 0]: readonly number[], style: "text" | "emoji" | undefined): Fit {
  const listsSequence = isInvisible(next) && face.variantGlyphFor(base, next) !== 0;
  if (style === undefined) return listsSequence || !isInvisible(next) ? Fit.Style : Fit.Whole;
  const hasColour = COLOUR_TABLES.some((tag) => face.table(tag));
  if (style === "emoji") {
    if (hasColour) return Fit.Style;
    return (listsSequence && next === EMOJI_SELECTOR) || face.glyphFor(SKIN_TONE) !== 0 ? Fit.LikelyStyle : Fit.Whole;
  }
  // A font of coloured letters keeps its own digits.
  const isOwnSign = next !== TEXT_SELECTOR && base <= TRADE_MARK_SIGN && face.glyphFor(GRINNING_FACE) === 0;
  return !hasColour || isOwnSign ? Fit.Style : Fit.Whole;
}

function chooseFont(fonts: readonly Font[], grapheme: string): FontChoice {
  const codePoints: number[] = [];
  const indices: number[] = [];
  for (let index = 0; index < grapheme.length; index += unitCount(codePointAt(grapheme, index))) {
    codePoints.push(codePointAt(grapheme, index));
    indices.push(index);
  }
  if (codePoints.every(isInvisible)) return { font: undefined, missing: [] };
  // An emoji font has the keys too, for its keycaps.
  const style = emojiPresentation(grapheme) ?? (/^[#*\d]/.test(grapheme) ? "text" : undefined);
  const trials = fonts.map((font) => {
    const { face } = font;
    const lacking = lackingPlaces(face, codePoints);
    if (lacking.length === 0) return { font, lacking, fit: styleFit(face, codePoints, style) };
    if (!hasStandIn(face, codePoints[0])) {
      return { font, lacking, fit: hasCharacter(face, codePoints[0]) ? Fit.Base : Fit.None };
    }
    const rest = lacking.filter((place) => place > 0);
    return { font, lacking: rest, fit: rest.length === 0 ? Fit.StandIn : Fit.Base };
  });
  const { font, lacking } = trials.reduce((best, trial) => (trial.fit > best.fit ? trial : best));
  return { font, missing: lacking.map((place) => ({ index: indices[place], codePoint: codePoints[place] })) };
}

/** Remembers the choice for each grapheme of one text. */
export class FontChooser {
  private readonly choices = new Map<string, FontChoice>();

  constructor(private readonly fonts: readonly Font[]) {}

  choose(grapheme: string): FontChoice {
    let choice = this.choices.get(grapheme);
    if (!choice) {
      choice = chooseFont(this.fonts, grapheme);
      this.choices.set(grapheme, choice);
    }
    return choice;
  }
}
