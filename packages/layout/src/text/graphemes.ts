// Extended grapheme clusters, UAX #29. `Intl.Segmenter` would tie carets and font fallback to the host's Unicode version.
import { GraphemeClass } from "./grapheme-classes.ts";
import { type ScannedText, scanText, Trait } from "./traits.ts";

/** How far the text so far has come in one of the rules that look back past the last character. */
enum Sequence {
  None,
  Consonant,
  LinkedConsonant,
  Pictograph,
  JoinedPictograph,
  HalfFlag,
}

/** GB6 to GB8. */
function continuesHangul(before: GraphemeClass, after: GraphemeClass): boolean {
  if (before === GraphemeClass.L) return after >= GraphemeClass.L && after !== GraphemeClass.T;
  const endsInVowel = before === GraphemeClass.V || before === GraphemeClass.LV;
  if (after === GraphemeClass.V) return endsInVowel;
  return after === GraphemeClass.T && (endsInVowel || before === GraphemeClass.T || before === GraphemeClass.LVT);
}

/** GB4 to GB13. */
function continues(before: GraphemeClass, after: GraphemeClass, sequence: Sequence): boolean {
  if (before === GraphemeClass.Control || after === GraphemeClass.Control) return false;
  if (after >= GraphemeClass.SpacingMark || before === GraphemeClass.Prepend) return true;
  if (after === GraphemeClass.Consonant) return sequence === Sequence.LinkedConsonant;
  if (after === GraphemeClass.Pictographic) return sequence === Sequence.JoinedPictograph;
  if (after === GraphemeClass.RegionalIndicator) return sequence === Sequence.HalfFlag;
  return continuesHangul(before, after);
}

function advance(sequence: Sequence, next: GraphemeClass): Sequence {
  if (next === GraphemeClass.Consonant) return Sequence.Consonant;
  if (next === GraphemeClass.Pictographic) return Sequence.Pictograph;
  if (next === GraphemeClass.RegionalIndicator && sequence !== Sequence.HalfFlag) return Sequence.HalfFlag;
  if (next <= GraphemeClass.SpacingMark) return Sequence.None;
  if (sequence === Sequence.Pictograph) return next === GraphemeClass.Joiner ? Sequence.JoinedPictograph : sequence;
  if (sequence > Sequence.LinkedConsonant || next === GraphemeClass.NonJoiner) return Sequence.None;
  return sequence === Sequence.Consonant && next === GraphemeClass.Linker ? Sequence.LinkedConsonant : sequence;
}

function markGraphemes(text: string, traits: number[]): void {
  let before = GraphemeClass.Control;
  let sequence = Sequence.None;
  for (let index = 0; index < text.length; index++) {
    if (traits[index] & Trait.InsideGrapheme) continue;
    const after: GraphemeClass = traits[index] & Trait.GraphemeMask;
    const endsCrlf = after === GraphemeClass.Control && index > 0 && text.startsWith("\r\n", index - 1);
    if (endsCrlf || continues(before, after, sequence)) traits[index] |= Trait.InsideGrapheme;
    sequence = advance(sequence, after);
    before = after;
  }
}

/** The places between the graphemes of a text. Its start and its end are among them. */
export class Graphemes {
  private readonly traits: readonly number[];

  /** Notes them in the traits. */
  constructor(text: string, { traits, summary }: ScannedText = scanText(text)) {
    this.traits = traits;
    if (summary & Trait.GraphemeMask) markGraphemes(text, traits);
  }

  isBoundary(index: number): boolean {
    return (this.traits[index] & Trait.InsideGrapheme) === 0;
  }

  /** The first boundary after `index`. */
  next(index: number): number {
    let boundary = index + 1;
    while (!this.isBoundary(boundary)) boundary++;
    return boundary;
  }

  /** The start of the grapheme that holds `index`. */
  startOf(index: number): number {
    let boundary = index;
    while (!this.isBoundary(boundary)) boundary--;
    return boundary;
  }
}
