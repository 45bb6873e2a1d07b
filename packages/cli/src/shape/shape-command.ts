import type { Font, ShapingStep } from "@x/all";
import type { Command, Invocation } from "../command.ts";
import { InputError } from "../errors.ts";
import { type FlagTable, type FlagValues, parseChoice } from "../flags.ts";
import { fontSettings, fontSize, openFont, warnOfProblems } from "../input/font-input.ts";
import { INPUT_FLAGS, REFUSED_INPUT_FLAGS } from "../input/input-flags.ts";
import { LineShaper } from "../input/line-shaper.ts";
import { findSources } from "../input/sources.ts";
import { readLines } from "../input/text-input.ts";
import { protectInputs, writeOutput } from "../output.ts";
import { type Syntax, serializeCharacters, serializeGlyphs } from "./serialize.ts";

const FLAGS = {
  ...INPUT_FLAGS,
  "output-file": { value: "FILE", short: "o", help: "Write to a file (default: standard output)" },
  "output-format": { value: "FORMAT", short: "O", help: "text or json (default: json for a .json file, else text)" },
  "show-text": { help: "Print each line's text first" },
  "show-unicode": { help: "Print each line's code points first" },
  "show-line-num": { help: "Start each line of output with its input's line number" },
  verbose: { help: "All three of the above" },
  "no-glyph-names": { help: "Print glyph numbers, not names" },
  "no-positions": { help: "Leave out offsets and advances" },
  "no-advances": { help: "Leave out advances, and give offsets from the start of the line" },
  "no-clusters": { help: "Leave out clusters" },
  "show-extents": { help: "Print each glyph's extents" },
  "show-flags": { help: "Print each glyph's flags" },
  ned: { help: "No extra data: --no-clusters and --no-advances" },
  "verbose-ned": { short: "v", help: "--verbose and --ned, which is what hb-shape's -v does" },
  trace: { short: "V", help: "Print the glyphs after each step that changed them" },
} as const satisfies FlagTable;

type Flags = FlagValues<typeof FLAGS>;

export const shapeCommand: Command<typeof FLAGS> = {
  name: "x-shape",
  operands: "FONT [TEXT]",
  summary: "Shapes each line of the text, or of standard input, and prints its glyphs as hb-shape does.",
  flags: FLAGS,
  refusedFlags: [...REFUSED_INPUT_FLAGS, "help-output-syntax"],
  run: runShape,
};

async function runShape(invocation: Invocation<typeof FLAGS>): Promise<void> {
  const { flags, host, warn } = invocation;
  const syntax = syntaxOf(flags);
  const sources = findSources(invocation, "-");
  protectInputs(flags["output-file"], [sources.fontPath, sources.textPath]);
  const { font } = await openFont(sources.fontPath, flags, host);
  const shaper = new LineShaper(
    font.with({ ...fontSettings(font, flags), scale: wholeScale(font, flags) }),
    invocation,
  );
  warnOfProblems(font, warn);

  async function* output(): AsyncGenerator<string> {
    let lineNumber = 0;
    for await (const lines of readLines(sources, flags, host)) {
      let text = "";
      try {
        for (const line of lines) text += describeLine(shaper, line, ++lineNumber, flags, syntax);
      } finally {
        // The lines before one that fails are still printed.
        if (text) yield text;
      }
    }
  }
  await writeOutput(host, output(), flags["output-file"]);
  warnOfProblems(font, warn);
}

/** `hb-shape` drops the fraction of a size. */
function wholeScale(font: Font, flags: Flags): [x: number, y: number] | undefined {
  const size = fontSize(font, flags);
  if (size?.some((length) => length < 1)) throw new InputError("--font-size must be at least 1");
  return size && [Math.trunc(size[0]), Math.trunc(size[1])];
}

function syntaxOf(flags: Flags): Syntax {
  const format = flags["output-format"] ?? (/\.json$/i.test(flags["output-file"] ?? "") ? "json" : "text");
  const isBare = flags.ned || flags["verbose-ned"];
  return {
    format: parseChoice("--output-format", format, ["text", "json"]),
    names: !flags["no-glyph-names"],
    clusters: !flags["no-clusters"] && !isBare,
    positions: !flags["no-positions"],
    advances: !flags["no-advances"] && !isBare,
    extents: flags["show-extents"] ?? false,
    flags: flags["show-flags"] ?? false,
  };
}

/** All the output for one line of input. */
function describeLine(shaper: LineShaper, line: string, lineNumber: number, flags: Flags, syntax: Syntax): string {
  const isVerbose = flags.verbose || flags["verbose-ned"];
  const steps: ShapingStep[] = [];
  const { run, positionOf } = shaper.shape(line, flags.trace && ((step) => steps.push(step)));
  const rows: string[] = [];
  if (isVerbose || flags["show-text"]) rows.push(`(${line})`);
  if (isVerbose || flags["show-unicode"]) rows.push(serializeCharacters(shaper.characters(line)));
  for (const { name, glyphs } of steps) {
    const stepSyntax = { ...syntax, positions: syntax.positions && glyphs[0]?.xAdvance !== undefined };
    rows.push(`trace: ${name}\tbuffer: ${serializeGlyphs(shaper.font, glyphs, positionOf, stepSyntax)}`);
  }
  rows.push(serializeGlyphs(shaper.font, run, positionOf, syntax));
  const prefix = isVerbose || flags["show-line-num"] ? `${lineNumber}: ` : "";
  return rows.map((row) => `${prefix}${row}\n`).join("");
}
