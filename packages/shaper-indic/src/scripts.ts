import { Place } from "./classes.ts";

/** How a text asks for a reph. */
export enum RephMode {
  /** Ra, Halant. */
  Implicit,
  /** Ra, Halant, ZWJ. */
  Explicit,
  /** A character of its own. */
  LogicalRepha,
}

/** Where a script departs from the common model. The places of its matras are in the character table. */
export enum Trait {
  None = 0,
  /** `blwf` applies only after the base. */
  BelowFormsPostOnly = 1,
  /** What `half` makes is a chillu or a letter with its virama, so pre-base glyphs go right next to the base. */
  NoHalfForms = 2,
  /** In old fonts, a Ra before the base takes its below-base form. */
  OldPreBaseRakaar = 4,
  /** Ra, Halant, ZWJ at the start of a syllable is read as Ra, ZWJ, Halant. */
  JoinerBeforeRaHalant = 8,
  /** In old fonts, the first halant after the base stays where it is if the syllable ends in another. */
  OldNoDoubleHalant = 16,
  /** Current fonts, too, make consonant forms by rules that have context. */
  ContextualForms = 32,
  /** A consonant that failed to take its below-base form becomes the base. */
  UnformedBelowIsBase = 64,
}

export type ScriptCharacteristics = readonly [halant: number, rephPlace: Place, rephMode: RephMode, traits: Trait];

export const SCRIPTS: Readonly<Record<string, ScriptCharacteristics>> = {
  Deva: [0x94d, Place.BeforePost, RephMode.Implicit, Trait.OldPreBaseRakaar],
  Beng: [0x9cd, Place.AfterSubjoined, RephMode.Implicit, Trait.None],
  Guru: [0xa4d, Place.BeforeSubjoined, RephMode.Implicit, Trait.None],
  Gujr: [0xacd, Place.BeforePost, RephMode.Implicit, Trait.None],
  Orya: [0xb4d, Place.AfterMain, RephMode.Implicit, Trait.None],
  Taml: [0xbcd, Place.AfterPost, RephMode.Implicit, Trait.NoHalfForms],
  Telu: [0xc4d, Place.AfterPost, RephMode.Explicit, Trait.BelowFormsPostOnly],
  Knda: [
    0xccd,
    Place.AfterPost,
    RephMode.Implicit,
    Trait.BelowFormsPostOnly | Trait.JoinerBeforeRaHalant | Trait.OldNoDoubleHalant,
  ],
  Mlym: [
    0xd4d,
    Place.AfterMain,
    RephMode.LogicalRepha,
    Trait.NoHalfForms | Trait.ContextualForms | Trait.UnformedBelowIsBase,
  ],
};
