// From OpenType's feature tags to the types and selectors of Apple's Font Feature Registry.

export enum FeatureType {
  Ligatures = 1,
  LetterCase = 3,
  VerticalSubstitution = 4,
  NumberSpacing = 6,
  VerticalPosition = 10,
  Fractions = 11,
  TypographicExtras = 14,
  MathematicalExtras = 15,
  CharacterAlternatives = 17,
  StyleOptions = 19,
  CharacterShape = 20,
  NumberCase = 21,
  TextSpacing = 22,
  Transliteration = 23,
  RubyKana = 28,
  ItalicCjkRoman = 32,
  CaseSensitiveLayout = 33,
  AlternateKana = 34,
  StylisticAlternatives = 35,
  ContextualAlternatives = 36,
  LowerCase = 37,
  UpperCase = 38,
  LanguageTag = 39,
  /** Not in the registry. In a font whose `feat` lists type 40, HarfBuzz turns its selector 0 on for `hist`. */
  Historical = 40,
}

/**
 * The selector that turns each tag on. Where the type is a choice of one setting, the first number is the selector
 * that turns its tags off: if the registry has none for that, one that no font uses. Otherwise it is `NEXT`.
 */
type Selectors = [type: FeatureType, off: number, on: Record<string, number>];

const NEXT = -1;

const REGISTRY: Selectors[] = [
  [FeatureType.Ligatures, NEXT, { rlig: 0, liga: 2, dlig: 4, clig: 18, hlig: 20 }],
  [FeatureType.LetterCase, NEXT, { unic: 14 }],
  [FeatureType.VerticalSubstitution, NEXT, { vert: 0, vrt2: 0, vrtr: 2 }],
  [FeatureType.NumberSpacing, 4, { tnum: 0, pnum: 1 }],
  [FeatureType.VerticalPosition, 0, { sups: 1, subs: 2, ordn: 3, sinf: 4 }],
  [FeatureType.Fractions, 0, { afrc: 1, frac: 2 }],
  [FeatureType.TypographicExtras, NEXT, { zero: 4 }],
  [FeatureType.MathematicalExtras, NEXT, { mgrk: 10 }],
  [FeatureType.StyleOptions, 0, { titl: 4 }],
  [
    FeatureType.CharacterShape,
    16,
    { trad: 0, smpl: 1, jp78: 2, jp83: 3, jp90: 4, expt: 10, jp04: 11, hojo: 12, nlck: 13, tnam: 14 },
  ],
  [FeatureType.NumberCase, 2, { onum: 0, lnum: 1 }],
  [
    FeatureType.TextSpacing,
    7,
    { pwid: 0, pkna: 0, fwid: 1, hwid: 2, twid: 3, qwid: 4, palt: 5, valt: 5, vpal: 5, halt: 6, vhal: 6 },
  ],
  [FeatureType.Transliteration, 0, { hngl: 1 }],
  [FeatureType.RubyKana, NEXT, { ruby: 2 }],
  [FeatureType.ItalicCjkRoman, NEXT, { ital: 2 }],
  [FeatureType.CaseSensitiveLayout, NEXT, { case: 0, cpsp: 2 }],
  [FeatureType.AlternateKana, NEXT, { hkna: 0, vkna: 2 }],
  [FeatureType.ContextualAlternatives, NEXT, { calt: 0, swsh: 2, cswh: 4 }],
  [FeatureType.LowerCase, 0, { smcp: 1, pcap: 2 }],
  [FeatureType.UpperCase, 0, { c2sc: 1, c2pc: 2 }],
  [FeatureType.Historical, NEXT, { hist: 0 }],
];

/** The setting that asks for the same as an OpenType feature with this value, if there is one. */
export function settingFor(tag: string, value: number): [type: FeatureType, selector: number] | undefined {
  if (tag === "aalt") return [FeatureType.CharacterAlternatives, value];
  const toggle = (on: number): number => (value ? on : on + 1);
  if (/^ss(0[1-9]|1\d|20)$/.test(tag)) return [FeatureType.StylisticAlternatives, toggle(2 * Number(tag.slice(2)))];
  for (const [type, off, on] of REGISTRY) {
    if (Object.hasOwn(on, tag)) return [type, value || off === NEXT ? toggle(on[tag]) : off];
  }
  return undefined;
}
