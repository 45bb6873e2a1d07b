// Puts each font through the calls that have limits, and prints the font that came nearest to each limit.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Font, loadFont, shape } from "@x/all";
import { Steps } from "@x/buffer/bits";
import { fontCharacters, fontNames, variationAxes, variationSequences } from "@x/font";
import { readGdef, readGpos, readGsub, variedFeatures } from "@x/otl-tables";

const WANTED_HEADROOM = 10;
/** The texts are this many of the font's characters in a row. */
const TEXT_LENGTHS = [1, 30, 1000];
const TEXTS_OF_A_LENGTH = 8;

const nearest = new Map<string, { use: number; limit: number; where: string }>();
let where = "";
let stepsAllowed = Infinity;
let operationsAllowed = 0;
let outlineSteps = 0;

function noteUse(what: string, use: number, limit: number): void {
  const known = nearest.get(what);
  if (!known || use / limit > known.use / known.limit) nearest.set(what, { use, limit, where });
}

function noteLeft(what: string, left: number, limit: number): void {
  if (left <= limit && limit < Infinity) noteUse(what, limit - left, limit);
}

Object.assign(globalThis, {
  noteUse,
  noteLeft,
  noteOperations: (left: number) => noteLeft("operations", left, operationsAllowed),
  noteOutlineSteps: (steps: number) => {
    outlineSteps += steps;
  },
  noteSteps: (left: number, allowed: number) => {
    noteLeft("steps of a call", left, stepsAllowed);
    stepsAllowed = allowed;
  },
});

/** All axes at each end; and on the way to each, where the most regions overlap. */
function extremes(font: Font): Font[] {
  const axes = variationAxes(font);
  const towards = (end: "min" | "max", share: number): Font => {
    const values = axes.map((axis) => [axis.tag, axis.default + share * (axis[end] - axis.default)]);
    return font.with({ variations: Object.fromEntries(values) });
  };
  return axes.length ? [towards("min", 1), towards("max", 1), towards("min", 0.45), towards("max", 0.45)] : [font];
}

/** Synthetic bold in vertical text reads the outline of each glyph, and a new font remembers none of them. */
function shapeSamples(font: Font, characters: number[]): void {
  for (const length of TEXT_LENGTHS) {
    const stride = Math.max(length, Math.ceil(characters.length / TEXTS_OF_A_LENGTH));
    for (let start = 0; start < characters.length; start += stride) {
      const sample = characters.slice(start, start + length);
      operationsAllowed = Math.max(4096 * sample.length, 65_536);
      for (const direction of [undefined, "ttb"] as const) {
        outlineSteps = 0;
        const run = shape(font.with({ embolden: 0.03 }), String.fromCodePoint(...sample), { direction });
        const allowance = Math.min(
          sample.length * Steps.CharacterOutlines,
          font.face.byteLength * Steps.FontByteOutlines,
        );
        const outlineLimit = Steps.Call / Steps.OutlineStep + allowance;
        noteUse("outline steps to shape a text", outlineSteps, Math.floor(outlineLimit));
        noteUse("glyphs", run.length, Math.max(256 * sample.length, 65_536));
      }
    }
  }
}

function exercise(font: Font): void {
  fontNames(font);
  variationSequences(font);
  readGdef(font);
  const tables = [readGsub(font), readGpos(font)];
  const characters = fontCharacters(font);
  const extents = { xBearing: 0, yBearing: 0, width: 0, height: 0 };
  for (const varied of extremes(font)) {
    for (const table of tables) if (table) variedFeatures(table, varied);
    const bold = varied.with({ embolden: 0.03 });
    for (let glyph = 0; glyph < font.face.glyphCount; glyph++) bold.glyphExtents(glyph, extents);
    shapeSamples(varied, characters);
  }
}

const paths = process.argv.slice(2).flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(ttf|otf|ttc|woff2)$/i.test(name))
    .map((name) => join(folder, name)),
);
if (paths.length === 0) throw new Error("Name one or more folders that hold fonts");
for (const path of paths) {
  where = basename(path);
  try {
    exercise(loadFont(readFileSync(path)));
  } catch (error) {
    console.log(`${path}: ${error}`);
    process.exitCode = 1;
  }
}
console.log(
  `${paths.length} fonts\n\n| What | Most used | Limit | Times over | Font |\n| --- | --: | --: | --: | --- |`,
);
for (const [what, { use, limit, where: font }] of nearest) {
  if (use > 0) console.log(`| ${what} | ${Math.round(use)} | ${limit} | ${Math.floor(limit / use)} | ${font} |`);
  if (limit < WANTED_HEADROOM * use) process.exitCode = 1;
}
