import { extname } from "node:path";
import { type Font, LimitError } from "@x/all";
import { encodePng, type PlacedRun, type RenderOptions, renderRgba, renderSvg, stackLines } from "@x/render";
import type { Command, Invocation } from "../command.ts";
import { InputError } from "../errors.ts";
import { type FlagTable, type FlagValues, parseChoice, parseNumbers } from "../flags.ts";
import { fontSettings, fontSize, openFont, warnOfProblems } from "../input/font-input.ts";
import { INPUT_FLAGS, REFUSED_INPUT_FLAGS } from "../input/input-flags.ts";
import { LineShaper } from "../input/line-shaper.ts";
import { findSources } from "../input/sources.ts";
import { readLines } from "../input/text-input.ts";
import { protectInputs, writeOutput } from "../output.ts";
import { layOutParagraphs, PARAGRAPH_FLAGS, paragraphOptions, spaceLines } from "./paragraphs.ts";

const DEFAULT_SIZE = 256;
/** As in `hb-view`, glyphs are positioned in 64ths of a pixel. */
const UNITS_PER_PIXEL = 64;
const LARGEST_SIZE = 1_000_000;
/** A picture needs all its lines at once, so endless input must be stopped. Each line end counts as one. */
const LONGEST_TEXT = 1_000_000;

const FLAGS = {
  ...INPUT_FLAGS,
  "font-size": { value: "X[,Y]", help: `The size of the em in pixels, or upem (default: ${DEFAULT_SIZE})` },
  "output-file": { value: "FILE", short: "o", help: "Write to a file (default: standard output)" },
  "output-format": { value: "FORMAT", short: "O", help: "png or svg (default: the file's extension, else png)" },
  foreground: { value: "COLOR", help: "The text's colour, as rrggbb or rrggbbaa (default: 000000)" },
  background: { value: "COLOR", help: "The colour behind the text, or none (default: ffffff)" },
  "font-palette": { value: "N", help: "The palette of a colour font (default: 0)" },
  "custom-palette": { value: "LIST", help: "Colours for the palette's entries, such as c00,fff or 3=00f" },
  ink: { help: "Show only the box around the ink" },
  logical: { help: "Show only the lines' boxes, which ink may overrun" },
  margin: { value: "LIST", help: "One to four lengths: top, right, bottom, left (default: 16)" },
  "line-space": { value: "PIXELS", help: "More room between lines (default: 0)" },
  sideways: { help: "Turn the lines clockwise into columns, as Mongolian is set" },
  ...PARAGRAPH_FLAGS,
} as const satisfies FlagTable;

type Flags = FlagValues<typeof FLAGS>;

const REFUSED_VIEW_FLAGS = [
  "annotate",
  "draw",
  "font-extents",
  "help-view",
  "lgbtq",
  "paint",
  "rainbow",
  "show-extents",
  "stroke",
];

export const viewCommand: Command<typeof FLAGS> = {
  name: "x-view",
  operands: "FONT [TEXT]",
  summary: "Shapes each line of the text, or of standard input, and draws the lines as PNG or SVG, as hb-view does.",
  flags: FLAGS,
  refusedFlags: [...REFUSED_INPUT_FLAGS, ...REFUSED_VIEW_FLAGS],
  run: runView,
};

async function runView(invocation: Invocation<typeof FLAGS>): Promise<void> {
  const { flags, host, warn } = invocation;
  const format = formatOf(invocation);
  const options = pictureOptions(flags);
  const [lineSpace] = parseNumbers("--line-space", flags["line-space"] ?? "0", 1);
  const sources = findSources(invocation, "-");
  protectInputs(flags["output-file"], [sources.fontPath, sources.textPath, ...(flags["fallback-font"] ?? [])]);
  const fonts = await openFonts(sources.fontPath, invocation);
  const [font] = fonts;
  const shaper = new LineShaper(font, invocation);
  const paragraph = paragraphOptions(flags, shaper);
  for (const each of fonts) warnOfProblems(each, warn);

  const lines = await collectLines(readLines(sources, flags, host));
  const size = font.yScale / UNITS_PER_PIXEL;
  const text = lines.join("\n");
  const runOf = (line: string): PlacedRun => ({ font, glyphs: shaper.shape(line).run, size, sideways: flags.sideways });
  const placed = paragraph
    ? spaceLines(layOutParagraphs(invocation, shaper, fonts, text, { ...paragraph, size }), lineSpace)
    : stackLines(lines.map(runOf), { lineSpace });
  const picture =
    format === "svg" ? renderSvg(placed, { ...options, title: text }) : encodePng(renderRgba(placed, options));
  await writeOutput(host, [picture], flags["output-file"]);
  for (const each of fonts) warnOfProblems(each, warn);
}

/** The font and its fallbacks, at one size. `--face-index` is for the first alone. */
async function openFonts(path: string, { flags, host }: Invocation<typeof FLAGS>): Promise<Font[]> {
  const fonts = [(await openFont(path, flags, host)).font];
  for (const fallback of flags["fallback-font"] ?? []) {
    if (fallback === "-") throw new InputError("--fallback-font must name a file, not standard input");
    fonts.push((await openFont(fallback, {}, host)).font);
  }
  const settings = { ...fontSettings(fonts[0], flags), scale: scaleOf(fonts[0], flags) };
  return fonts.map((font) => font.with(settings));
}

function formatOf({ flags, host }: Invocation<typeof FLAGS>): "png" | "svg" {
  const path = flags["output-file"] ?? "-";
  const extension = extname(path).slice(1).toLowerCase() || "png";
  if (flags["output-format"] === undefined && extension !== "png" && extension !== "svg") {
    throw new InputError(`cannot tell the format of ${path}: name it .png or .svg, or give --output-format`);
  }
  const format = parseChoice("--output-format", flags["output-format"] ?? extension, ["png", "svg"]);
  if (format === "png" && path === "-" && "isTTY" in host.stdout && host.stdout.isTTY) {
    throw new InputError("a terminal cannot show a PNG: name a file, as in -o out.png or -o out.svg");
  }
  return format;
}

function pictureOptions(flags: Flags): RenderOptions {
  const options: RenderOptions = {
    foreground: flags.foreground,
    background: flags.background === "none" ? "00000000" : (flags.background ?? "ffffff"),
    palette: parseNumbers("--font-palette", flags["font-palette"] ?? "0", 1)[0],
    paletteColors: parsePalette(flags["custom-palette"] ?? ""),
    frame: flags.ink === flags.logical ? undefined : flags.ink ? "ink" : "lines",
    margin: parseNumbers("--margin", flags.margin ?? "16", 4),
  };
  // A bad option is an error before any text is waited for.
  renderSvg([], options);
  return options;
}

/** A colour without a number is for the entry after the one before. */
function parsePalette(list: string): Record<number, string> {
  const colors: Record<number, string> = {};
  let entry = 0;
  for (const item of list.split(",").filter((text) => text.trim())) {
    const [, number, color] = /^(?:(\d+)\s*=\s*)?#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(item.trim()) ?? [];
    if (!color) throw new InputError(`--custom-palette: "${item}" is malformed; write it like c00,fff or 3=0000ff80`);
    if (number) entry = Number(number);
    colors[entry++] = `#${color}`;
  }
  return colors;
}

function scaleOf(font: Font, flags: Flags): [x: number, y: number] {
  const [x, y] = fontSize(font, flags) ?? [DEFAULT_SIZE, DEFAULT_SIZE];
  if (Math.min(x, y) < 1 || Math.max(x, y) > LARGEST_SIZE) {
    throw new InputError(`--font-size must be from 1 to ${LARGEST_SIZE}`);
  }
  return [Math.round(x * UNITS_PER_PIXEL), Math.round(y * UNITS_PER_PIXEL)];
}

async function collectLines(batches: AsyncIterable<string[]>): Promise<string[]> {
  const lines: string[] = [];
  let length = 0;
  for await (const batch of batches) {
    for (const line of batch) {
      length += line.length + Math.min(lines.length, 1);
      if (length > LONGEST_TEXT) {
        throw new LimitError(`the text passes the limit of ${LONGEST_TEXT} UTF-16 code units for one picture`);
      }
      lines.push(line);
    }
  }
  return lines;
}
