// What runs in every runtime. It imports each package by its own name, as an application would, and nothing else.
import { aat } from "@x/aat";
import * as all from "@x/all";
import { createShaper, FontError, loadFont, type ShapedGlyph, type ShapeOptions } from "@x/core";
import { layoutText } from "@x/layout";
import { MergeFlag, mergeGroups, parseMerg, writeMerg } from "@x/merg";
import { encodePng, renderMask, renderRgba, renderSvg } from "@x/render";
import { arabic, mongolian, nko } from "@x/shaper-arabic";
import { emoji } from "@x/shaper-emoji";
import { hangul } from "@x/shaper-hangul";
import { hebrew } from "@x/shaper-hebrew";
import { indic } from "@x/shaper-indic";
import { khmer } from "@x/shaper-khmer";
import { myanmar } from "@x/shaper-myanmar";
import { thai } from "@x/shaper-thai";
import { use } from "@x/shaper-use";
import { decodeWebFont } from "@x/woff";

export interface Line {
  font: string;
  fontOptions?: { index?: number; scale?: number; variations?: Record<string, number> };
  text: string;
  options?: ShapeOptions;
}

/** Fonts are named by their keys in `Fonts`. */
export interface Questions {
  lines: Line[];
  pictures: { font: string; text: string; size: number }[];
  paragraph: { fonts: string[]; text: string; size: number; width: number };
}

export type Fonts = Record<string, Uint8Array>;

/** Plain data, which can leave any runtime as JSON. */
export interface Answers {
  separatePackages: ShapedGlyph[][];
  allInOne: ShapedGlyph[][];
  pictures: { x: number; y: number; width: number; mask: number[]; png: number[]; svg: string }[];
  paragraph: { start: number; end: number; width: number; runs: ShapedGlyph[][] }[];
  mergeGroups: unknown;
  badFont: string;
}

const shaper = createShaper([aat, arabic, mongolian, nko, emoji, hangul, hebrew, indic, khmer, myanmar, thai, use]);
const open: typeof loadFont = (data, options) => loadFont(decodeWebFont(data), options);

function shapeLines(lines: Line[], fonts: Fonts, load: typeof loadFont, shape: typeof all.shape): ShapedGlyph[][] {
  return lines.map(({ font, fontOptions: { index, ...settings } = {}, text, options }) => [
    ...shape(load(fonts[font], { index }).with(settings), text, options),
  ]);
}

function draw(bytes: Uint8Array, text: string, size: number): Answers["pictures"][number] {
  const font = open(bytes);
  const run = { font, size, glyphs: shaper.shape(font, text) };
  const { x, y, width, data } = renderMask(run);
  const png = encodePng(renderRgba(run, { background: "#fff" }));
  return { x, y, width, mask: [...data], png: [...png], svg: renderSvg(run) };
}

function layOut({ fonts: names, text, ...options }: Questions["paragraph"], fonts: Fonts): Answers["paragraph"] {
  const fallbacks = names.map((name) => open(fonts[name]));
  return layoutText(shaper, fallbacks, text, options).lines.map(({ start, end, width, runs }) => {
    return { start, end, width, runs: runs.map(({ glyphs }) => [...glyphs]) };
  });
}

function groupForMerging(): unknown {
  const table = writeMerg({ classes: [[], [10], [11]], pairs: [{ first: 1, second: 2, flags: MergeFlag.MergeLtr }] });
  return mergeGroups(parseMerg(table), [10, 11, 12], "ltr");
}

function openBadFont(): string {
  try {
    return `opened, with ${all.loadFont(new Uint8Array(0)).unitsPerEm} units`;
  } catch (error) {
    if (error instanceof FontError) return error.name;
    throw error;
  }
}

export function answer({ lines, pictures, paragraph }: Questions, fonts: Fonts): Answers {
  return {
    separatePackages: shapeLines(lines, fonts, open, shaper.shape),
    allInOne: shapeLines(lines, fonts, all.loadFont, all.shape),
    pictures: pictures.map(({ font, text, size }) => draw(fonts[font], text, size)),
    paragraph: layOut(paragraph, fonts),
    mergeGroups: groupForMerging(),
    badFont: openBadFont(),
  };
}
