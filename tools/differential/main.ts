// Compares our shaping with HarfBuzz's on any fonts. README.md in this folder explains the options.
import { parseArgs } from "node:util";
import { shaper } from "@x/all";
import { wholeNumber } from "@x/testing/arguments";
import { findFontFiles } from "./fonts.ts";
import { runDifferential } from "./run.ts";

const USAGE = "npm run differential -- FOLDER_OR_FONT... [--cases N] [--seed TEXT] [--show N] [--second-answers]";

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      cases: { type: "string", default: "200" },
      seed: { type: "string", default: "1" },
      show: { type: "string", default: "3" },
      "second-answers": { type: "boolean" },
    },
  });
  const files = positionals.flatMap(findFontFiles);
  if (files.length === 0) throw new Error(`No fonts were found. Usage: ${USAGE}`);
  const counts = await runDifferential(files, {
    shaper,
    seed: values.seed,
    casesPerFont: wholeNumber("cases", values.cases),
    shown: values["second-answers"] ? "hb-shape" : "neither",
    shownPerFont: wholeNumber("show", values.show),
    report: console.log,
  });
  console.error(
    `${counts.fonts} fonts, ${counts.cases} cases: ${counts.harfbuzzjs} as harfbuzzjs, ` +
      `${counts["hb-shape"]} as hb-shape, ${counts.neither} as neither`,
  );
  process.exitCode = counts.neither > 0 ? 1 : 0;
}

try {
  await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
