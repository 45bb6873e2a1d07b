// Fonts stated as rules on named glyphs, for testing shapers that reorder syllables.
import {
  buildFont,
  chainedSubstitution,
  type LookupDescription,
  layoutTable,
  ligatureSubstitution,
  multipleSubstitution,
  uniformPositioning,
} from "@x/font-builder";

export interface SyllabicFontDescription {
  scriptTag: string;
  /** Characters by the names of their glyphs. */
  alphabet: Record<string, string>;
  /** By feature: `A B > C` is a ligature, `A > B C` a multiple substitution, and `A B > C / D` needs `D` to follow. */
  rules?: Record<string, string[]>;
}

export interface SyllabicFont {
  bytes: Uint8Array;
  /** The text that names, separated by spaces, spell. */
  spell(names: string): string;
  /** The names of a run's glyphs, separated by spaces. */
  read(run: Iterable<{ glyph: number }>): string;
}

/** The features that shapers turn on glyph by glyph. In GPOS each moves its glyphs by a bit of its own. */
const FLAGGED_FEATURES = ["rphf", "pref", "blwf", "abvf", "half", "pstf", "cfar", "init"];

/** The features that were on for a glyph of a syllabic font. */
export function flaggedFeatures({ yOffset }: { yOffset: number }): string[] {
  return FLAGGED_FEATURES.filter((_, bit) => yOffset & (1 << bit));
}

export function syllabicFont({ scriptTag, alphabet, rules = {} }: SyllabicFontDescription): SyllabicFont {
  const names = [".notdef", ...Object.keys(alphabet)];
  const glyphOf = (name: string): number => (names.includes(name) ? names.indexOf(name) : names.push(name) - 1);
  const lookups: LookupDescription[] = [];

  function addRule(rule: string): number {
    const [input, output, lookahead] = rule.split(/ [>/] /).map((part) => part.split(" ").map(glyphOf));
    lookups.push(
      input.length > 1 ? ligatureSubstitution([[input, output[0]]]) : multipleSubstitution({ [input[0]]: output }),
    );
    if (lookahead) lookups.push(chainedSubstitution([{ input, lookahead, apply: [[0, lookups.length - 1]] }]));
    return lookups.length - 1;
  }

  const features = Object.entries(rules).map(([tag, list]) => ({ tag, lookups: list.map(addRule) }));
  const scripts = [scriptTag];
  const GPOS = layoutTable({
    scripts,
    features: FLAGGED_FEATURES.map((tag, index) => ({ tag, lookups: [index] })),
    lookups: FLAGGED_FEATURES.map((_, bit) => uniformPositioning([...names.keys()], { yPlacement: 1 << bit })),
  });
  const tables = { GSUB: layoutTable({ scripts, features, lookups }), GPOS };
  return {
    bytes: buildFont({ characters: Object.values(alphabet).join(""), glyphCount: names.length, tables }),
    spell: (spelling) => spelling.replace(/(\S+) ?/g, (_, name: string) => alphabet[name] ?? unknownName(name)),
    read: (run) => Array.from(run, ({ glyph }) => names[glyph]).join(" "),
  };
}

function unknownName(name: string): never {
  throw new RangeError(`The alphabet has no ${name}`);
}
