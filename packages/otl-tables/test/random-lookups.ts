// Random fonts over a few glyphs, so that rules match often. A font is stated as plain data, which a failure prints.
import * as builder from "@x/font-builder";
import fc from "fast-check";

const builders = { ...builder };

/** Glyphs 1 to 3 are bases, 4 is a ligature, 5 to 7 are marks, and the rest are a space and default ignorables. */
const CHARACTERS = "abcl\u0301\u0308\u0323 \u200d\u200c\u034f\u00ad";
const COMMON_GLYPHS = [1, 1, 1, 1, 2, 2, 2, 3, 4, 4, 5, 5, 5, 5, 6, 6, 7];
const LOOKUP_COUNT = 6;

const GDEF = builder.gdefTable({
  bases: [1, 2],
  ligatures: [4],
  marks: [5, 6, 7],
  markAttachmentClasses: { 5: 1, 6: 1, 7: 2 },
  markSets: [[5], [6, 7]],
});

const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: "max" });
const rarely = (value) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, value);
const glyph = fc.constantFrom(...COMMON_GLYPHS, ...COMMON_GLYPHS, 9, 10, 11, 12);
const glyphSet = list(glyph, 1, 6);
const byGlyph = (value) => list(fc.tuple(glyph, value), 1, 6).map(Object.fromEntries);
const length = fc.integer({ min: -99, max: 99 });
const value = fc.record(
  { xPlacement: length, yPlacement: length, xAdvance: length, yAdvance: length },
  { requiredKeys: [] },
);
const anchor = fc.option(fc.tuple(length, length), { freq: 8 });
const anchors = list(anchor, 2, 2);
const marks = byGlyph(fc.tuple(fc.nat(1), anchor));
const glyphClass = fc.nat(2);
const classes = byGlyph(glyphClass);
const pairs = (item) =>
  fc.oneof(
    list(fc.tuple(item, item, fc.oneof(fc.constant(0), value)), 1, 6),
    list(fc.tuple(item, item, value, value), 1, 6),
  );

const flags = fc.record({
  rightToLeft: fc.boolean(),
  ignoreBaseGlyphs: rarely(fc.boolean()),
  ignoreLigatures: rarely(fc.constant(true)),
  ignoreMarks: fc.constantFrom(false, false, true),
  markAttachmentClass: rarely(fc.integer({ min: 1, max: 2 })),
  markFilteringSet: rarely(fc.nat(1)),
});

// Cursive lookups that look past different glyphs can join glyphs in a ring. That has no meaning, and harfbuzzjs may
// never return from it, so here they all look past the same ones.
const cursiveFlags = fc.record({ rightToLeft: fc.boolean(), ignoreMarks: fc.constant(true) });
const joins = list(fc.tuple(fc.constantFrom(...COMMON_GLYPHS), fc.record({ entry: anchor, exit: anchor })), 1, 6).map(
  Object.fromEntries,
);

/** A context calls only lookups after its own, so that nesting ends. */
function contexts(index, isChained) {
  const apply = list(
    fc.tuple(fc.constantFrom(0, 0, 1, 1, 2, 3), fc.integer({ min: index + 1, max: LOOKUP_COUNT })),
    0,
    3,
  );
  const rule = (item) => {
    const context = fc.oneof(fc.constant([]), list(item, 0, isChained ? 2 : 0));
    return fc.record({ backtrack: context, input: list(item, 1, 3), lookahead: context, apply });
  };
  const byClass = {
    classes,
    backtrackClasses: rarely(classes),
    coverage: glyphSet,
    rules: list(rule(glyphClass), 1, 6),
  };
  return fc.tuple(fc.oneof(list(rule(glyph), 1, 6), fc.record(byClass), rule(glyphSet)));
}

/** For each builder, its arguments, and its flags if they are not the usual ones. */
const substitutions = (index) => [
  ["singleSubstitution", fc.tuple(byGlyph(glyph))],
  ["multipleSubstitution", fc.tuple(byGlyph(list(glyph, 0, 3)))],
  ["alternateSubstitution", fc.tuple(byGlyph(list(glyph, 0, 2)))],
  ["ligatureSubstitution", fc.tuple(list(fc.tuple(list(glyph, 1, 3), glyph), 1, 6))],
  ["ligatureSubstitution", fc.tuple(list(fc.tuple(list(glyph, 2, 2), fc.constant(4)), 3, 8))],
  ["contextSubstitution", contexts(index, false)],
  ["chainedSubstitution", contexts(index, true)],
  [
    "reverseSubstitution",
    fc.tuple(byGlyph(glyph), fc.record({ backtrack: list(glyphSet, 0, 2), lookahead: list(glyphSet, 0, 2) })),
  ],
];

const positionings = (index) => [
  ["singlePositioning", fc.tuple(byGlyph(value))],
  ["pairPositioning", fc.tuple(pairs(glyph))],
  [
    "classPairPositioning",
    fc.tuple(fc.record({ firstClasses: classes, secondClasses: classes, pairs: pairs(glyphClass) })),
  ],
  ["cursivePositioning", fc.tuple(joins), cursiveFlags],
  ["markToBase", fc.tuple(marks, byGlyph(anchors))],
  ["markToLigature", fc.tuple(marks, byGlyph(list(anchors, 0, 4)))],
  ["markToMark", fc.tuple(marks, byGlyph(anchors))],
  ["contextPositioning", contexts(index, false)],
  ["chainedPositioning", contexts(index, true)],
];

function table(typesAt, features) {
  const lookup = (index) =>
    fc.oneof(
      ...typesAt(index).map(([type, subtable, ownFlags = flags]) =>
        fc.record({
          type: fc.constant(type),
          flags: ownFlags,
          feature: fc.constantFrom(...features),
          subtables: list(subtable, 1, 2),
        }),
      ),
    );
  return fc.tuple(...Array.from({ length: LOOKUP_COUNT }, (_, index) => lookup(index)));
}

/** `ss01` and `ss02` are off unless the caller turns them on, and `mark` does not look past joiners. */
export const randomFont = fc.record({
  hasDefinitions: fc.constantFrom(true, true, true, false),
  substitutions: table(substitutions, ["ccmp", "ccmp", "liga", "ss01"]),
  positionings: table(positionings, ["dist", "dist", "mark", "ss02"]),
});

export const randomText = list(fc.oneof({ arbitrary: glyph, weight: 20 }, fc.integer({ min: 8, max: 12 })), 1, 10).map(
  (glyphs) => glyphs.map((number) => CHARACTERS[number - 1]).join(""),
);

export const randomOptions = fc.record({
  direction: fc.constantFrom("ltr", "ltr", "rtl"),
  clusterLevel: fc.constantFrom(0, 1, 1, 2, 3),
  features: fc.constantFrom(undefined, undefined, "ss01=2,ss02", "-liga[2:4],ss01[1:6],-dist[3],-mark[1],ss02[2:]"),
});

function layoutOf(lookups, script) {
  const features = {};
  for (const [index, { feature }] of lookups.entries()) features[feature] = [...(features[feature] ?? []), index];
  const build = ({ type, flags, subtables }) =>
    builder.withFlags(flags, builder.joinSubtables(...subtables.map((parameters) => builders[type](...parameters))));
  return builder.layoutTable({ scripts: [script], features, lookups: lookups.map(build) });
}

/** Other `characters` spell the same glyphs in another script. `pairs` go into a `kern` table. */
export function buildRandomFont(
  { hasDefinitions, substitutions, positionings },
  { characters = CHARACTERS, script = "DFLT", pairs = undefined } = {},
) {
  const tables = {
    GDEF: hasDefinitions ? GDEF : undefined,
    GSUB: layoutOf(substitutions, script),
    GPOS: positionings && layoutOf(positionings, script),
    kern: pairs ? builder.kernTable([builder.pairKerning(pairs)]) : undefined,
  };
  return builder.buildFont({ characters, glyphCount: characters.length + 1, tables });
}
