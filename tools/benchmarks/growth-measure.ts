// Measures one case, in a process of its own: growth-measure CASE_NUMBER LENGTH...
import { loadFont, shape } from "@x/all";
import { googleFont } from "@x/testing";
import { processorTime } from "@x/testing/processor-time";
import { GROWTH_CASES, VARIANTS } from "./growth-texts.ts";

export interface Measurement {
  /** Processor time. */
  milliseconds: number;
  /** How far the process's peak of resident memory rose. */
  megabytes: number;
}

/** By the name of the variant; one for each length. */
export type Measurements = Record<string, Measurement[]>;

const WARM_UP = { length: 2000, rounds: 30 };

const [index, ...lengths] = process.argv.slice(2).map(Number);
const { family, text } = GROWTH_CASES[index];
const font = loadFont(googleFont(family));
const variants = Object.entries(VARIANTS);
const sample = text(WARM_UP.length);
for (let round = 0; round < WARM_UP.rounds; round++) shape(font, sample, variants[round % variants.length][1]);

const texts = lengths.map(text);
const baseline = process.resourceUsage().maxRSS;
const measurements: Measurements = {};
// The default comes first and the lengths rise, so its peaks of memory are its own.
for (const [name, options] of variants) {
  measurements[name] = texts.map((whole) => {
    globalThis.gc?.();
    const start = processorTime();
    shape(font, whole, options);
    return { milliseconds: processorTime() - start, megabytes: (process.resourceUsage().maxRSS - baseline) / 1024 };
  });
}
console.log(JSON.stringify(measurements));
