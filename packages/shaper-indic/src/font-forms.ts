import type { PlannedFeature } from "@x/buffer";
import { Place } from "./classes.ts";

enum Cache {
  Bits = 9,
  Size = 1 << Bits,
}

enum Answer {
  Unknown,
  No,
  Yes,
}

/** A feature that makes a special form, with a memory of which pairs of glyphs it would substitute. */
export class FormFeature {
  private readonly glyphs = new Int32Array(3);
  private readonly pairs = new Int32Array(Cache.Size);
  private readonly answers = new Uint8Array(Cache.Size);

  constructor(
    readonly feature: PlannedFeature,
    private readonly withoutContext: boolean,
  ) {}

  joinsPair(first: number, second: number): boolean {
    const pair = (first << 16) | second;
    const slot = Math.imul(pair, 0x9e3779b1) >>> (32 - Cache.Bits);
    if (this.answers[slot] === Answer.Unknown || this.pairs[slot] !== pair) {
      this.answers[slot] = this.ask(2, first, second, 0) ? Answer.Yes : Answer.No;
      this.pairs[slot] = pair;
    }
    return this.answers[slot] === Answer.Yes;
  }

  joinsTriple(first: number, second: number, third: number): boolean {
    return this.ask(3, first, second, third);
  }

  private ask(count: number, first: number, second: number, third: number): boolean {
    const { glyphs } = this;
    glyphs[0] = first;
    glyphs[1] = second;
    glyphs[2] = third;
    return this.feature.wouldSubstitute(glyphs, count, this.withoutContext);
  }
}

/** Tells from the font's lookups which consonants have a below-base or a post-base form. */
export class ConsonantForms {
  /** By glyph; 0 until it is known. */
  private readonly places: Uint8Array;

  constructor(
    glyphCount: number,
    private readonly halant: number,
    private readonly belowBase: readonly FormFeature[],
    private readonly postBase: readonly FormFeature[],
  ) {
    this.places = new Uint8Array(glyphCount);
  }

  placeOf(consonant: number): Place {
    return this.places[consonant] || this.findPlace(consonant);
  }

  private findPlace(consonant: number): Place {
    const { halant } = this;
    // Old fonts put the halant last and current ones first, but some fonts keep old rules under a current tag.
    const makesForm = (form: FormFeature): boolean =>
      halant !== 0 && (form.joinsPair(halant, consonant) || form.joinsPair(consonant, halant));
    let place = Place.SyllableBase;
    if (this.belowBase.some(makesForm)) place = Place.BelowBaseConsonant;
    else if (this.postBase.some(makesForm)) place = Place.PostBaseConsonant;
    this.places[consonant] = place;
    return place;
  }
}
