// The calls that are made on a changed font, and the tables that each of them reads.
import { lookupEntries, readFeatureNames, readLanguageTags, readLookupTable } from "@x/aat";
import { type Font, type GlyphRun, shape, shaper } from "@x/all";
import * as facts from "@x/font";
import { fontMetrics, fontName, fontNames, glyphName, glyphPath, namedInstances, variationAxes } from "@x/font";
import { layoutText } from "@x/layout";
import { mergeGroups, parseMerg } from "@x/merg";
import * as tables from "@x/otl-tables";
import { colorPalettes, renderMask, renderRgba, renderSvg } from "@x/render";
import type { Random } from "@x/testing/random";
import { justifyLines, readFormulaValues, readJustification } from "./justification-probes.ts";
import { expectFinite, expectIntegers, expectSoundRun } from "./outcomes.ts";
import { randomOptions } from "./requests.ts";

export interface Subject {
  font: Font;
  text: string;
  random: Random;
  /** The text as it was last shaped. */
  run?: GlyphRun;
}

export interface Probe {
  name: string;
  /** It is called for one in `rarity` of the inputs where such a table was changed, and now and then for others. */
  tables: RegExp;
  rarity: number;
  call(subject: Subject): void;
}

function shapeText(subject: Subject): void {
  const { font, text, random } = subject;
  const options = randomOptions(text, random);
  subject.run = shape(font, text, options, subject.run);
  expectSoundRun(subject.run, options.start ?? 0, options.end ?? text.length);
}

function someGlyphs({ font, run, random }: Subject): number[] {
  const glyphs = [random.below(8), random.below(font.face.glyphCount + 2)];
  return run?.length ? [...glyphs, run.glyph(random.below(run.length))] : glyphs;
}

function measure(subject: Subject): void {
  const { font } = subject;
  const extents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };
  expectIntegers("A font metric", ...Object.values(fontMetrics(font)));
  for (const glyph of someGlyphs(subject)) {
    font.glyphExtents(glyph, extents);
    expectIntegers("An extent", ...Object.values(extents));
    expectIntegers("An advance", font.horizontalAdvance(glyph), font.verticalAdvance(glyph));
    expectIntegers("An origin", font.verticalOriginX(glyph), font.verticalOriginY(glyph));
    for (const { values } of glyphPath(font, glyph)) expectFinite("An outline", values);
  }
}

function readNames(subject: Subject): void {
  const { font } = subject;
  fontNames(font);
  fontName(font, "family");
  for (const glyph of someGlyphs(subject)) glyphName(font, glyph);
  for (const axis of variationAxes(font)) expectFinite("An axis", [axis.min, axis.default, axis.max]);
  for (const { variations } of namedInstances(font)) expectFinite("An instance", Object.values(variations));
}

/** Every number in an object, however deep. */
function numbersIn(value: unknown): number[] {
  if (typeof value === "number") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}

function readFacts({ font, run = shape(font, "ab"), random }: Subject): void {
  const answers = [facts.detailedMetrics(font), facts.fontStyle(font), facts.embeddingPermissions(font)];
  expectFinite("A font's facts", numbersIn([answers, facts.runExtents(font, run)]));
  expectIntegers("A named glyph", facts.glyphByName(font, "a"));
  const tag = random.pick(["hang", "math", "Icfc", "Idce"]);
  expectIntegers("A baseline", tables.baselineOrEstimate(font, tag, { script: "dev2" }));
  if (/NaN|Infinity/.test(facts.glyphSvgPath(font, random.below(8)))) throw new Error("A path holds a non-number");
}

function listCharacters({ font, random }: Subject): void {
  expectIntegers("A sequence", ...numbersIn(facts.variationSequences(font).slice(0, 99)));
  if (random.oneIn(10)) expectIntegers("A character", ...facts.fontCharacters(font).slice(0, 99));
}

function readLayout({ font }: Subject, table: tables.LayoutTable | undefined): void {
  if (!table) return;
  tables.findLanguageSystem(table, table.scripts[0]?.tag.replace(/\W/g, "x") ?? "latn", "TRK");
  tables.variedFeatures(table, font);
}

function readSubstitutions(subject: Subject): void {
  const table = tables.readGsub(subject.font);
  readLayout(subject, table);
  if (table) expectIntegers("An alternate", ...tables.glyphAlternates(table, someGlyphs(subject)[0]).slice(0, 99));
}

function readDefinitions({ font, random }: Subject): void {
  const direction = random.pick(["ltr", "ttb"] as const);
  tables.readGdef(font);
  for (const caret of tables.ligatureCarets(font, 1, direction)) expectIntegers("A caret", caret);
  const { min, max } = tables.lineExtent(font, { direction, language: "TRK", feature: "kern" });
  expectIntegers("A baseline", min, max, tables.baseline(font, "ideo", { direction }));
}

function readKerning({ font }: Subject): void {
  for (const subtable of tables.readKern(font) ?? []) expectIntegers("Kerning", tables.kerningValue(subtable, 1, 2));
}

function readAppleTables({ font: { face }, random }: Subject): void {
  const [feat, ltag, ankr] = ["feat", "ltag", "ankr"].map((tag) => face.table(tag));
  if (feat) for (const name of readFeatureNames(feat).slice(0, 9)) name.settings();
  if (ltag) readLanguageTags(ltag);
  if (ankr && random.oneIn(20))
    for (const entry of lookupEntries(readLookupTable(ankr, 12))) expectFinite("ankr", entry);
}

function merge(subject: Subject): void {
  const table = parseMerg(subject.font.face.table("MERG") ?? new Uint8Array(0));
  const glyphs = [...someGlyphs(subject), 1, 2, 3];
  const groups = mergeGroups(table, glyphs, subject.random.pick(["ltr", "rtl"] as const));
  const covered = groups.reduce((end, group) => (group.start === end && group.end > end ? group.end : -1), 0);
  if (covered !== glyphs.length) throw new Error("The merge groups do not tile the run");
}

function render({ font, text, random }: Subject): void {
  const run = { font, glyphs: shape(font, text.slice(0, 3)), size: random.between(4, 14), sideways: random.oneIn(8) };
  const options = { palette: random.below(3) };
  if (random.oneIn(3)) {
    const svg = renderSvg(run, options).replace(/base64,[^"]*/g, "");
    if (/NaN|Infinity|undefined/.test(svg)) throw new Error("The SVG holds a number that is none");
    return;
  }
  const { x, y, width, height, channels, data } = random.pick([renderMask, renderRgba])(run, options);
  if (![x, y, width, height].every(Number.isInteger) || data.length !== width * height * channels) {
    throw new Error(`A picture of ${data.length} bytes claims ${width} by ${height} pixels at ${x}, ${y}`);
  }
}

function layOut({ font, text, random }: Subject): void {
  const align = random.pick(["start", "justify"] as const);
  const layout = layoutText(shaper, [font], text, { size: 10, width: random.between(1, 40), align });
  const caret = layout.caretAt(random.below(text.length + 1));
  expectFinite("A layout", [caret.x, caret.y, caret.height, ...layout.lines.map(({ width }) => width)]);
  expectIntegers("An index", layout.indexAt(random.below(40), random.below(40)));
}

const OUTLINES = "glyf|loca|CFF|.var|.VAR|head|maxp|.mtx|.hea|VORG|OS/2|file";

export const PROBES: Probe[] = [
  { name: "shape", tables: /./, rarity: 1, call: shapeText },
  { name: "shape", tables: /GSUB|GPOS|mor.|ker./, rarity: 2, call: shapeText },
  { name: "problems", tables: /./, rarity: 4, call: ({ font }) => font.problems },
  { name: "outlines", tables: new RegExp(OUTLINES), rarity: 1, call: measure },
  { name: "colour extents", tables: /COLR|sbix|CB../, rarity: 1, call: measure },
  { name: "facts", tables: /OS.2|.hea|head|post|MVAR|STAT|fvar|BASE/, rarity: 2, call: readFacts },
  { name: "characters", tables: /cmap/, rarity: 2, call: listCharacters },
  { name: "layout", tables: /./, rarity: 60, call: layOut },
  { name: "names", tables: /name|post|fvar|CFF /, rarity: 2, call: readNames },
  { name: "readGsub", tables: /GSUB/, rarity: 6, call: readSubstitutions },
  {
    name: "readGpos",
    tables: /GPOS/,
    rarity: 6,
    call: (subject) => readLayout(subject, tables.readGpos(subject.font)),
  },
  { name: "readGdef and readBase", tables: /GDEF|BASE/, rarity: 2, call: readDefinitions },
  { name: "readKern", tables: /kern/, rarity: 2, call: readKerning },
  { name: "AAT readers", tables: /feat|ltag|ankr/, rarity: 1, call: readAppleTables },
  { name: "readJstf and readJust", tables: /JSTF|just/, rarity: 1, call: readJustification },
  { name: "justification", tables: /JSTF|just/, rarity: 1, call: justifyLines },
  { name: "readMath", tables: /MATH/, rarity: 1, call: readFormulaValues },
  { name: "MERG", tables: /MERG/, rarity: 1, call: merge },
  { name: "render", tables: /COLR|CPAL|sbix|CB..|MERG|SVG/, rarity: 1, call: render },
  { name: "colorPalettes", tables: /CPAL/, rarity: 1, call: ({ font }) => colorPalettes(font) },
  { name: "render", tables: new RegExp(OUTLINES), rarity: 10, call: render },
];
