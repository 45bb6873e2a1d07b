// How time and memory grow with the length of a text, in the built packages. docs/limits.md explains the options.
import { execFileSync, spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { wholeNumber } from "@x/testing/arguments";
import { bundleProgram } from "@x/testing/program";
import type { Measurements } from "./growth-measure.ts";
import { GROWTH_CASES } from "./growth-texts.ts";

/** The most that the time for each character may rise from one length to the next, which is ten times as long. */
const TOLERATED_RISE = 4;

const figure = (value: number): string => value.toFixed(value < 10 ? 1 : 0);

/** Prints a case's row, and tells whether its last step is linear in every variant. */
function printRow(name: string, measurements: Measurements, lengths: number[]): boolean {
  const variants = Object.values(measurements).map((row) => row.map(({ milliseconds }) => milliseconds).slice(-2));
  const [shorter, longer] = lengths.slice(-2);
  const steepest = Math.max(...variants.map(([before, after]) => after / before));
  const cells = [
    ...measurements.default.map(({ milliseconds }) => milliseconds),
    ...measurements.default.map(({ megabytes }) => megabytes),
    Math.max(...variants.map(([, after]) => after)),
    steepest,
  ];
  console.log(`| ${name} | ${cells.map(figure).join(" | ")} |`);
  return steepest <= (TOLERATED_RISE * longer) / shorter;
}

function printTable(program: string, lengths: number[], only: RegExp): boolean {
  const heads = ["ms", "MB"].flatMap((unit) => lengths.map((length) => `${length.toLocaleString("en")}: ${unit}`));
  console.log(`Node ${process.versions.node}, ${cpus()[0]?.model}\n`);
  console.log(`| Text | ${heads.join(" | ")} | Slowest options: ms | Steepest rise |`);
  console.log(`|---|${"--:|".repeat(heads.length + 2)}`);
  const results = GROWTH_CASES.map(({ name }, index) => {
    if (!only.test(name)) return true;
    const args = ["--expose-gc", program, ...[index, ...lengths].map(String)];
    return printRow(name, JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })), lengths);
  });
  return results.every(Boolean);
}

const { values } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    longest: { type: "string", default: "1000000" },
    search: { type: "string" },
    seed: { type: "string", default: "1" },
  },
});
const entry = values.search ? "growth-search.ts" : "growth-measure.ts";
const { path, remove } = await bundleProgram(new URL(entry, import.meta.url), "built");
try {
  if (values.search) {
    const count = String(wholeNumber("search", values.search));
    process.exitCode = spawnSync(process.execPath, [path, values.seed, count], { stdio: "inherit" }).status ?? 1;
  } else {
    const lengths = [100, 10, 1].map((share) => Math.ceil(wholeNumber("longest", values.longest) / share));
    process.exitCode = printTable(path, lengths, new RegExp(values.only, "i")) ? 0 : 1;
  }
} finally {
  remove();
}
