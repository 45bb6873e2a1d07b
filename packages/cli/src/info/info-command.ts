import type { Command, Invocation } from "../command.ts";
import type { FlagTable } from "../flags.ts";
import { openFont, warnOfProblems } from "../input/font-input.ts";
import { FACE_FLAGS, TEXT_FLAGS } from "../input/input-flags.ts";
import { findSources } from "../input/sources.ts";
import { readLines } from "../input/text-input.ts";
import { writeOutput } from "../output.ts";
import { reportFont } from "./font-report.ts";
import { PackageFinder } from "./needed-packages.ts";
import { reportText } from "./report-text.ts";

const FLAGS = { ...FACE_FLAGS, ...TEXT_FLAGS, json: { help: "Print JSON, for programs" } } as const satisfies FlagTable;

export const infoCommand: Command<typeof FLAGS> = {
  name: "x-info",
  operands: "FONT [TEXT]",
  summary: "Describes a font, and names the packages to install for the text, or with no text for the whole font.",
  flags: FLAGS,
  run: runInfo,
};

async function runInfo(invocation: Invocation<typeof FLAGS>): Promise<void> {
  const { flags, host, warn } = invocation;
  const sources = findSources(invocation);
  const file = await openFont(sources.fontPath, flags, host);
  const finder = new PackageFinder(file.font);
  if (sources.text === undefined && sources.textPath === undefined) finder.addWholeFont();
  for await (const lines of readLines(sources, flags, host)) for (const line of lines) finder.addText(line);
  const report = reportFont(file, [...finder.packages, ...(file.isWebFont ? ["@x/woff"] : [])]);
  warnOfProblems(file.font, warn);
  await writeOutput(host, [flags.json ? `${JSON.stringify(report, null, 2)}\n` : reportText(report)]);
}
