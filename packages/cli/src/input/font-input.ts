import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { type Font, FontError, loadFont } from "@x/all";
import { type FontSettings, instanceByName, namedInstances, type Variations } from "@x/font";
import { decodeWebFont, isWebFont } from "@x/woff";
import { fileError, InputError } from "../errors.ts";
import { type FlagValues, isDecimal, parseChoice, parseNumbers, unquoteList } from "../flags.ts";
import type { Host } from "../host.ts";
import type { FACE_FLAGS, FONT_FLAGS } from "./input-flags.ts";

export interface FontFile {
  /** The font or collection, with any WOFF wrapping taken off. */
  readonly bytes: Uint8Array;
  readonly isWebFont: boolean;
  /** The face that `--face-index` names. */
  readonly font: Font;
}

export async function openFont(path: string, flags: FlagValues<typeof FACE_FLAGS>, host: Host): Promise<FontFile> {
  const [index] = parseNumbers("--face-index", flags["face-index"] ?? "0", 1);
  const name = path === "-" ? "standard input" : path;
  try {
    const file = await (path === "-" ? buffer(host.stdin) : readFile(path));
    const bytes = decodeWebFont(file);
    return { bytes, isWebFont: isWebFont(file), font: loadFont(bytes, { index }) };
  } catch (error) {
    if (error instanceof FontError) throw new FontError(`${name}: ${error.message}`);
    throw fileError(`cannot read the font ${name}`, error);
  }
}

/** Call it after the work too: some damage shows only when a glyph or a lookup is used. */
export function warnOfProblems(font: Font, warn: (message: string) => void): void {
  for (const { table, reason } of font.problems) warn(`the font's "${table}" table is damaged: ${reason}`);
}

/** `--font-size` as it was given, fractions and all; `undefined` if it was not. */
export function fontSize(font: Font, flags: FlagValues<typeof FONT_FLAGS>): [x: number, y: number] | undefined {
  const text = flags["font-size"];
  if (text === undefined) return undefined;
  return text === "upem" ? [font.unitsPerEm, font.unitsPerEm] : parsePair("--font-size", text);
}

/** The settings of every font flag but `--font-size`, whose unit each command chooses. */
export function fontSettings(font: Font, flags: FlagValues<typeof FONT_FLAGS>): FontSettings {
  parseChoice("--font-funcs", flags["font-funcs"] ?? "ot", ["ot"]);
  const [xPpem, yPpem] = parsePair("--font-ppem", flags["font-ppem"] ?? "0");
  return {
    ppem: [Math.trunc(xPpem), Math.trunc(yPpem)],
    pointSize: parseNumbers("--font-ptem", flags["font-ptem"] ?? "0", 1)[0],
    variations: { ...instanceVariations(font, flags["named-instance"]), ...parseVariations(flags.variations ?? "") },
    slant: parseNumbers("--font-slant", flags["font-slant"] ?? "0", 1)[0],
    ...boldSettings(flags),
  };
}

/** The two flags set one thing, so the later counts. */
function boldSettings(flags: FlagValues<typeof FONT_FLAGS>): FontSettings {
  const name = Object.keys(flags).findLast((given) => given === "font-bold" || given === "font-grade");
  if (name === undefined) return {};
  const [x, y = x] = parseNumbers(`--${name}`, flags[name] as string, 2);
  if (Math.max(Math.abs(x), Math.abs(y)) > 1) throw new InputError(`--${name} is in ems, and must be from -1 to 1`);
  return { embolden: [x, y], emboldenInPlace: name === "font-grade" };
}

function instanceVariations(font: Font, text = "-1"): Variations {
  if (text === "-1") return {};
  if (!/^\d+$/.test(text)) return instanceByName(font, text).variations;
  const instances = namedInstances(font);
  if (Number(text) < instances.length) return instances[Number(text)].variations;
  throw new InputError(`--named-instance counts from 0, and the font has ${instances.length}; x-info lists them`);
}

function parsePair(flag: string, text: string): [x: number, y: number] {
  const [x, y = x] = parseNumbers(flag, text, 2);
  if (x < 0 || y < 0) throw new InputError(`${flag} cannot be negative`);
  return [x, y];
}

// A tag, bare or in quotes, then its value after "=" or a space.
const VARIATION = /[\s,]*(?:(\w{1,4})(?=[\s=])|"([^"]{4})"|'([^']{4})')\s*(?:=\s*)?([^\s,]+)[\s,]*/y;

/** Parses HarfBuzz's syntax, or that of CSS's `font-variation-settings`. */
function parseVariations(list: string): Record<string, number> {
  const text = unquoteList(list).replace(/^normal$/, "");
  const variations: Record<string, number> = {};
  for (let offset = 0; offset < text.length; offset = VARIATION.lastIndex) {
    VARIATION.lastIndex = offset;
    const [, bare, doubleQuoted, singleQuoted, value = ""] = VARIATION.exec(text) ?? [];
    if (!isDecimal(value)) {
      throw new InputError(`--variations: "${text.slice(offset)}" is malformed; write it like wght=600,slnt=-7.5`);
    }
    variations[bare ?? doubleQuoted ?? singleQuoted] = Number(value);
  }
  return variations;
}
